/** Writes dist/beacon.html: the page, the server and all that they need, in one file. */
import { build, type Metafile } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { name, version } from "../package.json";
import { licencesOf } from "./licences";

const EXAMPLES = ["Personen.xlsx", "mistakes.txt", "register.xml"];

/** Takes the bundle of the server's worker, and gives what the page has bundled besides. */
export async function writePage(server: { path: string; metafile: Metafile }): Promise<Metafile> {
  const examples = EXAMPLES.map((file) => [file, readFileSync(`examples/${file}`, "base64")]);
  const { outputFiles, metafile } = await build({
    entryPoints: ["web/main.ts", "web/style/page.css"],
    outdir: "dist",
    write: false,
    bundle: true,
    minify: true,
    metafile: true,
    target: "es2022",
    define: {
      SERVER_SOURCE: JSON.stringify(readFileSync(server.path, "utf8")),
      EXAMPLE_FILES: JSON.stringify(Object.fromEntries(examples)),
      VERSION: JSON.stringify(version),
    },
  });
  const output = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  // After a `<!--`, this would keep the HTML parser from finding the script's end.
  const script = output(".js").replace(/<(?=script)/gi, "\\x3C");
  const licences = `${name}\n\n${readFileSync("LICENSE", "utf8")}\n\n${licencesOf([server.metafile, metafile])}`;
  writeFileSync("dist/beacon.html", html(script, output(".css"), licences));
  return metafile;
}

function html(script: string, style: string, licences: string): string {
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    // The reader of .xz files is WebAssembly.
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    // CodeMirror writes its styles as it starts.
    "style-src 'unsafe-inline'",
    "img-src data:",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta http-equiv="X-DNS-Prefetch-Control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<base target="_blank">
<title>BEACON</title>
<link rel="icon" href="data:image/svg+xml;base64,${readFileSync("images/icon.svg", "base64")}">
<style>${style}</style>
<template>${licences.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</template>
</head>
<body>
<noscript><p>This page needs JavaScript.</p><p lang="de">Diese Seite braucht JavaScript.</p></noscript>
<script>${script}</script>
</body>
</html>
`;
}
