import type { Dialect, LinkEntry, TokenRole } from "../entries";
import type { Header } from "../header";
import type { Tokens } from "../link";
import type { LinkRun } from "../link-run";
import { Piece } from "../piece";
import type { Edit } from "../position";
import { LATIN, UNUSUAL } from "../traits";
import { startsWithHttp } from "../uri";
import { removeLine } from "./meta-line";
import type { Scanner } from "./scanner";

type Layout = readonly (TokenRole | "ignored")[];

const CURRENT: Layout = ["source", "annotation", "target", "ignored"];
const WITHOUT_ANNOTATION: Layout = ["source", "target"];
const LEGACY: Layout = ["source", "annotation", "description", "target"];

/** `source|annotation|target`, and its shorter and older forms. */
export class LinkLine implements LinkEntry {
  readonly kind = "link";
  readonly syntax = "text";
  readonly text: string;
  readonly source: string;
  readonly annotation: string;
  readonly target: string;
  readonly description: string;
  readonly ignored: string;
  readonly isAscii: boolean;
  readonly isNumbered: boolean;
  runAbove: LinkRun | undefined = undefined;
  private readonly layout: Layout;

  constructor(
    scanned: Scanner,
    readonly line: number,
    readonly column: number,
    header: Header,
    dialect: Dialect,
  ) {
    const { bars } = scanned;
    const second = scanned.token(1);
    const third = scanned.token(2);
    const rest = scanned.token(3);

    let layout = CURRENT;
    if (bars === 1 && header.target.isDefault && startsWithHttp(second))
      layout = WITHOUT_ANNOTATION;
    else if (bars === 3 && isLegacyForm(third, rest, dialect)) layout = LEGACY;

    this.text = scanned.text;
    this.source = scanned.token(0);
    this.annotation = layout === WITHOUT_ANNOTATION ? "" : second;
    this.target = layout === CURRENT ? third : layout === LEGACY ? rest : second;
    this.description = layout === LEGACY ? third : "";
    this.ignored = layout === CURRENT && rest !== "" && /[^| ]/.test(rest) ? rest : "";
    this.isAscii = (scanned.traits & (LATIN | UNUSUAL)) === 0;
    this.isNumbered = scanned.isNumbered;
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
