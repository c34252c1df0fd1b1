import assert from "node:assert/strict";
import { FIELDS } from "../../server/src/format/fields";
import { checkMarks, grammarSource } from "./tokenize";

describe("grammar: the table of meta fields", () => {
  for (const { name, status } of FIELDS) {
    const role = status === "current" ? "field" : "old";
    const lowerCase = name.toLowerCase();

    it(`has ${name} as ${status}, and ignores it after the header`, () =>
      checkMarks(
        `‹${role} #${name}›:`,
        "",
        `‹${role} #${lowerCase}›:`,
        `‹${role} #${name}› ‹value x›`,
        "‹source a›",
        `‹ignored #${lowerCase}:›`,
        `‹ignored #${name} x›`,
      ));
  }

  it("has every name that the grammar has", () => {
    const { repository } = JSON.parse(grammarSource);
    const rules = [...repository["known-field"].patterns, repository["late-field"]];
    const names = rules.flatMap((rule) => rule.match.match(/(?<=[:|])[A-Z]+/g));
    assert.deepEqual(new Set(names), new Set(FIELDS.map((field) => field.name)));
  });
});
