import { identify } from "../../format/authorities";
import { Piece } from "../../format/piece";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { GND_HEADER, withFields } from "../examples";
import type { Rule } from "../rule";

export const linkRunTogether: Rule = {
  code: "link-run-together",
  severity: "warning",
  spoilsLink: true,
  doc: {
    when: translatable(
      "A line break was lost: the annotation ends in another valid identifier of the source's authority, and the target reads like that link's annotation.",
    ),
    fix: "Break the line.",
    wrong: withFields(...GND_HEADER, "118540238|Goethe 118607626|Friedrich Schiller"),
    right: withFields(...GND_HEADER, "118540238|Goethe", "118607626|Friedrich Schiller"),
  },
  link({ head }) {
    const authority = identify(head.header.prefix.before)?.authority;
    if (head.syntax !== "text" || !authority?.isDistinctive) return;
    return (link) => {
      // Blanks are usual in an annotation, and rare in a target.
      if (link.annotation === "" || !link.target.includes(" ")) return;
      const annotation = link.piece("annotation");
      const [found = "", id = ""] = / "?([\dQX-]{7,19})$/.exec(annotation?.text ?? "") ?? [];
      if (!annotation || authority.judge?.(id) !== "valid") return;
      const gap = new Piece(link, annotation.to - found.length, annotation.to - id.length);
      return {
        at: new Piece(link, gap.to, annotation.to),
        message: t(
          "A second link seems to start at {0}. As it is, that link is lost, and this one's target is made of {1}. Start a new line here.",
          id,
          quote(link.target),
        ),
        fixes: () => [{ title: t("Start a new line here"), edits: [gap.replace("\n")] }],
      };
    };
  },
};
