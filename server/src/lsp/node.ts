import { setImmediate } from "node:timers/promises";
import { createConnection } from "vscode-languageserver/node";
import type { Disk, Internet } from "./host";
import { serve } from "./server";

/** The connection ends the process when its input closes. */
export function serveOnStdio(disk: Disk, internet: Internet): void {
  serve((options) => createConnection(process.stdin, process.stdout, options), {
    pause: () => setImmediate(),
    disk,
    internet,
  });
}
