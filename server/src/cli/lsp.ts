import { Command, Option } from "commander";
import { existsSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Disk } from "../lsp/host";
import { fileInput } from "./read-file";
import { createFile } from "./write-file";

const disk: Disk = {
  read: (uri, onRead) => fileInput(fileURLToPath(uri), onRead),
  has: (uri) => existsSync(fileURLToPath(uri)),
  create: (uri, text) => createFile(fileURLToPath(uri), text),
  makeTemporaryFolder: async () => pathToFileURL(await mkdtemp(join(tmpdir(), "beacon-"))).href,
};

export function lspCommand(): Command {
  return (
    new Command("lsp")
      .description("run the language server on standard input and output")
      // Editors add these of their own accord.
      .addOption(new Option("--stdio").hideHelp())
      .addOption(new Option("--clientProcessId <id>").hideHelp())
      .action(async () => (await import("../lsp/node")).serveOnStdio(disk))
  );
}
