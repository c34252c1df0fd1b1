import { t, translatable } from "../../basics/language";
import { findMailAddress } from "../../format/uri";
import { withFields } from "../examples";
import type { Rule } from "../rule";

/** As people write it to keep it from collectors: `name [at] host`, `name at example dot org`. */
const DISGUISED_ADDRESS =
  /\S ?[[({<_-] ?(?:at|ät|a|@) ?[\])}>_-] ?\w|\w (?:at|@) [\w-]+(?:\.| ?\W?(?:dot|punkt)\W? ?)[a-z]/i;

export const contactInvalid: Rule = {
  code: "contact-invalid",
  severity: "info",
  doc: {
    when: translatable("CONTACT holds no mail address."),
    wrong: withFields("#CONTACT: the editors"),
    right: withFields("#CONTACT: The editors <editors@example.org>"),
  },
  value(field, name) {
    if (name !== "CONTACT" || findMailAddress(field.value) || DISGUISED_ADDRESS.test(field.value))
      return;
    return {
      at: field.valuePiece,
      message: t(
        "CONTACT holds no mail address, so those who find a broken link cannot write to you. Give one, like Name <name@example.org>.",
      ),
    };
  },
};
