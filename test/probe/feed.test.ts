import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { hastyClock, virtualClock } from "./clocks";
import { dumpOf, failure, probed, redirect, SILENCE } from "./world";

const withFeed = (...tokens) => dumpOf(tokens, "http://site.test/p/", "#FEED: http://feed.test/");
const DUMP = withFeed("a|Müller", "b");
const typed = (type, body) => ({ headers: { "content-type": type }, body });

function check(title, answer, expected, { dump = DUMP, clock = hastyClock() } = {}) {
  it(title, async () => {
    const site = ({ href, host }) =>
      href === "http://feed.test/" ? answer : host === "feed.test" ? { body: "<html>" } : undefined;
    const { found, messages } = await probed(dump, site, { clock });
    assert.match(found.length > 0 ? `${found} ${messages}` : "", expected);
  });
}

const NOTHING = /^$/;

describe("FEED", () => {
  check("the same file", { body: DUMP }, NOTHING);
  check("gzipped", { body: gzipSync(DUMP) }, NOTHING);
  check("called text/html", typed("text/html", DUMP), NOTHING);
  check(
    "the same links, written otherwise",
    { body: "urn:x:b||http://site.test/p/b\nurn:x:a|Müller|http://site.test/p/a" },
    NOTHING,
  );
  check(
    "ASCII under any charset",
    typed("text/plain; charset=ISO-8859-1", withFeed("a")),
    NOTHING,
    { dump: withFeed("a") },
  );
  const xml = Buffer.from(
    `<?xml version="1.0" encoding="ISO-8859-1"?>\n<beacon feed="http://feed.test/">\n<link source="u:a" annotation="Müller"/></beacon>`,
    "latin1",
  );
  check(
    "XML in the encoding that it declares",
    typed("text/xml; charset=ISO-8859-1", xml),
    NOTHING,
    { dump: xml },
  );

  check(
    "other links",
    { body: withFeed("b", "c", "d", "d") },
    /^3 feed-differs .*1 link only here, 2 links only there/,
  );
  check("an empty file", { body: "" }, /2 links only here, 0 links only there/);
  check("a web page", typed("text/plain", "<!DOCTYPE html><p>Hello"), /^3 feed-differs .*web page/);
  check("other XML", { body: "<rss></rss>" }, /^3 feed-differs .*cannot be read as a dump/);
  check("damaged gzip", { body: gzipSync(DUMP).subarray(0, 30) }, /^3 feed-differs .*gzip/);
  check(
    "another encoding",
    { body: Buffer.from(DUMP, "latin1") },
    /^3 feed-differs FEED answers in windows-1252, but this file is in utf-8/,
  );
  check(
    "a wrong charset",
    typed('text/plain; charset="ISO-8859-1"', DUMP),
    /^3 feed-differs .*as ISO-8859-1, but sends utf-8/,
  );
  check("404", 404, /^3 feed-differs FEED answers 404/);

  const megabyte = Buffer.from(`${"x".repeat(1023)}\n`.repeat(1024));
  check(
    "an endless answer",
    {
      *body() {
        for (;;) yield megabyte;
      },
    },
    /^3 feed-differs .*far more/,
  );
  check(
    "a gzip bomb",
    { body: Buffer.concat(Array(1000).fill(gzipSync(megabyte))) },
    /^3 feed-differs .*far more/,
  );

  check("403 proves nothing", 403, /^3 target-unknown .*403/);
  check("nor does a login page", redirect(302, "/login"), /^3 target-unknown .*login/);
  check(
    "nor an answer that breaks off",
    {
      *body() {
        yield Buffer.from(withFeed("b"));
        throw failure("connection", "closed early");
      },
    },
    /^3 target-unknown .*closed early/,
  );
  check(
    "nor one that stalls",
    {
      async *body() {
        yield await SILENCE;
      },
    },
    /^3 target-unknown .*timed out/,
    { clock: virtualClock() },
  );
  const clock = virtualClock();
  check(
    "nor one that trickles for ever",
    {
      async *body() {
        for (;;)
          yield await new Promise((resolve) =>
            clock.after(15_000, () => resolve(Buffer.from("\n"))),
          );
      },
    },
    /^3 target-unknown .*timed out/,
    { clock },
  );
});
