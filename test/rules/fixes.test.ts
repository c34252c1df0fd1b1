import assert from "node:assert/strict";
import {
  codesOf,
  findingsOf,
  GND_HEADER,
  gndNumber,
  inXml,
  lines,
  linksOf,
  mended,
  times,
  withFields,
  withLinks,
} from "../support/dumps";
import { textIn } from "../support/editor";

/** In `wrong`, «…» marks the characters that the finding points at. */
function checkFix(code, marked, right, frame = (text) => text) {
  it(`${code}: ${JSON.stringify(marked)}`, async () => {
    const wrong = frame(marked.replace(/[«»]/g, ""));
    const finding = (await findingsOf(wrong)).find(({ rule }) => rule.code === code);
    assert.equal(textIn(wrong, finding.at.range), /«(.*)»/s.exec(marked)[1]);
    assert.equal(
      mended(wrong, { safe: false, codes: [code] }),
      right === undefined ? wrong : frame(right),
    );
  });
}

const withGnd = (text) => withFields(...GND_HEADER, text);

describe("fixes in the header", () => {
  checkFix("text-before-header", "«Our links»\n#FORMAT: BEACON\n", "#FORMAT: BEACON\n");
  checkFix(
    "text-before-header",
    "«FORMAT: BEACON»\n#PREFIX: urn:\n",
    "#FORMAT: BEACON\n#PREFIX: urn:\n",
  );
  checkFix(
    "text-before-header",
    "#FORMAT: BEACON\n«PREFIX: urn:»\na\n",
    "#FORMAT: BEACON\n#PREFIX: urn:\na\n",
  );
  checkFix("format-missing", "«urn:a»\r\n", "#FORMAT: BEACON\r\n\r\nurn:a\r\n");
  checkFix("format-misplaced", "#NAME: n\n#«FORMAT»: BEACON\n", "#FORMAT: BEACON\n#NAME: n\n");
  checkFix(
    "format-legacy",
    "#FORMAT: «GND-BEACON»\n#NAME: n",
    "#FORMAT: BEACON\n#PREFIX: http://d-nb.info/gnd/\n#NAME: n",
  );
  checkFix(
    "header-gap",
    "«»\n \n#FORMAT: BEACON\n\n#NAME: n\n\nu:a",
    "#FORMAT: BEACON\n#NAME: n\n\nu:a",
  );
  checkFix("comment", "#NAME: n\n«# note»\n", "#NAME: n\n");
  checkFix("field-spelling", "  «#name :»n", "#NAME: n", withFields);
  checkFix("field-unknown", "#«NAEM»: n", "#NAME: n", withFields);
  checkFix("field-obsolete", "#«LINK»: <urn:r>", "#RELATION: urn:r", withFields);
  checkFix("field-obsolete", "#«ABOUT»: urn:a\n#HOMEPAGE: urn:b", undefined, withFields);
  checkFix("field-repeated", "#NAME: a\n#«NAME»: b", "#NAME: a; b", withFields);
  checkFix("field-repeated", "#FEED: urn:a\n#«FEED»: urn:b", "#FEED: urn:b", withFields);
  checkFix(
    "field-after-links",
    "\nu:a\n«#NAME: n»\n#UPDATE: daily",
    "#NAME: n\n#UPDATE: daily\n\nu:a",
    withFields,
  );
});

