/** No address or name in this file is ever asked: the stand-in wires lead to the mocks alone. */
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import { createServer } from "node:net";
import { inputOf } from "../../server/src/bytes/input";
import { NodeNetwork } from "../../server/src/cli/network/node-network";
import { Proxies } from "../../server/src/cli/network/proxies";
import { Probe } from "../../server/src/jobs/probe/probe";
import { Requester } from "../../server/src/jobs/probe/requester";
import { collect } from "../support/dumps";
import {
  answering,
  certificate,
  listening,
  mockProxy,
  mockSite,
  standInWires,
  stopMocks,
} from "./mocks";
import { hastyClock } from "./clocks";

const PUBLIC = "1.2.3.4";
const NAMES = {
  "site.test": [PUBLIC],
  "inside.test": ["10.0.0.1"],
  "both.test": ["10.0.0.1", PUBLIC, "::1"],
  "proxy.test": ["10.0.0.9"],
};
const PROXY = { http_proxy: "http://proxy.test:3128" };

/** The status, or what was in the way. */
async function ask(address, wires, { allowLocal = false, environment = {} } = {}) {
  const controller = new AbortController();
  try {
    const network = new NodeNetwork(allowLocal, environment, wires);
    const { status, body } = await network.request("GET", new URL(address), controller.signal);
    await collect(body);
    return status;
  } catch (error) {
    if (!error.obstacle) throw error;
    return `${error.obstacle.kind}: ${error.obstacle.detail}`;
  } finally {
    controller.abort();
  }
}

async function messagesOf(dump, wires, { environment = {}, signal } = {}) {
  const requester = new Requester(new NodeNetwork(false, environment, wires), hastyClock());
  const { findings } = await (await Probe.plan(inputOf(dump))).run(requester, { signal });
  return findings.map(({ message }) => message).join("\n");
}

describe("the guard", () => {
  afterEach(stopMocks);

  const LOCAL = `127.0.0.1 127.1 2130706433 0x7f.1 0177.0.0.1 127.0.0.1. %31%32%37.0.0.1 ①②⑦.0.0.1 0 site.test@127.0.0.1
    10.1.2.3 172.16.0.1 192.168.0.1 169.254.1.1 100.64.0.1 198.18.0.1 224.0.0.1 255.255.255.255 inside.test
    [::] [::1] [fe80::1] [fd00::1] [fec0::1] [ff02::1] [::ffff:127.0.0.1] [::ffff:a00:1] [::127.0.0.1] [::ffff:0:a00:1]
    [64:ff9b::10.0.0.1] [64:ff9b:1::1] [2002:7f00:1::] [2001::1]`;
  for (const host of LOCAL.split(/\s+/)) {
    it(`refuses ${host}, with a proxy too, unless that is allowed`, async () => {
      const wires = standInWires(await mockSite(), NAMES);
      for (const scheme of ["http", "https"]) {
        for (const environment of [{}, PROXY])
          assert.match(await ask(`${scheme}://${host}/`, wires, { environment }), /^local/);
      }
      assert.deepEqual(wires.dialed, []);
      assert.equal(await ask(`http://${host}/`, wires, { allowLocal: true }), 200);
    });
  }

  for (const host of [
    PUBLIC,
    "site.test",
    "[2a00::1]",
    `[::ffff:${PUBLIC}]`,
    `[64:ff9b::${PUBLIC}]`,
  ]) {
    it(`lets ${host} pass`, async () =>
      assert.equal(await ask(`http://${host}/`, standInWires(await mockSite(), NAMES)), 200));
  }

  it("connects only to the public ones of several addresses", async () => {
    const wires = standInWires(await mockSite(), NAMES);
    await ask("http://both.test:81/", wires);
    assert.deepEqual(wires.dialed, [`${PUBLIC} 81`]);
  });

  it("is not fooled by a name that changes its address", async () => {
    const addresses = [PUBLIC];
    const wires = standInWires(await mockSite(() => [404]), {
      "site.test": () => [addresses.pop() ?? "127.0.0.1"],
    });
    assert.match(await messagesOf("u:a||http://site.test/a", wires), /local or private/);
    assert.deepEqual([wires.dialed, wires.resolved.length], [[`${PUBLIC} 80`], 2]);
  });

  for (const location of ["http://inside.test/", "//0x7f000001/", "https://[::ffff:10.0.0.1]/"]) {
    it(`judges a redirect to ${location}, from a target and from FEED`, async () => {
      const site = await mockSite(() => [302, { location }]);
      const wires = standInWires(site, NAMES);
      const messages = await messagesOf(
        "#FEED: http://site.test/feed\n\nu:a||http://site.test/a",
        wires,
      );
      assert.equal(messages.match(/local or private/g).length, 2);
      assert.deepEqual(wires.dialed, [`${PUBLIC} 80`, `${PUBLIC} 80`]);
    });
  }
});

