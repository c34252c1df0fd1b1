/** Lists all that a dump holds, and then finds out whether another text holds the same. */
import { NumberList } from "../basics/number-list";
import type { Work } from "../basics/work";
import { normalize } from "./characters";
import { parserFor } from "./choose-parser";
import { OPENING_LENGTH } from "./detect";
import {
  givesLink,
  isFatal,
  type Aside,
  type Dialect,
  type Entry,
  type FieldEntry,
} from "./entries";
import { fieldInfo } from "./fields";
import { FingerprintTable } from "./fingerprint-table";
import { Hasher } from "./hasher";
import type { Head } from "./head";
import { plainValue } from "./header";
import { Link } from "./link";
import { withCurrentPlaceholders } from "./pattern";
import { readTimestamp } from "./timestamp";
import { XmlExtras } from "./xml/extras";
import { XmlParser } from "./xml/parser";

/** A link, a meta field, or any other text: a comment, an ignored token, a foreign element. */
type Kind = "link" | "field" | "other";
const KINDS: Kind[] = ["link", "field", "other"];

type Visitor = (kind: Kind, key: string, line: number) => void;

export class Inventory {
  private readonly table = new FingerprintTable();
  private readonly hasher = new Hasher();
  private readonly fingerprint = new Int32Array(4);
  /** For each item its kind and its first line. */
  private readonly items = new NumberList();
  /** How often each item is still to be ticked off. A link is needed once, however often it stood. */
  private readonly due: number[] = [];
  private hasMore = false;
  /** Counts the lines across which no link may move or count as a duplicate. */
  private borders = 0;

  constructor(
    private readonly dialect: Dialect | undefined,
    private readonly ignoredFields: readonly string[] = [],
  ) {}

  /** Gives the fault at which reading had to stop, if there is one. */
  take(chunks: Iterable<string>): Work<Aside | undefined> {
    return this.visit(chunks, (kind, key, line) => {
      const [number = 0] = this.table.numbersOf(this.fingerprintOf(kind, key), 1);
      if (number === this.due.length) {
        this.items.push(KINDS.indexOf(kind));
        this.items.push(line);
        this.due.push(1);
      } else if (kind !== "link") this.due[number]!++;
    });
  }

  tickOff(chunks: Iterable<string>): Work<Aside | undefined> {
    return this.visit(chunks, (kind, key) => {
      const number = this.table.find(this.fingerprintOf(kind, key), 0);
      if (number >= 0) this.due[number]!--;
      else this.hasMore ||= kind !== "other";
    });
  }

  /** The first item that was not ticked off, or else whether there was a new link or field. */
  get difference(): { kind: Kind | "added" | "parted"; line?: number } | undefined {
    const number = this.due.findIndex((count) => count > 0);
    if (number < 0) return this.hasMore ? { kind: "added" } : undefined;
    const kind = KINDS[this.items.at(2 * number)]!;
    return {
      kind: kind === "link" && this.borders > 0 ? "parted" : kind,
      line: this.items.at(2 * number + 1),
    };
  }

  private fingerprintOf(kind: Kind, key: string): Int32Array {
    const { hasher, fingerprint } = this;
    hasher.length = 0;
    hasher.append(kind.charAt(0));
    hasher.append(key);
    hasher.digest(fingerprint, 0);
    return fingerprint;
  }

  /** Of dumps that were joined, each part is read with its own header. */
  private *visit(chunks: Iterable<string>, see: Visitor): Work<Aside | undefined> {
    const [opening = "", ...rest] = withOpening(chunks);
    let parser = parserFor(opening, { dialect: this.dialect });
    const extras =
      parser instanceof XmlParser
        ? new XmlExtras((text, line) => see("other", text, line))
        : undefined;
    let head: Head | undefined;
    this.borders = 0;
    for (let chunk of [opening, ...rest, undefined]) {
      extras?.push(chunk ?? "");
      for (;;) {
        let entries = chunk === undefined ? parser.end() : parser.push(chunk);
        if (parser.head !== head) entries = [...((head = parser.head)?.entries ?? []), ...entries];
        if (parser.successor) entries.pop();
        const fault = entries.find(isFatal);
        if (fault) return fault;
        for (const entry of entries) this.visitEntry(entry, head!, see);
        if (!parser.successor) break;
        parser = parser.successor;
        chunk &&= "";
      }
      yield;
    }
    return undefined;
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

/** The chunks, of which the first is long enough to tell the syntax. */
function* withOpening(chunks: Iterable<string>): Generator<string> {
  let opening: string | undefined = "";
  for (const chunk of chunks) {
    if (opening === undefined) yield chunk;
    else if ((opening += chunk).length > OPENING_LENGTH) {
      yield opening;
      opening = undefined;
    }
  }
  if (opening !== undefined) yield opening;
}
