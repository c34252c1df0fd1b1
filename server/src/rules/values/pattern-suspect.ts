import { identify } from "../../format/authorities";
import { fieldInfo } from "../../format/fields";
import { roleFor } from "../../format/link";
import { countPlaceholders, Pattern } from "../../format/pattern";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Fix, Rule } from "../rule";

export const patternSuspect: Rule = {
  code: "pattern-suspect",
  severity: "warning",
  doc: {
    when: "The token is glued to something that looks complete: a query's value, a host name, or a known prefix without its slash.",
    fix: "Add the slash, or say where `{ID}` belongs.",
    wrong: withFields("#PREFIX: http://d-nb.info/gnd"),
    right: withFields("#PREFIX: http://d-nb.info/gnd/"),
  },
  value(field, name, { sample: [first] }) {
    const pattern = new Pattern(field.value);
    if (fieldInfo(name)?.type !== "pattern" || !pattern.makesUris) return;
    const { before } = pattern;
    const token = first?.[roleFor(name === "PREFIX" ? "source" : "target", first)] ?? "123";
    const glued = `giving ${quote(`…${before.slice(-24)}${pattern.fillingOf(token)}`)}`;
    const write = (value: string, title: string, kind?: Fix["kind"]): Fix => ({
      title,
      kind,
      edits: [field.setValue(value)],
    });
    const isBare = countPlaceholders(field.value) === 0;

    const isKnownPrefix =
      !identify(before) && identify(`${before}/`)?.id === "" && !token.startsWith("/");
    if (isKnownPrefix || (isBare && /^https?:\/\/[^/?#]+\w$/.test(before))) {
      return {
        at: field.valuePiece,
        message: `The slash at the end of ${quote(before)} is missing, so each token is glued on, ${glued}. Add it.`,
        fixes: () => [write(`${before}/${field.value.slice(before.length)}`, "Add the slash")],
      };
    }
    // A value that ends in a separator, as `?q=gnd:` does, is plainly waiting for the token.
    const valueStart = before.lastIndexOf("=") + 1;
    const endsInValue =
      before.lastIndexOf("?", valueStart) > 0 &&
      /(?<!%.)[A-Za-z0-9]$/.test(before.slice(valueStart));
    if (!isBare || valueStart === 0 || !endsInValue) return;
    const { text } = field.valuePiece;
    const offset = text.lastIndexOf("=") + 1;
    return {
      at: field.valuePiece.part(offset, text.length - offset),
      message: `This pattern has no {ID}, so each token is glued to its last value, ${glued}. Write {ID} where the token belongs.`,
      fixes: () => [
        write(
          `${before.slice(0, valueStart)}{ID}`,
          `Put {ID} in place of ${quote(before.slice(valueStart))}`,
          "choice",
        ),
        write(`${before}&id={ID}`, "Add a parameter for {ID}, to be renamed", "choice"),
        write(`${before}{ID}`, "It is meant so: write {ID} at the end", "choice"),
      ],
    };
  },
};
