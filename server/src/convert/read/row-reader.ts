/** Takes the links out of rows, once their columns are known. */
import { t, translatable } from "../../basics/language";
import { Header } from "../../format/header";
import type { Pattern } from "../../format/pattern";
import { isHttpUrl } from "../../format/uri";
import { unguardFormula } from "../cells";
import { glueAfter } from "../columns/headings";
import { isMostly, type Layout } from "../columns/layout";
import type { Sample } from "../columns/sample";
import { tokensOf } from "../identifiers";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import type { Row } from "../sources/table";
import { shorten } from "../tokens";
import type { LinkRecord } from "./records";

export class RowReader {
  private readonly noun: "row" | "record";
  private readonly target: Pattern;
  /** The reason for a row without one, worded once as there may be millions. */
  private readonly lacksIdentifier: string;
  private readonly glue: string;
  /** Whether a row without a target would get a wrong one from its source token. */
  private readonly needsTarget: boolean;
  private readonly hasAddresses: boolean;
  /** Whether a script has written all IDs as 12.0 for 12. */
  private readonly hasFloats: boolean;
  /** Set where the user has not been told which columns are read. */
  private readonly used: boolean[] | undefined;

  constructor(
    private readonly layout: Layout,
    { table, columns }: Sample,
    options: ImportOptions,
    private readonly notes: Notes,
  ) {
    const { places, by, authority } = layout;
    this.noun = table.keys ? "record" : "row";
    this.lacksIdentifier = authority ? t("there is no {0}", t(authority.noun)) : "";
    this.target = new Header(options.set ?? []).target;
    this.glue = glueAfter(columns[places.annotation?.[0] ?? -1]?.heading);
    const targets = columns[places.target?.[0] ?? -1]?.addresses ?? [];
    this.hasFloats = by === "content" && targets.every((cell) => /^\d+\.0$/.test(cell));
    this.hasAddresses = isMostly(targets, isHttpUrl);
    this.needsTarget =
      targets.length > 0 && (by === "content" || (!!authority && this.target.isDefault));
    if (by !== "headings" && by !== "position") return;
    this.used = [];
    for (const index of Object.values(places).flat()) this.used[index] = true;
  }

  read(rows: Row[]): LinkRecord[] {
    const { places, firstLine, authority } = this.layout;
    const records: LinkRecord[] = [];
    for (const row of rows) {
      const { line } = row;
      if (line < firstLine) continue;
      if (this.used) this.noteUnread(row, this.used);
      const record: LinkRecord = {
        line,
        source: this.text(row, places.source),
        target: this.targetOf(row),
        relation: this.text(row, places.relation),
        annotation: this.text(row, places.annotation),
        description: this.text(row, places.description),
      };
      const tokens = authority && tokensOf(record.source ?? "", authority);
      if (tokens?.length === 0)
        tokens.push(...tokensOf(linkAt(row, places.source) ?? "", authority!));
      if (tokens?.length === 0) this.notes.leaveOut(this.noun, this.lacksIdentifier, line);
      else if (this.needsTarget && !this.isTarget(record.target))
        this.notes.leaveOut(this.noun, translatable("there is no target"), line);
      else if (!tokens) records.push(record);
      else
        for (const source of tokens)
          records.push(source === record.source ? record : { ...record, source });
    }
    return records;
  }

  /** Among addresses, a plain word is a remark such as "folgt". */
  private isTarget(cell = ""): boolean {
    return this.hasAddresses ? /[:/.]/.test(cell) : cell !== "";
  }

  /** Under TARGET, an ID that links elsewhere is still the ID. */
  private targetOf(row: Row): string | undefined {
    const { target } = this.layout.places;
    const link = linkAt(row, target);
    const fits =
      link !== undefined && (this.target.isDefault || shorten(link, this.target) !== link);
    const text = this.text(row, target);
    return fits ? link : this.hasFloats ? text?.replace(/\.0$/, "") : text;
  }

  private text({ cells }: Row, place: number[] | undefined): string | undefined {
    if (!place?.length) return undefined;
    if (place.length > 1) return place.flatMap((index) => cells[index] || []).join(this.glue);
    const cell = cells[place[0]!];
    return cell && this.noun === "row" ? unguardFormula(cell) : cell;
  }

  private noteUnread({ cells, line }: Row, used: boolean[]): void {
    for (let index = 0; index < cells.length; index++) {
      if (used[index] || !cells[index]) continue;
      if (this.noun === "record")
        this.notes.leaveOut(
          "value",
          translatable("a link has only source, target, relation, annotation and description"),
          line,
        );
      else
        this.notes.leaveOut(
          "cell",
          translatable(
            "its column is none of source, target, relation, annotation and description",
          ),
          line,
        );
    }
  }
}

function linkAt({ links }: Row, place: number[] | undefined): string | undefined {
  return links?.[place?.[0] ?? -1];
}
