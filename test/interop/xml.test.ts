import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { convertToFile, describeDumps, run, scratch } from "./dumps";
import { describeWith } from "./programs";

const NAMESPACE = 'xmlns="http://purl.org/net/beacon"';

const jing = (...paths) => run("jing", "-c", "schema/beacon.rnc", ...paths);

async function checkRejected(xml, complaint) {
  const path = join(scratch, "wrong.xml");
  writeFileSync(path, xml);
  await assert.rejects(jing(path), { stdout: complaint });
}

describeWith(["jing"], "jing with our schema", () => {
  describeDumps((dumps) => {
    // Java is slow to start, so one run takes all files. Its complaints name the file.
    it("accepts our XML", async () => {
      const paths = [];
      for (const dump of dumps) paths.push(await convertToFile(dump, "xml"));
      await jing(...paths).catch((error) => assert.fail(error.stdout));
    });
  });

  it("rejects a root outside the namespace", () =>
    checkRejected("<beacon/>", /element "beacon" not allowed/));

  it("rejects a link without a source", () =>
    checkRejected(`<beacon ${NAMESPACE}><link/></beacon>`, /missing required attribute "source"/));

  it("rejects an unknown attribute of a link", () =>
    checkRejected(`<beacon ${NAMESPACE}><link source="a" id="b"/></beacon>`, /"id" not allowed/));

  it("rejects text in a link", () =>
    checkRejected(`<beacon ${NAMESPACE}><link source="a">b</link></beacon>`, /text not allowed/));
});