describe("a request", () => {
  afterEach(stopMocks);

  it("names us, and carries no cookie, credential or fragment", async () => {
    const site = await mockSite(({ url }) =>
      url === "/a" ? [302, { location: "http://me:pw@site.test/b", "set-cookie": "a=1" }] : [200],
    );
    assert.equal(
      await messagesOf("u:a||http://me:pw@site.test/a#x", standInWires(site, NAMES)),
      "",
    );
    assert.deepEqual(site.asked(), ["HEAD /a", "HEAD /b"]);
    for (const { headers } of site.requests) {
      assert.deepEqual(Object.keys(headers).sort(), [
        "accept",
        "accept-encoding",
        "connection",
        "host",
        "user-agent",
      ]);
      assert.match(`${headers.host} ${headers["user-agent"]}`, /^site.test beacon-lsp\/\d/);
    }
  });

  it("follows a Location in raw UTF-8", async () => {
    const location = Buffer.from("/Müller").toString("latin1");
    const site = await mockSite(({ url }) => (url === "/a" ? [302, { location }] : [200]));
    await messagesOf("u:a||http://site.test/a", standInWires(site, NAMES));
    assert.deepEqual(site.asked(), ["HEAD /a", "HEAD /M%C3%BCller"]);
  });

  it("hangs up on a page that it need not read", async () => {
    const site = await listening(
      createHttpServer(({ method }, response) =>
        method === "HEAD" ? response.writeHead(405).end() : response.write("without end"),
      ),
    );
    assert.equal(await messagesOf("u:a||http://site.test/a", standInWires(site, NAMES)), "");
    await Promise.all(site.sockets.map((socket) => socket.closed || once(socket, "close")));
  });

  for (const scheme of ["http", "https"]) {
    it(`hangs up on a silent ${scheme} server when it is cancelled`, async () => {
      const controller = new AbortController();
      const site = await listening(
        createServer((socket) => socket.on("data", () => controller.abort())),
      );
      const run = messagesOf(`u:a||${scheme}://site.test/`, standInWires(site, NAMES), controller);
      await assert.rejects(run, { name: "AbortError" });
      await Promise.all(site.sockets.map((socket) => socket.closed || once(socket, "close")));
    });
  }

  for (const [title, bytes, expected] of [
    ["nothing", "", "connection: closed early"],
    ["no HTTP", "\x1B[2J hello\r\n", "connection: the answer is not HTTP"],
    [
      "a huge head",
      `HTTP/1.1 200 OK\r\nx: ${"x".repeat(70_000)}\r\n\r\n`,
      "connection: the answer's head is too large",
    ],
    ["half a body", "HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\nhalf", "connection: closed early"],
    ["hints before the answer", "HTTP/1.1 103 Early Hints\r\n\r\nHTTP/1.1 200 OK\r\n\r\n", 200],
  ]) {
    it(`copes with ${title}`, async () => {
      const site = await listening(
        createServer((socket) => socket.once("data", () => socket.end(bytes))),
      );
      assert.equal(await ask("http://site.test/", standInWires(site, NAMES)), expected);
    });
  }

  it("tells a name, a closed port and a certificate apart", async () => {
    const wires = standInWires(
      await listening(createHttpsServer(certificate(), answering())),
      NAMES,
    );
    assert.equal(await ask("http://unknown.test/", wires), "name: unknown.test");
    assert.equal(await ask("https://site.test/", wires), "certificate: self-signed");
    stopMocks();
    assert.equal(await ask("http://site.test/", wires), "connection: refused");
    assert.equal(await ask("https://site.test/", wires, { environment: PROXY }), "proxy: refused");
  });
});

