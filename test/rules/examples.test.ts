/** The examples in docs/rules.md. */
import assert from "node:assert/strict";
import { PROBE_RULES } from "../../server/src/rules/probe/table";
import { RULES } from "../../server/src/rules/table";
import { codesOf } from "../support/dumps";

describe("the examples of the rules", () => {
  const contentOf = (example) => (typeof example === "string" ? example : example.content());
  // Those of the rules that need the network are run in test/probe.
  for (const { code, doc } of RULES.filter((rule) => !PROBE_RULES.includes(rule))) {
    // Many examples show a header alone, and COUNT is obsolete.
    const rules = { "no-links": "off", [code]: undefined };
    if (code === "count-mismatch") rules["field-obsolete"] = "off";
    it(`${code}: the wrong one breaks just this rule, and the right one none`, async () => {
      assert.deepEqual([...new Set(await codesOf(contentOf(doc.wrong), { rules }))], [code]);
      assert.deepEqual(await codesOf(contentOf(doc.right), { rules }), []);
      assert.deepEqual(
        await codesOf(contentOf(doc.wrong), { rules: { [code]: "off" } }).then((codes) =>
          codes.includes(code),
        ),
        false,
      );
    });
  }
});
