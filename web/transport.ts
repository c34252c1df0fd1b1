/** Carries messages between CodeMirror's LSP client and the server's worker. */
import type { Transport } from "@codemirror/lsp-client";
import { language } from "../server/src/basics/language";

export type RequestHandlers = Record<string, (params: never) => unknown>;

interface Message {
  id?: number | string;
  method?: string;
  params?: object;
}

const REQUEST_FAILED = -32803;

/** That client names no locale and answers no request of a server, so both is done here. */
export function workerTransport(worker: Worker, handlers: RequestHandlers): Transport {
  const listeners = new Set<(message: string) => void>();

  async function answer({ id, method, params }: Message): Promise<void> {
    try {
      const result = (await handlers[method!]!(params as never)) ?? null;
      worker.postMessage({ jsonrpc: "2.0", id, result });
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      worker.postMessage({ jsonrpc: "2.0", id, error: { code: REQUEST_FAILED, message } });
    }
  }

  worker.addEventListener("message", ({ data }: MessageEvent<Message>) => {
    if (data.id !== undefined && data.method && data.method in handlers) void answer(data);
    else for (const listener of listeners) listener(JSON.stringify(data));
  });
  return {
    send(text) {
      const message = JSON.parse(text) as Message;
      if (message.method === "initialize")
        message.params = { ...message.params, locale: language() };
      worker.postMessage(message);
    },
    subscribe: (listener) => void listeners.add(listener),
    unsubscribe: (listener) => void listeners.delete(listener),
  };
}
