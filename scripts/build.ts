/** Bundles everything into dist/, so that neither package has an install step of its own. */
import { build, type BuildOptions, type Plugin } from "esbuild";
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { licencesOf } from "./licences";
import { writePage } from "./page";

const node: BuildOptions = {
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  // Node's own `import()` would not find the names that a bundle exports.
  supported: { "dynamic-import": false },
};
const web: BuildOptions = {
  platform: "browser",
  target: "es2022",
  format: "cjs",
};

/**
 * Node parses all of a file before it runs any. So what few runs need is a file of its own: the
 * large libraries, the German and the language server. The names are those that they are imported by.
 */
const APART: Record<string, { file: string; source?: string }> = {
  "@e965/xlsx": { file: "xlsx" },
  "@streamparser/json": { file: "json" },
  fflate: { file: "fflate" },
  "ipaddr.js": { file: "ipaddr" },
  n3: { file: "n3" },
  undici: { file: "undici" },
  "xz-decompress": { file: "xz" },
  "./german": { file: "german", source: "./server/src/basics/german" },
  "./serve": { file: "server", source: "./server/src/cli/serve" },
};

/** `folder` leads from the bundle to those files. */
function apartIn(folder: string): Plugin {
  return {
    name: "apart",
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path }) => {
        const file = Object.hasOwn(APART, path) && APART[path]?.file;
        return file ? { path: `${folder}/${file}.js`, external: true } : undefined;
      });
    },
  };
}

const WORKER = "dist/web/server.js";

const bundles: BuildOptions[] = [
  ...Object.entries(APART).map(([module, { file, source }]) => ({
    ...node,
    stdin: { contents: `module.exports = require("${source ?? module}");`, resolveDir: "." },
    outfile: `dist/libraries/${file}.js`,
    plugins: source ? [apartIn(".")] : [],
  })),
  {
    ...node,
    entryPoints: ["server/src/cli/main.ts"],
    outfile: "dist/libraries/command.js",
    plugins: [apartIn(".")],
  },
  { ...node, entryPoints: ["server/src/cli/start.ts"], outfile: "dist/beacon.js" },
  {
    ...node,
    entryPoints: ["server/src/index.ts"],
    outfile: "dist/index.js",
    plugins: [apartIn("./libraries")],
  },
  { ...node, entryPoints: ["client/src/node.ts"], outfile: "dist/extension.js" },
  { ...web, entryPoints: ["client/src/browser.ts"], outfile: "dist/web/extension.js" },
  {
    ...web,
    entryPoints: ["server/src/lsp/browser.ts"],
    outfile: WORKER,
    format: "iife",
  },
  {
    ...web,
    entryPoints: ["client/src/preview/page.ts"],
    outfile: "dist/preview.js",
    format: "iife",
  },
];

/** index.ts spells out its public types, so its declarations need no other file. */
function writeDeclarations(): void {
  const source = readFileSync("server/src/index.ts", "utf8");
  writeFileSync("dist/index.d.ts", ts.transpileDeclaration(source, {}).outputText);
}

/** A conversion also runs the parser and the rules, and so most of what any command needs. */
function keepBytecode(): void {
  const conversion = ["convert", "examples/letters.txt", "--to", "jsonl"];
  execFileSync(process.execPath, ["--import", "tsx", "scripts/keep-bytecode.ts", ...conversion]);
}

async function main(): Promise<void> {
  const sourcemap = process.argv.includes("--sourcemap");
  for (const folder of ["dist/libraries", "dist/cache"])
    rmSync(folder, { recursive: true, force: true });
  const results = await Promise.all(
    bundles.map((options) =>
      build({
        ...options,
        bundle: true,
        external: ["vscode"],
        metafile: true,
        sourcemap,
        minify: !sourcemap,
      }),
    ),
  );
  if (!sourcemap) keepBytecode();
  writeDeclarations();
  const metafiles = results.map((result) => result.metafile);
  const worker = metafiles.find(({ outputs }) => WORKER in outputs)!;
  const page = await writePage({ path: WORKER, metafile: worker });
  writeFileSync("dist/LICENSES.txt", licencesOf([...metafiles, page]));
}

void main();
