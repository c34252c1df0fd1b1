import { translatable } from "../../basics/language";
import { PREFIX, withFields, withLinks } from "../examples";
import type { Rule } from "../rule";
import { missingPattern } from "./missing-pattern";

export const targetMissing: Rule = {
  code: "target-missing",
  severity: "error",
  doc: {
    when: translatable("There is no TARGET, and most targets are no URIs."),
    fix: "Add it: the right one, if the identifiers are recognised.",
    wrong: withFields(PREFIX, "", "alice"),
    right: withLinks("alice"),
  },
  dump: (dump) => missingPattern("target", dump),
};
