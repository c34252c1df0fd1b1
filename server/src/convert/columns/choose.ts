/** The one place that decides which cells of a table make a link. */
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import type { Authority } from "../../format/authorities";
import { Header } from "../../format/header";
import { isUri } from "../../format/uri";
import { authorityNamedIn, spelledOut } from "../identifiers";
import type { ImportOptions } from "../job";
import type { Table } from "../sources/table";
import { Asker } from "./ask";
import { byChoice, isPositional, type Chosen } from "./by-choice";
import { byEarlierLinks } from "./by-earlier-links";
import { byHeadings } from "./by-headings";
import { byPosition } from "./by-position";
import { findAnnotation, isDescriptive } from "./find-annotation";
import { authorityColumns, findSource, type SourceColumn } from "./find-source";
import { findTarget, idColumns } from "./find-target";
import { means } from "./headings";
import { isMostly, type Layout, type Places } from "./layout";
import { Sample, takeSample, type SampleColumn } from "./sample";

export async function chooseLayout(
  table: Table,
  options: ImportOptions,
): Promise<{ layout: Layout; sample: Sample }> {
  const first = await takeSample(table, "first");
  let choice: ColumnChoice | undefined;
  try {
    choice = await ColumnChoice.of(first, options);
  } catch (error) {
    if (first.isWhole || !(error instanceof Refusal)) throw error;
  }
  // The identifiers may start further down.
  if (!choice || (!first.isWhole && choice.isMakeshift))
    choice = await ColumnChoice.of(await takeSample(table, "wide"), options);
  if (options.finish) choice.demandAddress();
  return choice;
}

class ColumnChoice {
  layout: Layout = { places: {}, firstLine: 0, by: "headings" };
  private readonly chosen: Chosen | undefined;
  readonly sample: Sample;
  private readonly header: Header;
  /** The authority that PREFIX speaks of. */
  private readonly wanted: Authority | undefined;
  private readonly candidates: SourceColumn[];
  private readonly ask: Asker;

  private constructor(
    sample: Sample,
    private readonly options: ImportOptions,
  ) {
    const { columns = "" } = options;
    const { table, rows, isWhole } = sample;
    // The order of keys means nothing, and an editor's setting for tables must not upset our own JSON.
    const isMoot =
      rows.length === 0 || (table.keys?.names.includes("source") && isPositional(columns));
    const chosen = columns === "" || isMoot ? undefined : byChoice(sample, columns);
    this.sample = chosen?.headings ? new Sample(table, rows, isWhole, chosen.headings) : sample;
    this.header = new Header(options.set ?? []);
    this.wanted = authorityNamedIn(this.header.prefix.text);
    this.candidates = authorityColumns(this.sample);
    this.ask = new Asker(this.sample, options);
    this.chosen = chosen;
  }

  static async of(sample: Sample, options: ImportOptions): Promise<ColumnChoice> {
    const choice = new ColumnChoice(sample, options);
    if (sample.rows.length > 0) choice.layout = await choice.choose();
    return choice;
  }

  /** Whether the first column was taken for want of a better, and gives no URIs. */
  get isMakeshift(): boolean {
    const { by, authority, places } = this.layout;
    return by === "position" && !authority && !this.givesUris(this.at(places.source));
  }

  /** A finished dump needs addresses as targets. */
  demandAddress(): void {
    const [source, target] = [
      this.at(this.layout.places.source),
      this.at(this.layout.places.target),
    ];
    if (!source || !this.header.target.isDefault) return;
    if (isMostly(target?.addresses ?? [], isUri)) return;
    throw this.ask.address(
      source,
      target?.values.length ? [target] : idColumns(this.freeColumns([source])),
    );
  }

  private async choose(): Promise<Layout> {
    const { chosen } = this;
    if (chosen && !chosen.isPartial) return this.withAuthority(chosen);
    const given = chosen?.places;
    return (await this.asBefore(given)) ?? (given ? this.byContent(given) : this.unaided());
  }

  /** An update reads a table as the dump was made from it, unless our own headings say how. */
  private async asBefore(given: Places = {}): Promise<Layout | undefined> {
    const { sample, header, sourceCandidates } = this;
    const { earlierLinks } = this.options;
    if (!earlierLinks || header.relationPattern) return undefined;
    if (typeof byHeadings(sample) === "object") return undefined;
    const named = this.at(given.source);
    const unnamed =
      sourceCandidates.length > 0 ? sourceCandidates.map(({ column }) => column) : sample.columns;
    const sources = (named ? [named] : unnamed).map((column) => ({
      column,
      authority: this.wanted && this.authorityOf(column),
    }));
    const precedent = await byEarlierLinks(sample, sources, header, earlierLinks);
    if (!precedent) return undefined;
    const layout = this.byContent({ ...precedent.places, ...given });
    const firstLine = Math.min(layout.firstLine, precedent.firstLine);
    return {
      ...layout,
      firstLine,
      by: precedent.keepsBlanks ? "choice" : "content",
      // A dump of full URIs must not get a PREFIX.
      authority: this.wanted && layout.authority,
    };
  }

