import { SaxesParser, type SaxesTagPlain } from "saxes";
import { aside, type Aside, type Entry, type ParseOptions } from "../entries";
import { Head } from "../head";
import { t } from "../../basics/language";
import { EXCESS, MAX_HEADER_LINES, MAX_LINE_LENGTH, MAX_XML_DEPTH } from "../../basics/limits";
import type { Parser } from "../parser";
import { Piece, type Written } from "../piece";
import { advance, type Position } from "../position";
import { quote } from "../../basics/wording";
import { describeFault } from "./faults";
import { LinkElement } from "./link-element";
import { isForeign, localName, prefixOf, XML_NAMESPACE } from "./markup";
import { Namespaces } from "./namespaces";
import { readRoot } from "./root";
import { TextWindow } from "./window";

/** saxes, reporting errors without the cost of a stack trace for each. It defines and fetches no entity. */
class Saxes extends SaxesParser {
  constructor(private readonly report: (message: string) => void) {
    super({ position: false });
  }

  override fail(message: string): this {
    this.report(message);
    return this;
  }
}

/** Where a parser stands: the text from the start of its last link in the root, and the state at that link. */
export interface Bookmark {
  text: string;
  linesAbove: number;
  column: number;
  hasFailed: boolean;
}

/** Reads BEACON XML. After a syntax error it reads on, so that half-typed XML keeps its other links. */
export class XmlParser implements Parser {
  head: Head | undefined;
  hasFailed = false;
  /** Of the text up to the end of the root's start tag. */
  prologLength = Infinity;
  private readonly saxes = new Saxes((message) => this.onError(message));
  private readonly window = new TextWindow();
  private readonly namespaces = new Namespaces();
  /** Those in which an element named `link` is a link: ours, none, and that of the root. */
  private readonly linkNamespaces = [XML_NAMESPACE, ""];
  /** The present tag's attributes that need a declared prefix. */
  private prefixed: string[] = [];
  private isNarrow = false;
  private declaresEntities = false;
  private entries: Entry[] = [];
  /** What fails before the root is read belongs to the head. */
  private readonly earlyFailures: Aside[] = [];
  private hasGivenUp = false;
  private depth = 0;
  private attributeCount = 0;
  /** The offset of the latest event, from which the length of a value is measured. */
  private eventOffset = 0;
  /** The element at the window's cursor: where its blanks begin, its text, and whether it is whole. */
  private lead: Position = this.window.position;
  private content = "";
  private isIntact = true;
  private openLink: SaxesTagPlain | undefined;
  private hasLeftRoot = false;
  /** The last whole link that stands right in the root. */
  private anchor: { offset: number; position: Position; hasFailed: boolean } | undefined;

  constructor(private readonly options: ParseOptions) {
    this.saxes.on("doctype", (text) => (this.declaresEntities = text.includes("<!ENTITY")));
    this.saxes.on("opentagstart", () => this.onTagStart());
    this.saxes.on("attribute", ({ name, value }) => this.onAttribute(name, value));
    this.saxes.on("opentag", (tag) => this.onOpen(tag));
    this.saxes.on("closetag", (tag) => this.onClose(tag));
    this.saxes.on("text", (text) => this.onText(text));
    this.saxes.on("cdata", (text) => this.onSection(text, text));
    this.saxes.on("comment", (text) => this.onSection(text, ""));
  }

  /** A parser that goes on at the start of this line, as the one that gave the bookmark would. */
  static resume(options: ParseOptions, prolog: string, at: Bookmark, line: number): XmlParser {
    const parser = new XmlParser(options);
    parser.push(prolog);
    parser.window.moveTo(prolog.length);
    parser.window.position = { line: line - at.linesAbove, character: at.column };
    parser.hasFailed = at.hasFailed;
    parser.push(at.text);
    return parser;
  }

  /** If the chunk that was just pushed, which ends before `line`, holds a link to resume at. */
  bookmarkIn(chunk: string, line: number): Bookmark | undefined {
    if (!this.anchor || this.hasGivenUp) return undefined;
    const { offset, position, hasFailed } = this.anchor;
    const length = this.window.end - offset;
    if (length > chunk.length) return undefined;
    const linesAbove = line - position.line;
    return { text: chunk.slice(-length), linesAbove, column: position.character, hasFailed };
  }

  get line(): number {
    // saxes holds back a CR at the end of a chunk, to see whether an LF follows.
    return this.saxes.line - (this.window.endsWith("\r") ? 0 : 1);
  }

  push(chunk: string): Entry[] {
    if (this.hasGivenUp) return [];
    this.window.append(chunk);
    this.saxes.write(chunk);
    if (this.window.end - this.eventOffset > MAX_LINE_LENGTH + 1024)
      this.giveUp("limit-exceeded", t(EXCESS.xmlValue));
    return this.take();
  }

  end(): Entry[] {
    if (!this.hasGivenUp) this.saxes.close();
    this.head ??= new Head(this.earlyFailures, this.window.position, this.options);
    return this.take();
  }

  private take(): Entry[] {
    const { entries } = this;
    this.entries = [];
    return entries;
  }

  private onTagStart(): void {
    this.attributeCount = 0;
    this.measure("");
    // Markup within a link is not read, unless it shows that the link was left unclosed.
    if (this.openLink && !this.hasFailed) return;
    const start = this.window.tagStart(this.saxes.position);
    this.lead = this.window.moveTo(this.window.blanksStart(start));
    this.window.moveTo(start);
    this.openLink = undefined;
    this.eventOffset = start;
    this.isIntact = true;
  }

