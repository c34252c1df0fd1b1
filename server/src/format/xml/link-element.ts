import { readToken, tidyBlanks } from "../characters";
import type { LinkEntry, TokenRole } from "../entries";
import type { Tokens } from "../link";
import { markupFor, Piece } from "../piece";
import { deletion, type Edit, type Position } from "../position";
import { isForeign, linkAttributes, placeAttributes, type AttributePlace } from "./markup";

/** The attributes that give each token: the current name, then that of 2012. */
const ATTRIBUTES: Record<TokenRole, string[]> = {
  source: ["source", "id"],
  annotation: ["annotation", "label"],
  description: ["description"],
  target: ["target"],
};

/** Whether an attribute of a link gives no token. */
export function isUnread(name: string, values: Record<string, string | undefined>): boolean {
  if (name === "id") return values.source !== undefined;
  if (name === "label") return values.annotation !== undefined;
  return !Object.hasOwn(ATTRIBUTES, name);
}

/** `<link source= annotation= target=/>`, and the two forms of 2012. */
export class LinkElement implements LinkEntry {
  readonly kind = "link";
  readonly syntax = "xml";
  readonly ignored = "";
  readonly line: number;
  readonly column: number;
  readonly source: string;
  readonly annotation: string;
  readonly target: string;
  readonly description: string;
  readonly isLegacy: boolean;
  readonly isAscii: boolean;

  constructor(
    readonly text: string,
    start: Position,
    /** Where the blanks before the element begin. */
    private readonly lead: Position,
    private readonly values: Record<string, string | undefined>,
    private readonly content: string,
    readonly isNarrow: boolean,
  ) {
    const { source, id, annotation, label, description, target } = values;
    this.line = start.line;
    this.column = start.character;
    this.source = readToken(source ?? id ?? content);
    this.annotation = readToken(annotation ?? label);
    this.description = readToken(description);
    this.target = readToken(target);
    this.isLegacy =
      (source === undefined && this.source !== "") ||
      (annotation === undefined && label !== undefined) ||
      description !== undefined;
    this.isAscii = !/[^ -~]|&#/.test(text);
  }

  piece(role: TokenRole | "ignored"): Piece | undefined {
    if (role === "ignored") return undefined;
    const name = this.attributeFor(role);
    const { places, tagEnd } = placeAttributes(this.text);
    const place = places.find((candidate) => candidate.name === name);
    if (place) return new Piece(this, place.valueFrom, place.valueTo, this.values[place.name]);
    if (role !== "source" || this.source === "") return undefined;
    return new Piece(this, tagEnd, this.text.lastIndexOf("<"), this.content);
  }

  /** The names of the attributes that give no token. */
  unreadAttributes(): Piece[] {
    const hasOthers = Object.keys(this.values).some(
      (name) => isUnread(name, this.values) && !isForeign(name),
    );
    return (hasOthers ? this.unreadPlaces() : [])
      .filter(({ name }) => !isForeign(name))
      .map(({ name, from }) => new Piece(this, from, from + name.length));
  }

  hasAttribute(name: string): boolean {
    return this.values[name] !== undefined;
  }

  /** Whether it holds more than its tokens: other attributes, comments or elements. */
  get hasExtras(): boolean {
    return this.enclosed !== "" || this.unreadPlaces().length > 0;
  }

  rewrite(tokens: Tokens): Edit {
    const name = /^<([^\s/>]+)/.exec(this.text)?.[1] ?? "link";
    const others = this.unreadPlaces().map(({ from, valueTo }) =>
      this.text.slice(from, valueTo + 1),
    );
    const attributes = [markupFor(this, linkAttributes(tokens)), ...others].join(" ");
    const { enclosed } = this;
    const newText = `<${name} ${attributes}${enclosed ? `>${enclosed}</${name}>` : "/>"}`;
    return { range: new Piece(this).range, newText };
  }

  remove(): Edit {
    return deletion(this.lead, new Piece(this).range.end);
  }

  private attributeFor(role: TokenRole): string | undefined {
    return ATTRIBUTES[role].find((name) => this.hasAttribute(name));
  }

  /** What the element encloses, unless that is just its source. */
  private get enclosed(): string {
    if (this.text.endsWith("/>")) return "";
    const inner = this.text.slice(placeAttributes(this.text).tagEnd, this.text.lastIndexOf("<"));
    const isSource = this.attributeFor("source") === undefined && !/<(?!!\[CDATA\[)/.test(inner);
    return isSource || tidyBlanks(inner) === "" ? "" : inner;
  }

  private unreadPlaces(): AttributePlace[] {
    return placeAttributes(this.text).places.filter(({ name }) => isUnread(name, this.values));
  }
}
