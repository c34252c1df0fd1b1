import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { INITIAL, Registry } from "vscode-textmate";

export const grammarSource = readFileSync("syntaxes/beacon.tmLanguage.json", "utf8");

export const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(
    () => ({ createOnigScanner, createOnigString }),
  ),
  loadGrammar: async () => JSON.parse(grammarSource),
});

/**
 * The lines with each coloured token as `‹role text›`, as VS Code's own tokenizer sees them.
 * The role is the last word of the scope: `source` for `variable.other.source.beacon`.
 */
async function markUp(lines) {
  const grammar = await registry.loadGrammar("text.beacon");
  let state = INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map((token) => mark(line, token)).join("");
  });
}

function mark(line, { startIndex, endIndex, scopes }) {
  const text = line.slice(startIndex, endIndex);
  const scope = scopes.at(-1);
  const isPlain = scope === "text.beacon" || scope.startsWith("punctuation.");
  return isPlain ? text : `‹${scope.split(".").at(-2)} ${text}›`;
}

/** Takes the marks off the lines, and expects the grammar to put them back. */
export async function checkMarks(...lines) {
  const plain = lines.map((line) => line.replace(/‹\S+ |›/g, ""));
  assert.deepEqual(await markUp(plain), lines);
}
