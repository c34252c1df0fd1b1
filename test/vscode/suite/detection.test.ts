import { languages } from "vscode";
import { HEADER } from "../samples";
import { open, openUntitled, START, type, withSetting } from "./editor";
import { equal, eventually } from "./expect";

const UNANNOUNCED = "#TARGET: http://example.com/{ID}\n#PREFIX: http://example.org/\n\nalice\n";

function expectBeacon(document) {
  return eventually(() => equal(document.languageId, "beacon"));
}

/** Files are looked at in order, so a later one's detection shows that this one's is over. */
async function expectUnchanged(document, language) {
  await expectBeacon(await open("later.txt", HEADER));
  equal(document.languageId, language);
}

describe("detection", () => {
  for (const name of ["a.beacon", "beacon.txt", "gnd.beacon.txt", "gnd_beacon.txt"]) {
    it(`knows ${name} by its name`, async () => {
      equal((await open(name, "")).languageId, "beacon");
    });
  }

  for (const [what, name, text] of [
    ["a header", "links.txt", HEADER],
    ["a byte order mark", "links.txt", `\uFEFF${HEADER}`],
    ["an empty first line", "links.txt", `\r\n${HEADER}`],
    ["#TARGET first", "links.txt", UNANNOUNCED],
    ["no ending", "links", UNANNOUNCED],
  ]) {
    it(`knows a file with ${what}`, async () => expectBeacon(await open(name, text)));
  }

  it("notices a header that is pasted into plain text", async () => {
    const document = await openUntitled("plaintext", "alice\n");
    await type(UNANNOUNCED, START);
    await expectBeacon(document);
  });

  it("leaves another language alone", async () => {
    await expectUnchanged(await open("links.md", HEADER), "markdown");
  });

  it("leaves plain text that the user switched back to, also after an edit", async () => {
    const document = await open("links.txt", UNANNOUNCED);
    await expectBeacon(document);
    await languages.setTextDocumentLanguage(document, "plaintext");
    await type("#FORMAT: BEACON\n", START);
    await document.save();
    await expectUnchanged(document, "plaintext");
  });

  it("leaves a file that files.associations calls plain text", async () => {
    await withSetting("files.associations", { "raw-*.txt": "plaintext" }, async () => {
      await expectUnchanged(await open("raw-links.txt", UNANNOUNCED), "plaintext");
    });
  });

  it("can be turned off, and on again at once", async () => {
    let document;
    await withSetting("beacon.detect", false, async () => {
      document = await open("links.txt", UNANNOUNCED);
      await type("bob\n");
      await document.save();
      equal(document.languageId, "plaintext");
    });
    await expectBeacon(document);
  });
});
