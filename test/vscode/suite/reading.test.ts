import { HEADER } from "../samples";
import { all, execute, hintsIn, hoverAt, openDump } from "./editor";
import { equal, includes } from "./expect";

const linesOf = (places) => places.map(({ range }) => range.start.line).sort();

/** The tokens of a line, each as its text and its type. */
async function tokensOn(line, document, command, ...range) {
  const { uri } = document;
  const { tokenTypes } = await execute(`${command}Legend`, uri, ...range);
  const { data } = await execute(command, uri, ...range);
  const tokens = [];
  for (let i = 0, row = 0, column = 0; i < data.length; i += 5) {
    row += data[i];
    column = (data[i] ? 0 : column) + data[i + 1];
    const text = document.lineAt(row).text.slice(column, column + data[i + 2]);
    if (row === line) tokens.push([text, tokenTypes[data[i + 3]]]);
  }
  return tokens;
}

describe("reading a dump", () => {
  it("hover gives a link's addresses", async () => {
    const hover = await hoverAt(await openDump(`${HEADER}ali$0ce|Alice|a1\n`));
    includes(hover, "http://example.org/alice");
    includes(hover, "http://example.com/a1");
  });

  it("hover on a pattern expands the first link", async () => {
    const dump = await openDump(`${HEADER.replace("PREFIX", "PRE$0FIX")}alice\n`);
    includes(await hoverAt(dump), "http://example.org/alice");
  });

  it("inlay hints give the target", async () => {
    const { document } = await openDump(`${HEADER}alice||a1\n`);
    includes((await hintsIn(document)).join(), "example.com/a1");
  });

  it("tokens link to their addresses", async () => {
    const { document, uri } = await openDump(`${HEADER}alice||a1\n`);
    const links = await execute("vscode.executeLinkProvider", uri, 99);
    const targets = links.map(({ range, target }) => `${document.getText(range)} ${target}`);
    includes(targets, "alice http://example.org/alice");
    includes(targets, "a1 http://example.com/a1");
  });

  it("semantic tokens tell the roles apart, in the whole text and in a range", async () => {
    const { document } = await openDump(`${HEADER}alice|Alice|a1|rest\n`);
    const whole = await tokensOn(4, document, "vscode.provideDocumentSemanticTokens");
    equal(
      whole.map(([, type]) => type),
      ["variable", "string", "type", "comment"],
    );
    equal(
      whole.slice(0, 3).map(([text]) => text),
      ["alice", "Alice", "a1"],
    );
    const range = all(document);
    equal(await tokensOn(4, document, "vscode.provideDocumentRangeSemanticTokens", range), whole);
  });

  it("the outline has the fields, and the links as one entry", async () => {
    const { uri } = await openDump(`${HEADER}alice\nbob\ncarol\n`);
    const symbols = await execute("vscode.executeDocumentSymbolProvider", uri);
    const entries = symbols.flatMap((symbol) => [symbol, ...symbol.children]);
    includes(entries.map(({ name }) => name).join(), "PREFIX");
    const links = entries.filter(({ range }) => range.start.line >= 4);
    equal(links.length, 1);
    includes(links[0].name + links[0].detail, "3");
  });

  it("the header and the links fold", async () => {
    const { uri } = await openDump(`${HEADER}alice\nbob\ncarol\n`);
    const ranges = await execute("vscode.executeFoldingRangeProvider", uri);
    equal(
      ranges.map(({ start, end }) => `${start}-${end}`),
      ["0-2", "4-6"],
    );
  });

  it("references are the lines with this source", async () => {
    const { uri, position } = await openDump(`${HEADER}a$0l||1\nbob||2\nal||3\n`);
    equal(linesOf(await execute("vscode.executeReferenceProvider", uri, position)), [4, 6]);
  });

  it("highlights are the lines with this target", async () => {
    const { uri, position } = await openDump(`${HEADER}al||x$01\nx1||x2\nbob||x1\n`);
    equal(linesOf(await execute("vscode.executeDocumentHighlights", uri, position)), [4, 6]);
  });
});
