import type { Header, Side } from "./header";

/** A link as it is abbreviated. Each token is normalized, and empty where it is not given. */
export interface Tokens {
  readonly source: string;
  readonly annotation: string;
  readonly target: string;
  /** Only the 2012 form has one. */
  readonly description: string;
}

export function changeTokens(tokens: Tokens, changes: Partial<Tokens>): Tokens {
  const { source, annotation, target, description } = tokens;
  return { source, annotation, target, description, ...changes };
}

/** Which token an identifier is built from: without a target token, the source token serves. */
export function roleFor(side: Side, tokens: Tokens): Side {
  return side === "target" && tokens.target !== "" ? "target" : "source";
}

/** A link as the specification constructs it from tokens and header. */
export class Link<T extends Tokens = Tokens> {
  /** All links of a dump share the patterns' text, so the fillings alone tell them apart. */
  readonly sourceFilling: string;
  readonly targetFilling: string;
  readonly relation: string;
  readonly annotation: string;
  readonly description: string;

  constructor(
    readonly tokens: T,
    readonly header: Header,
  ) {
    const { prefix, target, relationPattern } = header;
    this.sourceFilling = prefix.fillingOf(tokens.source);
    this.targetFilling =
      tokens.target === "" && target.fillingOf === prefix.fillingOf
        ? this.sourceFilling
        : target.fillingOf(tokens.target || tokens.source);
    this.relation = relationPattern ? relationPattern.expand(tokens.annotation) : header.relation;
    this.annotation = relationPattern ? header.message : tokens.annotation || header.message;
    this.description = tokens.description;
  }

  get source(): string {
    return this.header.prefix.fill(this.sourceFilling);
  }

  get target(): string {
    return this.header.target.fill(this.targetFilling);
  }

  equals(other: Link): boolean {
    return (
      this.source === other.source &&
      this.target === other.target &&
      this.relation === other.relation &&
      this.annotation === other.annotation &&
      this.description === other.description
    );
  }
}