describe("fixes of values", () => {
  const target = (value) => withFields(`#TARGET: ${value}`);
  checkFix("pattern-invalid", "http://x/?id=«{TargetID}»&a", "http://x/?id={ID}&a", target);
  checkFix("pattern-invalid", "http://x/«{ID».html", "http://x/{ID}.html", target);
  checkFix("pattern-invalid", "http://x/«{{ID}}»", "http://x/{ID}", target);
  checkFix("pattern-invalid", "http://x/«%7BID%7D»", "http://x/{ID}", target);
  checkFix("pattern-invalid", "http://x/a« »{ID}", "http://x/a%20{ID}", target);
  checkFix("pattern-invalid", "«http://»https://x/", "https://x/", target);
  checkFix("pattern-invalid", "«www.x.org/{ID}»", "https://www.x.org/{ID}", target);
  checkFix("pattern-invalid", "«<http://x/>»", "http://x/", target);
  checkFix("pattern-invalid", "http://x/«#NAME:» n", "http://x/\n#NAME: n", target);
  checkFix("pattern-invalid", "«https://x.org»https://x.org/", "https://x.org/", target);
  checkFix("pattern-invalid", "«https://x.org/»https://x.org/p/", "https://x.org/p/", target);
  checkFix("pattern-invalid", "http://x/100«%»/{ID}", "http://x/100%25/{ID}", target);
  checkFix("pattern-invalid", "http://x/#a«#»{ID}", "http://x/#a%23{ID}", target);
  checkFix(
    "uri-suspect",
    "#ANNOTATION: «https://xmlns.com/foaf/0.1/name»",
    "#ANNOTATION: http://xmlns.com/foaf/0.1/name",
    withFields,
  );
  const feed = (value) => withFields(`#FEED: ${value}`);
  checkFix(
    "uri-suspect",
    "«https://github.com/a/b/blob/main/c.txt#L1»",
    "https://raw.githubusercontent.com/a/b/main/c.txt",
    feed,
  );
  checkFix(
    "uri-suspect",
    "«https://git.example.org/a/b/-/blob/main/c.txt»",
    "https://git.example.org/a/b/-/raw/main/c.txt",
    feed,
  );
  checkFix(
    "prefix-not-gnd",
    "#PREFIX: «urn:a:»\n118540238\n118607626\n4523163-1",
    "#PREFIX: https://d-nb.info/gnd/\n118540238\n118607626\n4523163-1",
    withFields,
  );
  const dirty = "118540238»\nNULL\n118607626\n?\n118549553\nx\n4523163-1";
  checkFix(
    "prefix-missing",
    `\n«${dirty}`,
    `#PREFIX: https://d-nb.info/gnd/\n\n${dirty.replace("»", "")}`,
    withFields,
  );
  checkFix("pattern-invalid", "«htps://x.org/{ID}»", "https://x.org/{ID}", target);
  checkFix("pattern-invalid", "«https:/x.org/{ID}»", "https://x.org/{ID}", target);
  checkFix("pattern-invalid", "«https://www.x,org/a,b/»", "https://www.x.org/a,b/", target);
  checkFix("uri-invalid", "«htp://x.org/a»", "http://x.org/a", feed);
  checkFix("pattern-suspect", "«http://x/${ID}»", "http://x/{ID}", target);
  checkFix("pattern-suspect", "«http://x/?a=1&amp;b={ID}»", "http://x/?a=1&b={ID}", target);
  const above =
    (...links) =>
    (value) =>
      withFields(`#TARGET: ${value}`, "", ...links);
  checkFix("pattern-suspect", "«http://x/»", "http://x/{+ID}", above("u:a||M%C3%BCller"));
  checkFix("pattern-suspect", "«http://x/»", undefined, above("u:a||A%20B", "u:b||Why?"));
  checkFix("pattern-suspect", "«http://x/{ID}»", "http://x/{+ID}", above("u:a||show.php?id=4"));
  checkFix(
    "prefix-not-gnd",
    "#PREFIX: «http://x/{ID}.html»\n#TARGET: https://d-nb.info/gnd/\n118540238",
    "#PREFIX: https://d-nb.info/gnd/\n#TARGET: http://x/{ID}.html\n118540238",
    withFields,
  );
  checkFix("pattern-legacy", "http://x/«{+id}»/{TARGET}", "http://x/{+ID}/{ID}", target);
  checkFix("pattern-suspect", "«http://d-nb.info/gnd{ID}»", "http://d-nb.info/gnd/{ID}", target);
  checkFix("pattern-suspect", "http://x/\u0958?a=«1»", undefined, target);
  checkFix("pattern-suspect", "http://x/?article=«16»", undefined, target);
  checkFix(
    "prefix-missing",
    "\n«118540238»||u:a",
    "#PREFIX: https://d-nb.info/gnd/\n\n118540238||u:a",
    withFields,
  );
  checkFix("prefix-missing", "\n«123»||u:a", undefined, withFields);
  checkFix(
    "target-missing",
    "#TARGET:\n\nu:a||«Q42»",
    "#TARGET: http://www.wikidata.org/entity/\n\nu:a||Q42",
    withFields,
  );
  checkFix(
    "uri-invalid",
    "#RELATION: «owl:sameAs»",
    "#RELATION: http://www.w3.org/2002/07/owl#sameAs",
    withFields,
  );
  checkFix(
    "relation-legacy",
    "#RELATION: «about»",
    "#RELATION: http://www.iana.org/assignments/relation/about",
    withFields,
  );
  checkFix(
    "timestamp-invalid",
    "#TIMESTAMP: «20.10.2019 21:58:32»",
    "#TIMESTAMP: 2019-10-20",
    withFields,
  );
  checkFix("timestamp-invalid", "#TIMESTAMP: «01/02/2024»", undefined, withFields);
  checkFix("update-invalid", "#UPDATE: «Daily»", "#UPDATE: daily", withFields);
  checkFix("update-invalid", "#UPDATE: «now and then»", undefined, withFields);

  it("leaves patterns alone that plainly wait for the token", async () => {
    for (const value of [
      "http://x/?id=",
      "http://x/?q=gnd:",
      "http://x/?u=http%3A%2F%2Fy%2F",
      "https://x/GND",
      "http://x/ü/{ID}",
    ]) {
      assert.deepEqual(await codesOf(target(value)), ["no-links"], value);
    }
  });
});

