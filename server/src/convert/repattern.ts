/** The same links under other patterns. */
import { t } from "../basics/language";
import {
  Header,
  overrideFields,
  PATTERN_FIELD,
  SIDES,
  type Field,
  type Side,
} from "../format/header";
import { changeTokens, Link } from "../format/link";
import { Pattern, PLACEHOLDER } from "../format/pattern";
import { escapeReserved } from "../format/uri";
import type { Notes } from "./notes";
import { gives } from "./tokens";
import { currentFields } from "./write/fields";

/** The new patterns, each of which has a token for every identifier. A side without one stays as it is. */
export type Patterns = Partial<Record<Side, Pattern>>;

export class Repatterning {
  readonly header: Header;
  /** PREFIX and TARGET where they change. An empty value stands for no pattern. */
  readonly fields: Field[];

  constructor(
    old: Header,
    private readonly patterns: Patterns,
  ) {
    this.fields = SIDES.flatMap((side) => {
      const pattern = patterns[side];
      return pattern
        ? [{ name: PATTERN_FIELD[side], value: pattern.isDefault ? "" : pattern.text }]
        : [];
    });
    const fields = overrideFields(currentFields(old), this.fields);
    this.header = new Header(
      fields.filter((field) => field.value !== "" || !this.fields.includes(field)),
    );
  }

  apply(link: Link): Link {
    const { tokens } = link;
    const source = this.patterns.source?.tokenOf(link.source) ?? tokens.source;
    const isMirrored = gives(this.header.target, source, link.target);
    const target = isMirrored
      ? ""
      : (this.patterns.target?.tokenOf(link.target) ?? (tokens.target || tokens.source));
    return new Link(changeTokens(tokens, { source, target }), this.header);
  }
}

/** No patterns at all, except one whose text a token could not carry unchanged. */
export function fullPatterns(header: Header, notes: Notes): Patterns {
  const patterns: Patterns = {};
  for (const side of SIDES) {
    const texts = header.patternOf(side).text.split(PLACEHOLDER);
    if (texts.every((text) => escapeReserved(text) === text)) patterns[side] = new Pattern("");
    else
      notes.remark(
        t(
          "{0} stays: it has characters that a token would escape, and the links would change.",
          PATTERN_FIELD[side],
        ),
      );
  }
  return patterns;
}
