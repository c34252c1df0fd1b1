import { translatable } from "../../basics/language";
import { TARGET, withFields } from "../examples";
import type { Rule } from "../rule";
import { missingPattern } from "./missing-pattern";

export const prefixMissing: Rule = {
  code: "prefix-missing",
  severity: "error",
  doc: {
    when: translatable("There is no PREFIX, and most source tokens are no URIs."),
    fix: "Add it: the right one, if the identifiers are recognised.",
    wrong: withFields(TARGET, "", "118540238"),
    right: withFields("#PREFIX: https://d-nb.info/gnd/", TARGET, "", "118540238"),
  },
  dump: (dump) => missingPattern("source", dump),
};
