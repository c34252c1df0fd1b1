import { t, translatable } from "../../basics/language";
import { GND } from "../../format/authorities";
import { GND_HEADER, withFields, withLinks } from "../examples";
import { shareOf } from "../habits";
import type { Rule } from "../rule";

/** The GND itself, and catalogues whose record numbers have the same check digit. */
const MAY_BE_RIGHT = /d-nb\.info|dnb\.de|ppn|zdb|k10plus|gbv\.de|bsz-bw|hebis|idref|sudoc/i;
const NUMBERS = ["118540238", "118607626", "118549553"];

export const prefixNotGnd: Rule = {
  code: "prefix-not-gnd",
  severity: "info",
  doc: {
    when: translatable("The sources are valid GND numbers, but PREFIX is not the GND's."),
    fix: "Write the GND's PREFIX.",
    wrong: withLinks(...NUMBERS),
    right: withFields(...GND_HEADER, ...NUMBERS),
  },
  value(field, name, { head, sample }) {
    if (name !== "PREFIX" || head.header.prefix.isDefault || MAY_BE_RIGHT.test(field.value)) return;
    const sources = [...new Set(sample.map((link) => link.source))];
    // One number in eleven has a fitting check digit by chance.
    if (sources.length < NUMBERS.length || shareOf(sources, isGndNumber) < 0.9) return;
    return {
      at: field.valuePiece,
      message: t(
        "The sources are GND numbers, but this PREFIX is not the GND's, so programs that look for links by GND number will not find them. Write {0} if they should.",
        GND.prefix,
      ),
      fixes: () => [{ title: t("Write the PREFIX of GND"), edits: [field.setValue(GND.prefix)] }],
    };
  },
};

function isGndNumber(token: string): boolean {
  return /^1|-/.test(token) && GND.judge?.(token) === "valid";
}
