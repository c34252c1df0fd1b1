/** Faults in other shapes than those of faults/, and sound dumps that resemble them. */
import assert from "node:assert/strict";
import {
  convert,
  GND_HEADER,
  gndNumber,
  inXml,
  lines,
  mended,
  placesOf,
  times,
  withFields,
  withLinks,
} from "../support/dumps";
import { checkedAlike } from "./checked";

const withGnd = (...links) => withFields(...GND_HEADER, ...links);
const inFull = (...links) => withFields("#PREFIX: http://example.org/", "", ...links);
const toUrls = (...urls) => inFull(...urls.map((url, index) => `a${index}||${url}`));
const withField = (field) => withLinks("a").replace("\n\n", `\n${field}\n\n`);
const under = (target, ...links) => withLinks(...links).replace("http://example.com/", target);
const six = (make) => times(6, make);

/** Each dump gets just these findings, hints aside. */
function check(codes, dumps) {
  describe(codes.join(", ") || "look-alikes that stay clean", () => {
    for (const [name, text] of Object.entries(dumps)) {
      it(name, async () => {
        const findings = (await checkedAlike(text)).filter(({ severity }) => severity !== "hint");
        assert.deepEqual(
          findings.map(({ code }) => code),
          codes,
        );
      });
    }
  });
}

check([], {
  "a resolver": under("http://a.org/go?url={ID}", "a||https://doi.org/10.1/a%20b"),
  "a search for the source's URI": withFields(
    "#TARGET: http://a.org/s?uri={ID}",
    "",
    "https://d-nb.info/gnd/118540238",
  ),
  "a web archive": under("https://web.archive.org/web/2020/{+ID}", "a||http://a.org/"),
  "titles in quotation marks": withLinks('"Faust"|a play|"Urfaust" I', '"Ulm"'),
  versions: withLinks("a||1.0", "b||2.0", "c||10.0"),
  "classes of which some end in .0": withLinks("a||104.0", "b||104.1", "c||105.0"),
  "a query as the value of a query": under("http://a.org/?page={ID}", "a||show.php?id=4"),
  "a percentage and a question": withLinks("a||100% Wolle", "b||Why?"),
  "other schemes": toUrls("ftp://a.org/a", "sftp://a.org/", "ssh://a.org/", "http://a.org/a,b"),
  "links from a site's own numbers to the GND": under("https://d-nb.info/gnd/", "p1||118540238"),
  "titles with blanks as sources": withLinks("Berlin|capital", "New York", "Bonn|town", "Ulm|town"),
  "a title among numbers, with a link of its own": inFull(
    "1|http://a.org/1",
    "Old Town|http://a.org/2",
    "3|http://a.org/3",
  ),
  "a few links without the usual target": withLinks(
    "a1|One|p1",
    "a2|Two",
    "a3|Three|p3",
    "a4|Four|p4",
  ),
  "titles that begin like errors": withLinks(
    "Warning: a novel",
    "Fatal error: a novel|n",
    "Traceback",
  ),
  "the names of Java's exceptions": withLinks("java.lang.Error", "java.io.IOException"),
  "markup in an annotation": withLinks("a|<b>Alice</b>", "b|<br />"),
  "an address as the annotation of an address": inFull(
    "a|http://a.org/|http://b.org/",
    "b|http://a.org/|urn:b:1",
  ),
  "a mail address that is an annotation": withLinks("a|mailto:a@example.org"),
  "hosts that only begin like local ones": toUrls(
    "http://localhost.example.org/",
    "http://10.example.org/",
    "http://172.32.0.1/",
    "http://192.169.0.1/a",
    "http://a.org/localhost/10.0.0.1/",
    "http://local.history.org",
  ),
  "addresses within addresses": toUrls(
    "https://proxy.org/https://a.org/",
    "https://a.org:8080/x",
    "https://httpbin.org/http",
    "https://a.org/#https://a.org/",
  ),
  "escapes and a fragment": toUrls("http://a.org/100%25#a%23b"),
  "stand-in words in a dump of words": withLinks("love", "missing", "none", "null", "undefined"),
  "a town called None": withLinks("a1||Turin", "a2||None", "a3||San Remo", "a4||Nan"),
  "a page called unknown": toUrls("http://a.org/known", "http://a.org/unknown"),
  "numbers with a comma or blank of their own": withLinks(
    "101",
    "102",
    "103",
    "1,5",
    "104",
    "12 345",
  ),
  "shelf marks that all have a comma": withLinks("12,13", "14,15", "16"),
  "names in a wiki's addresses": under(
    "http://a.org/wiki/ADB:{ID}",
    ...six((index) => `a${index}|1|Abel, A${index}`),
  ),
  "names in a search": under(
    "http://a.org/?name={ID}",
    ...six((index) => `a${index}|1|Abel, A${index}`),
  ),
  "hits and slugs": withLinks(...six((index) => `a${index}|1|abel-${index}`)),
  "surnames as annotations": withLinks(
    ...["Abel", "Bach", "Cramer", "Diehl-Ernst", "Funk"].map((name, index) => `a${index}|${name}`),
  ),
  "dates as annotations": withLinks(...six((index) => `a${index}|1800-01-0${index + 1}`)),
  "a few kinds as annotations": withLinks(...six((index) => `a${index}|co-author`)),
  "slugs under a TARGET that asks for the number": under(
    "http://a.org/gnd/{ID}",
    ...six((index) => `a${index}|abel-${index}`),
  ),
  "numbers of which one fits the GND by chance": withLinks("118540237", "118540238", "118540239"),
  "a catalogue with the GND's check digit": withLinks(...six(gndNumber)).replace(
    "example.org/",
    "a.org/ppn/",
  ),
  "a COUNT that is a little too high": withLinks(...times(19, String)).replace(
    "\n\n",
    "\n#COUNT: 21\n\n",
  ),
  "a COUNT that is too low": withField("#COUNT: 0"),
  "a COUNT in words": withField("#COUNT: about 500"),
  "schema.org with https": withField("#RELATION: https://schema.org/sameAs"),
  "a raw file on a code host": withField("#FEED: https://github.com/a/b/blob/main/c.txt?raw=true"),
  "a code host's page as HOMEPAGE": withField("#HOMEPAGE: https://github.com/a/b/blob/main/c.md"),
  "a mail address with [at]": withField("#CONTACT: name [at] example.org"),
  "a mail address in words": withField("#CONTACT: name at example dot org"),
  "Wikidata's other pages": toUrls(
    ...["entity/Q42.json", "wiki/EntitySchema:E10", "wiki/Wikidata:Main_Page"].map(
      (page) => `https://www.wikidata.org/${page}`,
    ),
  ),
  "Wikidata's other pages as tokens": under(
    "https://www.wikidata.org/wiki/",
    "a||EntitySchema:E10",
    "b||Property:P31",
  ),
  "valid standard numbers": toUrls(
    "urn:isbn:3-16-148410-X",
    "urn:isbn:978-3-16-148410-0",
    "urn:issn:0317-8471",
  ),
});

