import { DISALLOWED } from "../../format/characters";
import type { FieldEntry } from "../../format/entries";
import { FIELDS } from "../../format/fields";
import { plainValue } from "../../format/header";
import { countPlaceholders, Pattern, PLACEHOLDER } from "../../format/pattern";
import { hasScheme, NOT_IN_URI } from "../../format/uri";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Problem, Rule } from "../rule";
import {
  BARE_PERCENT,
  FIRST_OF_TWO_STARTS,
  isFilePath,
  SECOND_HASH,
  withStartMended,
} from "./address-faults";

const RUN_IN_FIELD = new RegExp(`#(${FIELDS.map((field) => field.name).join("|")})[: ]`);
const WRONG_BRACES = /\{[^{}]{0,40}\}|\{\+?\w{0,40}|(?:ID)?\}/;
const FOREIGN_PLACEHOLDER = /%7B\+?ID%7D|\[ID\]|\(ID\)|<ID>|\$ID\b|\$1\b|%s\b/i;

export const patternInvalid: Rule = {
  code: "pattern-invalid",
  severity: "error",
  doc: {
    when: translatable(
      "A pattern has an unknown or unclosed placeholder, a blank or another character that no URI has, no scheme, its scheme or host twice, a bare `%`, a second `#`, or a second field run into its line. Or its start is mistyped, as in `htps://`, `https:/` or `example,org`.",
    ),
    fix: "Mend the faulty part.",
    wrong: withFields("#TARGET: http://example.com/?id={TargetID}"),
    right: withFields("#TARGET: http://example.com/?id={ID}"),
  },
  value(field, name, { head }) {
    if (!head.header.isPattern(name) || isFilePath(field.value)) return;
    const pattern = new WrittenPattern(field);
    return (
      runInField(pattern) ??
      wrapped(field) ??
      wrongPlaceholder(pattern) ??
      wrongScheme(pattern) ??
      mistypedStart(pattern) ??
      wrongCharacter(pattern) ??
      strayMark(pattern)
    );
  },
};

type Mends = [title: string, replacement: string][];

class WrittenPattern {
  readonly value: string;
  /** The written value, with all that needs no look overwritten by underscores. */
  private readonly masked: string;

  constructor(readonly field: FieldEntry) {
    const mask = (found: string): string => "_".repeat(found.length);
    this.value = plainValue(field);
    this.masked = field.valuePiece.text.replace(PLACEHOLDER, mask).replace(DISALLOWED, mask);
    if (this.value !== field.value || field.syntax === "xml")
      this.masked = this.masked.replace(/^[\s<]+/, mask).replace(/(?<![\s>])[\s>]+$/, mask);
  }

  /** A problem at the first match, whose fixes put other text in its place. */
  problemAt(
    search: RegExp,
    describe: (found: string) => [message: string, mends: Mends],
  ): Problem | undefined {
    const found = search.exec(this.masked);
    if (!found) return undefined;
    const { valuePiece } = this.field;
    const [before, after] = [
      valuePiece.text.slice(0, found.index),
      valuePiece.text.slice(found.index + found[0].length),
    ];
    const [message, mends] = describe(
      valuePiece.text.slice(before.length, before.length + found[0].length),
    );
    return {
      at: valuePiece.part(found.index, found[0].length),
      message,
      fixes: () =>
        mends.map(([title, text]) => ({
          title,
          edits: [valuePiece.replace(before + text + after)],
        })),
    };
  }
}

function runInField(pattern: WrittenPattern): Problem | undefined {
  return pattern.problemAt(RUN_IN_FIELD, (found) => [
    t(
      "A second field, {0}, has run into this line and is read as part of the pattern, so every link gets a broken address. Give it a line of its own.",
      quote(found.trim()),
    ),
    pattern.field.syntax === "text" ? [[t("Start a new line here"), `\n${found}`]] : [],
  ]);
}

