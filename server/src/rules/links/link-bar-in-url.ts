import { t, translatable } from "../../basics/language";
import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { Piece } from "../../format/piece";
import { isHttpUrl } from "../../format/uri";
import { PREFIX, withFields } from "../examples";
import { habitsOf } from "../habits";
import type { Rule } from "../rule";

export const linkBarInUrl: Rule = {
  code: "link-bar-in-url",
  severity: "warning",
  spoilsLink: true,
  doc: {
    when: translatable("A target URL holds bars, which cut it into tokens."),
    fix: "Write `%7C` for each.",
    wrong: withFields(PREFIX, "", "a1|http://example.com/css?family=Lato|Roboto"),
    right: withFields(PREFIX, "", "a1|http://example.com/css?family=Lato%7CRoboto"),
  },
  link(dump) {
    if (!mayHaveBarsInUrls(dump)) return;
    return (link) => {
      const at = urlWithBars(link);
      if (!at) return;
      return {
        at,
        cause: t("Most links ({share}) have a bar in their address."),
        message: t(
          "This address seems to hold a bar, but a bar ends a token, so the link does not lead there. Write %7C for each bar in it.",
        ),
        fixes: () => [
          { title: t("Write %7C"), edits: [at.replace(at.text.replaceAll("|", "%7C"))] },
        ],
      };
    };
  },
};

export function mayHaveBarsInUrls(dump: Opening): boolean {
  const { syntax, header } = dump.head;
  return syntax === "text" && header.target.isDefault && !habitsOf(dump).haveColumnsAfterUrl;
}

/** From the start of the address to the end of the line. */
export function urlWithBars(link: LinkEntry): Piece | undefined {
  const { annotation, target, ignored } = link;
  // After a whole link, a bar is more likely a further column, unless it falls within a query.
  const isCutTarget =
    ignored !== "" && isHttpUrl(target) && /[?#]/.test(target) && !isHttpUrl(ignored);
  const isCutSecond =
    isHttpUrl(annotation) && target !== "" && !/^(?:\w+:\/\/|urn:|mailto:)/i.test(target);
  const start = isCutSecond
    ? link.piece("annotation")
    : isCutTarget
      ? link.piece("target")
      : undefined;
  const url = start && Piece.trimmed(link, start.from);
  return url && !/\s/.test(url.text) ? url : undefined;
}