describe("fixes of links", () => {
  checkFix("link-no-source", "a\n«|x»", "a", withLinks);
  checkFix("link-duplicate", "a\n«a||a»\nb", "a\nb", withLinks);
  checkFix("link-extra-tokens", "a|n|t|«x|y»", "a|n|t", withLinks);
  checkFix("link-legacy", "«a|n|d|http://x»", "a|n (d)|http://x", withLinks);
  checkFix("link-hash", "a\n«#b»", "a", withLinks);
  checkFix("link-separator", "a«\t»Name\tt", "a|Name|t", withLinks);
  checkFix("link-separator", 'a,"Doe, J."«,»http://x/a,b', "a|Doe, J.|http://x/a,b", withLinks);
  checkFix(
    "link-run-together",
    '118540238|Goethe "«118607626»|F. Schiller',
    "118540238|Goethe\n118607626|F. Schiller",
    withGnd,
  );
  checkFix("link-separator", "118504118« »4", "118504118|4", withGnd);
  checkFix("link-separator", "118500007«;»Meier 0;p0", "118500007|Meier 0|p0", withGnd);
  checkFix("link-separator", "118500007«;»;p0", "118500007||p0", withGnd);
  checkFix("link-separator", "118500007«;»Meier;1800;p0", undefined, withGnd);
  checkFix("link-separator", '«"118500007|""Hans""|p0"»', '118500007|"Hans"|p0', withGnd);
  checkFix("link-separator", '«"a"||"p0"»', "a||p0", withLinks);
  checkFix("link-uri-invalid", "a||«p4<br>»", "a||p4", withLinks);
  checkFix("link-uri-invalid", "a||«104.0»\nb||5.0\nc||6.0", "a||104\nb||5\nc||6", withLinks);
  checkFix("token-stand-in", "a||«Array»\nb||Array\nc||Array", undefined, withLinks);
  checkFix("link-url-in-pattern", "«https://example.org/b»||t", "b||t", withLinks);
  checkFix(
    "link-url-in-pattern",
    "#TARGET: urn:t:\n\nu:a||«http://x/»\nu:b||c",
    "\nu:a||http://x/\nu:b||urn:t:c",
    withFields,
  );
  checkFix("link-url-as-annotation", "a|«http://example.com/t»", "a||t", withLinks);
  checkFix("link-separator", "\tName«\t»t", "|Name|t", withLinks);
  const inFull = (text) => withFields("#PREFIX: http://example.org/", "", text);
  checkFix(
    "link-broken",
    "«a1|One,»\ntwo\n\nand three|http://x/\na2|http://y/\na3|http://z/",
    "a1|One, two and three|http://x/\na2|http://y/\na3|http://z/",
    inFull,
  );
  checkFix("link-broken", "«a1|One|»\nhttp://x/", "a1|One|http://x/", inFull);
  checkFix(
    "link-broken",
    "«118540238|Goethe,»\nJohann Wolfgang",
    "118540238|Goethe, Johann Wolfgang",
    withGnd,
  );
  checkFix(
    "link-broken",
    "«118540238|Goethe»\n1749-1832|g\n118607626||s\n118549553||h\n4523163-1||x",
    "118540238|Goethe 1749-1832|g\n118607626||s\n118549553||h\n4523163-1||x",
    withGnd,
  );
  checkFix("link-bar-in-url", "a|n|«http://x/?a|b|c»", "a|n|http://x/?a%7Cb%7Cc", inFull);
  checkFix("link-bar-in-url", "a|«http://x/?a||b»", "a|http://x/?a%7C%7Cb", inFull);
  checkFix("link-url-as-annotation", "a|«HTTP://X/»", "a||HTTP://X/", inFull);
  checkFix("link-url-as-annotation", "a|«mailto:a@example.org»", "a||mailto:a@example.org", inFull);
  checkFix("link-uri-invalid", "a|«http://x.orghttp://x.org/1»", "a|http://x.org/1", inFull);
  checkFix("link-uri-invalid", "a|«http://x/M%C3%B»", "a|http://x/M%C3%25B", inFull);
  checkFix("link-uri-invalid", "a||«http://x,org/1»", "a||http://x.org/1", inFull);
  checkFix("link-uri-invalid", "a|«http://x/#a#b»", "a|http://x/#a%23b", inFull);
  const slugs = (bar) => times(4, (index) => `a${index}${bar}name-${index}`).join("\n");
  checkFix(
    "link-slug-as-annotation",
    `b|«the-first»\n${slugs("|")}`,
    `b||the-first\n${slugs("||")}`,
    withLinks,
  );
  checkFix("token-stand-in", "101\n«#N/A»|n", "101", withLinks);
  checkFix("token-stand-in", "a1||p1\na2||«nan»", "a1||p1", withLinks);
  checkFix("token-stand-in", "101\n«102; 103»|n\n104", "101\n102|n\n103|n\n104", withLinks);
  checkFix("char-disallowed", "a|😀«\x98»n\x9C", "a|😀n", withLinks);
  checkFix("char-invisible", "a«\xA0»b\u200F|\xA0", "a b|\xA0", withLinks);
  checkFix("char-garbled", "a|Gr«Ã¶»Ã\x9Fe â€“ ö", "a|Größe – ö", withLinks);
  checkFix("char-garbled", "a|M«\uFFFD»ller", undefined, withLinks);

  it("takes no real text for garbled", async () => {
    assert.deepEqual(
      await codesOf(withLinks("a|„Gruß“ „Ä“ SÃO PAULO É… Â la", "b||می\u200Cخواهم")),
      [],
    );
  });
});