check(["script-error"], {
  "PHP's warnings between the links": withGnd(
    "118540238",
    "<br />",
    "<b>Warning</b>: x in <b>/a.php</b> on line <b>3</b><br />",
    "118607626",
    "<br />",
    "<b>Warning</b>: x in <b>/a.php</b> on line <b>3</b><br />",
  ),
  "PHP's stack trace": withGnd(
    "118540238|Goethe",
    "PHP Fatal error:  Uncaught Error: x in /a.php:3",
    "Stack trace:",
    "#0 /a.php(3): f()",
    "#1 {main}",
    "  thrown in /a.php on line 3",
  ),
  "Python, in more lines than there are links": inFull(
    "a1|http://a.org/",
    "Traceback (most recent call last):",
    '  File "a.py", line 3, in <module>',
    "    main()",
    "KeyError: 'gnd'",
  ),
  Java: withGnd(
    "118540238",
    "java.lang.NullPointerException",
    "\tat org.a.Dump.main(Dump.java:3)",
    "\t... 3 more",
  ),
  "a web page": withGnd(
    "118540238",
    "<html>",
    "<style>",
    "p {",
    "  color: red;",
    "}",
    "</style>",
    "<p>",
    "Sorry",
    "</p>",
    "</html>",
  ),
  "with a COUNT that it explains": withFields("#COUNT: 50", ...GND_HEADER, "118540238", "<br />"),
});

check(["script-error", "identifier-invalid"], {
  "a fault below the error": withGnd("118540238", "<br />", "118540239"),
});

check(["not-beacon"], {
  "one word": "Forbidden\n",
  "JSON in several lines": '{\n  "error": "a|b",\n  "status": 404\n}\n',
  "a JSON list": '[{"id":"118540238"}]',
  prose: lines(
    "Notes",
    "",
    "We make the dump each week.",
    "Ask Anna first.",
    "Ask Anna first.",
    "https://example.org/",
  ),
});

check(["format-missing", "prefix-missing", "target-missing"], {
  "bare numbers": lines("118540238", "118607626"),
  "bare words": lines("alice", "bob"),
  "names with hits": lines("Anna Abel|3", "Berta Bach|4"),
});

