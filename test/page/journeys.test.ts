import { utils, write } from "@e965/xlsx";
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { visiting } from "./visitor";

const HEAD =
  "#FORMAT: BEACON\n#PREFIX: https://d-nb.info/gnd/\n#TARGET: https://example.org/{ID}\n\n";
const GOETHE = "118540238|Goethe\n";

describe("the page", () => {
  const visit = visiting();
  async function opened(content, name = "links.txt") {
    const visitor = await visit();
    await visitor.choose(name, content);
    await visitor.sees(".verdict h2");
    return visitor;
  }

  it("leads from a workbook to a clean dump, offline", async () => {
    const { choose, sees, downloads } = await visit({ offline: true });
    await choose("examples/Personen.xlsx");
    await sees(".verdict-head.clean", "6 links");
    await sees(".note", "2 rows left out");
    const { name, text, path } = await downloads();
    await sees(".notice", "among your downloads");
    await sees(
      ".note",
      /2 rows left out.*a row or line of Personen.xlsx, not a line of the editor/,
    );
    assert.equal(name, "Personen.txt");
    assert.match(text, /^118540238\|Goethe, Johann Wolfgang von\|goethe$/m);
    const check = spawnSync(process.execPath, ["dist/beacon.js", "check", path]);
    assert.equal(check.status, 0);
    assert.doesNotMatch(String(check.stdout), /: (?:error|warning)/);
  });

  it("reads another sheet", async () => {
    const book = utils.book_new();
    for (const [name, ids] of Object.entries({
      Personen: ["118540238", "118607626"],
      Orte: ["4005728-8"],
    })) {
      const rows = ids.map((id, index) => [id, `https://example.org/${name}/${index}`]);
      utils.book_append_sheet(book, utils.aoa_to_sheet([["GND", "URL"], ...rows]), name);
    }
    const { page, press, sees } = await opened(write(book, { type: "buffer" }), "two.xlsx");
    await sees(".verdict h2", "2 links");
    await page.getByText("Read another sheet").click();
    await press("Orte");
    await press("Discard");
    await sees(".cm-line", "4005728-8");
  });

  it("asks over a sample of the table", async () => {
    const { page, press, sees, downloads } = await visit();
    await press(/TEI register/);
    await sees("dialog .excerpt", "118540238");
    await page.getByLabel("The address of your pages").fill("https://example.org/p/{ID}");
    await page.getByLabel("xml:id").check();
    await press("Continue");
    await sees(".verdict-head.clean");
    assert.match((await downloads()).text, /^#TARGET: https:\/\/example.org\/p\/\{ID\}$/m);
  });

  it("counts all of a kind, fixes them at once, and undoes that", async () => {
    const { press, sees, downloads } = await opened(HEAD + GOETHE.repeat(1201));
    await sees("[data-code=link-duplicate]", /1,200 warnings.*A link equals an earlier one/);
    await press("Fix all 1,200");
    await sees(".verdict-head.clean", "1 link");
    assert.equal((await downloads()).text, HEAD + GOETHE);
    await press("Undo");
    await sees("[data-code=link-duplicate]", "1,200 warnings");
  });

  it("promises no fix to those that have none", async () => {
    const { press, sees } = await opened(`${HEAD}(DE-588)118549553\n118607627\n${GOETHE}`);
    await press("Fix those that have a fix");
    await sees(".notice", "1 problem fixed.");
    await sees("[data-code=identifier-invalid]:not(:has(.fix))", "1 warning");
  });

  it("offers the fixes of a line, and no change of settings", async () => {
    const { page, press, sees } = await opened(HEAD + GOETHE + GOETHE);
    await press("Line 6");
    await sees(".strip .fix");
    assert.deepEqual(await page.locator(".strip .fix").allTextContents(), ["Remove the duplicate"]);
  });

  it("unpacks with WebAssembly under its policy", async () => {
    const { sees } = await opened(readFileSync("test/bytes/packed/dump.xz"), "dump.xz");
    await sees(".verdict h2", "2 links");
    await sees("h1", "dump.txt");
  });

  it("reads the bytes, keeps the line ends, and gives UTF-8", async () => {
    const text = `${HEAD}118551981|Hölderlin\n`.replaceAll("\n", "\r\n");
    const { press, sees, lacks, downloads } = await opened(
      gzipSync(Buffer.from(text, "latin1")),
      "links.txt.gz",
    );
    await sees("[data-code=encoding]");
    await press("Download");
    const saved = await downloads(() => press("Yes, download"));
    assert.deepEqual([saved.name, saved.text], ["links.txt", text]);
    await lacks("[data-code=encoding]");
  });

  for (const [name, content] of [
    ["cz.txt", `${HEAD}118540238|Dvo\xF8ák\n`],
    ["cz.csv", "Name;GND;URL\nDvo\xF8ák;118540238;https://example.org/1\n"],
  ])
    it(`asks before it gives guessed text, and can read ${name} anew even after that`, async () => {
      const { page, press, sees, downloads } = await opened(Buffer.from(content, "latin1"), name);
      await sees(".characters", /guessed: Western European.*Dvoøák/);
      await page.getByText("Other formats").click();
      await press(/N-Triples/);
      await press("Cancel");
      await press("Download");
      await sees("dialog", /Windows-1252.*Dvoøák/);
      await downloads(() => press("Yes, download"));
      assert.match((await downloads()).text, /Dvoøák/);
      await page.getByText("Wrong characters?").click();
      await press(/Central European/);
      await sees(".characters", /this encoding: Central European.*Dvořák/);
      assert.match((await downloads()).text, /Dvořák/);
    });

  it("turns away what is no dump", async () => {
    const { page, choose, sees } = await visit();
    for (const [name, content] of [
      ["picture.png", readFileSync("images/page.png")],
      ["letter.txt", "Liebe Kollegin,\n\nanbei die Liste.\nViele Grüße\n"],
      ["404.html", "<!DOCTYPE html><html><body>Not found</body></html>"],
    ]) {
      await choose(name, content);
      await sees(".start .notice .error", `${name} is no link dump`);
      assert.equal(await page.locator(".desk").count(), 0);
    }
  });

  const NUMBERED = "Nr.\tName\tGND\n1\tMüller\t118585398\n2\tGoethe\t118540238\n";
  async function pasted(text) {
    const visitor = await visit();
    await visitor.press("Paste text…");
    await visitor.page.locator("textarea").fill(text);
    await visitor.press("Continue");
    await visitor.sees("dialog .excerpt");
    return visitor;
  }

  it("shows the address of each choice, and takes no running number unasked", async () => {
    const { page, sees, downloads } = await pasted(NUMBERED);
    await page.getByLabel("The address of your pages").fill("https://example.org/gnd/{ID}");
    await sees(".choice code", /^https:\/\/example.org\/gnd\/1$/);
    await page.keyboard.press("Enter");
    await sees("dialog[open] [type=radio]:invalid");
    await page.getByText("https://example.org/gnd/118585398").click();
    await page.keyboard.press("Enter");
    assert.match((await downloads()).text, /^118585398\|Müller$/m);
  });

  it("keeps the pasted text when a question is cancelled", async () => {
    const { page, press } = await pasted(NUMBERED);
    await press("Cancel");
    assert.equal(await page.locator("textarea").inputValue(), NUMBERED);
  });

  it("undoes a fix by key, though the focus is outside the editor", async () => {
    const { page, press, sees } = await opened(HEAD + GOETHE.repeat(3));
    await press("Fix all 2");
    await sees(".verdict-head.clean");
    await page.keyboard.press("Control+z");
    await sees("[data-code=link-duplicate]", "2 warnings");
    await page.keyboard.press("Control+y");
    await sees(".verdict-head.clean");
  });

  it("takes a dropped file and pasted cells", async () => {
    const { page, press, sees } = await visit();
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "dropped.txt"));
      return transfer;
    }, HEAD + GOETHE);
    await page.dispatchEvent(".drop", "drop", { dataTransfer });
    await sees("h1", "dropped.txt");
    await press("Back to the start");
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "GND\tURL\n118540238\thttps://example.org/goethe\n");
      document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    });
    await sees("h1", "beacon.txt");
    await sees(".preview td", "https://example.org/goethe");
  });

  it("says why a file gives nothing, and keeps the open dump", async () => {
    const { choose, sees } = await opened(HEAD + GOETHE);
    await choose("cut.xlsx", readFileSync("examples/Personen.xlsx").subarray(0, 900));
    await sees(".notice .error", "cut.xlsx");
    await sees("h1", "links.txt");
  });

  it("downloads other formats", async () => {
    const { page, press, downloads } = await opened(HEAD + GOETHE);
    await page.getByText("Other formats").click();
    const { name, text } = await downloads(() => press(/N-Triples/));
    assert.equal(name, "links.nt");
    assert.match(text, /gnd\/118540238> <\S+seeAlso> <https:\/\/example.org\/118540238>/);
  });

  it("highlights, explains on hover, and completes", async () => {
    const { page, sees } = await opened(HEAD + GOETHE);
    await page.locator(".token-variable", { hasText: "118540238" }).hover();
    await sees(".cm-tooltip", "https://d-nb.info/gnd/118540238");
    await page.locator(".cm-line").nth(3).click();
    await page.keyboard.type("#INST");
    await page.getByRole("option", { name: /INSTITUTION/ }).click();
    await sees(".cm-line", /^#INSTITUTION: $/);
  });

  it("keeps a file's text from becoming markup", async () => {
    const markup = "<img src=x>";
    const { page, sees } = await opened(`#NAME: ${markup}\n${HEAD}${markup}|${markup}\n`);
    await sees(".preview h3", markup);
    await page.locator(".token-variable").first().hover();
    await sees(".cm-lsp-hover-tooltip");
    assert.equal(await page.locator("main img[src]").count(), 0);
  });

  it("asks before unsaved changes are lost, and only then", async () => {
    const { page, choose, press, sees, downloads } = await opened(HEAD + GOETHE);
    await page.locator(".cm-line").last().click();
    await page.keyboard.type("118607626");
    await press("Back to the start");
    await press("Cancel");
    await choose("examples/Personen.xlsx");
    await press("Cancel");
    const asked = page.waitForEvent("dialog");
    await page.close({ runBeforeUnload: true });
    assert.equal((await asked).type(), "beforeunload");
    await (await asked).dismiss();
    assert.equal((await downloads()).text, `${HEAD}${GOETHE}118607626`);
    await press("Back to the start");
    await sees(".start");
  });

  it("follows the browser's language, and changes it without losing work", async () => {
    const { page, press, sees } = await visit({ locale: "de-AT" });
    await sees("html[lang=de] h1", "BEACON-Dateien erstellen");
    await press(/Arbeitsmappe/);
    await sees(".verdict h2", /6 Links/);
    await page.locator(".cm-line").last().click();
    await page.keyboard.type("118505602");
    await press("English");
    await sees("html[lang=en] .verdict h2", /7 links/);
    await press("Undo");
    await sees(".verdict h2", /6 links/);
  });

  it("edits at the end of 400,000 links, and draws only those in view", async () => {
    const lines = Array.from({ length: 400_000 }, (_, index) => `p${index}\n`).join("");
    const { page, sees } = await opened(HEAD.replace("d-nb.info/gnd", "example.com") + lines);
    await sees(".verdict h2", "400,000 links");
    await page.locator(".cm-line").first().click();
    await page.keyboard.press("Control+End");
    await page.keyboard.type("last");
    await sees(".verdict h2", "400,001 links");
    await sees(".preview [aria-current]", "example.org/last");
    assert.ok((await page.locator(".cm-line, .preview tr").count()) < 500);
  });
});
