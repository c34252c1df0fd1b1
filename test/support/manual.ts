import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

export function blocksIn(page, language) {
  return [
    ...readFileSync(page, "utf8").matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms")),
  ].map(([, block]) => block);
}

/** In the manual, a line of `…` stands for any lines. */
export function assertShown(actual, shown) {
  const parts = shown.split("…\n").map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  assert.match(actual, new RegExp(`^${parts.join("(?:.*\\n)*?")}$`));
}