check(["no-links"], { XML: inXml(""), "empty lines": "\n\n" });
check(["link-no-source"], {
  "below a whole link": withGnd("118540238|1", "|2", "118607626|3"),
  "below a link with its target": inFull("a|http://a.org/", "|n|http://b.org/"),
});
check(["identifier-invalid"], {
  "a stand-in below an annotation": withGnd("118540238|Goethe", "NULL", "118607626|Schiller"),
  "a faulty number below an annotation": withGnd("118540238|Goethe", "118607626 (Schiller)"),
  "a name below a number of hits": withGnd("118540238|3", "Friedrich Schiller", "118607626|4"),
  "a spreadsheet's stand-in": withGnd("118540238", "#N/A"),
  "a prefix before an item": toUrls("https://www.wikidata.org/wiki/Wikidata:Q42"),
});
check(["link-broken", "link-broken"], {
  "halves that repeat are no duplicates": inFull(
    "a1|One",
    "and two|http://a.org/",
    "a1|One",
    "and two|http://b.org/",
  ),
});
check(["link-extra-tokens"], {
  "a further column": inFull(...times(12, (index) => `a${index}|n|http://a.org/?id=${index}|2024`)),
});
check(["address-local"], {
  "a private address": withField("#HOMEPAGE: http://192.168.1.7:8080/"),
  IPv6: under("http://[::1]/{ID}", "a"),
  "a path as TARGET": under("C:\\Data\\{ID}.html", "a"),
  "a path as FEED": withField("#FEED: /home/anna/beacon.txt"),
  "a file among the links": toUrls("http://a.org/", "file:///a.html"),
  "a host of one network": toUrls("http://a.org/", "http://server.lan/a"),
  "all the links": toUrls(...times(12, (index) => `http://localhost/${index}`)),
});
check(["link-url-in-pattern"], {
  "a resolver's address under itself": under("http://a.org/?url={ID}", "a||http://a.org/?url=b"),
  "an address in place of a number": under("http://a.org/?id={ID}", "a||http://b.org/1"),
});
check(["token-stand-in"], {
  "in every address": toUrls(...times(12, () => "http://a.org/p/None")),
  "at the end of an address": toUrls("http://a.org/?id=1", "http://a.org/?id=undefined"),
  "in place of an address": toUrls("http://a.org/one", "None", "http://a.org/two"),
  "among slugs": withLinks("a1||anna-abel", "a2||missing"),
  "among words, if it is none": withLinks("alice", "k.A."),
  "two addresses": toUrls("http://a.org/1", "http://a.org/2 http://a.org/3", "http://a.org/4"),
});
check(["template-unfilled"], { NAME: withField("#NAME: Name of your database") });
check(["contact-invalid"], { "a place": withField("#CONTACT: the editors at the archive") });

describe("what is said and done", () => {
  const decoded = async (line) =>
    (await placesOf(Buffer.from(withLinks(line), "latin1")))[0].message;

  it("doubts UTF-8 that is cut within a character", async () => {
    for (const line of ["a|Hans M\xC3", "a|Hans M\xC3|p1", "a|1749\xE2\x80", "a|\xD0\x9F\xD1"])
      assert.match(await decoded(line), /cut off within a character/, line);
  });

  it("asks to retype a line in two encodings", async () => {
    assert.match(await decoded("a|M\xC3\xBCller K\xF6ln"), /Type the line again/);
  });

  it("has no doubt about Windows-1252 that ends in a letter of its own", async () => {
    for (const line of ["a|Café", "a|Strauß", "a|JOSÉ", "a|UMEÅ", "a|SÃO PAULO", "a|«Café»"])
      assert.match(await decoded(line), /was read as windows-1252/, line);
  });

  it("does not ask to shorten another site's address", async () => {
    const [own, other] = await placesOf(withLinks("a||http://example.com/a", "b||http://b.org/"));
    assert.match(own.message, /Write only the part/);
    assert.match(other.message, /does not fit TARGET/);
  });

  it("names the spreadsheet that made a date", async () => {
    for (const date of ["01.01.2023", "Jan-23", "2023-01-01 00:00:00"])
      assert.match((await placesOf(withGnd(date)))[0].message, /date that a spreadsheet/);
  });

  it("leaves prose and the halves of links to no safe fix", () => {
    for (const text of [
      lines("Ask Anna.", "Ask Anna."),
      inFull(
        "a1",
        "|n|http://a.org/",
        "a1",
        "|n|http://b.org/",
        "a2|http://c.org/",
        "a3|http://c.org/",
        "a4|http://c.org/",
      ),
    ])
      assert.equal(mended(text), text);
  });

  it("finds a break at the first line that is not UTF-8", async () => {
    const bytes = Buffer.from(inFull("a1|One", "für zwei|http://a.org/"), "latin1");
    assert.deepEqual(
      (await placesOf(bytes)).map(({ code }) => code),
      ["link-broken", "encoding"],
    );
  });

  it("types only those times as xsd:dateTime that are one", async () => {
    const graph = (time) => convert(withField(`#TIMESTAMP: 2016-12-31T${time}`), "ntriples");
    assert.match(await graph("10:00:59+14:00"), /\+14:00"\^\^<\S+#dateTime>/);
    for (const time of ["10:00:60+23:59", "23:59:60Z", "10:00:00-14:01"])
      assert.ok((await graph(time)).includes(`${time}" .`), time);
  });
});
