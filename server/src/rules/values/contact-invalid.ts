import { findMailAddress } from "../../format/uri";
import { withFields } from "../examples";
import type { Rule } from "../rule";

export const contactInvalid: Rule = {
  code: "contact-invalid",
  severity: "info",
  doc: {
    when: "CONTACT holds no mail address.",
    wrong: withFields("#CONTACT: the editors"),
    right: withFields("#CONTACT: The editors <editors@example.org>"),
  },
  value(field, name) {
    if (name !== "CONTACT" || findMailAddress(field.value)) return;
    return {
      at: field.valuePiece,
      message:
        "CONTACT holds no mail address, so those who find a broken link cannot write to you. Give one, like Name <name@example.org>.",
    };
  },
};
