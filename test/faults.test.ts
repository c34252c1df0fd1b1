/** Each dump in faults/ gets the one finding that expected.json names, or none. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { checkedAlike, weighty } from "./rules/checked";
import { linksOf, mended } from "./support/dumps";

const expectations = JSON.parse(readFileSync("test/faults/expected.json", "utf8"));

describe("faults", () => {
  for (const file of readdirSync("test/faults").filter((name) => name.endsWith(".txt"))) {
    it(file, async () => {
      const { code, line, message = "", mended: targets } = expectations[file];
      const text = readFileSync(`test/faults/${file}`, "utf8");
      const findings = await checkedAlike(text);
      const counted = findings.filter((finding) => finding.code === code || weighty(finding));
      assert.deepEqual(
        counted.map((finding) => finding.code),
        code ? [code] : [],
      );
      if (!code)
        return assert.deepEqual(
          findings.filter(({ severity }) => severity !== "hint"),
          [],
        );
      if (line) assert.equal(counted[0].line, line);
      assert.ok(counted[0].message.includes(message));
      if (!targets) return;
      const result = mended(text, { safe: true, codes: [code] });
      assert.deepEqual(
        (await linksOf(result)).map(({ target }) => target),
        targets,
      );
      assert.deepEqual((await checkedAlike(result)).filter(weighty), []);
    });
  }
});