function wrapped(field: FieldEntry): Problem | undefined {
  const inner = /^[<"„“'](.+)[>"“”']$/.exec(plainValue(field))?.[1];
  if (inner === undefined) return undefined;
  return {
    at: field.valuePiece,
    message: t(
      "The marks around this pattern are read as part of it, so every link gets a broken address. Remove them.",
    ),
    fixes: () => [{ title: t("Remove the marks"), edits: [field.setValue(inner)] }],
  };
}

function wrongPlaceholder(pattern: WrittenPattern): Problem | undefined {
  const hasOne = countPlaceholders(pattern.value) > 0;
  const describe = (found: string): [string, Mends] =>
    hasOne && found.length === 1
      ? [
          t(
            "This brace belongs to no placeholder, so every link gets a broken address. Remove it.",
          ),
          [[t("Remove the brace"), ""]],
        ]
      : [
          t(
            "{0} is not a placeholder, so every link gets a broken address. Write {ID}.",
            quote(found),
          ),
          [[t("Write {ID}"), found.includes("+") ? "{+ID}" : "{ID}"]],
        ];
  return (
    pattern.problemAt(WRONG_BRACES, describe) ??
    (hasOne ? undefined : pattern.problemAt(FOREIGN_PLACEHOLDER, describe))
  );
}

function wrongScheme(pattern: WrittenPattern): Problem | undefined {
  const { field, value } = pattern;
  const { text, before } = new Pattern(value);
  if (hasScheme(before) || text.startsWith("{+ID}")) {
    return pattern.problemAt(FIRST_OF_TWO_STARTS, (found) => [
      t(
        "The address starts twice, so every link gets a broken address. Remove the first {0}.",
        quote(found),
      ),
      [[t("Remove the first {0}", found), ""]],
    ]);
  }
  const mended =
    before === ""
      ? text.replace("{ID}", "{+ID}")
      : value.replace(/^(?:http(s?)[;:]?)?\/\/|^/, "https://");
  return {
    at: field.valuePiece,
    message: t(
      "This pattern does not start with a scheme such as https://, so every link gets a broken address. Write the address in full.",
    ),
    fixes: () => [{ title: t("Write {0}", quote(mended)), edits: [field.setValue(mended)] }],
  };
}

function mistypedStart({ field, value }: WrittenPattern): Problem | undefined {
  const mended = withStartMended(value);
  if (mended === value) return undefined;
  return {
    at: field.valuePiece,
    message: t(
      "The start of this pattern is mistyped, so every link gets a broken address. Write {0}.",
      quote(mended),
    ),
    fixes: () => [{ title: t("Write {0}", quote(mended)), edits: [field.setValue(mended)] }],
  };
}

function strayMark(pattern: WrittenPattern): Problem | undefined {
  return (
    pattern.problemAt(BARE_PERCENT, () => [
      t(
        "This % begins no escape such as %20, so every link gets a broken address. Write %25 for it, or remove it.",
      ),
      [
        [t("Write %25"), "%25"],
        [t("Remove it"), ""],
      ],
    ]) ??
    pattern.problemAt(SECOND_HASH, () => [
      t(
        "An address can have only one #, so every link gets a broken address. Write %23 for this one, or remove it.",
      ),
      [
        [t("Write %23"), "%23"],
        [t("Remove it"), ""],
      ],
    ])
  );
}

function wrongCharacter(pattern: WrittenPattern): Problem | undefined {
  return pattern.problemAt(new RegExp(`[ \\t\\xA0]+|${NOT_IN_URI.source}`), (found) => {
    const isBlank = found.trim() === "";
    const escaped = isBlank ? "%20" : encodeURIComponent(found);
    return [
      isBlank
        ? t(
            "An address cannot hold a blank, so every link gets a broken address. Write %20 for it, or remove it.",
          )
        : t(
            "An address cannot hold {0}, so every link gets a broken address. Write {1} for it, or remove it.",
            quote(found),
            escaped,
          ),
      [
        [t("Write {0}", escaped), escaped],
        [t("Remove it"), ""],
      ],
    ];
  });
}
