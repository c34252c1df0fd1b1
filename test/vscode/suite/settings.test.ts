import { DiagnosticSeverity, languages } from "vscode";
import { HEADER } from "../samples";
import {
  create,
  execute,
  expectCodes,
  expectConverted,
  hintsIn,
  hoverAt,
  openDump,
  withSetting,
} from "./editor";
import { equal, eventually, includes, lacks } from "./expect";

describe("settings take effect at once:", () => {
  it("beacon.rules", async () => {
    const { uri } = await openDump(`${HEADER}alice\nalice\n`);
    await withSetting("beacon.rules", { "link-duplicate": "error" }, () =>
      eventually(() => equal(languages.getDiagnostics(uri)[0].severity, DiagnosticSeverity.Error)),
    );
    await withSetting("beacon.rules", { "link-duplicate": "off" }, () => expectCodes(uri, []));
    await expectCodes(uri, ["link-duplicate"]);
  });

  it("beacon.dialect", async () => {
    const { uri } = await openDump(`${HEADER}alice|Alice||a1\n`);
    await expectCodes(uri, ["link-legacy"]);
    await withSetting("beacon.dialect", "current", () => expectCodes(uri, ["link-extra-tokens"]));
  });

  it("beacon.inlayHints", async () => {
    const { document } = await openDump(`${HEADER}alice\n`);
    await withSetting("beacon.inlayHints", "source", () =>
      eventually(async () => includes((await hintsIn(document)).join(), "example.org/alice")),
    );
    await withSetting("beacon.inlayHints", "none", () =>
      eventually(async () => equal(await hintsIn(document), [])),
    );
  });

  it("beacon.hover", async () => {
    const dump = await openDump(`${HEADER}ali$0ce\n`);
    lacks(await hoverAt(dump), "As RDF");
    await withSetting("beacon.hover", "full", () =>
      eventually(async () => includes(await hoverAt(dump), "As RDF")),
    );
  });

  for (const [key, value, name, text, expected] of [
    ["keepDuplicates", true, "a.beacon", `${HEADER}alice\nalice\n`, "alice\nalice\n"],
    ["set", { NAME: "Letters" }, "a.beacon", `${HEADER}alice\n`, "#NAME: Letters\n"],
    ["columns", "annotation,source", "a.csv", "Alice,urn:x:1\nBob,urn:x:2\n", "1|Alice"],
  ]) {
    it(`beacon.convert.${key}`, async () => {
      const uri = await create(name, text);
      await withSetting(`beacon.convert.${key}`, value, async () => {
        await execute("beacon.convertTo.beacon", uri);
        await expectConverted(uri, ".txt", expected);
      });
    });
  }
});
