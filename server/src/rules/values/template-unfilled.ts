import { t, translatable } from "../../basics/language";
import { TEMPLATE_FIELDS } from "../../format/template";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const templateUnfilled: Rule = {
  code: "template-unfilled",
  severity: "info",
  doc: {
    when: translatable("A field still has the stand-in value of the template for a new file."),
    wrong: withFields("#NAME: Name of your database"),
    right: withFields("#NAME: Letters of the Town Archive"),
  },
  value(field, name) {
    const own = TEMPLATE_FIELDS.find((own) => own.name === name);
    if (!own?.isStandIn || own.value !== field.value) return;
    return {
      at: field.valuePiece,
      message:
        name === "TARGET"
          ? t(
              "This is still the template's stand-in, so no link leads to your site. Write the address of your pages, with {ID} for the token.",
            )
          : t(
              "This is still the template's stand-in, and others will show it as it is. Write your own {0}, or remove the line.",
              name,
            ),
    };
  },
};
