/** Measures the server as an editor meets it, over stdio. */
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type Location,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from "vscode-languageserver/node";
import { BEACON, median, spawnMeasured } from "./process";

export interface EditorFigures {
  /** All in milliseconds. */
  open: number;
  edit: number;
  hoverWhileOpening: number;
  hoverAfterHeaderEdit: number;
  megabytes: number;
}

const uri = "file:///bench/dump.txt";
const capabilities = { workspace: { applyEdit: true } };
const EDITS = 41;
const FIRST_LINK_LINE = 5;

class Client {
  private version = 1;
  private onDiagnostics: (params: PublishDiagnosticsParams) => void = () => {};

  constructor(private readonly connection: MessageConnection) {
    connection.onNotification(
      "textDocument/publishDiagnostics",
      (params: PublishDiagnosticsParams) => this.onDiagnostics(params),
    );
    connection.listen();
  }

  open(text: string): Promise<void> {
    return this.checked("textDocument/didOpen", {
      textDocument: { uri, languageId: "beacon", version: 1, text },
    });
  }

  insert(line: number, character: number, text: string): Promise<void> {
    const range = { start: { line, character }, end: { line, character } };
    return this.checked("textDocument/didChange", {
      textDocument: { uri, version: ++this.version },
      contentChanges: [{ range, text }],
    });
  }

  /** Settles when the edit arrives. */
  sort(): Promise<void> {
    return new Promise((resolve, reject) => {
      this.connection.onRequest("workspace/applyEdit", () => (resolve(), { applied: true }));
      const command = { command: "beacon.server.edit", arguments: [{ uri, action: "sort" }] };
      this.connection
        .sendRequest("workspace/executeCommand", command)
        .then(() => reject(new Error("The sort changed nothing.")), reject);
    });
  }

  async hover(line: number, character = 0): Promise<void> {
    const answer = await this.connection.sendRequest("textDocument/hover", {
      textDocument: { uri },
      position: { line, character },
    });
    if (!answer) throw new Error(`There was no hover in line ${line}.`);
  }

  async referencesElsewhere(line: number): Promise<number> {
    const found = await this.connection.sendRequest<Location[]>("textDocument/references", {
      textDocument: { uri },
      position: { line, character: 0 },
    });
    return found.filter((location) => location.uri !== uri).length;
  }

  /** Hovers again and again until the work is done, and gives each wait. */
  async hoversDuring(work: Promise<void>, line: number): Promise<number[]> {
    let isDone = false;
    void work.then(() => (isDone = true));
    const waits = [];
    while (!isDone) waits.push(await milliseconds(() => this.hover(line)));
    return waits;
  }

  /** Settles when the diagnostics of this version arrive. Each dump has some. */
  private checked(method: string, params: object): Promise<void> {
    return new Promise((resolve, reject) => {
      this.onDiagnostics = ({ version, diagnostics }) => {
        if (diagnostics.length === 0) reject(new Error("The server found nothing."));
        else if (version === this.version) resolve();
      };
      this.connection.sendNotification(method, params).catch(reject);
    });
  }
}

export async function measureEditor(path: string, lines: number): Promise<EditorFigures> {
  const text = readFileSync(path, "utf8");
  const middle = lines / 2;
  const plain = await withServer(async (client) => {
    const open = await milliseconds(() => client.open(text));
    return { open, edit: await medianEdit(client, lines) };
  });
  const hovering = await withServer(async (client) => {
    const opened = client.open(text);
    // The first answer shows that the text has arrived.
    await client.hover(middle);
    const hoverWhileOpening = longest(await client.hoversDuring(opened, middle));
    const edited = client.insert(2, "#TARGET: https://".length, "www.");
    const hoverAfterHeaderEdit = longest(await client.hoversDuring(edited, middle));
    return { hoverWhileOpening, hoverAfterHeaderEdit };
  });
  return { ...hovering, ...plain };
}

/** The time of an edit while the workspace is indexed, which the first hover starts, and after that. */
export function measureTyping(
  path: string,
  lines: number,
  workspace?: string,
): Promise<{ early: number; late: number; elsewhere: number }> {
  return withServer(async (client) => {
    await client.open(readFileSync(path, "utf8"));
    const early = await medianEdit(client, lines);
    const elsewhere = await client.referencesElsewhere(FIRST_LINK_LINE);
    return { early, late: await medianEdit(client, lines), elsewhere };
  }, workspace);
}

/** The median time from an edit of a source in BEACON XML until diagnostics and hover. */
export async function measureXmlEdit(text: string, lines: number): Promise<number> {
  const { edit } = await withServer(async (client) => {
    await client.open(text);
    return { edit: await medianEdit(client, lines, '<link source="'.length) };
  });
  return edit;
}

/** The time of a sort, the longest wait of a hover during it, and that behind its result, which is one large message. */
export function measureSort(path: string): Promise<Record<"time" | "during" | "behind", number>> {
  return withServer(async (client) => {
    await client.open(readFileSync(path, "utf8"));
    const waits = await client.hoversDuring(client.sort(), FIRST_LINK_LINE);
    const time = waits.reduce((a, b) => a + b);
    return { time, during: longest(waits.slice(0, -1)), behind: waits.at(-1)! };
  });
}

async function medianEdit(client: Client, lines: number, character = 0): Promise<number> {
  const edits = [];
  // Every other edit adds a line, which moves all findings below it.
  for (let index = 0; index < EDITS; index++) {
    const line = Math.floor((lines * (index + 1)) / (EDITS + 2));
    edits.push(
      await milliseconds(() =>
        Promise.all([
          client.insert(line, character, index % 2 ? "1" : "1\n"),
          client.hover(line, character),
        ]),
      ),
    );
  }
  return median(edits);
}

async function withServer<T>(
  use: (client: Client) => Promise<T>,
  workspace?: string,
): Promise<T & { megabytes: number }> {
  const { child, peak } = spawnMeasured([BEACON, "lsp"], ["pipe", "pipe", "inherit"]);
  const connection = createMessageConnection(child.stdout!, child.stdin!);
  const client = new Client(connection);
  const rootUri = workspace ? pathToFileURL(workspace).href : null;
  await connection.sendRequest("initialize", { processId: null, rootUri, capabilities });
  const result = await use(client);
  connection.dispose();
  child.stdin?.end();
  return { ...result, megabytes: await peak };
}

function longest(waits: number[]): number {
  return waits.reduce((a, b) => Math.max(a, b));
}

async function milliseconds(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}
