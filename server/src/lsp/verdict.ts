/** The commands for a client that is no editor of files: it has the server read one, and judge it. */
import { decode } from "../bytes/decode";
import { peek, type Input } from "../bytes/input";
import { detectFormat, isWorkbook } from "../convert/detect-format";
import { FORMATS, namedFormat } from "../convert/formats";
import { verdict, type Verdict } from "../features/verdict";
import { openText } from "../format/dump";
import type { Context, Handlers } from "./commands";

export interface VerdictCommands {
  /** Unpacks and decodes the file. There is no `text` if it is something to import, such as a table. */
  "beacon.server.read": {
    argument: { uri: string; encoding?: string };
    result: { text?: string } | null;
  };
  /** The links of the open document, and its problems by kind. */
  "beacon.server.verdict": { argument: { uri: string }; result: Verdict | null };
}

export function verdictHandlers({ session, documents }: Context): Handlers<VerdictCommands> {
  return {
    async "beacon.server.read"({ uri, encoding }) {
      const input = session.files.read(uri);
      if (await needsImport(input)) return {};
      let text = "";
      for await (const chunk of decode(input.open(), encoding)) text += chunk.text;
      return { text };
    },
    async "beacon.server.verdict"({ uri }) {
      const review = await documents.dump(uri)?.review();
      return review ? verdict(review.links, review.tally) : null;
    },
  };
}

async function needsImport(input: Input): Promise<boolean> {
  const { first, all, close } = await peek(input.open(), () => true);
  try {
    if (isWorkbook(first)) return true;
    const { opening } = await openText(all);
    const format = detectFormat(opening, namedFormat(input.name));
    return !FORMATS.some(({ name, keepsTokens }) => name === format && keepsTokens);
  } finally {
    await close();
  }
}