  private onAttribute(name: string, value: string): void {
    if (isForeign(name)) {
      this.namespaces.declare(name, value, this.depth + 1);
      if (!name.startsWith("xmlns")) this.prefixed.push(name);
    }
    this.measure(value);
    if (++this.attributeCount >= MAX_HEADER_LINES)
      this.giveUp("limit-exceeded", t(EXCESS.xmlAttributes));
  }

  private onOpen(tag: SaxesTagPlain): void {
    if (++this.depth >= MAX_XML_DEPTH) this.giveUp("limit-exceeded", t(EXCESS.xmlDepth));
    if (this.hasGivenUp) return;
    const name = localName(tag.name);
    const namespace = this.namespaceOf(tag.name);
    if (!this.head) {
      if (name !== "beacon")
        return this.giveUp(
          "not-beacon",
          t("This is XML with the root element {0}, not a link dump", quote(tag.name)),
        );
      this.linkNamespaces.push(namespace);
      this.prologLength = this.saxes.position;
      this.isNarrow = !/^utf-?(?:8|16)/i.test(this.saxes.xmlDecl.encoding ?? "utf-8");
      const written = this.written();
      const { fields, root } = readRoot(written, tag.name, tag.attributes);
      this.head = new Head(
        [...fields, ...this.earlyFailures],
        new Piece(written).range.end,
        this.options,
        root,
      );
    } else if (name === "link" && this.linkNamespaces.includes(namespace)) {
      // A link in a link: the outer one lacks its closing slash.
      if (this.openLink) this.onError(t("the link above is not closed with />"));
      else this.content = "";
      this.openLink ??= tag;
    } else if (!this.openLink && this.isIntact) {
      this.entries.push(aside("element", this.written(), tag.name));
    }
  }

  /** Also sees to it that the tag's prefixes are declared. */
  private namespaceOf(tag: string): string {
    const { namespaces, prefixed } = this;
    const namespace = namespaces.uriOf(tag);
    const unbound =
      namespace === undefined ? tag : prefixed.find((name) => !namespaces.uriOf(name));
    if (unbound)
      this.onError(t("no xmlns:{0} declares the prefix of {1}", prefixOf(unbound), unbound));
    if (prefixed.length > 0) this.prefixed = [];
    return namespace ?? "";
  }

  private onClose(tag: SaxesTagPlain): void {
    this.namespaces.leave(this.depth--);
    this.hasLeftRoot ||= this.depth === 0;
    if (tag !== this.openLink || this.hasGivenUp) return this.measure("");
    this.eventOffset = this.saxes.position;
    const text = this.window.textTo(this.saxes.position);
    if (this.isIntact) {
      if (this.depth === 1 && !this.hasLeftRoot) {
        const offset = this.saxes.position - text.length;
        this.anchor = { offset, position: this.window.position, hasFailed: this.hasFailed };
      }
      this.entries.push(
        new LinkElement(
          text,
          this.window.position,
          this.lead,
          tag.attributes,
          this.content,
          this.isNarrow,
        ),
      );
    }
    this.openLink = undefined;
  }

  private onText(text: string): void {
    this.measure(this.openLink ? (this.content += text) : text);
  }

  /** Between links, the window need not keep a comment or a CDATA section. */
  private onSection(whole: string, text: string): void {
    this.measure(whole);
    if (this.openLink) this.content += text;
    else this.window.moveTo(this.saxes.position - 1);
  }

  /** All that a link encloses is measured as one text. */
  private measure(value: string): void {
    if (!this.openLink) this.eventOffset = this.saxes.position;
    if (value.length >= MAX_LINE_LENGTH) this.giveUp("limit-exceeded", t(EXCESS.xmlValue));
  }

  /** Only the first error is reported, as the later ones mostly follow from it. */
  private onError(message: string): void {
    this.isIntact = false;
    if (this.hasFailed) return;
    const passed = this.window.textTo(Math.min(this.saxes.position, this.window.end));
    const to = passed.trimEnd().length;
    const from = Math.max(
      0,
      to - 60,
      passed.lastIndexOf("\n", to - 1) + 1,
      passed.lastIndexOf("\r", to - 1) + 1,
    );
    const { line, character } = advance(this.window.position, passed, 0, from);
    const written: Written = {
      syntax: "xml",
      text: passed.slice(from, to),
      line,
      column: character,
    };
    const detail =
      this.declaresEntities && message === "undefined entity."
        ? t(
            "This entity is declared in the file, but none is ever expanded here, as entities can hide any content. Write its text in its place",
          )
        : t(
            "The XML is not well formed ({0}), so programs refuse the whole file. Mend it here or just above",
            describeFault(message),
          );
    this.fail(aside("xml-syntax", written, detail));
  }

  private giveUp(reason: Aside["reason"], detail: string): void {
    if (this.hasGivenUp) return;
    this.hasGivenUp = true;
    const written = this.written();
    const text = /^[^\r\n]{0,60}/.exec(written.text)?.[0] ?? "";
    this.fail(aside(reason, { ...written, text }, detail));
    this.head ??= new Head(this.earlyFailures, this.window.position, this.options);
  }

  private fail(failure: Aside): void {
    this.hasFailed = true;
    (this.head ? this.entries : this.earlyFailures).push(failure);
  }

  /** From the start of the current element to where saxes has got. */
  private written(): Written {
    const { line, character } = this.window.position;
    return {
      syntax: "xml",
      text: this.window.textTo(this.saxes.position),
      line,
      column: character,
      isNarrow: this.isNarrow,
    };
  }
}
