/** Patterns that make valid addresses, but other ones than were meant, as something is escaped once too often. */
import { t } from "../../basics/language";
import { quote } from "../../basics/wording";
import { identify } from "../../format/authorities";
import type { FieldEntry } from "../../format/entries";
import { plainValue } from "../../format/header";
import type { Pattern } from "../../format/pattern";
import { escapeSimple, isHttpUrl } from "../../format/uri";
import { shareOf } from "../habits";
import type { Problem } from "../rule";

const LEFT_OVER = /(?<=&)(?:amp;)+|\$(?=\{\+?ID\})/g;
/** A blank, a comma or a letter beyond ASCII. Other escapes may be chance, as in `100%25`. */
const ESCAPE = /%2[0C]|%[C-E][0-9A-F]%[89AB][0-9A-F]/i;
const PAGE_WITH_QUERY = /^[\w./-]*\?[\w.-]+=/;

/** What belongs to the web page or the script that the pattern was copied from. */
export function leftOverMarkup(field: FieldEntry): Problem | undefined {
  const value = plainValue(field);
  const [found] = value.match(LEFT_OVER) ?? [];
  if (found === undefined) return undefined;
  const mended = value.replace(LEFT_OVER, "");
  return {
    at: field.valuePiece,
    message:
      found === "$"
        ? t("The $ is not part of the placeholder, so it stays in every address. Remove it.")
        : t(
            "&amp; is how HTML writes &. Here it stays in every address, so the site will miss the parameter that follows. Write & alone.",
          ),
    fixes: () => [{ title: t("Write {0}", quote(mended)), edits: [field.setValue(mended)] }],
  };
}

/** `{ID}`, where the sample's tokens are ready-made parts of an address. */
export function overEscaping(
  field: FieldEntry,
  pattern: Pattern,
  all: string[],
): Problem | undefined {
  // An authority's tokens have a rule of their own, and so have full addresses.
  if (pattern.fillingOf !== escapeSimple || identify(pattern.before)) return undefined;
  const tokens = all.filter((token) => !isHttpUrl(token));
  const hasQuery = (token: string): boolean => PAGE_WITH_QUERY.test(token);
  const arePages = !/[?#]/.test(pattern.before) && shareOf(tokens, hasQuery) > 0.5;
  const example = tokens.find((token) => (arePages ? hasQuery(token) : ESCAPE.test(token)));
  if (example === undefined) return undefined;
  // Tokens that had been escaped would have no blank or umlaut left.
  if (!arePages && tokens.some((token) => /[^!-~]/.test(token))) return undefined;
  const [written, made] = [quote(example), quote(escapeSimple(example))];
  // These may rely on being escaped.
  const mayBreakOthers = !arePages && tokens.some((token) => /[?#&+/]/.test(token));
  return {
    at: field.valuePiece,
    message: arePages
      ? t(
          "{ID} escapes ? and =, so the token {0} becomes {1}, and its link is broken. Write {+ID}, which keeps them.",
          written,
          made,
        )
      : t(
          "The token {0} is escaped already, and {ID} escapes it again, giving {1}. Write {+ID}, or write the tokens without escapes.",
          written,
          made,
        ),
    fixes: () => [
      {
        title: t("Write {0}", "{+ID}"),
        kind: mayBreakOthers ? "choice" : undefined,
        edits: [field.setValue(pattern.text.replace("{ID}", "{+ID}"))],
      },
    ],
  };
}
