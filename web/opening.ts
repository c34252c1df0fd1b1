/** From the user's file to the text of a dump. */
import { t } from "../server/src/basics/language";
import { decode } from "../server/src/bytes/decode";
import { declaredEncoding, encodingNamed, SIGNATURE_LENGTH } from "../server/src/bytes/encoding";
import { workbookKind } from "../server/src/convert/detect-format";
import { detectContent, OPENING_LENGTH } from "../server/src/format/detect";
import type { Decoding } from "./characters";
import type { Opened } from "./dump";
import { addFile, takeFile } from "./files";
import { takeNotice } from "./notice";
import type { Server } from "./server";

/** How the user wants the file read. */
export interface Wishes {
  encoding?: string;
  sheet?: string;
}

const MOST_WORDS = 5;

/** Gives undefined if a question is left open, or if the server has told why nothing came of it. */
export async function openFile(
  server: Server,
  file: File,
  { encoding, sheet }: Wishes,
): Promise<Opened | undefined> {
  const uri = addFile(file);
  const read = async (encoding?: string): Promise<string | undefined> =>
    (await server.run("beacon.server.read", { uri, encoding }))?.text;
  let opened: Opened | undefined;
  try {
    const given = await server.run("beacon.server.read", { uri, encoding });
    if (!given) return undefined;
    const { text } = given;
    if (text === undefined) return await importFile(server, file, uri, { encoding, sheet });
    if (await isNoDump(server, text))
      throw new Error(
        t(
          "{0} is no link dump, and no workbook, table or TEI register to make one of. Choose another file.",
          file.name,
        ),
      );
    return (opened = { uri, text, isNew: false, decoding: await decodingOf(text, read, encoding) });
  } finally {
    if (!opened) takeFile(uri);
  }
}

async function importFile(
  server: Server,
  file: File,
  uri: string,
  { encoding, sheet }: Wishes,
): Promise<Opened | undefined> {
  const read = (encoding?: string): Promise<string> => textOf(file, encoding);
  const isText = detectContent(await file.slice(0, OPENING_LENGTH).text()) !== "binary";
  const source = isText ? await read(encoding) : "";
  const decoding = await decodingOf(source, read, encoding);
  const made = await server.runAsking(
    "beacon.server.import",
    { uri, text: decoding && source },
    { sheet },
  );
  if (!made) return undefined;
  const message = takeNotice();
  const text = (await server.run("beacon.server.read", made))?.text;
  if (text === undefined) return undefined;
  const note = message && {
    ...message,
    source: file.name,
    sheets: await sheetsOf(server, file, uri),
  };
  return { uri: made.uri, text, isNew: true, decoding, note };
}

/** Those with rows. No sheet has the empty name, so the server asks which is meant. */
async function sheetsOf(server: Server, file: File, uri: string): Promise<string[]> {
  if (!workbookKind(new Uint8Array(await file.slice(0, SIGNATURE_LENGTH).arrayBuffer()))) return [];
  const answers = { sheet: "" };
  const asked = await server.run("beacon.server.import", { uri, answers, returnQuestion: true });
  const question = asked && "question" in asked ? asked.question : undefined;
  return question?.asks === "sheet" ? question.choices.map(({ heading }) => heading) : [];
}

async function textOf(file: File, encoding?: string): Promise<string> {
  let text = "";
  for await (const chunk of decode([new Uint8Array(await file.arrayBuffer())], encoding))
    text += chunk.text;
  return text;
}

/** The server judges the start of the text. A dump that a browser saved as a page can be mended. */
async function isNoDump(server: Server, text: string): Promise<boolean> {
  if (detectContent(text) === "saved-page") return false;
  const verdict = await server.judge(text.slice(0, OPENING_LENGTH));
  return verdict?.kinds.some(({ code }) => code === "not-beacon") ?? false;
}

/** Gives undefined if reading the file as UTF-8 makes no difference. */
async function decodingOf(
  text: string,
  read: (encoding: string) => Promise<string | undefined>,
  chosen?: string,
): Promise<Decoding | undefined> {
  if (!/[^\0-\x7F]/.test(text)) return undefined;
  const asUtf8 = (await read("utf-8")) ?? text;
  if (asUtf8 === text) return undefined;
  const declared = declaredEncoding(new TextEncoder().encode(text.slice(0, SIGNATURE_LENGTH)));
  const named =
    chosen ?? (declared && !/^u|ascii$/i.test(declared) ? encodingNamed(declared) : undefined);
  return { encoding: named ?? "windows-1252", isGuessed: !named, words: wordsOf(text, asUtf8) };
}

/** Each shows a character that those before it lack, since encodings agree in many. */
function wordsOf(text: string, asUtf8: string): string[] {
  const others = asUtf8.split(/[\r\n]/);
  const words: string[] = [];
  const shown = new Set<string>();
  for (const [index, line] of text.split(/[\r\n]/).entries()) {
    if (line === others[index]) continue;
    for (const word of line.split(/[\t |,;"<>/]/)) {
      const characters = word.match(/[^\0-\x7F]/g) ?? [];
      if (characters.every((each) => shown.has(each))) continue;
      for (const each of characters) shown.add(each);
      if (words.push(word) === MOST_WORDS) return words;
    }
  }
  return words;
}
