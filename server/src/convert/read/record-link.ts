import type { LinkEntry, TokenRole } from "../../format/entries";
import type { Header } from "../../format/header";
import type { Tokens } from "../../format/link";
import type { Piece } from "../../format/piece";
import type { Edit } from "../../format/position";
import { LinkLine } from "../../format/text/link-line";
import { Scanner } from "../../format/text/scanner";

/** A link that was never written as a line. The line is made up only for a rule that asks for it. */
export class RecordLink implements LinkEntry {
  readonly kind = "link";
  readonly syntax = "text";
  readonly column = 0;
  readonly ignored = "";
  readonly source: string;
  readonly annotation: string;
  readonly target: string;
  readonly description: string;

  /** The tokens are normalized, and hold no bar. */
  constructor(
    tokens: Tokens,
    readonly line: number,
    private readonly header: Header,
  ) {
    this.source = tokens.source;
    this.annotation = tokens.annotation;
    this.target = tokens.target;
    this.description = tokens.description;
  }

  get text(): string {
    const { source, annotation, description, target } = this;
    return [source, annotation, ...(this.isLegacy ? [description] : []), target].join("|");
  }

  get isLegacy(): boolean {
    return this.description !== "";
  }

  get isAscii(): boolean {
    return this.written.isAscii;
  }

  piece(role: TokenRole | "ignored"): Piece | undefined {
    return this.written.piece(role);
  }

  rewrite(tokens: Tokens): Edit {
    return this.written.rewrite(tokens);
  }

  remove(): Edit {
    return this.written.remove();
  }

  private get written(): LinkLine {
    return new LinkLine(Scanner.ofLine(this.text), this.line, 0, this.header, "2012");
  }
}
