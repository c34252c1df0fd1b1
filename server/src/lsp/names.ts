/** File names in URIs. */
import { URI, Utils } from "vscode-uri";
import { FORMATS, INPUT_FORMATS, type Format } from "../convert/formats";

export function fileNameOf(uri: string): string {
  return Utils.basename(URI.parse(uri));
}

export function folderOf(uri: string): string {
  return Utils.dirname(URI.parse(uri)).toString();
}

const ENDINGS = [...FORMATS, ...INPUT_FORMATS].flatMap(({ endings }) => endings);

/** The file's name without the ending of a format. */
function stemOf(uri: string): string {
  const name = fileNameOf(uri).replace(/\.gz$/i, "");
  const isKnown = ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
  return (isKnown ? name.slice(0, name.lastIndexOf(".")) : name) || "links";
}

/** The files that a dump may have been made from: `links.xlsx`, `links.csv` and so on beside `links.txt`. */
export function namesakeUris(dump: string): string[] {
  const folder = Utils.dirname(URI.parse(dump));
  return [...new Set(INPUT_FORMATS.flatMap(({ endings }) => endings))]
    .map((ending) => stemOf(dump) + ending)
    .filter((name) => name !== fileNameOf(dump))
    .map((name) => Utils.joinPath(folder, name).toString());
}

/** Names for a conversion's result, beside its input or in `folder`: `links.ttl`, `links-2.ttl`, and so on. */
export function* resultUris(input: string, format: Format, folder?: string): Generator<string> {
  const stem = stemOf(input);
  const base = URI.parse(folder === undefined ? input : `${folder}/`);
  const directory = base.path.slice(0, base.path.lastIndexOf("/") + 1);
  for (let number = 1; ; number++) {
    yield base
      .with({ path: `${directory}${stem}${number > 1 ? `-${number}` : ""}${format.endings[0]}` })
      .toString();
  }
}
