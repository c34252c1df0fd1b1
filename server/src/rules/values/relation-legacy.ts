import { plainValue } from "../../format/header";
import { linkTypeUri } from "../../format/vocabulary";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const relationLegacy: Rule = {
  code: "relation-legacy",
  severity: "warning",
  doc: {
    when: translatable("RELATION is a registered link type, as the 2012 draft allowed."),
    fix: "Write its URI.",
    wrong: withFields("#RELATION: describedby"),
    right: withFields("#RELATION: http://www.iana.org/assignments/relation/describedby"),
  },
  value(field, name) {
    const uri = name === "RELATION" ? linkTypeUri(plainValue(field)) : undefined;
    if (!uri) return;
    return {
      at: field.valuePiece,
      message: t(
        "RELATION must now be a URI, so other programs may ignore {0}. Write {1}.",
        quote(field.value),
        uri,
      ),
      fixes: () => [{ title: t("Write the link type's URI"), edits: [field.setValue(uri)] }],
    };
  },
};
