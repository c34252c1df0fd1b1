/** Lists all that a dump holds, item by item, as the text streams by. */
import type { Work } from "../basics/work";
import { normalize } from "./characters";
import { parserFor } from "./choose-parser";
import { openingOf, slices } from "./editing/scan";
import {
  givesLink,
  isFatal,
  type Aside,
  type Dialect,
  type Entry,
  type FieldEntry,
} from "./entries";
import { fieldInfo } from "./fields";
import type { Head } from "./head";
import { plainValue } from "./header";
import { Link } from "./link";
import { withCurrentPlaceholders } from "./pattern";
import { readTimestamp } from "./timestamp";
import { XmlExtras } from "./xml/extras";
import { XmlParser } from "./xml/parser";

/** A link, a meta field, or any other text: a comment, an ignored token, a foreign element. */
export type Kind = "link" | "field" | "other";

export interface Item {
  kind: Kind;
  /** The same for items that mean the same. */
  key: string;
  line: number;
}

type Visitor = (kind: Kind, key: string, line: number) => void;

export class Inventory {
  /** Where reading had to stop. */
  fault: Aside | undefined;
  /** Counts the lines across which no link may move or count as a duplicate. */
  borders = 0;

  /** The chunks must be repeatable. */
  constructor(
    private readonly chunks: Iterable<string>,
    private readonly dialect: Dialect | undefined,
    private readonly ignoredFields: readonly string[] = [],
  ) {}

  /** Reads the text afresh. Of dumps that were joined, each part is read with its own header. */
  *batches(): Generator<Item[], void> {
    const items: Item[] = [];
    const see: Visitor = (kind, key, line) => void items.push({ kind, key, line });
    let parser = parserFor(openingOf(this.chunks), { dialect: this.dialect });
    const extras =
      parser instanceof XmlParser
        ? new XmlExtras((text, line) => see("other", text, line))
        : undefined;
    let head: Head | undefined;
    this.borders = 0;
    for (let chunk of withEnd(slices(this.chunks))) {
      extras?.push(chunk ?? "");
      for (;;) {
        let entries = chunk === undefined ? parser.end() : parser.push(chunk);
        if (parser.head !== head) entries = [...((head = parser.head)?.entries ?? []), ...entries];
        if (parser.successor) entries.pop();
        if ((this.fault = entries.find(isFatal))) return;
        for (const entry of entries) this.visitEntry(entry, head!, see);
        if (!parser.successor) break;
        parser = parser.successor;
        chunk &&= "";
      }
      yield items.splice(0);
    }
  }

  /** Only looks for a fault. */
  *readThrough(): Work<void> {
    for (const batches = this.batches(); !batches.next().done;) yield;
  }

  private visitEntry(entry: Entry, head: Head, see: Visitor): void {
    const { line } = entry;
    if (isBorder(entry, head)) this.borders++;
    if (givesLink(entry)) {
      const { source, target, relation, annotation, description } = new Link(entry, head.header);
      see(
        "link",
        `${this.borders}\n${source}\n${target}\n${relation}\n${annotation}\n${description}`,
        line,
      );
    } else if (entry.kind === "field" && head.header.fields.includes(entry)) {
      const name = fieldInfo(entry.name)?.successor ?? entry.name;
      // An old FORMAT may give way to the PREFIX that it implied. The links show whether that is right.
      const isImplied = name === "PREFIX" && /^(?:|http:\/\/d-nb\.info\/gnd\/)$/.test(entry.value);
      if (name !== "FORMAT" && !isImplied && !this.ignoredFields.includes(name))
        see("field", `${name} ${meaningOf(name, entry)}`, line);
      return;
    }
    if (entry.syntax === "xml") return;
    const text = givesLink(entry)
      ? entry.ignored
      : entry.kind === "field"
        ? `${entry.name}:${entry.value}`
        : entry.text;
    const visible = text && normalize(text).replace(/[ \uFEFF]/g, "");
    if (visible) see("other", visible, line);
  }
}

/** A marker of a merge conflict, or a late meta line that would give the links below it another meaning. */
function isBorder(entry: Entry, { header }: Head): boolean {
  if (entry.kind !== "field") return entry.kind === "aside" && entry.reason === "conflict";
  const { name, value } = entry;
  const isLate = !header.fields.includes(entry);
  return isLate && (name === "RELATION" || name === "MESSAGE") && value !== header.value(name);
}

/** The same for all spellings of a value that a safe fix turns into each other. */
function meaningOf(name: string, field: FieldEntry): string {
  const value = plainValue(field);
  const type = fieldInfo(name)?.type;
  if (type === "keyword") return value.toLowerCase();
  if (type !== "timestamp") return withCurrentPlaceholders(value);
  return readTimestamp(value).find(({ certainty }) => certainty === "exact")?.timestamp ?? value;
}

function* withEnd(chunks: Iterable<string>): Generator<string | undefined> {
  yield* chunks;
  yield undefined;
}
