/** Bundles everything into dist/, so that neither package has an install step of its own. */
import { build, type BuildOptions, type Plugin } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { licencesOf } from "./licences";
import { writePage } from "./page";

const node: BuildOptions = {
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
};
const web: BuildOptions = {
  platform: "browser",
  target: "es2022",
  format: "cjs",
};

/** Node parses all of a file before it runs any. So each library that few runs need is a file of its own. */
const LIBRARIES: Record<string, string> = {
  "@e965/xlsx": "xlsx",
  "@streamparser/json": "json",
  fflate: "fflate",
  "ipaddr.js": "ipaddr",
  n3: "n3",
  undici: "undici",
  "vscode-languageserver/node": "lsp",
  "xz-decompress": "xz",
};

const librariesApart: Plugin = {
  name: "libraries apart",
  setup(build) {
    build.onResolve({ filter: /^[^.]/ }, ({ path }) => {
      // The entry for Node holds all of the common one.
      const name = LIBRARIES[path] ?? LIBRARIES[`${path}/node`];
      return name ? { path: `./libraries/${name}.js`, external: true } : undefined;
    });
  },
};

const WORKER = "dist/web/server.js";

const bundles: BuildOptions[] = [
  ...Object.entries(LIBRARIES).map(([module, name]) => ({
    ...node,
    stdin: { contents: `module.exports = require("${module}");`, resolveDir: "." },
    outfile: `dist/libraries/${name}.js`,
  })),
  {
    ...node,
    entryPoints: ["server/src/cli/main.ts"],
    outfile: "dist/beacon.js",
    plugins: [librariesApart],
  },
  {
    ...node,
    entryPoints: ["server/src/index.ts"],
    outfile: "dist/index.js",
    plugins: [librariesApart],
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

async function main(): Promise<void> {
  const sourcemap = process.argv.includes("--sourcemap");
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
  writeDeclarations();
  const metafiles = results.map((result) => result.metafile);
  const worker = metafiles.find(({ outputs }) => WORKER in outputs)!;
  const page = await writePage({ path: WORKER, metafile: worker });
  writeFileSync("dist/LICENSES.txt", licencesOf([...metafiles, page]));
}

void main();
