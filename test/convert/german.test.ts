import assert from "node:assert/strict";
import { useLanguage } from "../../server/src/basics/language";
import { summaryOf } from "../../server/src/jobs/convert";
import { converted } from "../support/dumps";

describe("a conversion in German", () => {
  beforeEach(() => useLanguage("de"));
  afterEach(() => useLanguage());
  const imported = (table) => converted(table, { name: "t.csv", to: "beacon" });

  it("tells what it chose and what it left out", async () => {
    const { notes, outcome } = await imported(
      `GND;Link\n118540238;http://p/1\n118607626;\n${"keine;http://p/2\n".repeat(2)}`,
    );
    assert.equal(summaryOf(outcome), "1 Link, 3 Zeilen ausgelassen");
    assert.deepEqual(notes, [
      "Die Quelle steht in „GND“ (GND-Nummer). Das Ziel steht in „Link“.",
      "Ausgelassen: 1 Zeile, in Zeile 3. Das Ziel fehlt.",
      "Ausgelassen: 2 Zeilen, zuerst in Zeile 4. Es fehlt: GND-Nummer.",
    ]);
  });

  it("asks", async () => {
    await assert.rejects(
      imported("Von;An\n118540238;118607626"),
      /Welche Spalte .* Zur Wahl stehen: „Von“/,
    );
  });
});
