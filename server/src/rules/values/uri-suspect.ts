import { fieldInfo } from "../../format/fields";
import { plainValue } from "../../format/header";
import { NAMESPACES } from "../../format/vocabulary";
import { t, translatable } from "../../basics/language";
import { quote } from "../../basics/wording";
import { withFields } from "../examples";
import type { Rule } from "../rule";

/** Schema.org answers to both schemes. */
const VOCABULARIES = [
  ...Object.values(NAMESPACES).filter((namespace) => namespace !== NAMESPACES.schema),
  "http://www.iana.org/assignments/relation/",
];

/** A code host's page about a file, and the address of the file itself. */
const PAGES: [page: RegExp, file: string][] = [
  [
    /^https?:\/\/(?:www\.)?github\.com\/([^/]+\/[^/]+)\/blob\//,
    "https://raw.githubusercontent.com/$1/",
  ],
  [/^(https?:\/\/[^?#]+\/-\/)blob\//, "$1raw/"],
  [/^(https?:\/\/gitlab\.[^/]+\/[^/]+\/[^/]+\/)blob\//, "$1raw/"],
  [/^(https?:\/\/(?:codeberg|bitbucket)\.org\/[^/]+\/[^/]+\/)src\//, "$1raw/"],
];

export const uriSuspect: Rule = {
  code: "uri-suspect",
  severity: "warning",
  doc: {
    when: translatable(
      "A well-known vocabulary is written with the wrong scheme, or FEED is a code host's page about the file.",
    ),
    fix: "Write the right address.",
    wrong: withFields("#RELATION: https://www.w3.org/2000/01/rdf-schema#seeAlso"),
    right: withFields("#RELATION: http://www.w3.org/2000/01/rdf-schema#seeAlso"),
  },
  value(field, name) {
    if (fieldInfo(name)?.type !== "uri") return;
    const value = plainValue(field);
    const isFeed = name === "FEED";
    const right = isFeed ? fileOf(value) : name === "HOMEPAGE" ? undefined : termOf(value);
    if (!right) return;
    return {
      at: field.valuePiece,
      message: isFeed
        ? t(
            "This is a web page about the file, so programs that fetch FEED get HTML and no links. Write the file's own address, {0}.",
            quote(right),
          )
        : t(
            "This vocabulary's names begin with http://, and with https:// programs do not recognise them. Write {0}.",
            quote(right),
          ),
      fixes: () => [{ title: t("Write {0}", quote(right)), edits: [field.setValue(right)] }],
    };
  },
};

function termOf(value: string): string | undefined {
  const term = value.replace(/^https:/, "http:");
  return term !== value && VOCABULARIES.some((start) => term.startsWith(start)) ? term : undefined;
}

function fileOf(value: string): string | undefined {
  const found = /[?&]raw=/.test(value) ? undefined : PAGES.find(([page]) => page.test(value));
  return found && value.replace(...found).replace(/[?#].*/, "");
}
