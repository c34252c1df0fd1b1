import type { InlayHint } from "vscode-languageserver";
import type { Document } from "../format/editing/document";
import { SIDES, type Side } from "../format/header";
import { Link, roleFor } from "../format/link";
import { Piece } from "../format/piece";
import type { Range } from "../format/position";
import { toIri } from "../format/uri";
import { linksOn } from "./tokens";

export const HINT_CHOICES = ["target", "source", "both", "none"] as const;
export type HintChoice = (typeof HINT_CHOICES)[number];

/** VS Code cuts a line's hints off at 43 characters, and the end of an address is what matters. */
const WIDTH = 43;

export function inlayHints(document: Document, range: Range, choice: HintChoice): InlayHint[] {
  const sides = SIDES.filter((side) => choice === side || choice === "both");
  const hints: InlayHint[] = [];
  for (const entry of sides.length > 0 ? linksOn(document, range.start.line, range.end.line) : []) {
    const link = new Link(entry, document.header);
    // An identifier that is written in full needs no hint.
    const shown = sides.filter(
      (side) => roleFor(side, entry) !== side || link[side] !== entry[side],
    );
    if (shown.length === 0) continue;
    const label = (side: Side): string =>
      (side === "target" ? "→ " : "") + shorten(link[side], Math.floor((WIDTH - 3) / shown.length));
    hints.push({
      position: new Piece(entry).range.end,
      label: shown.map(label).join(" "),
      paddingLeft: true,
    });
  }
  return hints;
}

/** Without the scheme. Of a long address the end stays, and the host too if it leaves room. */
function shorten(identifier: string, width: number): string {
  const text = toIri(identifier).replace(/^https?:\/\/(?:www\.)?/, "");
  if (text.length <= width) return text;
  const host = text.slice(0, text.indexOf("/") + 1);
  const start = host.length <= width / 2 ? host : "";
  const end = text.slice(start.length + 1 - width);
  const cut = end.search(/[/?&].{8}/);
  return `${start}…${end.slice(Math.max(0, cut))}`.replace(/\p{Surrogate}/gu, "");
}
