import assert from "node:assert/strict";
import { applyEdits, lines, linksOf } from "../support/dumps";
import { dumpOf, failure, probed, redirect, SILENCE } from "./world";

/** TARGET is in line 2, and the links a, b and c in lines 4 to 6. */
function check(title, site, found, message = /^/, dump = dumpOf()) {
  it(title, async () => {
    const result = await probed(dump, site);
    assert.deepEqual(result.found, found, result.messages);
    assert.match(result.messages, message);
  });
}

const onB = (answer) => (request) => (request.path === "/p/b" ? answer : undefined);
const onAll = (answer) => (request) =>
  request.href.startsWith("http://site.test/p/") ? answer(request.id) : undefined;
const either =
  (...sites) =>
  (request) =>
    sites.map((site) => site(request)).find(Boolean);
const at = (ending, answer) => (request) => (request.href.endsWith(ending) ? answer : undefined);

describe("dead targets", () => {
  check("none on a sound site", () => {}, []);
  check("404", onB(404), ["5 target-dead"], /“http:\/\/site.test\/p\/b” answers 404/);
  check("410", onB(410), ["5 target-dead"], /410/);
  check("all, said once", () => 404, ["2 target-dead"], /^All 3 links that were tried are dead/);
  check(
    "all, by 404 and 410",
    either(onB(410), () => 404),
    ["2 target-dead"],
  );
  check(
    "all, without a TARGET",
    () => 404,
    ["1 target-dead"],
    /All 2/,
    lines("u:a||http://site.test/a", "u:b||http://site.test/b"),
  );
  check(
    "behind a move",
    either(onB(redirect(301, "/gone")), at("/gone", 404)),
    ["5 target-dead"],
    /leads to “http:\/\/site.test\/gone”/,
  );
  for (const status of [301, 302]) {
    check(
      `all end at the start page by ${status}`,
      onAll(() => redirect(status, "/")),
      ["2 target-dead"],
      /ends at “http:\/\/site.test\/”/,
    );
  }
  check(
    "all end at one page, each with its session",
    onAll((id) => redirect(302, `/news;jsessionid=${id}`)),
    ["2 target-dead"],
  );
  check(
    "some end at the start page",
    onAll((id) => (/^[bc]$/.test(id) ? redirect(302, "/de/") : undefined)),
    ["5 target-dead", "6 target-dead"],
  );
  check(
    "one ends where a made-up identifier does",
    onAll((id) => (/^[ac]$/.test(id) ? 200 : redirect(302, "/sorry"))),
    ["5 target-dead"],
  );
});

describe("redirects that a made-up identifier gets too", () => {
  const toPage = (status, page) =>
    either(
      onAll((id) => redirect(status, page + id)),
      () => 200,
    );
  check(
    "301 to an error page",
    toPage(301, "/error/404?from="),
    ["2 target-dead"],
    /error page “http:\/\/site.test\/error\/404\?from=a”/,
  );
  check("302 to an error page", toPage(302, "/notfound?id="), ["2 target-dead"], /notfound/);
  for (const status of [301, 302])
    check(
      `${status} to a page of any name`,
      toPage(status, "/oops?id="),
      ["2 target-unknown"],
      /redirects to “http:\/\/site.test\/oops\?id=a”/,
    );
  check(
    "only one of the targets",
    either(at("/p/a", 200), at("/p/c", 200), toPage(302, "/notfound?id=")),
    ["5 target-dead"],
  );
  check(
    "none of the targets",
    either(({ path }) => /^\/p\/.$/.test(path) && 200, toPage(302, "/notfound?id=")),
    [],
  );
  check("a new host is still a move", toPage(301, "https://new.test/p/"), [
    "2 target-moved",
    "2 target-unknown",
  ]);
});

