import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const linkDuplicate: Rule = {
  code: "link-duplicate",
  severity: "warning",
  fades: true,
  doc: {
    when: "A link equals an earlier one, however the two are abbreviated.",
    fix: "Safe: remove the repeat.",
    wrong: withLinks("alice", "alice||alice"),
    right: withLinks("alice"),
  },
  duplicate: (link, firstLine) => ({
    at: Piece.trimmed(link),
    firstLine,
    message: `This is the same link as in line ${firstLine + 1}, and counts only once. Remove it.`,
    fixes: () => [{ title: "Remove the duplicate", kind: "safe", edits: [link.remove()] }],
  }),
};
