/** File names in URIs. */
import { URI, Utils } from "vscode-uri";
import { formatOfFile, type Format } from "../convert/formats";

export function fileNameOf(uri: string): string {
  return Utils.basename(URI.parse(uri));
}

export function folderOf(uri: string): string {
  return Utils.dirname(URI.parse(uri)).toString();
}

/** Names for a conversion's result, beside its input or in `folder`: `links.ttl`, `links-2.ttl`, and so on. */
export function* resultUris(input: string, format: Format, folder?: string): Generator<string> {
  const name = fileNameOf(input).replace(/\.gz$/i, "");
  const stem = (formatOfFile(name) ? name.slice(0, name.lastIndexOf(".")) : name) || "links";
  const base = URI.parse(folder === undefined ? input : `${folder}/`);
  const directory = base.path.slice(0, base.path.lastIndexOf("/") + 1);
  for (let number = 1; ; number++) {
    yield base
      .with({ path: `${directory}${stem}${number > 1 ? `-${number}` : ""}${format.endings[0]}` })
      .toString();
  }
}
