import assert from "node:assert/strict";
import { contributes } from "../../package.json";
import { grammarSource } from "./tokenize";

describe("grammar: the manifest", () => {
  it("maps semantic tokens to the grammar's scopes, so that colours do not jump", () => {
    for (const scope of Object.values(contributes.semanticTokenScopes[0].scopes).flat()) {
      assert.ok(grammarSource.includes(`"${scope}"`), scope);
    }
  });
});
