/** The files that only the editor can reach: all on the web, and those of a virtual workspace. */
import type { Connection } from "vscode-languageserver";
import { unpacked } from "../bytes/unpack";
import type { FileRequests } from "./extensions";
import type { Store, Text } from "./host";
import { fileNameOf } from "./names";

const CHUNK_LENGTH = 64 * 1024;

export function clientStore(connection: Connection): Store {
  function ask<Method extends keyof FileRequests>(
    method: Method,
    params: Parameters<FileRequests[Method]>[0],
  ): ReturnType<FileRequests[Method]> {
    return connection.sendRequest(method, params) as ReturnType<FileRequests[Method]>;
  }

  async function write(uri: string, chunks: Text, overwrite: boolean): Promise<void> {
    let text = "";
    for await (const chunk of chunks) text += chunk;
    await ask("beacon/writeFile", { uri, text, overwrite });
  }

  return {
    read(uri, onRead) {
      async function* read(): AsyncGenerator<Uint8Array> {
        const content = await ask("beacon/readFile", { uri });
        for (let from = 0; from < content.length; from += CHUNK_LENGTH) {
          const bytes = new Uint8Array(Math.min(CHUNK_LENGTH, content.length - from));
          yield bytes.map((_, index) => content.charCodeAt(from + index));
          await onRead(from + bytes.length, content.length);
        }
      }
      return { name: fileNameOf(uri), isRepeatable: true, open: () => unpacked(read()) };
    },
    stamp: (uri) => ask("beacon/stampFile", { uri }),
    list: (uri) => ask("beacon/listFolder", { uri }),
    create: (uri, text) => write(uri, text, false),
    replace: (uri, text) => write(uri, text, true),
  };
}
