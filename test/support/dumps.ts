/** Short ways to read, check, mend and convert a dump in a test. */
import { Conversion } from "../../server/src/jobs/convert";
import { placeOf } from "../../server/src/jobs/findings";
import { readDump } from "../../server/src/format/dump";
import { Draft } from "../../server/src/format/editing/draft";
import { toField } from "../../server/src/format/header";
import { inputOf } from "../../server/src/bytes/input";
import { finish } from "../../server/src/basics/work";
import { StreamCheck } from "../../server/src/checker/stream-check";
import { mend } from "../../server/src/jobs/mend";

export { withFields, withLinks, inXml, lines, GND_HEADER } from "../../server/src/rules/examples";
export { gndNumber } from "../../bench/dumps";
export { SEE_ALSO } from "../../server/src/format/vocabulary";

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** `content` is text, bytes, or a list of chunks. `set` is an object, and `name` a file name. */
export async function converted(content, { set = {}, name = "", ...options }) {
  const fields = Object.entries(set).map(([field, value]) => toField(field, value));
  const conversion = new Conversion(inputOf(content, name), { ...options, set: fields });
  const text = (await collect(conversion.output())).join("");
  return { text, notes: conversion.notes.map((note) => note.message), outcome: conversion.outcome };
}

export async function convert(content, to, options = {}) {
  return (await converted(content, { ...options, to })).text;
}

/** The link lines of the dump that is made of a source. */
export async function importedLines(content, options = {}) {
  const text = await convert(content, "beacon", options);
  return text.slice(text.indexOf("\n\n")).split("\n").filter(Boolean);
}

export function parseJsonLines(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export async function linksOf(content, options = {}) {
  return parseJsonLines(await convert(content, "jsonl", options));
}

/** Each link as `source annotation target`, without the example hosts. */
export async function shortLinksOf(content, options = {}) {
  const links = await linksOf(content, options);
  return links.map(({ source, annotation, target }) =>
    `${source}|${annotation}|${target}`.replace(/http:\/\/example\.(?:org|com)\//g, ""),
  );
}

export async function findingsOf(content, { rules, ...options } = {}) {
  const dump = await readDump(inputOf(content).open(), options);
  return (await collect(new StreamCheck(dump, rules).findings(dump.batches))).flat();
}

export async function placesOf(content, options = {}) {
  return (await findingsOf(content, options)).map(placeOf);
}

export async function codesOf(content, options = {}) {
  return (await findingsOf(content, options)).map((finding) => finding.rule.code);
}

export function applyEdits(text, edits) {
  return new Draft([text]).apply(edits).chunks.join("");
}

export function mended(text, options = { safe: true }) {
  const draft = new Draft([text]);
  finish(mend(draft, options));
  return draft.chunks.join("");
}

export function times(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}
