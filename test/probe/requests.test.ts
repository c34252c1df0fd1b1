import assert from "node:assert/strict";
import { inputOf } from "../../server/src/bytes/input";
import { Probe } from "../../server/src/jobs/probe/probe";
import { PROBE_RULES } from "../../server/src/rules/probe/table";
import { codesOf, lines, times } from "../support/dumps";
import { virtualClock } from "./clocks";
import { dumpOf, failure, probed, redirect, SILENCE, worldWith } from "./world";

const numbered = (count) => dumpOf(times(count, String));
const plan = (dump, options) => Probe.plan(inputOf(dump), options);
const chosen = async (dump, options) =>
  (await plan(dump, options)).targets.map(({ address }) => address.href);
const methodsFor = async (site) =>
  (await probed(dumpOf(["a"]), site)).requests
    .filter(({ id }) => id === "a")
    .map(({ method, time }) => `${method} ${time}`);

describe("the choice of targets", () => {
  for (const count of [21, 501, 30_000]) {
    it(`spreads 20 over ${count} links, the same each time`, async () => {
      const targets = await chosen(numbered(count));
      assert.deepEqual(await chosen(numbered(count)), targets);
      assert.equal(new Set(targets).size, 20);
      targets.forEach((target, index) => {
        const distance = Number(target.split("/").at(-1)) - (index * (count - 1)) / 19;
        assert.ok(Math.abs(distance) <= 1 + count / 200, target);
      });
    });
  }

  it("takes as many as are asked for", async () => {
    for (const [sample, length] of [
      [1, 1],
      [700, 700],
      [Infinity, 2000],
    ])
      assert.equal((await chosen(numbered(2000), { sample })).length, length);
  });

  it("takes each page once, web addresses only, and no credentials", async () => {
    const targets = [
      "http://me:pw@a.test/#1",
      "http://a.test/#2",
      "ftp://a.test/",
      "file:///x",
      "http://",
      "x",
      "HTTPS://B.test",
    ];
    assert.deepEqual(await chosen(lines(...targets.map((target) => `u:a||${target}`))), [
      "http://a.test/#1",
      "https://b.test/",
    ]);
  });

  it("names the hosts beforehand, and asks no other", async () => {
    const dump = dumpOf(["a", "b"], "http://{ID}.test/", "#FEED: https://feed.test:8443/");
    const hosts = ["a.test", "b.test", "feed.test:8443"];
    assert.deepEqual((await plan(dump)).hosts, hosts);
    assert.deepEqual(
      (await probed(dump, () => {})).requests.map(({ host }) => host),
      hosts,
    );
  });

  it("refuses what is no dump", () => assert.rejects(plan("<!DOCTYPE html><html>"), /HTML page/));
});

describe("manners", () => {
  it("HEAD is enough for a page that is there", async () =>
    assert.deepEqual(await methodsFor(() => {}), ["HEAD 0"]));
  it("GET confirms a 404, once", async () =>
    assert.deepEqual(await methodsFor(() => 404), ["HEAD 0", "GET 250"]));
  it("a fault gets two retries", async () =>
    assert.deepEqual(await methodsFor(() => 500), ["HEAD 0", "GET 250", "GET 1250", "GET 4250"]));

  it("429 slows it down", async () =>
    assert.deepEqual(await methodsFor(() => 429), ["HEAD 0", "GET 2000", "GET 4000", "GET 7000"]));

  for (const headers of [
    { "retry-after": "30" },
    { "retry-after": "Mon, 01 Jan 2001 00:00:30 GMT", date: "Mon, 01 Jan 2001 00:00:00 GMT" },
  ]) {
    it(`the whole host waits for Retry-After: ${headers["retry-after"]}`, async () => {
      const { requests, found } = await probed(dumpOf(), ({ time }) =>
        time === 0 ? { status: 429, headers } : undefined,
      );
      assert.deepEqual([requests[1].time, found], [30_000, []]);
    });
  }

  it("a huge Retry-After ends the requests to that site, for the next dump too", async () => {
    const { requests, found, messages, requester, clock } = await probed(numbered(50), () => ({
      status: 429,
      headers: { "retry-after": "86400" },
    }));
    await (await plan(dumpOf())).run(requester);
    assert.deepEqual([requests.length, found], [1, ["2 target-unknown"]]);
    assert.match(messages, /long break/);
    assert.ok(clock.now() < 5000);
  });

  it("a host gets two requests at once at most, with a pause, redirected ones too", async () => {
    const clock = virtualClock();
    const site = ({ host, href }) =>
      host === "slow.test"
        ? new Promise((resolve) => clock.after(2000, resolve))
        : redirect(302, `http://slow.test/${href}`);
    const { requests } = await probed(dumpOf(times(20, String), "http://h{ID}.test/"), site, {
      clock,
    });
    const slow = requests.filter(({ host }) => host === "slow.test");
    assert.equal(Math.max(...slow.map(({ open }) => open + 1)), 2);
    assert.equal(Math.min(...slow.slice(1).map(({ time }, index) => time - slow[index].time)), 250);
    assert.ok(requests.every(({ signal }) => signal.aborted));
  });

  it("a site that never answers is given up", async () => {
    const { requests, found, isAnswered } = await probed(numbered(500), () => SILENCE, {
      sample: Infinity,
    });
    assert.deepEqual([requests.length, found, isAnswered], [13, ["2 target-unknown"], false]);
  });

  it("a site that fails for a few seconds is not", async () => {
    const site = ({ time }) => (time < 5000 ? failure("connection", "reset") : undefined);
    assert.deepEqual((await probed(numbered(100), site, { sample: Infinity })).found, []);
  });

  it("a site that only drops HEAD is not", async () => {
    const site = ({ method }) => (method === "HEAD" ? failure("connection", "reset") : undefined);
    assert.deepEqual((await probed(numbered(100), site, { sample: Infinity })).found, []);
  });
});

