import { Piece } from "../../format/piece";
import { LinkElement } from "../../format/xml/link-element";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const linkDuplicate: Rule = {
  code: "link-duplicate",
  severity: "warning",
  fades: true,
  doc: {
    when: "A link equals an earlier one, however the two are abbreviated.",
    fix: "Remove the repeat. That is safe unless it holds other text, such as a fourth token or an XML comment.",
    wrong: withLinks("alice", "alice||alice"),
    right: withLinks("alice"),
  },
  duplicate: (link, firstLine) => ({
    at: Piece.trimmed(link),
    firstLine,
    message: `This is the same link as in line ${firstLine + 1}, and counts only once. Remove it.`,
    fixes: () => [
      link.ignored !== "" || (link instanceof LinkElement && link.hasExtras)
        ? { title: "Remove the duplicate, with the other text in it", edits: [link.remove()] }
        : { title: "Remove the duplicate", kind: "safe", edits: [link.remove()] },
    ],
  }),
};
