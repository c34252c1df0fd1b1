/** The links around a line, as a reader of the HTML page would see them. */
import { t } from "../server/src/basics/language";
import type { Preview } from "../server/src/lsp/commands";
import { button, element, type Child } from "./dom";

export function previewView(
  { heading, rows, earlier, later }: Preview,
  turnTo: (line: number) => unknown,
  goTo: (line: number) => void,
): Child[] {
  // The server has escaped all text in this HTML.
  const about = element("div", { class: "about" });
  about.innerHTML = heading.replace(/(?<=<\/?)h1>/g, "h3>");
  const body = rows.map(({ line, html, target, problems }) => {
    const row = element("tr", { "data-line": String(line), class: problems[0]?.severity ?? "" });
    row.innerHTML = html;
    const cell = row.lastElementChild!;
    if (cell.textContent !== target) cell.append(element("span", { class: "address" }, target));
    if (problems[0]) cell.append(element("small", {}, problems[0].message));
    const number = button(String(line + 1), () => goTo(line), "link");
    row.prepend(element("td", {}, number));
    // Hundreds of stops would bar the keyboard's way. The editor leads to each line too.
    for (const stop of row.querySelectorAll<HTMLElement>("a, button")) stop.tabIndex = -1;
    return row;
  });
  const headings = [t("Line"), t("Source"), t("Link")].map((text) => element("th", {}, text));
  return [
    about,
    earlier !== undefined && button(t("Earlier links"), () => turnTo(earlier)),
    rows.length === 0
      ? element("p", {}, t("There are no links to show."))
      : element(
          "table",
          {},
          element("thead", {}, element("tr", {}, ...headings)),
          element("tbody", {}, ...body),
        ),
    later !== undefined && button(t("Later links"), () => turnTo(later)),
  ];
}

/** Marks the row of a line, and scrolls the preview alone to it. Gives whether there is one. */
export function markRow(preview: HTMLElement, line: number): boolean {
  const row = preview.querySelector<HTMLElement>(`tr[data-line="${line}"]`);
  for (const each of preview.querySelectorAll("tr")) {
    each.ariaCurrent = each === row ? "true" : null;
    for (const link of each.querySelectorAll("a")) link.tabIndex = each === row ? 0 : -1;
  }
  if (!row) return false;
  const [box, frame] = [row.getBoundingClientRect(), preview.getBoundingClientRect()];
  if (box.top < frame.top || box.bottom > frame.bottom)
    preview.scrollTop += box.top - frame.top - frame.height / 3;
  return true;
}
