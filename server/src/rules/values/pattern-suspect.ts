import { identify } from "../../format/authorities";
import { fieldInfo } from "../../format/fields";
import { roleFor } from "../../format/link";
import { countPlaceholders, Pattern } from "../../format/pattern";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Fix, Rule } from "../rule";
import { leftOverMarkup, overEscaping } from "./pattern-escapes";

export const patternSuspect: Rule = {
  code: "pattern-suspect",
  severity: "warning",
  doc: {
    when: translatable(
      "The token is glued to something that looks complete: a query's value, a host name, or a known prefix without its slash. Or the pattern has `${ID}` or `&amp;`, or its `{ID}` escapes tokens that are escaped already or hold a query.",
    ),
    fix: "Add the slash, say where `{ID}` belongs, drop what is too much, or write `{+ID}`.",
    wrong: withFields("#PREFIX: http://d-nb.info/gnd"),
    right: withFields("#PREFIX: http://d-nb.info/gnd/"),
  },
  value(field, name, { sample }) {
    const pattern = new Pattern(field.value);
    if (fieldInfo(name)?.type !== "pattern" || !pattern.makesUris) return;
    const { before } = pattern;
    const tokens = sample.map(
      (link) => link[roleFor(name === "PREFIX" ? "source" : "target", link)],
    );
    const misread = leftOverMarkup(field) ?? overEscaping(field, pattern, tokens);
    if (misread) return misread;
    const [token = "123"] = tokens;
    const glued = quote(`…${before.slice(-24)}${pattern.fillingOf(token)}`);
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
        message: t(
          "The slash at the end of {0} is missing, so each token is glued on, giving {1}. Add it.",
          quote(before),
          glued,
        ),
        fixes: () => [write(`${before}/${field.value.slice(before.length)}`, t("Add the slash"))],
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
      message: t(
        "This pattern has no {ID}, so each token is glued to its last value, giving {0}. Write {ID} where the token belongs.",
        glued,
      ),
      fixes: () => [
        write(
          `${before.slice(0, valueStart)}{ID}`,
          t("Put {ID} in place of {0}", quote(before.slice(valueStart))),
          "choice",
        ),
        write(`${before}&id={ID}`, t("Add a parameter for {ID}, to be renamed"), "choice"),
        write(`${before}{ID}`, t("It is meant so: write {ID} at the end"), "choice"),
      ],
    };
  },
};