describe("fixes of identifiers", () => {
  const check = (wrong, right, frame = withGnd) =>
    checkFix("identifier-invalid", wrong, right, frame);
  check("«11850021x»", "11850021X");
  check("«45231631»", "4523163-1");
  check("«(DE-588)11850021x»", "11850021X");
  check("«118540238.»|n", "118540238|n");
  check("«118.540.238»", "118540238");
  check("«118540238.0»", "118540238");
  // What drops text or joins two numbers is the author's choice.
  check("«118540238 $4 aut»", undefined);
  check("«118504118 4»|n", undefined);
  check("«118504118,4»", undefined);
  check("«1185 04118»", undefined);
  check("«2007829-8;GKD»", undefined);
  check("118540238\n«NULL»|Schiller|p2", undefined);
  check("«118540238 Goethe, 118607626»", undefined);
  check("«118540238;118607626»", "118540238\n118607626");
  check("«118540238, 118607626»|n", "118540238|n\n118607626|n");
  check("118540238\n«NULL»", "118540238");
  check("«GND: 118540238»", "118540238");
  check("«gnd/4523163-1»", "4523163-1");
  check("«01.01.2023»", undefined);
  check("«118540239»", undefined);
  check("«118540233»", undefined);
  check("«11867231»", undefined);
  const inFull = (text) => withFields("", `urn:a||${text}`);
  check("http://d-nb.info/gnd/«11850021x»/about", "http://d-nb.info/gnd/11850021X/about", inFull);
  check("https://orcid.org/«0000000218250097»", "https://orcid.org/0000-0002-1825-0097", inFull);
  check("https://orcid.org/«0000-0002-1825-0098»", undefined, inFull);
  check(
    "https://isni.org/isni/«0000 0001 2099 9104»",
    "https://isni.org/isni/0000000120999104",
    inFull,
  );
  check("http://www.wikidata.org/entity/«q42»", "http://www.wikidata.org/entity/Q42", inFull);
  check("http://www.wikidata.org/entity/«Q42,4»", undefined, inFull);
  check("urn:isbn:«080442957x»", "urn:isbn:080442957X", inFull);
  check("URN:ISBN:«978 3 16 148410 0»", "URN:ISBN:9783161484100", inFull);
  check("urn:issn:«0317-8472»", undefined, inFull);
  check("http://viaf.org/viaf/«12,34»", undefined, inFull);
  check("https://sws.geonames.org/«Berlin»/", undefined, inFull);

  it("accepts an authority's other pages", async () => {
    const urls = [
      "https://www.geonames.org/2950159/berlin.html",
      "https://viaf.org/viaf/search?q=x",
      "https://orcid.org/0000-0002-1694-233X",
    ];
    for (const url of urls) assert.deepEqual(await codesOf(inFull(url)), [], url);
  });

  it("says when the target changes too", async () => {
    const titles = (await findingsOf(withGnd("11850021x\n11850021x||t"))).map(
      (finding) => finding.fixes()[0].title,
    );
    assert.deepEqual(titles, ["Write 11850021X (this changes the target too)", "Write 11850021X"]);
  });
});

