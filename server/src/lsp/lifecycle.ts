/** LSP has a server serve only between `initialize` and `shutdown`. The library leaves that to us. */
import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type ConnectionOptions,
} from "vscode-languageserver";

/** A request that comes at the wrong time is handed to this method, which answers with the error. */
const REFUSED = "$/beacon/refused";

export type Connect = (options: ConnectionOptions) => Connection;

export function connectInOrder(connect: Connect): Connection {
  let phase: "new" | "running" | "shut down" = "new";

  function admits(method: string): boolean {
    if (method === "exit") return true;
    if (phase !== (method === "initialize" ? "new" : "running")) return false;
    phase = method === "shutdown" ? "shut down" : "running";
    return true;
  }

  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isRequest(message) && !admits(message.method))
          return next(Object.assign(message, { method: REFUSED, params: undefined }));
        if (!Message.isNotification(message) || admits(message.method)) return next(message);
      },
    },
  });
  connection.onRequest(REFUSED, () =>
    phase === "new"
      ? new ResponseError(ErrorCodes.ServerNotInitialized, "The server is not yet initialized.")
      : new ResponseError(ErrorCodes.InvalidRequest, `The server is ${phase} already.`),
  );
  return connection;
}
