import { Selection, window } from "vscode";
import { HEADER } from "../samples";
import { completionsAt, execute, expectText, openDump, runAction } from "./editor";
import { equal, eventually, includes, lacks } from "./expect";

const EXPANDED = `#FORMAT: BEACON

http://example.org/alice||http://example.com/alice
http://example.org/bob||http://example.com/bob
`;

describe("writing a dump", () => {
  it("New file opens an untitled dump with a header to fill in", async () => {
    await execute("beacon.newFile");
    const { document } = window.activeTextEditor;
    equal([document.isUntitled, document.languageId], [true, "beacon"]);
    await eventually(() => includes(document.getText(), "#FORMAT: BEACON\n#PREFIX: "));
    lacks(document.getText(), "${");
  });

  it("completion offers the fields that are not yet given", async () => {
    const labels = (await completionsAt(await openDump("#FORMAT: BEACON\n#$0\n"))).join();
    includes(labels, "PREFIX");
    lacks(labels, "FORMAT");
  });

  it("completion offers a field's values", async () => {
    includes(await completionsAt(await openDump("#FORMAT: BEACON\n#UPDATE: $0\n")), "weekly");
  });

  it("completion offers nothing on a link line, not even the file's words", async () => {
    equal(await completionsAt(await openDump(`${HEADER}alice\nal$0\n`)), []);
  });

  it("Format Document tidies the header and the links", async () => {
    const { document } = await openDump(`${HEADER.replace(": ", ":").trim()}\n alice | Alice |`);
    await execute("editor.action.formatDocument");
    await expectText(document, `${HEADER}alice|Alice\n`);
  });

  it("Format Selection leaves the other lines", async () => {
    const { document } = await openDump(`${HEADER}alice | A\nbob | B\n`);
    window.activeTextEditor.selection = new Selection(5, 0, 5, 7);
    await execute("editor.action.formatSelection");
    await expectText(document, `${HEADER}alice | A\nbob|B\n`);
  });

  it("Expand is an edit that can be undone", async () => {
    const { document } = await openDump(`${HEADER}alice\nbob\n`);
    await execute("beacon.expand");
    await expectText(document, EXPANDED);
    await execute("undo");
    await expectText(document, `${HEADER}alice\nbob\n`);
  });

  it("Abbreviate finds the patterns", async () => {
    const { document, uri } = await openDump(EXPANDED);
    await execute("beacon.abbreviate", uri);
    await eventually(() => includes(document.getText(), "\n\nalice\nbob\n"));
    includes(document.getText(), "#PREFIX: http://example.org/");
  });

  for (const [title, before, after] of [
    [/expand/i, `${HEADER}alice\nbob\n`, EXPANDED],
    [/abbreviate/i, EXPANDED, "\n\nalice\nbob\n"],
    [/sort/i, `${HEADER}bob\nalice\n`, `${HEADER}alice\nbob\n`],
    [/timestamp/i, `${HEADER}alice\n`, "\n#TIMESTAMP: 2"],
    [/upgrade/i, "#FORMAT: PND-BEACON\n#TARGET: http://example.com/\n", "#FORMAT: BEACON\n"],
  ]) {
    it(`the source action "${title.source}" edits the text`, async () => {
      const { document } = await openDump(before);
      await runAction(document, "source", title);
      await eventually(() => includes(document.getText(), after));
    });
  }
});
