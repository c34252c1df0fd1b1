import { plainValue } from "../../format/header";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";
import { hasLocalHost, isFilePath } from "./address-faults";
import { takesFullAddresses } from "./missing-pattern";

/** As nearly every address begins. It spares the closer look. */
const PLAINLY_PUBLIC = /^https?:\/\/[\w.-]*\/(?<=\.(?!lan)[a-z]{2,4}\/)/;

export const addressLocal: Rule = {
  code: "address-local",
  severity: "warning",
  doc: {
    when: translatable(
      "A pattern, FEED, HOMEPAGE or a link has localhost, a private address or a file path.",
    ),
    wrong: withFields("#TARGET: http://localhost:3000/person/{ID}"),
    right: withFields("#TARGET: https://example.com/person/{ID}"),
  },
  value(field, name, { head }) {
    if (name !== "FEED" && name !== "HOMEPAGE" && !head.header.isPattern(name)) return;
    const message = describe(plainValue(field));
    return message ? { at: field.valuePiece, message } : undefined;
  },
  side(side, dump) {
    if (!takesFullAddresses(side, dump)) return;
    const cause =
      side === "source"
        ? t("Most links ({share}) have a local address as their source.")
        : t("Most links ({share}) have a local address as their target.");
    return (link) => {
      const token = side === "source" ? link.source : link.target;
      if (token === "" || PLAINLY_PUBLIC.test(token)) return;
      const message = describe(token);
      const at = message && link.piece(side);
      return at ? { at, cause, message } : undefined;
    };
  },
};

function describe(address: string): string | undefined {
  if (isFilePath(address))
    return t(
      "{0} is a path on one computer, so nobody else can follow it. Write the address on the web.",
      quote(address),
    );
  return hasLocalHost(address)
    ? t(
        "{0} works only on one computer or within one network, so others cannot follow it. Write the public address.",
        quote(address),
      )
    : undefined;
}
