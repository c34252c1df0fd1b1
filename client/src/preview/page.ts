/** The script inside the preview. The server has escaped all HTML that it is given. */
import type { Preview } from "../../../server/src/lsp/commands";
import type { FromPage, ToPage } from "./messages";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const extension = acquireVsCodeApi();
const element = (id: string): HTMLElement => document.getElementById(id)!;
let rendered = "";

function render({ heading, rows, earlier, later }: Preview): void {
  element("heading").innerHTML = heading;
  element("rows").replaceChildren(...rows.map(createRow));
  element("empty").hidden = rows.length > 0;
  offerTurn(element("earlier"), earlier, "end");
  offerTurn(element("later"), later, "start");
}

function createRow({ line, html, target, problems }: Preview["rows"][number]): HTMLElement {
  const row = document.createElement("tr");
  row.innerHTML = html;
  const cell = row.lastElementChild!;
  // A link without a text of its own shows its address already.
  if (!cell.textContent.includes(target)) cell.append(note("address", target));
  for (const { severity, message } of problems) cell.append(note(`problem ${severity}`, message));
  row.onclick = (event) => {
    if (!(event.target as Element).closest("a")) extension.postMessage({ type: "reveal", line });
  };
  return row;
}

function note(className: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement("div"), { className, textContent });
}

/** Reading goes on at the other end of the next window. */
function offerTurn(button: HTMLElement, line: number | undefined, otherEnd: "start" | "end"): void {
  button.hidden = line === undefined;
  if (line === undefined) return;
  button.onclick = () => {
    extension.postMessage({ type: "turn", line });
    document.body.scrollIntoView({ block: otherEnd });
  };
}

/** Marks the last link at or above the cursor; in the header, that is none. */
function mark({ rows }: Preview, cursor: number): void {
  const current = element("rows").children[rows.findLastIndex((row) => row.line <= cursor)];
  current?.setAttribute("aria-current", "true");
  if (current) current.scrollIntoView({ block: "nearest" });
  else scrollTo(0, 0);
}

addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  const links = data.links ?? { heading: "", rows: [] };
  const content = JSON.stringify(links);
  if (content !== rendered) render(links);
  rendered = content;
  document.querySelector("[aria-current]")?.removeAttribute("aria-current");
  if (data.cursor !== undefined) mark(links, data.cursor);
});
extension.postMessage({ type: "ready" });
