import assert from "node:assert/strict";
import { finish } from "../../server/src/basics/work";
import { DocumentCheck } from "../../server/src/checker/document-check";
import { Document } from "../../server/src/format/editing/document";
import { placeOf } from "../../server/src/jobs/findings";
import { placesOf } from "../support/dumps";

export const sorted = (findings) => findings.map((finding) => JSON.stringify(finding)).sort();
export const weighty = ({ severity }) => severity === "error" || severity === "warning";

/** The findings of a stream, once an open document has shown the same. */
export async function checkedAlike(text) {
  const places = await placesOf(text);
  const open = finish(new DocumentCheck(new Document(text)).run({}, Infinity));
  assert.deepEqual(sorted(open.findingsOn(0, Infinity).map(placeOf)), sorted(places));
  assert.deepEqual(
    sorted(open.tally.rules.flatMap(({ first }) => first.map(placeOf))),
    sorted(places),
  );
  return places;
}
