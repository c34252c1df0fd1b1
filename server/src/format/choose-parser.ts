import { t, translatable } from "../basics/language";
import { detectContent, type Content } from "./detect";
import { aside, type ParseOptions } from "./entries";
import { Head } from "./head";
import type { Parser } from "./parser";
import { emptyLine, type Syntax } from "./piece";
import { lineStart } from "./position";
import { TextParser } from "./text/parser";
import { XmlParser } from "./xml/parser";

const REFUSALS: Partial<Record<Content, string>> = {
  html: translatable("This is an HTML page, not a link dump"),
  "saved-page": translatable(
    "This is a link dump that a browser has saved as a web page, within <pre>, in place of the file itself, which “Save link as…” gives",
  ),
  binary: translatable("This is binary data or an office document, not a link dump"),
  foreign: translatable(
    "This is XML of another vocabulary whose root is named beacon too, not a link dump",
  ),
};

/** The content tells text from XML, unless `syntax` does. What is neither gets a parser that says so. */
export function parserFor(opening: string, options: ParseOptions, syntax?: Syntax): Parser {
  const content = detectContent(opening);
  const refusal = REFUSALS[content];
  if (refusal) return refuser(t(refusal), options);
  return (syntax ?? content) === "xml" ? new XmlParser(options) : new TextParser(options);
}

function refuser(detail: string, options: ParseOptions): Parser {
  const head = new Head([aside("not-beacon", emptyLine(0), detail)], lineStart(Infinity), options);
  return { head, line: 0, hasFailed: true, push: () => [], end: () => [] };
}
