import { DiagnosticSeverity, languages, workspace } from "vscode";
import { latin1, UMLAUTS, xmlDump } from "../samples";
import {
  all,
  execute,
  expectCodes,
  expectConverted,
  expectText,
  openDump,
  open,
  runAction,
  type,
  withSetting,
} from "./editor";
import { equal, eventually, includes } from "./expect";

const bytesOf = async (uri) => [...(await workspace.fs.readFile(uri))];
const utf8 = (text) => [...new TextEncoder().encode(text)];

function expectOnly(uri, severity) {
  const found = () => languages.getDiagnostics(uri).map(({ code, severity }) => [code, severity]);
  return eventually(() => equal(found(), [["encoding", severity]]));
}

async function openMisread(text = UMLAUTS, name = "dump.beacon") {
  const document = await open(name, latin1(text));
  await expectOnly(document.uri, DiagnosticSeverity.Error);
  return document;
}

describe("a file that the editor has misread", () => {
  it("is left alone by Fix All and formatting", async () => {
    const document = await openMisread(`${UMLAUTS}b | B\n`);
    const { uri } = document;
    equal(
      await execute("vscode.executeCodeActionProvider", uri, all(document), "source.fixAll"),
      [],
    );
    await execute("editor.action.formatDocument");
    equal(document.isDirty, false);
  });

  it("gets its characters back, keeps what was typed, and is saved as UTF-8", async () => {
    const document = await openMisread();
    await type("b|Bär\n");
    await runAction(document, "quickfix", /^Restore the characters$/);
    await expectText(document, `${UMLAUTS}b|Bär\n`);
    await document.save();
    equal(await bytesOf(document.uri), utf8(`${UMLAUTS}b|Bär\n`));
    await expectCodes(document.uri, []);
  });

  it("declares UTF-8 once it is restored, if it is XML", async () => {
    const xml = (name) =>
      `<?xml version="1.0" encoding="${name}"?>\n${xmlDump('<link source="a" annotation="Müller"/>')}`;
    const document = await openMisread(xml("ISO-8859-1"), "dump.xml");
    await runAction(document, "quickfix", /Restore/);
    await document.save();
    equal(await bytesOf(document.uri), utf8(xml("UTF-8")));
  });

  it("is converted from its bytes", async () => {
    const { uri } = await openMisread();
    await execute("beacon.convertTo.beacon");
    await expectConverted(uri, ".txt", "a|Müller\na|Möller\n");
  });
});

describe("a file that the editor has read rightly in another encoding", () => {
  async function checkSavedAsUtf8(bytes) {
    const document = await open("dump.beacon", bytes);
    await expectOnly(document.uri, DiagnosticSeverity.Warning);
    await runAction(document, "quickfix", /Save the file as UTF-8/);
    equal(await bytesOf(document.uri), utf8(UMLAUTS));
    return document;
  }

  it("is saved as UTF-8 from UTF-16, and stays so", async () => {
    const document = await checkSavedAsUtf8(latin1(`ÿþ${UMLAUTS.replace(/./gs, "$&\0")}`));
    await expectCodes(document.uri, []);
    await type("b|Bär\n");
    await document.save();
    equal(await bytesOf(document.uri), utf8(`${UMLAUTS}b|Bär\n`));
  });

  it("is saved as UTF-8 from Windows-1252", () =>
    withSetting("files.encoding", "windows1252", async () => {
      const document = await checkSavedAsUtf8(latin1(UMLAUTS));
      // Before 1.100 an extension cannot overrule the setting, so the user is told to reopen the file.
      if (!("encoding" in document)) return expectOnly(document.uri, DiagnosticSeverity.Error);
      await expectText(document, UMLAUTS);
      await expectCodes(document.uri, []);
    }));
});

describe("a conversion has the same bytes", () => {
  async function converted(format, ending) {
    const { uri } = await openDump(`${UMLAUTS}b\n`);
    await execute(`beacon.convertTo.${format}`);
    const result = await expectConverted(uri, ending, "Müller");
    if ("encoding" in result) includes(result.getText(), "Müller");
    return result.uri;
  }

  for (const [key, value, format, ending] of [
    ["files.encoding", "windows1252", "xml", ".xml"],
    ["files.encoding", "utf8bom", "csv", ".csv"],
    ["files.trimTrailingWhitespace", true, "tsv", ".tsv"],
    ["files.eol", "\r\n", "beacon", ".txt"],
  ]) {
    it(`under ${key}: ${JSON.stringify(value)}`, async () => {
      const expected = await bytesOf(await converted(format, ending));
      await withSetting(key, value, async () =>
        equal(await bytesOf(await converted(format, ending)), expected),
      );
    });
  }
});
