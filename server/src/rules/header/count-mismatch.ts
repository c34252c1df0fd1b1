import { tn, translatable } from "../../basics/language";
import { PREFIX, TARGET, withFields } from "../examples";
import type { Rule } from "../rule";

export const countMismatch: Rule = {
  code: "count-mismatch",
  severity: "warning",
  doc: {
    when: translatable(
      "A tenth or more of the links that COUNT announces are missing. Duplicates count as links here.",
    ),
    wrong: withFields(PREFIX, TARGET, "#COUNT: 5000", "", "alice", "bob"),
    right: withFields(PREFIX, TARGET, "", "alice", "bob"),
  },
  end({ rows }, { head }) {
    const field = head.header.field("COUNT");
    if (!field || rows === 0 || !/^(?:\d{1,15}|\d{1,3}(?:[., ']\d{3}){1,4})$/.test(field.value))
      return;
    const announced = Number(field.value.replace(/\D/g, ""));
    if (rows * 10 > announced * 9) return;
    return {
      at: field.valuePiece,
      message: tn(
        rows,
        "COUNT announces {1} links, but the file holds only {0} link, so it was probably cut short. Fetch or make it again, or correct COUNT.",
        "COUNT announces {1} links, but the file holds only {0} links, so it was probably cut short. Fetch or make it again, or correct COUNT.",
        announced,
      ),
    };
  },
};
