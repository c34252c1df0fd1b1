import { translatable } from "../../basics/language";
import type { Notes } from "../../convert/notes";
import type { LinkEntry } from "../../format/entries";
import { Header, overrideFields, type Field } from "../../format/header";
import { oneSchemeEach } from "../../format/identity";
import { Link, type Tokens } from "../../format/link";
import { SEE_ALSO } from "../../format/vocabulary";
import { labelOf } from "../links";

/** The CREATOR of a result in BEACON text or XML. By it a later merge knows the file for its own. */
export const MERGE_CREATOR = "beacon merge";

export type MergedLink = Link<Tokens & { line: number }>;

export interface RehousingOptions {
  /** Whether the result is BEACON text or XML, where all links share one RELATION. */
  keepsTokens: boolean;
  expands: boolean;
  set: readonly Field[];
}

/** Puts the links of many headers under one, which has the fields that they all agree on. */
export class Rehousing {
  readonly header: Header;
  private readonly respell = oneSchemeEach();

  constructor(
    headers: readonly Header[],
    private readonly options: RehousingOptions,
  ) {
    const { keepsTokens, expands, set } = options;
    const shared = (valueOf: (header: Header) => string): string | undefined => {
      const values = new Set(headers.map(valueOf));
      return values.size === 1 ? [...values][0] : undefined;
    };
    const pattern = (text: string | undefined): string | undefined =>
      expands || text === "{+ID}" ? undefined : text;
    // A pattern takes the annotation's place in a line, so that only a shared MESSAGE is left.
    const hasPattern = headers.some((header) => header.relationPattern);
    const message = hasPattern && keepsTokens ? shared((header) => header.message) : undefined;
    const relation =
      hasPattern && message === undefined ? undefined : shared((header) => header.relation);
    const values = {
      PREFIX: pattern(shared(({ prefix }) => this.respell(prefix.text))),
      TARGET: pattern(shared(({ target }) => target.text)),
      RELATION: relation === SEE_ALSO ? undefined : relation,
      MESSAGE: relation && message,
      SOURCESET: shared((header) => header.value("SOURCESET")),
      CREATOR: keepsTokens ? MERGE_CREATOR : undefined,
    };
    const fields = Object.entries(values).flatMap(([name, value]) =>
      value ? [{ name, value }] : [],
    );
    this.header = new Header(overrideFields(fields, set));
    // RDF must not name one predicate for all links then.
    if (!keepsTokens && relation === undefined) Object.assign(this.header, { relation: "" });
  }

  /** Gives the link the relation that the result can hold. */
  relate(link: Link<LinkEntry>, notes: Notes): void {
    const { relation, relationPattern } = this.header;
    if (!this.options.keepsTokens || relationPattern || link.relation === relation) return;
    notes.change(
      "link",
      translatable(
        "the dumps differ in their relations, and a BEACON file has only one, so rdfs:seeAlso is written",
      ),
      link.tokens.line,
    );
    Object.assign(link, { relation });
  }

  /** Under a RELATION with a placeholder a link has no place for a label, and no token holds a bar. */
  label(link: Link, fileName: string): void {
    if (link.annotation !== "" || this.header.relationPattern) return;
    const label = labelOf(link, fileName);
    const annotation = this.options.keepsTokens ? label.replaceAll("|", "/") : label;
    Object.assign(link, { annotation });
  }

  /** The same link under the result's header. */
  apply(link: Link<LinkEntry>): MergedLink {
    const { header } = this;
    const { tokens, relation, description } = link;
    const source = header.prefix.isDefault ? this.respell(link.source) : tokens.source;
    const target = header.target.isDefault ? link.target : tokens.target || tokens.source;
    const annotation = header.relationPattern ? tokens.annotation : link.annotation;
    const { line } = tokens;
    const merged = new Link(
      { source, annotation, description, target: target === source ? "" : target, line },
      header,
    );
    return merged.relation === relation ? merged : Object.assign(merged, { relation });
  }
}
