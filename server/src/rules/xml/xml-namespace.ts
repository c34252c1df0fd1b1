import { t, translatable } from "../../basics/language";
import { insertion } from "../../format/position";
import { XML_NAMESPACE } from "../../format/xml/markup";
import { inXml } from "../examples";
import type { Rule } from "../rule";

export const xmlNamespace: Rule = {
  code: "xml-namespace",
  severity: "warning",
  doc: {
    when: translatable("The root is in an old namespace, or in none."),
    fix: "Safe: write the current one.",
    wrong: inXml('<link source="alice"/>', "http://purl.org/net/example"),
    right: inXml('<link source="alice"/>'),
  },
  dump({ head: { root } }) {
    if (!root || root.namespace?.text === XML_NAMESPACE) return;
    const { name, namespace } = root;
    const prefix = name.text.includes(":") ? `:${name.text.split(":")[0]}` : "";
    const edit =
      namespace?.replace(XML_NAMESPACE) ??
      insertion(name.range.end, ` xmlns${prefix}="${XML_NAMESPACE}"`);
    return {
      at: namespace ?? name,
      message: t(
        'This is not in BEACON\'s namespace, so other programs may not recognise it. Write xmlns="{0}".',
        XML_NAMESPACE,
      ),
      fixes: () => [{ title: t("Use the current namespace"), kind: "safe", edits: [edit] }],
    };
  },
};
