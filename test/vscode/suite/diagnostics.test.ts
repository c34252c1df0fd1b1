import { DiagnosticSeverity, languages, Position, Uri, workspace } from "vscode";
import { HEADER } from "../samples";
import {
  create,
  execute,
  expectCodes,
  expectText,
  openDump,
  openUntitled,
  runAction,
  summaryOf,
  type,
} from "./editor";
import { equal, lacks } from "./expect";

const SOUND = `${HEADER}zoe\n`;
const DAILY = SOUND.replace("\n\n", "\n#UPDATE: Daily\n\n");

describe("diagnostics", () => {
  it("mark the exact characters", async () => {
    const { document, uri } = await openDump(`${DAILY}alice\n`);
    await expectCodes(uri, ["update-invalid"]);
    const [{ range, severity }] = languages.getDiagnostics(uri);
    equal([document.getText(range), severity], ["Daily", DiagnosticSeverity.Warning]);
  });

  it("come and go while typing, in an untitled document too", async () => {
    const document = await openUntitled("beacon", `${HEADER}alice\n`);
    await type("alice\n");
    await expectCodes(document.uri, ["link-duplicate"]);
    await type("m", new Position(5, 0));
    await expectCodes(document.uri, []);
  });

  it("are counted with the links", async () => {
    const { document } = await openDump(`${DAILY}alice\nbob\n#NAME: Late\n`);
    const { links, errors, warnings } = await summaryOf(document);
    equal({ links, errors, warnings }, { links: 3, errors: 1, warnings: 1 });
  });

  it("are mended by a quick fix", async () => {
    const { document, uri } = await openDump(DAILY);
    await runAction(document, "quickfix", /daily/);
    await expectText(document, DAILY.replace("Daily", "daily"));
    await expectCodes(uri, []);
  });

  it("are mended all at once", async () => {
    const { document } = await openDump(`${DAILY}alice\nalice\n`);
    await runAction(document, "source.fixAll");
    await expectText(document, `${DAILY.replace("Daily", "daily")}alice\n`);
  });

  it("leave out a copy such as git keeps of the last version", async () => {
    const provider = { provideTextDocumentContent: () => DAILY };
    const registration = workspace.registerTextDocumentContentProvider("earlier", provider);
    const copy = await workspace.openTextDocument(Uri.parse("earlier:/dump.beacon"));
    await expectCodes((await openDump(DAILY)).uri, ["update-invalid"]);
    equal(await summaryOf(copy), null);
    registration.dispose();
  });
});

describe("Check", () => {
  it("reports on a file that is not open, and has no header", async () => {
    const uri = await create("numbers.txt", "alice\nbob\n");
    await execute("beacon.check", uri);
    await expectCodes(uri, ["format-missing", "prefix-missing", "target-missing"]);
  });

  it("takes every file that is selected in the explorer", async () => {
    const uris = [await create("a.txt", DAILY), await create("b.txt", DAILY)];
    await execute("beacon.check", uris[0], uris);
    await expectCodes(uris[1], ["update-invalid"]);
  });

  it("takes its problems back when the file is mended or deleted", async () => {
    const uris = [await create("a.txt", DAILY), await create("b.txt", DAILY)];
    await execute("beacon.check", uris[0], uris);
    for (const uri of uris) await expectCodes(uri, ["update-invalid"]);
    await workspace.fs.writeFile(uris[0], new TextEncoder().encode(SOUND));
    await workspace.fs.delete(uris[1]);
    for (const uri of uris) await expectCodes(uri, []);
  });

  it("reads from disk without opening the file", async () => {
    const uri = await create("closed.txt", DAILY);
    await execute("beacon.check", uri);
    await expectCodes(uri, ["update-invalid"]);
    lacks(
      workspace.textDocuments.map((document) => document.uri.path),
      uri.path,
    );
  });
});