describe("a run", () => {
  it("says once that nothing answers, whatever the hosts", async () => {
    const dump = dumpOf(["a", "b"], "http://{ID}.test/", "#FEED: http://feed.test/");
    const { found, isAnswered } = await probed(dump, ({ host }) => failure("name", host));
    assert.deepEqual([found, isAnswered], [["2 target-unknown"], false]);
  });

  it("counts a refusal by the site as an answer", async () =>
    assert.ok((await probed(dumpOf(), () => 403)).isAnswered));

  it("tells its progress", async () => {
    const steps = [];
    await probed(dumpOf(), () => {}, {
      onProgress: (done, total) => steps.push(`${done}/${total}`),
    });
    assert.deepEqual(steps, ["0/4", "1/4", "2/4", "3/4", "4/4"]);
  });

  it("stops when it is cancelled, and leaves no connection or timer", async () => {
    const { requester, requests, clock } = worldWith(() => SILENCE);
    const probe = await plan(numbered(50));
    const controller = new AbortController();
    clock.after(1000, () => controller.abort());
    await assert.rejects(probe.run(requester, { signal: controller.signal }), {
      name: "AbortError",
    });
    await new Promise(setImmediate);
    assert.deepEqual(
      requests.map(({ signal }) => signal.aborted),
      [true, true],
    );
    assert.equal(clock.timers.size, 0);
    await assert.rejects(plan(dumpOf(), { signal: controller.signal }), { name: "AbortError" });
  });

  it("follows the user's severities, and asks nothing for rules that are off", async () => {
    const dump = dumpOf(["a"], "http://site.test/", "#FEED: http://feed.test/");
    const { findings, requests } = await probed(dump, () => 404, {
      rules: { "target-dead": "hint", "feed-differs": "off" },
    });
    assert.deepEqual(
      findings.map(({ severity }) => severity),
      ["hint"],
    );
    assert.ok(requests.every(({ host }) => host === "site.test"));
    const rules = { "target-dead": "off", "target-moved": "off", "target-unknown": "off" };
    assert.deepEqual((await plan(dump, { rules })).hosts, ["feed.test"]);
  });
});

describe("the examples of the rules for tried links", () => {
  for (const { code, doc } of PROBE_RULES) {
    it(`${code}: the wrong one breaks just this rule, and the right one none`, async () => {
      const site = ({ path, id }) =>
        ({
          poeple: 404,
          old: redirect(301, `/people/${id}`),
          "staff-only": 403,
          "downloads.html": { body: "<!DOCTYPE html>" },
          "beacon.txt": { body: doc.right },
        })[path.split("/")[1]];
      const codes = async (dump) => [
        ...(await codesOf(dump)),
        ...(await probed(dump, site)).findings.map(({ rule }) => rule.code),
      ];
      assert.deepEqual([await codes(doc.wrong), await codes(doc.right)], [[code], []]);
    });
  }
});
