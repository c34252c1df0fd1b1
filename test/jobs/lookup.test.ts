import assert from "node:assert/strict";
import { lookup } from "../../server/src/jobs/lookup";
import { GND, inputsOf, MUST_NOT_FAIL } from "../support/across";
import { collect, withFields, withLinks } from "../support/dumps";

const found = async (identifiers, files, options = MUST_NOT_FAIL) =>
  (await collect(lookup(identifiers, inputsOf(files), options))).flat();

function checkFinds(count, identifier, prefix, token) {
  it(`finds ${count ? "" : "no "}${identifier} in ${token} under “${prefix}”`, async () =>
    assert.equal(
      (await found([identifier], { a: withFields(`#PREFIX: ${prefix}`, "", token) })).length,
      count,
    ));
}

describe("looking up", () => {
  checkFinds(1, "118540238", GND, "118540238");
  checkFinds(1, " 118540238 ", "", `${GND}118540238`);
  checkFinds(1, "http://d-nb.info/gnd/118540238", GND, "118540238");
  checkFinds(1, `${GND}118540238`, "", "118540238");
  for (const spelling of [
    "(DE-588)118540238",
    "gnd:118540238",
    `${GND}118540238/`,
    "lobid.org/gnd/118540238",
  ]) {
    checkFinds(1, spelling, GND, "118540238");
    checkFinds(1, spelling, "", "118540238");
    checkFinds(0, spelling, "http://viaf.org/viaf/", "118540238");
  }
  checkFinds(1, "Q5879", "http://www.wikidata.org/entity/Q", "5879");
  checkFinds(1, "2950159", "", "https://sws.geonames.org/2950159/");
  checkFinds(1, "a", "http://x/{ID}.html", "a");
  checkFinds(1, "http://x/a.html", "http://x/{ID}.html", "a");
  checkFinds(1, "a", "http://x/{ID}/{ID}.html", "a");
  checkFinds(1, "Müller, J.", "http://x/{ID}", "Müller, J.");
  checkFinds(1, "Mu\u0308ller, J.", "http://x/{+ID}", "Müller, J.");
  checkFinds(1, "M%c3%bcller", "http://x/", "Müller");
  checkFinds(1, "http://x/Müller", "", "http://x/M%C3%BCller");
  checkFinds(1, "10.1/a", "https://doi.org/{ID}", "10.1/a");
  checkFinds(1, "10.1/a", "", "https://doi.org/10.1/a");
  checkFinds(1, "a:1", "http://x/", "a:1");
  checkFinds(0, "8540238", GND, "118540238");
  checkFinds(0, "http://viaf.org/viaf/118540238", GND, "118540238");
  checkFinds(0, "http://viaf.org/viaf/118540238", "", "118540238");
  checkFinds(0, "https://x/a", "http://x/", "a");
  checkFinds(0, "http://x/a", "", "http://y/?url=http://x/a");
  checkFinds(0, "t", "", "u:a||t");
  checkFinds(0, "", "", "http://x/");

  it("gives label, file and line, once for each dump", async () => {
    const links = await found(["a", "b", "a"], {
      one: withFields("#INSTITUTION: I", "#NAME: N", "", "a", "a", "c") + withLinks("b"),
      two: withFields("#INSTITUTION: I", "", "a"),
      "in/three": "a",
      "four.csv": "source,target\nu:a,https://me@host.example:80/a",
    });
    assert.deepEqual(
      links.map(({ file, line, label }) => `${file}:${line} ${label}`),
      ["one:5 N", "one:12 example.com", "two:4 I", "in/three:1 three", "four.csv:2 host.example"],
    );
  });

  it("goes on after a file that cannot be read", async () => {
    const failed = [];
    const onFailure = ({ name }) => failed.push(name);
    const links = await found(["a"], { page: "<html>", dump: "a" }, { onFailure });
    assert.deepEqual([failed, links.map(({ file }) => file)], [["page"], ["dump"]]);
  });
});
