import { t, translatable } from "../../basics/language";
import type { FieldEntry } from "../../format/entries";
import { fieldInfo } from "../../format/fields";
import type { Head } from "../../format/head";
import { withFields } from "../examples";
import type { Fix, Rule } from "../rule";

export const fieldRepeated: Rule = {
  code: "field-repeated",
  severity: "warning",
  doc: {
    when: translatable("A current field is given more than once. The last counts."),
    fix: "Join text values, or remove one of the lines.",
    wrong: withFields("#INSTITUTION: Town Archive", "#INSTITUTION: Town Library"),
    right: withFields("#INSTITUTION: Town Archive; Town Library"),
  },
  dump: ({ head }) =>
    namesakesIn(head).flatMap((fields) => {
      const firstLine = fields[0]!.line;
      return fields.slice(1).map((repeat) => ({
        at: repeat.namePiece,
        firstLine,
        message: t(
          "{0} is already given in line {1}. Only one counts: here the last, in other programs perhaps the first. Keep one.",
          repeat.name,
          String(firstLine + 1),
        ),
        fixes: () => fixesFor(repeat, fields),
      }));
    }),
};

function namesakesIn({ entries }: Head): FieldEntry[][] {
  const groups = new Map<string, FieldEntry[]>();
  // The two sides of a merge conflict repeat each other, and that is reported as such.
  let conflictMarkers = 0;
  for (const entry of entries) {
    if (entry.kind === "aside" && entry.reason === "conflict") conflictMarkers++;
    if (entry.kind !== "field" || fieldInfo(entry.name)?.status !== "current") continue;
    const key = `${conflictMarkers} ${entry.name}`;
    if (!groups.get(key)?.push(entry)) groups.set(key, [entry]);
  }
  return [...groups.values()];
}

/** The last repeat, which is the one that counts, carries the fixes for all. */
function fixesFor(repeat: FieldEntry, fields: FieldEntry[]): Fix[] {
  const { name } = repeat;
  const removeThis: Fix = {
    title: t("Remove this {0}", name),
    kind: "choice",
    edits: [repeat.remove()],
  };
  if (repeat !== fields.at(-1)) return [removeThis];
  const removals = fields.slice(0, -1).map((field) => field.remove());
  const values = [...new Set(fields.map((field) => field.value))].filter(Boolean);
  if (fields.every((field) => field.value === repeat.value)) {
    return [
      {
        title: t("Keep only the first {0}", name),
        edits: fields.slice(1).map((field) => field.remove()),
      },
    ];
  }
  const join = {
    title: t("Join the values"),
    edits: [...removals, repeat.setValue(values.join("; "))],
  };
  const mayJoin = fieldInfo(name)?.type === "text" && values.length > 1;
  return [
    ...(mayJoin ? [join] : []),
    { title: t("Keep only this {0}", name), edits: removals },
    removeThis,
  ];
}
