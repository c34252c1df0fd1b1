import type { FieldEntry } from "../../format/entries";
import { fieldInfo } from "../../format/fields";
import { withFields } from "../examples";
import type { Fix, Problem, Rule } from "../rule";

export const fieldRepeated: Rule = {
  code: "field-repeated",
  severity: "warning",
  doc: {
    when: "A current field is given more than once. The last counts.",
    fix: "Join text values, or remove one of the lines.",
    wrong: withFields("#INSTITUTION: Town Archive", "#INSTITUTION: Town Library"),
    right: withFields("#INSTITUTION: Town Archive; Town Library"),
  },
  dump({ head }) {
    const problems: Problem[] = [];
    const firsts = new Map<string, FieldEntry>();
    for (const entry of head.entries) {
      // The two sides of a merge conflict repeat each other, and that is reported as such.
      if (entry.kind === "aside" && entry.reason === "conflict") firsts.clear();
      if (entry.kind !== "field" || fieldInfo(entry.name)?.status !== "current") continue;
      const first = firsts.get(entry.name);
      if (!first) firsts.set(entry.name, entry);
      else {
        problems.push({
          at: entry.namePiece,
          firstLine: first.line,
          message: `${entry.name} is already given in line ${first.line + 1}. Only one counts: here the last, in other programs perhaps the first. Keep one.`,
          fixes: () => fixesFor(first, entry),
        });
      }
    }
    return problems;
  },
};

function fixesFor(first: FieldEntry, repeat: FieldEntry): Fix[] {
  const removeRepeat = { title: `Remove this ${repeat.name}`, edits: [repeat.remove()] };
  if (first.value === repeat.value) return [removeRepeat];
  const removals: Fix[] = [
    { title: `Remove the earlier ${first.name}`, edits: [first.remove()] },
    { ...removeRepeat, kind: "choice" },
  ];
  if (fieldInfo(first.name)?.type !== "text" || !first.value || !repeat.value) return removals;
  return [
    {
      title: "Join both values",
      edits: [first.setValue(`${first.value}; ${repeat.value}`), repeat.remove()],
    },
    ...removals,
  ];
}
