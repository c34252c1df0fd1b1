/** The server's disk: a few files in memory. */
import type { FileRequests } from "../server/src/lsp/extensions";

/** Few enough to be the arguments of a call. */
const CHUNK_LENGTH = 8192;

const files = new Map<string, { content: Blob; stamp: number }>();
let clock = 0;

/** Each file gets a folder of its own, so that what is made of it finds its name free. */
export function addFile(file: File): string {
  const uri = `page:/${++clock}/${encodeURIComponent(file.name)}`;
  writeFile(uri, file);
  return uri;
}

export function writeFile(uri: string, content: Blob): void {
  files.set(decodeURIComponent(uri), { content, stamp: ++clock });
}

/** Gives the file, and forgets it. */
export function takeFile(uri: string): Blob {
  const { content } = required(uri);
  files.delete(decodeURIComponent(uri));
  return content;
}

export function nameOf(uri: string): string {
  return decodeURIComponent(uri.slice(uri.lastIndexOf("/") + 1));
}

export function download(name: string, content: Blob): void {
  // Under a type of text, browsers would add an ending of their own.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name, target: "_self" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function required(uri: string): { content: Blob; stamp: number } {
  const file = files.get(decodeURIComponent(uri));
  if (!file) throw new Error(uri);
  return file;
}

export const FILE_REQUESTS: FileRequests = {
  async "beacon/readFile"({ uri }) {
    const bytes = new Uint8Array(await required(uri).content.arrayBuffer());
    const parts = Array.from({ length: Math.ceil(bytes.length / CHUNK_LENGTH) }, (_, index) =>
      bytes.subarray(index * CHUNK_LENGTH, (index + 1) * CHUNK_LENGTH),
    );
    return parts.map((part) => Reflect.apply(String.fromCharCode, null, part) as string).join("");
  },
  "beacon/stampFile": ({ uri }) =>
    Promise.resolve(/^page:\/\d+$/.test(uri) ? "folder" : String(required(uri).stamp)),
  // The page has no workspace to look through.
  "beacon/listFolder": () => Promise.resolve([]),
  "beacon/writeFile": ({ uri, text }) => Promise.resolve(writeFile(uri, new Blob([text]))),
};
