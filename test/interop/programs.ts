import assert from "node:assert/strict";
import { findProgram } from "../../scripts/vscode/programs";

/** A suite that needs other programs. It is skipped without them, except in CI, where it fails. */
export function describeWith(programs, title, suite) {
  const missing = programs.filter((name) => !findProgram(name));
  if (missing.length === 0) return describe(title, suite);

  const reason = `not on the PATH: ${missing.join(", ")}`;
  describe(title, () => {
    if (process.env.CI) it("has its programs", () => assert.fail(reason));
    else it.skip(`is skipped, ${reason}`);
  });
}
