import type { WriteJob, Writer } from "../job";
import { escapeString, flat, remembering } from "./text";

export function writeJsonLines({ header: { prefix, target } }: WriteJob): Writer {
  // The patterns' text is escaped once. A single placeholder's filling has nothing to escape.
  const toSource = flat('{"source":"', escapeString(prefix.before));
  const toTarget = flat(escapeString(prefix.after), '","target":"', escapeString(target.before));
  const toAnnotation = remembering((relation) =>
    flat(escapeString(target.after), '","relation":"', escapeString(relation), '","annotation":"'),
  );
  const isPlain = prefix.hasOnePlaceholder && target.hasOnePlaceholder;
  const filling = isPlain ? (text: string) => text : escapeString;
  return {
    start: "",
    link: ({ sourceFilling, targetFilling, relation, annotation, description }) =>
      toSource +
      filling(sourceFilling) +
      toTarget +
      filling(targetFilling) +
      toAnnotation(relation) +
      escapeString(annotation) +
      (description === "" ? '"}\n' : `","description":"${escapeString(description)}"}\n`),
    end: () => "",
  };
}
