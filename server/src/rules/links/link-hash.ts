import { t, translatable } from "../../basics/language";
import { withLinks } from "../examples";
import type { Rule } from "../rule";
import { isStandInMark } from "./stand-ins";

export const linkHash: Rule = {
  code: "link-hash",
  severity: "warning",
  spoilsLink: true,
  doc: {
    when: translatable(
      "A source starts with `#`. It is a link, though it may look like a comment.",
    ),
    fix: "Remove the link.",
    wrong: withLinks("alice", "#bob"),
    right: withLinks("alice"),
  },
  link: () => (link) => {
    const at = link.source.charCodeAt(0) === 0x23 ? link.piece("source") : undefined;
    if (!at || isStandInMark(link.source)) return;
    return {
      at,
      cause: t("Most links ({share}) start with #."),
      message: t(
        "This is a link whose source starts with #, since BEACON has no comments. If you meant to switch it off, remove it.",
      ),
      fixes: () => [{ title: t("Remove the link"), edits: [link.remove()] }],
    };
  },
};