describe("what makes link checkers cry wolf", () => {
  for (const answer of [400, 403, 404, 405, 500, 501, failure("connection", "reset"), SILENCE]) {
    check(
      `HEAD gets ${answer}, and GET the page`,
      ({ method }) => (method === "HEAD" ? answer : undefined),
      [],
    );
  }
  check("a passing fault", ({ nth }) => (nth < 4 ? 502 : undefined), []);
  check(
    "a temporary redirect",
    onAll((id) => redirect(302, `/q/${id}`)),
    [],
  );
  check(
    "303 from a thing to its page",
    onAll((id) => redirect(303, `/page/${id}`)),
    [],
  );
  check(
    "an added slash",
    onAll((id) => (id ? redirect(301, `/p/${id}/`) : undefined)),
    [],
  );
  for (const session of [
    ";jsessionid=A1",
    "?PHPSESSID=a1",
    "?utm_source=x",
    "/?sid=0123456789abcdef",
  ])
    check(
      `an added ${session}`,
      ({ href }) => (href.endsWith("/b") ? redirect(301, href + session) : undefined),
      [],
    );
  check(
    "a temporary redirect before a permanent one",
    either(onB(redirect(302, "/x")), at("/x", redirect(301, "/y"))),
    [],
  );
  check(
    "two records that were merged",
    onAll((id) => (/^[bc]$/.test(id) ? redirect(302, "/q/1") : undefined)),
    [],
  );
  check(
    "redirects to places in one list",
    onAll((id) => (id.length === 1 ? redirect(302, `/list#${id}`) : undefined)),
    [],
  );
  check(
    "targets that are places in one page",
    at("/list", redirect(302, "/")),
    [],
    /^$/,
    dumpOf(["a", "b"], "http://site.test/list#{ID}"),
  );
  check(
    "a person called Login",
    either(at("/p/login", redirect(302, "/q/login"))),
    [],
    /^$/,
    dumpOf(["login"]),
  );
  for (const resolver of [
    "https://doi.org/10.1/",
    "http://hdl.handle.net/1/",
    "https://nbn-resolving.org/urn:nbn:de:",
    "https://lib.test/ark:/1/",
    "http://www.wikidata.org/entity/",
  ]) {
    const site = ({ host, id }) =>
      host === "site.test" ? undefined : redirect(301, `http://site.test/p/${id}`);
    check(`the resolver ${resolver}`, site, [], /^$/, dumpOf(["a", "b"], resolver));
  }
  for (const wall of [
    "/login",
    "/user/Login.php?x=1",
    "https://sso.uni.test/",
    "https://consent.site.test/m",
    "/action/cookieAbsent",
    "/index.php?title=Special:UserLogin&action=login",
    "/wartung.html",
  ])
    check(
      `the wall ${wall}`,
      onAll(() => redirect(301, wall)),
      ["2 target-unknown"],
      /login, consent/,
    );
  check(
    "a wall with a way back",
    onAll((id) => redirect(302, `/gate?returnTo=%2Fp%2F${id}`)),
    ["2 target-unknown"],
  );
  check(
    "a bot wall that says 404",
    () => ({ status: 404, headers: { "cf-mitigated": "challenge" } }),
    ["2 target-unknown"],
    /keeps programs out/,
  );
  check(
    "a bot wall that says 202",
    () => ({ status: 202, headers: { "x-amzn-waf-action": "challenge" } }),
    ["2 target-unknown"],
    /keeps programs out/,
  );
});

