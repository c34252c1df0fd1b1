import { spawn } from "node:child_process";
import { createMessageConnection } from "vscode-languageserver/node";
import { BEACON } from "./cli";

/** The capabilities of a client that takes code actions as literals, with more of their kind. */
export const withLiterals = (capabilities = {}, codeAction = {}) => ({
  ...capabilities,
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, ...codeAction },
  },
});

/** The built server on stdio, with a client that records all that it is sent. */
export async function startServer({
  capabilities = {},
  initializationOptions,
  rootUri = null,
  answers = {},
  initializes = true,
  env = {},
  command = [process.execPath, BEACON],
} = {}) {
  const child = spawn(command[0], [...command.slice(1), "lsp"], {
    env: { ...process.env, ...env },
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  const received = [];
  let wake = () => {};
  let errors = "";
  const record = (method, params) => {
    received.push({ method, params });
    wake();
  };
  child.stderr.on("data", (chunk) => (errors += chunk));
  connection.onNotification(record);
  connection.onUnhandledProgress((params) => record("$/progress", params));
  connection.onRequest((method, params) => {
    record(method, params);
    return answers[method]?.(params) ?? null;
  });
  connection.listen();
  const initialize = async () => {
    const params = { processId: null, rootUri, capabilities, initializationOptions };
    const result = await connection.sendRequest("initialize", params);
    await connection.sendNotification("initialized", {});
    return result;
  };
  const initialized = initializes ? await initialize() : undefined;

  const server = {
    child,
    initialize,
    initialized,
    received,
    errors: () => errors,
    request: (method, params) => connection.sendRequest(method, params),
    notify: (method, params) => connection.sendNotification(method, params),
    run: (command, argument) =>
      server.request("workspace/executeCommand", { command, arguments: [argument] }),
    actions: (uri, range, context = {}) =>
      server.request("textDocument/codeAction", {
        textDocument: { uri },
        range,
        context: { diagnostics: [], ...context },
      }),
    message: async () => (await server.next("window/showMessage")).message,
    /** Takes the first message that fits, waiting for it if need be. */
    async next(method, fits = () => true) {
      for (;;) {
        const index = received.findIndex(
          (message) => message.method === method && fits(message.params),
        );
        if (index >= 0) return received.splice(index, 1)[0].params;
        await new Promise((resolve) => (wake = resolve));
      }
    },
    diagnostics: async (uri, version) =>
      (
        await server.next(
          "textDocument/publishDiagnostics",
          (params) => params.uri === uri && (version === undefined || params.version === version),
        )
      ).diagnostics,
    async open(uri, text, languageId = "beacon") {
      await server.notify("textDocument/didOpen", {
        textDocument: { uri, languageId, version: 1, text },
      });
    },
    change: (uri, version, range, text) =>
      server.notify("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ range, text }],
      }),
    async stop() {
      const exited = new Promise((resolve) => child.once("exit", resolve));
      connection.dispose();
      child.stdin.end();
      await exited;
    },
  };
  return server;
}
