import { readToken } from "../characters";
import type { LinkEntry, TokenRole } from "../entries";
import type { Tokens } from "../link";
import { Piece } from "../piece";
import { deletion, type Edit, type Position } from "../position";
import { isForeign, linkAttributes, placeAttributes, type AttributePlace } from "./markup";

/** The attributes that give each token: the current name, then that of 2012. */
const ATTRIBUTES: Record<TokenRole, string[]> = {
  source: ["source", "id"],
  annotation: ["annotation", "label"],
  description: ["description"],
  target: ["target"],
};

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
      (name) => this.isUnread(name) && !isForeign(name),
    );
    return (hasOthers ? this.unreadPlaces() : [])
      .filter(({ name }) => !isForeign(name))
      .map(({ name, from }) => new Piece(this, from, from + name.length));
  }

  hasAttribute(name: string): boolean {
    return this.values[name] !== undefined;
  }

  rewrite(tokens: Tokens): Edit {
    const opening = /^<[^\s/>]+/.exec(this.text)?.[0] ?? "<link";
    const others = this.unreadPlaces().map(({ from, valueTo }) =>
      this.text.slice(from, valueTo + 1),
    );
    const newText = `${[opening, linkAttributes(tokens), ...others].join(" ")}/>`;
    return { range: new Piece(this).range, newText };
  }

  remove(): Edit {
    return deletion(this.lead, new Piece(this).range.end);
  }

  private attributeFor(role: TokenRole): string | undefined {
    return ATTRIBUTES[role].find((name) => this.hasAttribute(name));
  }

  private isUnread(name: string): boolean {
    if (name === "id") return this.hasAttribute("source");
    if (name === "label") return this.hasAttribute("annotation");
    return !Object.hasOwn(ATTRIBUTES, name);
  }

  private unreadPlaces(): AttributePlace[] {
    return placeAttributes(this.text).places.filter(({ name }) => this.isUnread(name));
  }
}
