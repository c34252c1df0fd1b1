import { isLatin, normalize } from "../characters";
import type { Dialect, LinkEntry, TokenRole } from "../entries";
import type { Header } from "../header";
import type { Tokens } from "../link";
import { Piece } from "../piece";
import type { Edit } from "../position";
import { startsWithHttp } from "../uri";
import { removeLine } from "./meta-line";

type Layout = readonly (TokenRole | "ignored")[];

const CURRENT: Layout = ["source", "annotation", "target", "ignored"];
const WITHOUT_ANNOTATION: Layout = ["source", "target"];
const LEGACY: Layout = ["source", "annotation", "description", "target"];

const BAR = 0x7c;
const SPACE = 0x20;

/** `source|annotation|target`, and its shorter and older forms. */
export class LinkLine implements LinkEntry {
  readonly kind = "link";
  readonly syntax = "text";
  readonly source: string;
  readonly annotation: string;
  readonly target: string;
  readonly description: string;
  readonly ignored: string;
  readonly isAscii: boolean;
  private readonly layout: Layout;

  constructor(
    readonly text: string,
    readonly line: number,
    readonly column: number,
    header: Header,
    dialect: Dialect,
  ) {
    // One pass finds the first three bars, and whether any token can need normalizing.
    const { length } = text;
    let bar1 = length;
    let bar2 = length;
    let bar3 = length;
    let bars = 0;
    let isAscii = true;
    let isAllLatin = true;
    let hasLooseBlank = false;
    let previous = BAR;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code === BAR) {
        if (bars === 0) bar1 = index;
        else if (bars === 1) bar2 = index;
        else if (bars === 2) bar3 = index;
        bars++;
        hasLooseBlank ||= previous === SPACE;
      } else if (code === SPACE) {
        hasLooseBlank ||= previous === SPACE || previous === BAR;
      } else if (code < SPACE || code > 0x7e) {
        isAscii = false;
        isAllLatin &&= isLatin(code);
      }
      previous = code;
    }
    const isTidy = isAllLatin && !hasLooseBlank && previous !== SPACE;
    const second = token(text, bar1 + 1, bar2, isTidy);
    const third = token(text, bar2 + 1, bar3, isTidy);
    const rest = token(text, bar3 + 1, length, isTidy);

    let layout = CURRENT;
    if (bars === 1 && header.target.isDefault && startsWithHttp(second))
      layout = WITHOUT_ANNOTATION;
    else if (bars === 3 && isLegacyForm(third, rest, dialect)) layout = LEGACY;

    this.source = token(text, 0, bar1, isTidy);
    this.annotation = layout === WITHOUT_ANNOTATION ? "" : second;
    this.target = layout === CURRENT ? third : layout === LEGACY ? rest : second;
    this.description = layout === LEGACY ? third : "";
    this.ignored = layout === CURRENT && rest !== "" && /[^| ]/.test(rest) ? rest : "";
    this.isAscii = isAscii;
    this.layout = layout;
  }

  get isLegacy(): boolean {
    return this.layout === LEGACY;
  }

  piece(role: TokenRole | "ignored"): Piece | undefined {
    const place = this.layout.indexOf(role);
    if (place < 0) return undefined;
    let from = 0;
    for (let skipped = 0; skipped < place; skipped++) {
      from = this.text.indexOf("|", from) + 1;
      if (from === 0) return undefined;
    }
    const bar = role === "ignored" ? -1 : this.text.indexOf("|", from);
    return Piece.trimmed(this, from, bar < 0 ? undefined : bar);
  }

  rewrite(tokens: Tokens): Edit {
    const { source, annotation, description, target } = tokens;
    let parts = [linkLine(tokens)];
    if (description !== "") parts = [source, annotation, description, target];
    else if (this.ignored !== "") parts = [source, annotation, target, this.ignored];
    return new Piece(this).replace(parts.join("|"));
  }

  remove(): Edit {
    return removeLine(this);
  }
}

function token(text: string, from: number, to: number, isTidy: boolean): string {
  if (from >= to) return "";
  return isTidy ? text.slice(from, to) : normalize(text.slice(from, to));
}

function isLegacyForm(third: string, fourth: string, dialect: Dialect): boolean {
  if (dialect !== "auto") return dialect === "2012";
  return third === "" ? fourth !== "" : startsWithHttp(fourth) && !startsWithHttp(third);
}

/** The line for these tokens in the current form, with no needless bar. */
export function linkLine({ source, annotation, target }: Tokens): string {
  if (target !== "") return `${source}|${annotation}|${target}`;
  // A closing bar says that a URL is meant as the annotation.
  if (annotation !== "") return `${source}|${annotation}${startsWithHttp(annotation) ? "|" : ""}`;
  // And it keeps a source such as `#` from being read as a comment or a conflict marker.
  return /^(?:#+|={7}|<{7}|>{7})$/.test(source) ? `${source}|` : source;
}
