import type { ChildProcessWithoutNullStreams } from "node:child_process";

export interface HostOptions {
  /** The folder to open as the workspace. */
  folder: string;
  /** The folder of a second extension, whose suite.js the editor runs as its tests. */
  suite?: string;
}

/** A real VS Code with our extension in it, served to a browser on this machine. */
export interface Host {
  url: string;
  /** A script that the window must run before VS Code starts. */
  prelude?: string;
  stop(): void;
}

/** Waits for a server to say where it listens; fails with its output if it ends first. */
export function addressOf(server: ChildProcessWithoutNullStreams): Promise<URL> {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk: Buffer): void => {
      output = (output + chunk.toString()).slice(-10_000);
      const address = /listening on (http:\S+)\s/i.exec(output)?.[1];
      if (address) resolve(new URL(address));
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.once("error", reject);
    server.once("close", () => reject(new Error(`VS Code did not start:\n${output}`)));
  });
}

/** The payload is to VS Code in a browser what command-line arguments are on the desktop. */
export function withPayload(url: URL, payload: Record<string, string | undefined>): string {
  const pairs = Object.entries(payload).filter(([, value]) => value);
  url.searchParams.set("payload", JSON.stringify(pairs));
  return url.href;
}