describe("targets that cannot be judged", () => {
  for (const status of [300, 302, 400, 401, 403, 429, 451, 500, 503, 999])
    check(
      `${status}`,
      onB(status),
      ["5 target-unknown"],
      new RegExp(`answers ${status}.*no proof`),
    );
  check("a time-out", onB(SILENCE), ["5 target-unknown"], /timed out/);
  check(
    "a name",
    () => failure("name", "site.test"),
    ["2 target-unknown"],
    /“site.test” could not be looked up/,
  );
  check(
    "a certificate",
    () => failure("certificate", "expired"),
    ["2 target-unknown"],
    /certificate.*expired/,
  );
  check("a loop", onB(redirect(302, "/p/b")), ["5 target-unknown"], /circle/);
  check(
    "a redirect to a file",
    onB(redirect(301, "file:///x\x1B[2J")),
    ["5 target-unknown"],
    /“file:\/\/\/x\uFFFD\[2J”, which is no http/,
  );
  check(
    "different obstacles",
    either(onB(403), () => 401),
    ["4 target-unknown", "5 target-unknown", "6 target-unknown"],
  );
  check(
    "a site that answers 200 to anything",
    () => 200,
    ["2 target-unknown"],
    /200 even to “http:\/\/site.test\/p\/no-such-id/,
  );
  const chain =
    (length) =>
    ({ path }) =>
      /^\/p\/bx*$/.test(path) && path.length < 4 + length ? redirect(302, `${path}x`) : undefined;
  check("ten redirects are followed", chain(10), []);
  check("eleven are not", chain(11), ["5 target-unknown"], /more than 10 times/);
});

describe("moved targets", () => {
  check("one", onB(redirect(301, "/q/b")), ["5 target-moved"], /to “http:\/\/site.test\/q\/b”/);
  check(
    "some, while others stay",
    onAll((id) => (/^[bc]$/.test(id) ? redirect(308, `/q/${id}`) : undefined)),
    ["5 target-moved", "6 target-moved"],
  );
  check(
    "all, by no pattern",
    onAll((id) => redirect(301, `/q/${id.charCodeAt(0)}`)),
    ["2 target-moved"],
    /No new TARGET/,
  );
  check(
    "all that are not dead",
    either(
      onB(404),
      onAll((id) => redirect(301, `/q/${id}`)),
    ),
    ["2 target-moved", "5 target-dead"],
    /2 of 3 tried/,
  );

  function checkPattern(
    title,
    site,
    pattern,
    tokens = ["a", "b", "c"],
    old = "http://site.test/p/",
  ) {
    it(`rewrites TARGET: ${title}`, async () => {
      const dump = dumpOf(tokens, old);
      const { found, findings, messages } = await probed(dump, site);
      assert.deepEqual(found, ["2 target-moved"], messages);
      assert.ok(messages.includes(`“${pattern}”`), messages);
      assert.equal(applyEdits(dump, findings[0].fixes()[0].edits), dumpOf(tokens, pattern));
    });
  }
  const moveTo = (address) => onAll((id) => redirect(301, address.replaceAll("*", id)));
  checkPattern("https", moveTo("https://site.test/p/*"), "https://site.test/p/{ID}");
  checkPattern(
    "a query, without its session",
    moveTo("/q?id=*&PHPSESSID=*1"),
    "http://site.test/q?id={ID}",
  );
  checkPattern(
    "a token that stands there by chance",
    moveTo("/q/*/page1"),
    "http://site.test/q/{ID}/page1",
    ["1", "2"],
  );
  checkPattern("the token twice", moveTo("/q/*/*.html"), "http://site.test/q/{ID}/{ID}.html", [
    "x1",
    "x2",
  ]);
  checkPattern("authority records are no wall", moveTo("/auth/*"), "http://site.test/auth/{ID}");
  checkPattern("escapes", moveTo("/q/*"), "http://site.test/q/{ID}", ["Müller", "a/b"]);
  checkPattern(
    "{+ID} stays",
    moveTo("/q/*"),
    "http://site.test/q/{+ID}",
    ["a", "b"],
    "http://site.test/p/{+ID}",
  );
  checkPattern("target tokens", moveTo("/q/*"), "http://site.test/q/{ID}", ["1||x", "2||y"]);
  checkPattern(
    "the fragment stays",
    at("/list#a", redirect(301, "/all")),
    "http://site.test/all#{ID}",
    ["a", "b"],
    "http://site.test/list#{ID}",
  );
  checkPattern(
    "up to the first temporary redirect",
    either(moveTo("/q/*"), ({ path, id }) =>
      path.startsWith("/q/") ? redirect(302, `/today/${id}`) : undefined,
    ),
    "http://site.test/q/{ID}",
  );

  it("rewrites TARGET in XML", async () => {
    const dump = `<beacon prefix="urn:x:" target="http://site.test/p/">\n<link source="a"/><link source="b"/></beacon>`;
    const { findings } = await probed(dump, moveTo("/q?x=1&id=*"));
    const links = await linksOf(applyEdits(dump, findings[0].fixes()[0].edits));
    assert.deepEqual(
      links.map(({ target }) => target),
      ["http://site.test/q?x=1&id=a", "http://site.test/q?x=1&id=b"],
    );
  });
});
