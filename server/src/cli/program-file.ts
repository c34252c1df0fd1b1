/**
 * Loads the bundled command with the bytecode that the build has kept, which spares a third of a
 * short run. Only the same Node on the same kind of machine finds it, and any other compiles anew.
 */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";

export function cacheIn(dist: string): string {
  return join(dist, "cache", [process.version, process.platform, process.arch].join("-"));
}

export function runProgram(dist: string): Script {
  const filename = join(dist, "libraries", "command.js");
  const cache = cacheIn(dist);
  const script = new Script(`(function (require) {${readFileSync(filename, "utf8")}\n})`, {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  (script.runInThisContext() as (require: NodeJS.Require) => void)(createRequire(filename));
  return script;
}
