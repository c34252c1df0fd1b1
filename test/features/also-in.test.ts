import assert from "node:assert/strict";
import { hover } from "../../server/src/features/hover";
import { PLAIN_TEXT } from "../../server/src/features/markup";
import { withLinks } from "../support/dumps";
import { atCursor } from "../support/editor";

describe("the hover's line on other dumps", () => {
  it("stands with the addresses, above the HTML and the RDF", () => {
    const { document, position } = atCursor(withLinks("a$0"));
    const { contents } = hover(document, position, PLAIN_TEXT, { hover: "full" }, ["A", "B"]);
    assert.match(contents.value, /^Source: .*\nTarget: .*\nAlso in: A · B\n\nAs HTML/);
  });
});