describe("fixes in XML", () => {
  checkFix("xml-namespace", "<«beacon»/>", '<beacon xmlns="http://purl.org/net/beacon"/>');
  checkFix(
    "xml-attribute",
    '<link source="a" «traget»="t"/>',
    '<link source="a" target="t"/>',
    inXml,
  );
  checkFix("xml-attribute", '<beacon «Name»="n"/>', '<beacon name="n"/>');
  checkFix("field-obsolete", '<beacon «link»="urn:r"/>', '<beacon relation="urn:r"/>');
  checkFix(
    "pattern-legacy",
    "<beacon target='«u:?a&amp;b={id}»'/>",
    "<beacon target='u:?a&amp;b={ID}'/>",
  );
  checkFix(
    "link-legacy",
    '«<link label="l" own="x">a</link>»',
    '<link source="a" annotation="l" own="x"/>',
    inXml,
  );
  checkFix(
    "link-duplicate",
    '<link source="a"/>\n  «<link source="a"\n/>»',
    '<link source="a"/>',
    inXml,
  );
  checkFix(
    "prefix-missing",
    '<beacon><link source="«Q1»"/></beacon>',
    '<beacon prefix="http://www.wikidata.org/entity/"><link source="Q1"/></beacon>',
  );
});

describe("one cause, one finding", () => {
  const marked = withGnd(times(2000, (index) => `(DE-588)${gndNumber(index)}`).join("\n"));

  it("says a cause that most links share once, and still finds the others", async () => {
    const findings = await findingsOf(`${marked}118540239\n`);
    assert.deepEqual(
      findings.map(({ at }) => at.range.start.line),
      [4, 2004],
    );
    assert.match(findings[0].message, /^Most links \(1,000 of the first 1,000\)/);
  });

  it("mends that cause in all links", async () => {
    const text = mended(marked, { safe: false, codes: ["identifier-invalid"] });
    assert.deepEqual(await codesOf(text), []);
    assert.equal((await linksOf(text)).length, 2000);
  });

  it("says once that a file is garbled throughout, and mends all of it", async () => {
    const xml = (letter) =>
      inXml(
        times(
          20,
          (index) => `<link source="${index}" annotation="${letter}" target="${letter}"/>`,
        ).join("\n"),
      );
    const [{ message }, ...others] = await findingsOf(xml("Ã¼"));
    assert.match(message, /^Most links \(20 of the first 20\)/);
    assert.deepEqual(
      [others, mended(xml("Ã¼"), { safe: false, codes: ["char-garbled"] })],
      [[], xml("ü")],
    );
    assert.equal(mended(xml("a&#x98;")), xml("a"));
  });

  it("blames a token only once", async () => {
    assert.deepEqual(await codesOf(withGnd("118540238\xA0\n118540238\tGoethe")), [
      "char-invisible",
      "link-separator",
    ]);
    assert.deepEqual(await codesOf(lines("FORMAT: BEACON", "#PREFIX: urn:", "a||urn:b")), [
      "text-before-header",
    ]);
  });

  it("applies only the safe fixes unasked", () => {
    const text = withFields(
      "#UPDATE: Daily",
      "#TIMESTAMP: 2012-04-20T10:00",
      ...GND_HEADER,
      "11850021x",
      "11850021x",
    );
    assert.equal(
      mended(text),
      withFields("#UPDATE: daily", "#TIMESTAMP: 2012-04-20T10:00", ...GND_HEADER, "11850021x"),
    );
  });
});