  /** Our headings and the order of the columns come first, unless what the columns hold speaks against them. */
  private unaided(): Layout {
    const { sample } = this;
    const hasRelations = sample.columns.some(({ heading }) => heading.toLowerCase() === "relation");
    const plain = byHeadings(sample) ?? byPosition(sample.opening, this.options);
    if (typeof plain !== "object") return this.byContent({}, plain);
    // What we wrote ourselves is read back to the letter.
    if (plain.by === "headings" && hasRelations) return plain;
    const isOutweighed = this.sourceCandidates.length > 0 && !this.holds(plain);
    if (isOutweighed || this.isAgainstHeadings(plain)) return this.byContent({});
    const mayBeBackwards =
      plain.by === "position" &&
      this.sourceCandidates.length > 0 &&
      !this.authorityOf(this.at(plain.places.source));
    return this.withAuthority({ ...plain, mayBeBackwards });
  }

  /** Whether the order of the columns makes a name or a count the target, or an identifier the annotation. */
  private isAgainstHeadings({ places, by }: Layout): boolean {
    if (by !== "position" || this.sourceCandidates.length === 0) return false;
    const [target, annotation] = [this.at(places.target), this.at(places.annotation)];
    return (
      (!!target && isDescriptive(target)) ||
      this.candidates.some(
        ({ column }) => column === annotation && authorityNamedIn(column.heading),
      )
    );
  }

  private get sourceCandidates(): SourceColumn[] {
    return this.candidates.filter(({ authority }) => authority === (this.wanted ?? authority));
  }

  /** Whether this reading stands, though some column holds an authority's identifiers. */
  private holds({ places, by }: Layout): boolean {
    const { header, sample } = this;
    const source = this.at(places.source);
    const isFilled = (place?: number[]): boolean => !!this.at(place)?.values.length;
    const isAuthority = this.sourceCandidates.some(({ column }) => column === source);
    if (
      by === "headings" &&
      (isAuthority || isFilled(places.target) || isFilled(places.annotation))
    )
      return true;
    if (!this.givesUris(source) || sample.rows.some((row) => row.links)) return false;
    if (isAuthority) return true;
    // A dump may well lead from the user's pages to an authority, and scripts rely on that reading.
    const hasTargets = !header.target.isDefault || isFilled(places.target);
    const isMeant = !header.prefix.isDefault || !!this.authorityOf(this.at(places.target));
    return hasTargets && isMeant && !this.wanted && !this.options.finish;
  }

  /** Identifiers that are full URIs already, and spelled alike, are left as they are. */
  private withAuthority(layout: Layout): Layout {
    const source = this.at(layout.places.source);
    const found = this.authorityOf(source);
    if (!source || !found) return layout;
    if (!this.header.prefix.isDefault)
      return this.wanted ? { ...layout, authority: found } : layout;
    const spellings = source.values.flatMap((cell) => {
      const { authority, id = "" } = spelledOut(cell) ?? {};
      return authority === found ? [cell.replace(id, "")] : [];
    });
    const areAlike = layout.by !== "position" || new Set(spellings).size === 1;
    return source.values.every(isUri) && areAlike ? layout : { ...layout, authority: found };
  }

  private byContent(given: Places, doubt = t("It is not clear what the columns hold.")): Layout {
    const { sample, ask } = this;
    const taken = Object.values(given).flatMap((place) => this.at(place) ?? []);
    const open = this.candidates.filter(({ column }) => !taken.includes(column));
    const source = this.at(given.source) ?? findSource(open, this.wanted, ask)?.column;
    if (!source && sample.columns.every(({ addresses }) => addresses.length === 0))
      throw new Refusal(t("This table has no rows below its headings."));
    if (!source) throw ask.source(doubt);
    const authority = this.authorityOf(source);
    const columns = this.freeColumns([source, ...taken]);
    const search = {
      columns,
      source,
      authority,
      pattern: this.header.target,
      idKey: sample.table.idKey,
    };
    const target = given.target ? undefined : findTarget(search, this.options, ask);
    // A name that is a hyperlink is both.
    const isLinked = (column: SampleColumn): boolean =>
      !means(column.heading, "address") && column.addresses.join() !== column.values.join();
    const names = findAnnotation(
      sample.columns.filter((column) =>
        column === target || column === this.at(given.target)
          ? isLinked(column)
          : columns.includes(column),
      ),
    );
    const places = {
      source: [source.index],
      target: target ? [target.index] : [],
      annotation: this.options.count ? [] : names.map(({ index }) => index),
    };
    return {
      places: { ...places, ...given },
      firstLine: sample.firstLine,
      by: "content",
      authority,
    };
  }

  private givesUris(source: SampleColumn | undefined): boolean {
    return !this.header.prefix.isDefault || isMostly(source?.values ?? [], isUri);
  }

  private authorityOf(source: SampleColumn | undefined): Authority | undefined {
    return this.sourceCandidates.find(({ column }) => column === source)?.authority;
  }

  private freeColumns(taken: SampleColumn[]): SampleColumn[] {
    const used = [...taken, ...this.candidates.map(({ column }) => column)];
    return this.sample.columns.filter((column) => !used.includes(column));
  }

  private at(place: number[] | undefined): SampleColumn | undefined {
    return this.sample.columns[place?.[0] ?? -1];
  }
}