describe("a proxy", () => {
  afterEach(stopMocks);

  it("may be local itself, gets plain requests whole, and its own login", async () => {
    const proxy = await mockProxy();
    const wires = standInWires(proxy, NAMES);
    const environment = { HTTP_PROXY: "me:p%40ss@proxy.test:3128" };
    assert.equal(await ask("http://site.test/a?b#c", wires, { environment }), 200);
    assert.deepEqual(
      [wires.dialed, proxy.asked()],
      [["10.0.0.9 3128"], ["GET http://site.test/a?b"]],
    );
    assert.equal(proxy.requests[0].headers["proxy-authorization"], `Basic ${btoa("me:p@ss")}`);
  });

  it("gets the public names that only it can look up, but no local one", async () => {
    const proxy = await mockProxy();
    const wires = standInWires(proxy, NAMES);
    for (const host of [
      "both.test",
      "localhost",
      "localhost.",
      "a.localhost",
      "intranet",
      "printer.local",
      "db.internal",
    ])
      assert.match(await ask(`http://${host}/`, wires, { environment: PROXY }), /^local/);
    await ask("http://unknown.test/", wires, { environment: PROXY });
    assert.deepEqual(proxy.asked(), ["GET http://unknown.test/"]);
  });

  it("is not asked for a redirect's local address", async () => {
    const proxy = await mockProxy(() => [302, { location: "http://inside.test/" }]);
    const messages = await messagesOf("u:a||http://site.test/", standInWires(proxy, NAMES), {
      environment: PROXY,
    });
    assert.match(messages, /local or private/);
    assert.deepEqual(proxy.asked(), ["HEAD http://site.test/"]);
  });

  for (const [answer, expected] of [
    [[407], "proxy-status: 407"],
    [[502], "proxy-status: 502"],
    [[404, { "x-squid-error": "ERR_DNS_FAIL 0" }], "proxy-status: 404"],
    [[403, { "proxy-status": "p; error=http_request_denied" }], "proxy-status: 403"],
    [[404, { "proxy-status": "p" }], 404],
    [[503, { "retry-after": "5" }], 503],
  ]) {
    it(`answering ${JSON.stringify(answer)} is ${expected}`, async () => {
      const wires = standInWires(await mockProxy(() => answer), NAMES);
      assert.equal(await ask("http://site.test/", wires, { environment: PROXY }), expected);
    });
  }

  it("that denies a tunnel is not taken for the site", async () => {
    const proxy = await mockProxy();
    assert.equal(
      await ask("https://site.test/", standInWires(proxy, NAMES), { environment: PROXY }),
      "proxy-status: 403",
    );
    assert.deepEqual(proxy.asked(), ["CONNECT site.test:443"]);
  });

  for (const [environment, address, expected] of [
    [{ http_proxy: "p", HTTP_PROXY: "q" }, "http://a.test", "p"],
    [{ http_proxy: "p", HTTPS_PROXY: "q" }, "https://a.test", "q"],
    [{ https_proxy: "q" }, "http://a.test", undefined],
    [{ http_proxy: "", ALL_PROXY: "r" }, "http://a.test", "r"],
    ...[
      ["*", "http://a.test", undefined],
      ["x, A.test", "http://www.a.test", undefined],
      [".a.test", "http://a.test", undefined],
      ["a.test", "http://ba.test", "p"],
      ["a.test:443", "https://a.test", undefined],
      ["a.test:443", "http://a.test", "p"],
      ["::1", "http://[::1]", undefined],
      ["fd00::/8,10.0.0.0/8", "http://10.1.1.1", undefined],
      ["10.0.0.0/8", "http://a.test", "p"],
    ].map(([no_proxy, ...rest]) => [{ http_proxy: "p", no_proxy }, ...rest]),
  ]) {
    it(`for ${address} by ${JSON.stringify(environment)} is ${expected}`, () =>
      assert.equal(new Proxies(environment).for(new URL(address))?.address.host, expected));
  }

  it("of another kind is refused, without showing its password", () =>
    assert.throws(
      () => new Proxies({ ALL_PROXY: "socks5://me:secret@p" }),
      /^Error: ALL_PROXY names no http or https proxy. Write it as http:\/\/HOST:PORT.$/,
    ));
});
