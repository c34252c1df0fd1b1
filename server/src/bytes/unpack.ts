/** Packed input, told by its magic bytes. Each library is loaded when its format turns up. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { quote } from "../basics/wording";
import { gunzipped } from "./gzip";
import { encoded, joinBytes, peek, totalOf, type Bytes, type Chunk, type Chunks } from "./input";
import { decodeWindows1252 } from "./windows-1252";
import type { ZipPiece } from "./zip";

/** How many bytes tell the packing. */
export const MAGIC_LENGTH = 64;

/** Of archives within archives. */
const MAX_DEPTH = 2;

const MAGIC = {
  gzip: /^\x1F‹/,
  xz: /^\xFD7zXZ\0/,
  bzip2: /^BZh[1-9](?:1AY&SY|\x17rE8P)/,
  // A workbook is an archive too, and is left for its own reader.
  ZIP: /^PK\x03\x04(?![^]{26}(?:mimetype|\[Content_Types\]|_rels\/|docProps\/|xl\/|META-INF\/|Configurations2\/|(?:content|styles|meta|settings)\.xml))/,
};
type Packing = keyof typeof MAGIC;

export function packingOf(start: Uint8Array): Packing | undefined {
  const text = decodeWindows1252(start.subarray(0, MAGIC_LENGTH));
  return (Object.keys(MAGIC) as Packing[]).find((packing) => MAGIC[packing].test(text));
}

/** The chunks, unpacked if they are packed. Of an archive they are those of `member`, or else of its one file of data. */
export async function* unpacked(
  chunks: Chunks,
  member?: string,
  depth = 0,
): AsyncGenerator<Chunk, void> {
  const { first, all } = await peek(
    chunks,
    totalOf<Chunk>(MAGIC_LENGTH, (chunk) => chunk.length),
  );
  const packing = packingOf(joinBytes(first.filter((chunk) => typeof chunk !== "string")));
  if (!packing) return void (yield* all);
  yield* refusingDamage(packing, all, async function* (bytes) {
    if (packing === "gzip") yield* gunzipped(bytes);
    else if (packing === "xz") yield* (await import("./xz")).unxz(bytes);
    else if (packing === "bzip2") yield* (await import("./bzip2")).bunzip2(bytes);
    else if (depth < MAX_DEPTH)
      yield* encoded(unpacked(oneMember(bytes, member), undefined, depth + 1));
    else throw new Refusal(t("Archives lie too deep within each other here. Unpack them first."));
  });
}

/** The pieces of all members of a ZIP archive that may hold data. */
export function membersOf(archive: Chunks): AsyncGenerator<ZipPiece> {
  return refusingDamage("ZIP", archive, async function* (bytes) {
    yield* (await import("./zip")).unzipped(bytes, mayHoldData);
  });
}

function mayHoldData(name: string): boolean {
  return !/(?:^|\/)(?:\.[^/.]|__MACOSX\/|readme|liesmich|licen[cs]e|copying)|\/$|\.(?:md|pdf|html?|png|jpe?g|docx?)$/i.test(
    name,
  );
}

async function* oneMember(archive: Bytes, wanted: string | undefined): Bytes {
  const { unzipped } = await import("./zip");
  let first: string | undefined;
  for await (const { name, bytes } of unzipped(
    archive,
    wanted ? (name) => name === wanted : mayHoldData,
  )) {
    if (first !== undefined && bytes.length === 0)
      throw new Refusal(
        t(
          "This archive holds several files, such as {0} and {1}. Unpack it, or on the command line name one, as in archive.zip/links.txt.",
          quote(first),
          quote(name),
        ),
      );
    first = name;
    yield bytes;
  }
  if (first === undefined)
    throw new Refusal(
      wanted
        ? t("The archive has no file {0}.", quote(wanted))
        : t("This archive holds no link dump."),
    );
}

/** A failure of the library becomes a refusal. One in reading the input stays what it is. */
async function* refusingDamage<T>(
  packing: Packing,
  chunks: Chunks,
  unpack: (bytes: Bytes) => AsyncIterable<T>,
): AsyncGenerator<T> {
  let failure: { error: unknown } | undefined;
  const input = (async function* () {
    try {
      yield* encoded(chunks);
    } catch (error) {
      failure = { error };
      throw error;
    }
  })();
  try {
    yield* unpack(input);
  } catch (error) {
    if (failure || error instanceof Refusal) throw failure?.error ?? error;
    throw new Refusal(
      t(
        "The {0} data is damaged, cut off, or packed in a way that cannot be read here. Fetch the file again, or unpack it with another program.",
        packing,
      ),
    );
  } finally {
    await input.return();
  }
}
