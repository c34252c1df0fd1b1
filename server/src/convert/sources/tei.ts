/** The persons, organisations and places of a TEI register, as a stream. */
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { t } from "../../basics/language";
import { EXCESS, MAX_LINE_LENGTH, MAX_XML_DEPTH } from "../../basics/limits";
import { Refusal } from "../../basics/refusal";
import type { Input } from "../../bytes/input";
import { normalize } from "../../format/characters";
import type { Field } from "../../format/header";
import { localName } from "../../format/xml/markup";
import { describeFault } from "../../format/xml/faults";
import type { ImportOptions } from "../job";
import { Keys, type Row, type Table } from "./table";
import { ID_KEY, isOwnPart, rowOfEntry, textOf, type Element } from "./tei-entry";
import { readText } from "./text";

export function teiTable(input: Input, options: ImportOptions): Table {
  const keys = new Keys();
  const fields: Field[] = [];
  return {
    keys,
    idKey: ID_KEY,
    fields,
    async *rows(notes) {
      const reader = new RegisterReader(keys);
      for await (const text of readText(input, options, notes)) {
        const rows = reader.push(text);
        if (reader.title) fields[0] = { name: "NAME", value: reader.title };
        yield rows;
      }
      reader.end();
    },
  };
}

/** An open element. Only the title, the entries and their own names and numbers are built. */
interface Frame {
  name: string;
  role?: "title" | "entry" | "part";
  element?: Element;
}

class RegisterReader {
  title = "";
  private readonly saxes = new SaxesParser({ position: false, xmlns: false as const });
  private readonly open: Frame[] = [];
  private readonly rows: Row[] = [];
  private hasEntries = false;
  /** How much text has come since the last tag. */
  private pending = 0;

  constructor(private readonly keys: Keys) {
    this.saxes.on("opentag", (tag) => this.onOpen(tag));
    this.saxes.on("closetag", () => this.onClose());
    this.saxes.on("text", (text) => this.onText(text));
    this.saxes.on("cdata", (text) => this.onText(text));
    this.saxes.on("error", ({ message }) => {
      throw this.refusal(
        message.startsWith("undefined entity")
          ? t("This XML uses an entity of its own, and none is read. Write its text in its place")
          : t("The XML is not well formed ({0})", describeFault(message)),
        "xml-syntax",
      );
    });
  }

  push(text: string): Row[] {
    this.pending += text.length;
    this.saxes.write(text);
    if (this.pending >= MAX_LINE_LENGTH) throw this.refusal(t(EXCESS.xmlValue), "limit-exceeded");
    return this.rows.splice(0);
  }

  end(): void {
    this.saxes.close();
    if (!this.hasEntries)
      throw new Refusal(
        t(
          "This XML is no link dump, and no TEI register either: it has no person, org or place entry.",
        ),
        undefined,
        "not-beacon",
      );
  }

  private onOpen(tag: SaxesTagPlain): void {
    this.pending = 0;
    if (this.open.length + 1 >= MAX_XML_DEPTH)
      throw this.refusal(t(EXCESS.xmlDepth), "limit-exceeded");
    const name = localName(tag.name);
    const parent = this.open.at(-1);
    const role = this.roleOf(name, tag, parent);
    const element = role && {
      name,
      attributes: tag.attributes,
      children: [],
      line: this.saxes.line - 1,
    };
    if (role === "part") parent!.element!.children.push(element!);
    this.open.push({ name, role, element });
  }

  private roleOf(name: string, tag: SaxesTagPlain, parent: Frame | undefined): Frame["role"] {
    if (name === "person" || name === "org" || name === "place") {
      const outer = this.open.findLast(({ role }) => role === "entry");
      // A town within its country is an entry of its own. A relative or a birthplace is none.
      return !outer || (outer.name !== "person" && ID_KEY in tag.attributes) ? "entry" : undefined;
    }
    if (parent?.role === "entry") return isOwnPart(parent.name, name) ? "part" : undefined;
    if (parent?.role) return name === "note" ? undefined : "part";
    return name === "title" && parent?.name === "titleStmt" && !this.title ? "title" : undefined;
  }

  private onText(text: string): void {
    const { role, element } = this.open.at(-1) ?? {};
    if (role !== "entry") element?.children.push(text);
  }

  private onClose(): void {
    this.pending = 0;
    const { role, element } = this.open.pop()!;
    if (role === "title") this.title = normalize(textOf(element!));
    if (role !== "entry") return;
    this.rows.push(rowOfEntry(element!, this.keys));
    this.hasEntries = true;
  }

  private refusal(cause: string, code: string): Refusal {
    return new Refusal(`${cause}.`, this.saxes.line - 1, code);
  }
}
