/** What is wrong with XML that is not well formed. saxes says it in English only. */
import { t, translatable } from "../../basics/language";
import { printable } from "../../basics/wording";

/** Its messages about what a dump may get wrong. `{0}` is a name. Any other is shown as it is. */
const KNOWN = [
  translatable("XML declaration is incomplete"),
  translatable("XML declaration must contain a version"),
  translatable("an XML declaration must be at the start of the document"),
  translatable("the XML declaration must appear at the start of the document"),
  translatable("attribute without value"),
  translatable("disallowed character"),
  translatable("disallowed character in attribute name"),
  translatable("disallowed character in closing tag"),
  translatable("disallowed character in entity name"),
  translatable("disallowed character in tag name"),
  translatable("document must contain a root element"),
  translatable("documents may contain only one root"),
  translatable("duplicate attribute: {0}"),
  translatable("empty entity name"),
  translatable("forward-slash in opening tag not followed by >"),
  translatable("inappropriately located doctype declaration"),
  translatable("incorrect syntax"),
  translatable("malformed character entity"),
  translatable("malformed comment"),
  translatable("no whitespace between attributes"),
  translatable("text data outside of root node"),
  translatable("unclosed tag: {0}"),
  translatable("undefined entity"),
  translatable("unexpected close tag"),
  translatable("unexpected end"),
  translatable("unmatched closing tag: {0}"),
  translatable("unquoted attribute value"),
  translatable("value must be quoted"),
  translatable("value required"),
  translatable("whitespace required"),
];

export function describeFault(message: string): string {
  const fault = printable(message.slice(0, 100)).replace(/\.$/, "");
  const [, kind = fault, name = ""] = /^([a-z ]+: )(.*)/.exec(fault) ?? [];
  const known = KNOWN.find((text) => text.replace("{0}", "") === kind);
  return known ? t(known, name) : fault;
}
