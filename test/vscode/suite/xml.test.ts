import { languages, window } from "vscode";
import { NAMESPACE, xmlDump } from "../samples";
import {
  all,
  completionsAt,
  execute,
  expectCodes,
  expectText,
  hintsIn,
  hoverAt,
  open,
  openDump,
  runAction,
  START,
  type,
  withSetting,
} from "./editor";
import { equal, eventually, includes } from "./expect";

const openXml = (marked) => openDump(marked, "dump.xml");

describe("BEACON XML", () => {
  it("stays XML, and gets diagnostics and fixes", async () => {
    const { document, uri } = await openXml(xmlDump('<link source="a"/>', 'update="Daily"'));
    await expectCodes(uri, ["update-invalid"]);
    await runAction(document, "quickfix", /daily/);
    await expectText(document, xmlDump('<link source="a"/>', 'update="daily"'));
    equal(document.languageId, "xml");
  });

  it("gets hover and inlay hints", async () => {
    const dump = await openXml(xmlDump('<link source="ali$0ce"/>'));
    includes(await hoverAt(dump), "http://example.org/alice");
    includes((await hintsIn(dump.document)).join(), "example.com/alice");
  });

  it("gets attribute completion", async () => {
    includes(await completionsAt(await openXml(xmlDump('<link source="a" $0/>'))), "annotation");
  });

  it("is noticed while it is typed, and keeps what can be read", async () => {
    const document = await open("typed.xml", "");
    await type(xmlDump('<link source="alice"/>\n<link sou').replace("</beacon>", ""));
    await expectCodes(document.uri, ["xml-syntax"]);
    includes((await hintsIn(document)).join(), "example.com/alice");
  });
});

describe("other XML", () => {
  const OTHER = `<lights>\n  <beacon xmlns="${NAMESPACE}" update="Daily">\n    <link source="a"/>\n`;

  it("gets nothing from the running server", async () => {
    const document = await open("lights.xml", OTHER);
    const { uri } = document;
    equal(await hoverAt({ uri, position: START.translate(2, 19) }), "");
    equal(await hintsIn(document), []);
    equal(await execute("vscode.executeCodeActionProvider", uri, all(document), "source"), []);
    equal(languages.getDiagnostics(uri), []);
  });

  it("keeps its own formatter", async () => {
    const edit = (document) => [{ range: all(document), newText: "<formatted/>" }];
    const provider = { provideDocumentFormattingEdits: edit };
    const registration = languages.registerDocumentFormattingEditProvider("xml", provider);
    const document = await open("lights.xml", OTHER);
    // With two formatters and no default, saving formats nothing.
    await withSetting("editor.formatOnSave", true, async () => {
      await type("\n");
      await execute("workbench.action.files.save");
      await expectText(document, "<formatted/>");
    }).finally(() => registration.dispose());
  });

  it("still folds by indentation", async () => {
    await open("lights.xml", OTHER);
    await eventually(async () => {
      await execute("editor.foldAll");
      equal(window.activeTextEditor.visibleRanges[0].end.line, 0);
    });
  });
});
