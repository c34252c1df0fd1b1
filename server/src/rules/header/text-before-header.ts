import { t, translatable } from "../../basics/language";
import type { Opening } from "../../format/dump";
import { Piece, type Written } from "../../format/piece";
import { removeLine } from "../../format/text/meta-line";
import { FORMAT, lines, PREFIX } from "../examples";
import type { Problem, Rule } from "../rule";
import { intendedField } from "./intended-field";

export const textBeforeHeader: Rule = {
  code: "text-before-header",
  severity: "error",
  doc: {
    when: translatable("Stray text stands above the header, or a meta line lacks its `#`."),
    fix: "Add the `#`, or remove the line.",
    wrong: lines("Our links", FORMAT, PREFIX),
    right: lines(FORMAT, PREFIX),
  },
  aside(aside) {
    if (aside.reason !== "stray") return;
    return (
      lacksHash(aside) ?? {
        at: Piece.trimmed(aside),
        message: t(
          "This text stands above the header. Other programs take it for a link and then miss the header, which breaks every link. Remove it.",
        ),
        fixes: () => [{ title: t("Remove this line"), edits: [removeLine(aside)] }],
      }
    );
  },
  dump: ({ sample: [first] }) =>
    first && isFieldWithoutHash(first) ? lacksHash(first) : undefined,
};

/** Whether `FORMAT: BEACON` is there, only without its `#`. */
export function hasBareFormat({ head, sample }: Opening): boolean {
  return [...head.entries, ...sample.slice(0, 1)].some(({ text }) =>
    /^[ \t]*FORMAT[ \t]*:/i.test(text),
  );
}

/** A link's source can look like `name:value`, so only capitals and a blank count here. */
function isFieldWithoutHash({ syntax, text }: Written): boolean {
  return syntax === "text" && /^[A-Z]+: [^|]*$/.test(text);
}

function lacksHash(line: Written): Problem | undefined {
  const at = Piece.trimmed(line);
  const field = intendedField(at);
  if (!field) return undefined;
  return {
    at,
    message: t(
      "Without a # in front this line does not set {0}, and other programs end the header here. Write “#{0}:”.",
      field.name,
    ),
    fixes: () => [{ title: t("Add the #"), edits: [field.edit] }],
  };
}
