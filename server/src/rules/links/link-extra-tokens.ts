import { t, translatable } from "../../basics/language";
import type { LinkEntry } from "../../format/entries";
import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Fix, Rule } from "../rule";

export const linkExtraTokens: Rule = {
  code: "link-extra-tokens",
  severity: "warning",
  fades: true,
  doc: {
    when: translatable("Text follows the third bar. It is ignored."),
    fix: "Remove it, or take the extra bars as part of the annotation.",
    wrong: withLinks("alice|Alice|a1|checked"),
    right: withLinks("alice|Alice|a1"),
  },
  link: () => (link) => {
    const at = link.ignored === "" ? undefined : link.piece("ignored");
    if (!at) return;
    return {
      at,
      cause: t("Most links ({share}) have more than three tokens."),
      message: t(
        "A link has at most three tokens, source|annotation|target, so this text is ignored. Remove it, or see whether a bar or a line break went wrong.",
      ),
      fixes: () => fixesFor(link),
    };
  },
};

function fixesFor(link: LinkEntry): Fix[] {
  const tokens = link.text.split("|");
  const line = new Piece(link);
  const merged = [tokens[0], tokens.slice(1, -1).join("%7C"), tokens.at(-1)];
  return [
    { title: t("Remove the ignored text"), edits: [line.replace(tokens.slice(0, 3).join("|"))] },
    {
      title: t("Make the last token the target, and all between the annotation"),
      kind: "choice",
      edits: [line.replace(merged.join("|"))],
    },
  ];
}
