/** What a conversion counts. */
import { tn } from "../basics/language";

const COUNTED = {
  annotation: (number: number) => tn(number, "{0} annotation", "{0} annotations"),
  attribute: (number: number) => tn(number, "{0} attribute", "{0} attributes"),
  cell: (number: number) => tn(number, "{0} cell", "{0} cells"),
  comment: (number: number) => tn(number, "{0} comment", "{0} comments"),
  description: (number: number) => tn(number, "{0} description", "{0} descriptions"),
  element: (number: number) => tn(number, "{0} element", "{0} elements"),
  line: (number: number) => tn(number, "{0} line", "{0} lines"),
  "line ending": (number: number) => tn(number, "{0} line ending", "{0} line endings"),
  link: (number: number) => tn(number, "{0} link", "{0} links"),
  "meta field": (number: number) => tn(number, "{0} meta field", "{0} meta fields"),
  "meta line": (number: number) => tn(number, "{0} meta line", "{0} meta lines"),
  record: (number: number) => tn(number, "{0} record", "{0} records"),
  row: (number: number) => tn(number, "{0} row", "{0} rows"),
  text: (number: number) => tn(number, "{0} text", "{0} texts"),
  triple: (number: number) => tn(number, "{0} triple", "{0} triples"),
  value: (number: number) => tn(number, "{0} value", "{0} values"),
};

export type Noun = keyof typeof COUNTED;

/** "3 rows", for a list or behind a colon: German would decline it inside a sentence. */
export function amountOf(number: number, noun: Noun): string {
  return COUNTED[noun](number);
}
