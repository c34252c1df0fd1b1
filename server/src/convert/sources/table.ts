/** What every source of records gives. None of them knows which cells make a link. */
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import type { Field } from "../../format/header";
import { isColumn } from "../cells";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";

export interface Row {
  /** A record has holes for the keys that it lacks. */
  cells: string[];
  /** The addresses behind hyperlinked cells. */
  links?: string[];
  line: number;
}

export interface Table {
  /** The rows that have any text in them, batch by batch and from the start. */
  rows(notes: Notes): AsyncIterable<Row[]> | Iterable<Row[]>;
  /** The names of the cells. Without them, any headings are among the rows. */
  keys?: Keys;
  /** The key that the source's own format sets aside for a record's ID. */
  idKey?: string;
  /** The meta fields that the source gives, once its first rows are read. */
  fields?: Field[];
}

export type TableReader = (
  input: Input,
  options: ImportOptions,
  notes: Notes,
) => Table | Promise<Table>;

const MAX_KEYS = 10_000;

/** Gives each key a place, in the order of their first appearance. */
export class Keys {
  readonly names: string[] = [];
  private readonly places = new Map<string, number>();

  placeOf(key: string): number {
    return this.places.get(key) ?? this.add(key);
  }

  private add(key: string): number {
    if (this.places.size >= MAX_KEYS)
      throw new Refusal(
        t("The records reach the limit of 10,000 keys."),
        undefined,
        "limit-exceeded",
      );
    const plain = key.trim().toLowerCase();
    const place = isColumn(plain) && plain !== key ? this.placeOf(plain) : this.names.push(key) - 1;
    this.places.set(key, place);
    return place;
  }
}

/** A key that comes again in one record adds to its cell. */
export function addValue(cells: string[], place: number, value: string): void {
  if (value !== "") cells[place] = cells[place] ? `${cells[place]}; ${value}` : value;
}

/** A whole number that has lost digits on its way must not pass for an identifier. */
export function numberText(value: number): string {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}
