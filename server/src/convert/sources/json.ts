/** The objects in a JSON document, as a stream: an array of them, or a SPARQL result. */
import { JSONParser, Tokenizer, TokenType } from "@streamparser/json";
import { t, translatable } from "../../basics/language";
import { MAX_LINE_LENGTH } from "../../basics/limits";
import { Refusal } from "../../basics/refusal";
import { quote } from "../../basics/wording";
import { peek, totalOf, type Input } from "../../bytes/input";
import { OPENING_LENGTH } from "../../format/detect";
import type { ImportOptions } from "../job";
import type { Notes } from "../notes";
import { isObject, rowOf, type JsonObject } from "./json-record";
import { Keys, type Row, type Table } from "./table";
import { readText } from "./text";

const SPARQL_PATH = "results.bindings";

export function jsonTable(input: Input, options: ImportOptions): Table {
  const keys = new Keys();
  return {
    keys,
    async *rows(notes) {
      const { first, all } = await peek(
        readText(input, options, notes),
        totalOf<string>(OPENING_LENGTH, (text) => text.length),
      );
      const path = findRecords(first.join(""));
      if (path !== "" && path !== SPARQL_PATH)
        notes.remark(t("The records are those under {0}.", quote(path)));
      const reader = new RecordReader(path, keys, notes);
      for await (const text of all) yield reader.push(text);
      reader.end();
    },
  };
}

/** The keys that lead to the first array of objects. Without one, the records are at the top. */
function findRecords(opening: string): string {
  if (/"results"\s*:\s*\{[^{}]*"bindings"\s*:\s*\[/.test(opening)) return SPARQL_PATH;
  const open: { key: string; isArray: boolean; isFirstKey: boolean }[] = [];
  let found: string | undefined;
  let text = "";
  const tokenizer = new Tokenizer();
  // A fault is found again in the full read.
  tokenizer.onError = () => {};
  tokenizer.onToken = ({ token, value }) => {
    const inner = open.at(-1);
    if (token === TokenType.STRING) text = value as string;
    else if (token === TokenType.COLON && inner) inner.key = text;
    else if (token === TokenType.COMMA && inner) inner.isFirstKey = false;
    else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) open.pop();
    else if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
      const around = open.slice(0, -1);
      // An array that follows other keys in a nested object is part of a record.
      const isWrapped = around.every(
        (each, depth) => !each.isArray && (depth === 0 || each.isFirstKey),
      );
      if (token === TokenType.LEFT_BRACE && inner?.isArray && isWrapped)
        found ??= around.map(({ key }) => key).join(".");
      open.push({ key: "", isArray: token === TokenType.LEFT_BRACKET, isFirstKey: true });
    }
  };
  tokenizer.write(opening.slice(0, OPENING_LENGTH));
  return found ?? "";
}

class RecordReader {
  private readonly parser: JSONParser;
  private rows: Row[] = [];
  private line = 0;
  private hasRecords = false;
  /** Where the open record starts, and how much of it has been read. */
  private start: number | undefined;
  private length = 0;

  constructor(path: string, keys: Keys, notes: Notes) {
    this.parser = new JSONParser({ paths: [path ? `$.${path}.*` : "$.*"], keepStack: false });
    const recordDepth = path ? path.split(".").length + 1 : 1;
    const open: TokenType[] = [];
    /** Where an object in a list started that has not come as a record yet. */
    let awaited: number | undefined;
    this.parser.onToken = ({ token }) => {
      if (awaited !== undefined && open.length <= recordDepth) {
        notes.leaveOut("record", translatable("only the first list of records is read"), awaited);
        awaited = undefined;
      }
      if (token === TokenType.LEFT_BRACE || token === TokenType.LEFT_BRACKET) {
        if (open.length === recordDepth) {
          this.start = this.line;
          if (token === TokenType.LEFT_BRACE && open.at(-1) === TokenType.LEFT_BRACKET)
            awaited = this.line;
        }
        open.push(token);
      } else if (token === TokenType.RIGHT_BRACE || token === TokenType.RIGHT_BRACKET) open.pop();
      if (open.length <= recordDepth) this.length = 0;
    };
    this.parser.onValue = ({ value, key }) => {
      if (!isObject(value))
        throw new Refusal(
          t(
            "This JSON is no list of objects. It must hold one for each link, like {0}.",
            '[{"gnd":"…","url":"…"}]',
          ),
          this.line,
        );
      const record = path === SPARQL_PATH ? valuesOf(value) : value;
      this.rows.push(
        rowOf(typeof key === "string" ? { key, ...record } : record, keys, this.start!),
      );
      this.hasRecords = true;
      awaited = undefined;
    };
    this.parser.onError = (error) => {
      throw error instanceof Refusal
        ? error
        : new Refusal(t("This is not valid JSON, or it is cut off. Export it again."), this.line);
    };
  }

  push(text: string): Row[] {
    for (const part of text.split(/(?<=\n)/)) {
      this.length += part.length;
      this.parser.write(part);
      if (this.length >= MAX_LINE_LENGTH)
        throw new Refusal(
          t("This record reaches the limit of 1 MiB."),
          this.start,
          "limit-exceeded",
        );
      if (part.endsWith("\n")) this.line++;
    }
    return this.rows.splice(0);
  }

  end(): void {
    if (!this.parser.isEnded) this.parser.end();
    if (!this.hasRecords) throw new Refusal(t("This JSON has no records to make links of."));
  }
}

/** A SPARQL result wraps each value in an object that also tells its type. */
function valuesOf(bindings: JsonObject): JsonObject {
  return Object.fromEntries(
    Object.entries(bindings).map(([name, term]) => [
      name,
      isObject(term) ? (term.value ?? null) : term,
    ]),
  );
}
