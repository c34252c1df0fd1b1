/** Runs the built command with this script's arguments, and keeps the bytecode of all that it has used. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { cacheIn, runProgram } from "../server/src/cli/program-file";

const dist = resolve("dist");
const script = runProgram(dist);
process.once("exit", () => {
  mkdirSync(dirname(cacheIn(dist)), { recursive: true });
  writeFileSync(cacheIn(dist), script.createCachedData());
});
