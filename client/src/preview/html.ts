import type { Uri } from "vscode";
import { language, t } from "../../../server/src/basics/language";

/** VS Code gives every webview the theme's colours, for text and links, and as variables. */
const STYLE = `
  body { padding: 0 1.5em 2em; line-height: 1.5; overflow-wrap: anywhere; }
  h1 { font-size: 1.6em; font-weight: 600; line-height: 1.25; }
  table { width: 100%; border-collapse: collapse; }
  tr { scroll-margin: 4em; }
  td {
    min-width: 8em;
    padding: 0.3em 0.6em;
    border-top: 1px solid var(--vscode-editorWidget-border);
    vertical-align: top;
  }
  td:first-child { color: var(--vscode-descriptionForeground); }
  .address { color: var(--vscode-descriptionForeground); font-size: 0.9em; }
  .problem {
    margin: 0.2em 0;
    padding-left: 0.5em;
    border-left: 3px solid var(--vscode-editorInfo-foreground);
    font-size: 0.9em;
  }
  .warning { border-color: var(--vscode-editorWarning-foreground); }
  .error { border-color: var(--vscode-editorError-foreground); }
  tr:has(.warning) { background: color-mix(in srgb, var(--vscode-editorWarning-foreground) 12%, transparent); }
  tr:has(.error) { background: color-mix(in srgb, var(--vscode-editorError-foreground) 12%, transparent); }
  a { text-decoration: none; }
  a:hover { text-decoration: underline; }
  tr[aria-current] {
    background: var(--vscode-editor-inactiveSelectionBackground);
    outline: 1px dashed var(--vscode-contrastActiveBorder, transparent);
  }
  button {
    margin: 0.8em 0;
    padding: 0.4em 1em;
    border: 1px solid var(--vscode-button-border, transparent);
    color: var(--vscode-button-secondaryForeground);
    background: var(--vscode-button-secondaryBackground);
    font: inherit;
    cursor: pointer;
  }`;

/** The empty page. Its policy admits our script and our style, and nothing that a dump names. */
export function pageHtml(script: Uri): string {
  const nonce = crypto.randomUUID();
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'nonce-${nonce}'`,
  ];
  return `<!DOCTYPE html>
<html lang="${language()}">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
    <title>${t("BEACON preview")}</title>
    <style nonce="${nonce}">${STYLE}</style>
  </head>
  <body>
    <header id="heading"></header>
    <button id="earlier" hidden>${t("Earlier links")}</button>
    <table aria-label="${t("Sources and their links")}"><tbody id="rows"></tbody></table>
    <p id="empty" hidden>${t("There are no links to show.")}</p>
    <button id="later" hidden>${t("Later links")}</button>
    <script nonce="${nonce}" src="${script.toString()}"></script>
  </body>
</html>`;
}
