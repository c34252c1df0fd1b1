import { fieldInfo } from "../../format/fields";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";
import { nearestField } from "./intended-field";

export const fieldUnknown: Rule = {
  code: "field-unknown",
  severity: "hint",
  doc: {
    when: translatable(
      "A field is not in the specification. It is a warning if the name is near a known one.",
    ),
    fix: "Rename it.",
    wrong: withFields("#TAGRET: http://example.com/"),
    right: withFields("#TARGET: http://example.com/"),
  },
  field(field, { head }) {
    if (fieldInfo(field.name)) return;
    const at = field.namePiece;
    const known = nearestField(field.name);
    if (!known)
      return {
        at,
        message: t(
          "{0} is not a BEACON field. It is kept, but programs ignore it.",
          quote(at.text),
        ),
      };
    return {
      at,
      severity: "warning",
      message: t(
        "{0} is not a BEACON field, so it has no effect. Did you mean {1}?",
        quote(at.text),
        known,
      ),
      // A second field of that name would take the place of the first.
      fixes: () =>
        head.header.field(known)
          ? []
          : [{ title: t("Rename to {0}", known), edits: [field.rename(known)] }],
    };
  },
};
