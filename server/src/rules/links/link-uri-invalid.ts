import { PATTERN_FIELD } from "../../format/header";
import { roleFor } from "../../format/link";
import { hasScheme } from "../../format/uri";
import { quote } from "../../basics/wording";
import { PREFIX, withFields } from "../examples";
import type { Rule } from "../rule";
import { linksLackingPattern } from "../values/missing-pattern";

export const linkUriInvalid: Rule = {
  code: "link-uri-invalid",
  severity: "warning",
  doc: {
    when: "This link's source or target is no URI, though those of the others are.",
    wrong: withFields(PREFIX, "", "alice||http://example.com/a1", "bob||example.com/b1"),
    right: withFields(PREFIX, "", "alice||http://example.com/a1", "bob||http://example.com/b1"),
  },
  side(side, dump) {
    // Under any other pattern all links are URIs, or else the pattern is at fault.
    const takesTokenAsItIs = dump.head.header.patternOf(side).text.startsWith("{+ID}");
    if (!takesTokenAsItIs || linksLackingPattern(side, dump).length > 0) return;
    return (link) => {
      const role = roleFor(side, link);
      const at = hasScheme(link[role]) ? undefined : link.piece(role);
      if (!at) return;
      const fault =
        role === side
          ? `The ${side} ${quote(link[role])} is not a full address`
          : "This link has no target of its own";
      return {
        at,
        message: `${fault}, and no ${PATTERN_FIELD[side]} completes it, so the link is broken. Write the ${side} in full, starting with https://.`,
      };
    };
  },
};
