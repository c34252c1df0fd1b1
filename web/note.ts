/** What an import had to say. */
import { t } from "../server/src/basics/language";
import { button, element } from "./dom";
import type { Message } from "./notice";

export interface ImportNote extends Message {
  /** The name of the file that was read. */
  source: string;
  sheets: string[];
}

export function noteView(
  { text, tone, source, sheets }: ImportNote,
  reopen: (sheet: string) => unknown,
): HTMLElement {
  return element(
    "article",
    { class: `card note ${tone}` },
    element("p", {}, text),
    element(
      "p",
      {},
      t(
        "Any line number in this note means a row or line of {0}, not a line of the editor.",
        source,
      ),
    ),
    sheets.length > 1 &&
      element(
        "details",
        {},
        element("summary", {}, t("Read another sheet")),
        ...sheets.map((sheet) => button(sheet, () => reopen(sheet), "link")),
      ),
  );
}
