/** The command has the real wires, so it is given no address but those of mocks on 127.0.0.1. */
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { createServer as createHttpsServer } from "node:https";
import { buildSync } from "esbuild";
import { folderWith } from "../support/cli";
import { parseJsonLines, times } from "../support/dumps";
import { answering, certificate, listening, mockProxy, mockSite, stopMocks } from "./mocks";
import { dumpOf } from "./world";

describe("beacon probe", () => {
  const command = folderWith().path("probe.js");
  before(() => {
    const node = { platform: "node", mainFields: ["module", "main"], bundle: true, minify: true };
    buildSync({ ...node, entryPoints: ["test/probe/entry.ts"], outfile: command });
  });
  afterEach(stopMocks);

  /** The child inherits no environment, and so no proxy. */
  function probe(args, files, { env = {}, input = "" } = {}) {
    return new Promise((resolve) => {
      const options = { cwd: folderWith(files).root, env };
      execFile(process.execPath, [command, ...args.split(" ")], options, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      ).stdin.end(input);
    });
  }

  const pages = ({ url }) =>
    /dead|no-such/.test(url) ? [404] : url.endsWith("/old") ? [301, { location: "/new" }] : [200];

  it("prints findings as check does, and exits with 1 for a dead link", async () => {
    const { origin } = await mockSite(pages);
    const files = { "a.txt": dumpOf(["a", "dead"], `${origin}/`) };
    assert.deepEqual(await probe("--allow-local a.txt", files), {
      status: 1,
      stdout: `a.txt:5:1: error target-dead “${origin}/dead” answers 404: there is no such page. Readers will not find what the link promises. Correct or remove it.
    dead
    ^^^^
1 error in 1 file with 2 targets tried.
`,
      stderr: "",
    });
    const { stdout } = await probe("--allow-local --format github a.txt", files);
    assert.match(stdout, /^::error file=a.txt,line=5,.*title=target-dead::/);
  });

  it("fails on a warning only with --strict, and reads directories and XML", async () => {
    const { origin } = await mockSite(pages);
    const files = {
      "d/a.xml": `<beacon target="${origin}/">\n<link source="a"/>\n<link source="old"/></beacon>`,
    };
    const { status, stdout } = await probe("--allow-local --format jsonl d", files);
    assert.deepEqual(
      [status, ...parseJsonLines(stdout).map(({ line, code }) => `${line} ${code}`)],
      [0, "3 target-moved"],
    );
    assert.equal((await probe("--allow-local --strict d", files)).status, 1);
  });

  it("tries 20 targets, or as many as it is told", async () => {
    const site = await mockSite(pages);
    const files = { "a.txt": dumpOf(times(30, String), `${site.origin}/`) };
    for (const [flags, count] of [
      ["", 20],
      ["--sample 3 ", 3],
      ["--all ", 30],
    ]) {
      const { stdout } = await probe(`${flags}--allow-local a.txt`, files);
      assert.equal(stdout, `No problems in 1 file with ${count} targets tried.\n`);
      assert.equal(site.requests.splice(0).filter(({ url }) => /^\/\d+$/.test(url)).length, count);
    }
    assert.match((await probe("--sample 0 a.txt", files)).stderr, /whole number/);
    assert.match((await probe("--sample 2 --all a.txt", files)).stderr, /cannot be used with/);
  });

  it("compares standard input with FEED", async () => {
    const { origin } = await mockSite(() => [200, {}, "u:a||u:b"]);
    const { stdout } = await probe(
      "--allow-local -",
      {},
      { input: `#FEED: ${origin}/\n\nu:a||u:b\nu:c||u:d` },
    );
    assert.match(stdout, /feed-differs .* 1 link only here, 0 links only there/);
  });

  it("does not connect to this computer unasked, and does not exit with 0 then", async () => {
    const site = await mockSite();
    const { status, stdout, stderr } = await probe("a.txt", {
      "a.txt": dumpOf(["a", "b"], `${site.origin}/`),
    });
    assert.deepEqual(
      [status, site.sockets.length, stderr],
      [2, 0, "a.txt: No request got an answer, so nothing was judged.\n"],
    );
    assert.match(stdout, /^a.txt:2:10: info target-unknown .*--allow-local/);
  });

  it("says so if there is nothing to try, and goes on after a file that is no dump", async () => {
    const { status, stderr } = await probe("a.html b.txt", {
      "a.html": "<html>",
      "b.txt": "u:a||u:b",
    });
    assert.equal(status, 2);
    assert.match(
      stderr,
      /^a.html:1: error not-beacon .*\nb.txt: There is no http or https address/,
    );
  });

  it("does not take a proxy's errors for answers", async () => {
    const [site, proxy] = [await mockSite(), await mockProxy(() => [502])];
    const files = { "a.txt": dumpOf(["a", "b"], `${site.origin}/`) };
    const { status, stdout } = await probe("--allow-local a.txt", files, {
      env: { http_proxy: proxy.origin },
    });
    assert.deepEqual([status, site.sockets.length], [2, 0]);
    assert.match(stdout, /The proxy brought no page, only the error 502/);
  });

  it("reaches https directly and through a tunnel, where the proxy's login stays outside", async () => {
    const keys = certificate();
    const site = await listening(createHttpsServer(keys, answering(pages)));
    const proxy = await mockProxy(undefined, site.port);
    const files = { "a.txt": `u:a||https://127.0.0.1:${site.port}/a`, "ca.pem": keys.cert };
    for (const https_proxy of ["", `http://me:pw@127.0.0.1:${proxy.port}`]) {
      const env = { NODE_EXTRA_CA_CERTS: "ca.pem", https_proxy };
      const { stdout } = await probe("--allow-local a.txt", files, { env });
      assert.equal(stdout, "No problems in 1 file with 1 target tried.\n");
    }
    assert.deepEqual(proxy.asked(), [`CONNECT 127.0.0.1:${site.port}`]);
    const logins = [...proxy.requests, ...site.requests].map(
      ({ headers }) => "proxy-authorization" in headers,
    );
    assert.deepEqual(logins, [true, false, false]);
  });
});
