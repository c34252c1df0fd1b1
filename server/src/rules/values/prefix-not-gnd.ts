import { t, translatable } from "../../basics/language";
import { GND, identify } from "../../format/authorities";
import type { FieldEntry } from "../../format/entries";
import { plainValue } from "../../format/header";
import type { Pattern } from "../../format/pattern";
import { GND_HEADER, withFields, withLinks } from "../examples";
import { shareOf } from "../habits";
import type { Problem, Rule } from "../rule";

/** The GND itself, and catalogues whose record numbers have the same check digit. */
const MAY_BE_RIGHT = /d-nb\.info|dnb\.de|ppn|zdb|k10plus|gbv\.de|bsz-bw|hebis|idref|sudoc/i;
const NUMBERS = ["118540238", "118607626", "118549553"];

export const prefixNotGnd: Rule = {
  code: "prefix-not-gnd",
  severity: "info",
  doc: {
    when: translatable(
      "The sources are valid GND numbers, but PREFIX is not the GND's. It is a warning if TARGET is the GND's, as the two are then swapped.",
    ),
    fix: "Write the GND's PREFIX, or swap the two.",
    wrong: withLinks(...NUMBERS),
    right: withFields(...GND_HEADER, ...NUMBERS),
  },
  value(field, name, { head, sample }) {
    const { header } = head;
    if (name !== "PREFIX" || header.prefix.isDefault || isGnd(header.prefix)) return;
    const sources = [...new Set(sample.map((link) => link.source))];
    if (shareOf(sources, isGndNumber) < 0.9) return;
    const gndTarget = isGnd(header.target) ? header.field("TARGET") : undefined;
    if (gndTarget && sample.every(({ source, target }) => target === "" || target === source))
      return swapped(field, gndTarget);
    // One number in eleven has a fitting check digit by chance.
    if (sources.length < NUMBERS.length || MAY_BE_RIGHT.test(field.value)) return;
    // Unless TARGET names the site, its address would be lost.
    const kind = gndTarget ? "choice" : undefined;
    return {
      at: field.valuePiece,
      message: t(
        "The sources are GND numbers, but this PREFIX is not the GND's, so programs that look for links by GND number will not find them. Write {0} if they should.",
        GND.prefix,
      ),
      fixes: () => [
        { title: t("Write the PREFIX of GND"), kind, edits: [field.setValue(GND.prefix)] },
      ],
    };
  },
};

function swapped(prefix: FieldEntry, target: FieldEntry): Problem {
  return {
    at: prefix.valuePiece,
    severity: "warning",
    message: t(
      "PREFIX and TARGET seem to be swapped: the links lead from your site to the GND, so programs that look for links by GND number will not find them. Swap the two addresses.",
    ),
    fixes: () => [
      {
        title: t("Swap PREFIX and TARGET"),
        edits: [prefix.setValue(plainValue(target)), target.setValue(plainValue(prefix))],
      },
    ],
  };
}

function isGnd({ before }: Pattern): boolean {
  return identify(before)?.authority === GND;
}

function isGndNumber(token: string): boolean {
  return /^1|-/.test(token) && GND.judge?.(token) === "valid";
}
