import { t, translatable } from "../../basics/language";
import { Piece } from "../../format/piece";
import { withLinks } from "../examples";
import type { Rule } from "../rule";

export const mergeConflict: Rule = {
  code: "merge-conflict",
  severity: "error",
  doc: {
    when: translatable("A line is one of git's conflict markers."),
    wrong: withLinks("<<<<<<< ours", "alice", "=======", "bob", ">>>>>>> theirs"),
    right: withLinks("alice"),
  },
  aside(aside) {
    if (aside.reason !== "conflict") return;
    return {
      at: Piece.trimmed(aside),
      message: t(
        "This marker is left from a merge conflict, so two versions of the file are mixed here. Keep the right lines and delete the markers.",
      ),
    };
  },
};
