import { detectContent } from "./detect";
import { aside, type ParseOptions } from "./entries";
import { Head } from "./head";
import type { Parser } from "./parser";
import { emptyLine, type Syntax } from "./piece";
import { lineStart } from "./position";
import { TextParser } from "./text/parser";
import { XmlParser } from "./xml/parser";

/** The content tells text from XML, unless `syntax` does. What is neither gets a parser that says so. */
export function parserFor(opening: string, options: ParseOptions, syntax?: Syntax): Parser {
  const content = detectContent(opening);
  if (content === "html") return refuser("This is an HTML page, not a link dump", options);
  if (content === "binary")
    return refuser("This is binary data or an office document, not a link dump", options);
  return (syntax ?? content) === "xml" ? new XmlParser(options) : new TextParser(options);
}

function refuser(detail: string, options: ParseOptions): Parser {
  const head = new Head([aside("not-beacon", emptyLine(0), detail)], lineStart(Infinity), options);
  return { head, line: 0, hasFailed: true, push: () => [], end: () => [] };
}
