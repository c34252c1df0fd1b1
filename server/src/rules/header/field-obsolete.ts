import { t, translatable } from "../../basics/language";
import { fieldInfo } from "../../format/fields";
import { plainValue } from "../../format/header";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const fieldObsolete: Rule = {
  code: "field-obsolete",
  severity: "hint",
  fades: true,
  doc: {
    when: translatable(
      "A field belongs to an older form of BEACON. It is a warning for LINK, SOURCE and ABOUT, which have new names.",
    ),
    fix: "Safe: rename those three.",
    wrong: withFields("#LINK: <http://www.w3.org/2002/07/owl#sameAs>"),
    right: withFields("#RELATION: http://www.w3.org/2002/07/owl#sameAs"),
  },
  field(field, { head: { header } }) {
    const { name, namePiece: at } = field;
    const { status, successor } = fieldInfo(name) ?? {};
    if (status === "retired")
      return {
        at,
        message: t(
          "{0} belongs to an older form of BEACON. It is kept, but has no effect on the links.",
          name,
        ),
      };
    if (!successor) return;
    if (header.nameOf(field) !== successor) {
      return {
        at,
        severity: "warning",
        message: t(
          "{0} is an older name of {1}, which is given too, so this one is ignored. Keep one of them.",
          name,
          successor,
        ),
      };
    }
    const value = plainValue(field);
    return {
      at,
      severity: "warning",
      message: t(
        "{0} is an older name of {1}, and other programs ignore it. Write {1}.",
        name,
        successor,
      ),
      fixes: () => [
        {
          title: t("Rename to {0}", successor),
          // Renamed alone, a repeated field that does not count would come to count.
          kind: header.isInForce(field) ? "safe" : "choice",
          edits: [
            field.rename(successor),
            ...(value === field.value ? [] : [field.setValue(value)]),
          ],
        },
      ],
    };
  },
};
