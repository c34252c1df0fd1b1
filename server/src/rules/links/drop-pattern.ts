import { t } from "../../basics/language";
import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { PATTERN_FIELD, type Side } from "../../format/header";
import { changeTokens, Link, type Tokens } from "../../format/link";
import type { Fix } from "../rule";

/**
 * Takes a pattern away, so that full URLs stand for themselves. `asMeant` gives the tokens of a
 * link that has such a URL. All other links are written out, and stay what they were.
 */
export function dropPattern(
  side: Side,
  { head }: Opening,
  asMeant: (link: LinkEntry) => Tokens | undefined,
): Fix {
  const { header } = head;
  const name = PATTERN_FIELD[side];
  const fields = header.fields.filter((field) => field.name === name);
  const mayBeImplied = side === "source" && header.impliesPrefix;
  return {
    title:
      side === "source"
        ? t("Drop PREFIX, and write the other links' sources in full")
        : t("Drop TARGET, and write the other links' targets in full"),
    edits: mayBeImplied ? [head.setField(name, "{+ID}")] : fields.map((field) => field.remove()),
    everyLink(link) {
      const inFull = { target: link.target || link.source, [side]: new Link(link, header)[side] };
      const tokens = asMeant(link) ?? changeTokens(link, inFull);
      return [link.rewrite(tokens)];
    },
  };
}
