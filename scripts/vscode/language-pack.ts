import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * VS Code takes on a language only if a pack for it is installed. This one translates nothing, so it
 * needs no marketplace. It must be there before the first extension is installed into `home`.
 */
export function addLanguagePack(home: string, languageId: string): void {
  const folder = join(home, "extensions", "beacon-lsp.language-pack-0.0.0");
  const main = join(folder, "main.i18n.json");
  const write = (path: string, value: object): void => writeFileSync(path, JSON.stringify(value));
  mkdirSync(folder, { recursive: true });
  write(main, { contents: {} });
  write(join(folder, "package.json"), {
    name: "language-pack",
    publisher: "beacon-lsp",
    version: "0.0.0",
    engines: { vscode: "*" },
    contributes: {
      localizations: [{ languageId, translations: [{ id: "vscode", path: "main.i18n.json" }] }],
    },
  });
  // VS Code writes this list itself, but too late for the first window.
  write(join(home, "languagepacks.json"), {
    [languageId]: { hash: "0", extensions: [], translations: { vscode: main } },
  });
}
