import { fieldInfo } from "../../format/fields";
import { plainValue } from "../../format/header";
import { isUri } from "../../format/uri";
import { isShortName, linkTypeUri, uriOf } from "../../format/vocabulary";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";
import { FIRST_OF_TWO_STARTS, isFilePath, withStartMended } from "./address-faults";

export const uriInvalid: Rule = {
  code: "uri-invalid",
  severity: "warning",
  doc: {
    when: translatable(
      "HOMEPAGE, FEED, ANNOTATION, RELATION, SOURCESET or TARGETSET is no URI, or is a short name such as `owl:sameAs`.",
    ),
    fix: "Write the URI in full.",
    wrong: withFields("#FEED: www.example.org/links.txt"),
    right: withFields("#FEED: https://www.example.org/links.txt"),
  },
  value(field, name, { head }) {
    const { type, status } = fieldInfo(name) ?? {};
    if (type !== "uri" || status !== "current" || head.header.isPattern(name)) return;
    const value = plainValue(field);
    const startsWell = !FIRST_OF_TWO_STARTS.test(value) && withStartMended(value) === value;
    if (isUri(value) && !isShortName(value) && startsWell) return;
    if (name === "RELATION" && linkTypeUri(value)) return;
    // That is address-local.
    if ((name === "FEED" || name === "HOMEPAGE") && isFilePath(value)) return;
    const mended = mend(value);
    const advice = mended
      ? t("Write {0}.", quote(mended))
      : t("Write an address that starts with https://.");
    return {
      at: field.valuePiece,
      message: t(
        "{0} must be a full URI, and programs cannot use {1} as one. {2}",
        name,
        quote(value),
        advice,
      ),
      fixes: () =>
        mended ? [{ title: t("Write {0}", quote(mended)), edits: [field.setValue(mended)] }] : [],
    };
  },
};

function mend(value: string): string | undefined {
  if (isShortName(value)) return uriOf(value);
  const mended = withStartMended(value)
    .replace(/^[<"](.*)[>"]$/, "$1")
    .replace(FIRST_OF_TWO_STARTS, "")
    .replace(/^(?=[\w-]{1,63}(?:\.[\w-]{1,63}){1,9}(?:\/|$))/, "https://");
  const escaped = /^https?:\/\/[^ ]*\/[^ ]* [^ ]+$/.test(mended.slice(0, 500))
    ? mended.replace(" ", "%20")
    : mended;
  return isUri(escaped) ? escaped : undefined;
}
