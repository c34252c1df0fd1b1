/** How the editor looks and feels with its defaults. With SHOTS set to a folder, it leaves pictures there. */
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { Workbench } from "../../scripts/vscode/workbench";
import { times } from "../support/dumps";
import { HEADER, xmlDump } from "./samples";

const FILES = {
  "beacon.txt": `${HEADER}alice\n`,
  "repeats.txt": HEADER + times(1700, (index) => `id${index % 100}\n`).join(""),
  "mixed.txt": `${HEADER}bob\nalice\nalice\nhttp://example.org/carol\n`,
  "unsorted.txt": `${HEADER}bob\nalice\n`,
  "huge.txt": `${HEADER}${`a|${"x".repeat(1000)}\n`.repeat(53_000)}`,
  "dump.xml": xmlDump('<link source="dora"/>'),
};

describe("the editor with its defaults", () => {
  let workbench: Workbench;
  let folder, page;
  const press = (keys) => page.keyboard.press(keys);
  const type = (text) => page.keyboard.type(text, { delay: 30 });
  const toast = (hasText) => page.locator(".notification-toast", { hasText });
  const status = (text) => page.locator(".statusbar").getByText(text).waitFor();
  const suggestions = () => page.locator(".suggest-widget.visible");

  async function open(file) {
    await workbench.openFile(file);
    await status(/BEACON: [\d,]+ link/);
  }

  async function saved(file) {
    await press("Control+s");
    await page.locator(".tab.dirty").waitFor({ state: "detached" });
    return readFileSync(join(folder, file), "utf8");
  }

  async function look(name) {
    if (!process.env.SHOTS) return;
    for (const [colorScheme, theme] of [
      ["dark", "vs-dark"],
      ["light", "vs"],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.locator(`.monaco-workbench.${theme}`).waitFor();
      await page.waitForTimeout(700);
      await page.screenshot({ path: join(process.env.SHOTS, `${name}-${colorScheme}.png`) });
    }
  }

  before(async () => {
    folder = scratchFolder();
    cpSync("examples/mistakes.txt", join(folder, "mistakes.txt"));
    for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text);
    const settings = { "window.autoDetectColorScheme": true };
    workbench = await Workbench.launch(await startCodeServer({ folder, settings }));
    ({ page } = workbench);
    await workbench.load();
  });
  afterEach(async function () {
    if (this.currentTest.state === "failed") await look(`failed ${this.currentTest.title}`);
    await press("Escape");
    await workbench.command("Notifications: Clear All Notifications");
    await workbench.command("View: Revert and Close Editor");
    await workbench.command("View: Close All Editors");
  });
  after(() => workbench?.close());

  // First, as such a file alone must wake the extension.
  it("offers to check a dump that is too large for extensions", async () => {
    await workbench.explorerItem("huge.txt").dblclick();
    await page.getByRole("button", { name: "Open Anyway" }).click();
    const offer = toast("huge.txt is too large");
    await offer.waitFor({ timeout: 90_000 });
    await look("large");
    await offer.getByRole("button", { name: "Check" }).click();
    await toast("52,999 warnings in huge.txt").waitFor({ timeout: 90_000 });
    await page.locator(".markers-panel").getByText("huge.txt").first().waitFor();
    await workbench.command("View: Toggle Panel Visibility");
  });

  it("underlines only problems, and has Quick Fix in sight in their hover", async () => {
    await open("mistakes.txt");
    await look("squiggles");
    const hover = await workbench.hover(page.locator(".squiggly-warning").last());
    await hover.getByText("Target:").waitFor();
    const fix = hover.getByRole("button", { name: "Quick Fix" });
    await fix.waitFor();
    const [outer, inner] = [await hover.boundingBox(), await fix.boundingBox()];
    assert.ok(inner.y + inner.height <= outer.y + outer.height);
    assert.equal(await page.locator(".detected-link").count(), 0);
    await look("hover");
  });

  it("counts all problems, marked or not, and pins no link as a heading", async () => {
    await open("repeats.txt");
    await status("BEACON: 100 links, 1,600 problems");
    await press("Control+End");
    await status("Ln 1705");
    await page.waitForTimeout(2000);
    assert.equal(await page.locator(".sticky-line-content").count(), 0);
    await look("status");
  });

  it("says what Fix all mended and left, and offers the rest by rule", async () => {
    await open("mixed.txt");
    await workbench.command("BEACON: Fix all");
    const report = toast(
      "Mended 1 problem: link-duplicate (1). Left 1 problem: link-url-in-pattern (1).",
    );
    await report.waitFor();
    await look("fix-all");
    await report.getByRole("button", { name: "Choose what to fix next" }).click();
    const kind = page.locator(".quick-input-widget").getByText("Fix all: link-url-in-pattern");
    await kind.waitFor();
    await look("kinds");
    await kind.click();
    await toast("No problems are left.").waitFor();
    assert.equal(await saved("mixed.txt"), `${HEADER}bob\nalice\ncarol\n`);
  });

  it("sorts and sets TIMESTAMP, and says why there is nothing to change", async () => {
    await open("unsorted.txt");
    await workbench.command("BEACON: Sort the links");
    await page.locator(".tab.dirty").waitFor();
    await workbench.command("BEACON: Sort the links");
    await toast("the links are in order already").waitFor();
    await workbench.command("BEACON: Set TIMESTAMP to now");
    await workbench.editorOf("unsorted.txt").getByText("#TIMESTAMP").waitFor();
    await look("unchanged");
    assert.match(await saved("unsorted.txt"), /#TIMESTAMP: 2.*\n\nalice\nbob\n$/);
  });

  it("leads through a new file by Tab, and saves it under a free name", async () => {
    await workbench.command("BEACON: New file");
    await workbench.editorOf("beacon-2.txt").getByText("#CONTACT").waitFor();
    await type("https://example.org/");
    await press("Control+Space");
    await suggestions().waitFor();
    await press("Tab");
    await type("https://example.com/{");
    await suggestions().waitFor();
    await type("ID}");
    await suggestions().waitFor({ state: "hidden" });
    for (const value of ["Letters", "Archive", "a@example.org"]) {
      await press("Tab");
      await type(value);
    }
    await look("new-file");
    assert.match(
      await saved("beacon-2.txt"),
      /com\/\{ID\}\n#NAME: Letters\n#INSTITUTION: Archive\n#CONTACT: a@example.org\n/,
    );
  });

  it("converts a new file before it is saved", async () => {
    await workbench.command("BEACON: New file");
    await status("BEACON: 0 links");
    await workbench.command("BEACON: Convert to Turtle");
    await page.locator(".editor-instance").getByText("@prefix").first().waitFor();
    await workbench.command("View: Revert and Close Editor");
  });

  it("lists the most needed fields first, with their meaning", async () => {
    await open("beacon.txt");
    await press("End");
    await type("\n#");
    await suggestions().getByText("who publishes the pages").waitFor();
    assert.match(await suggestions().locator(".monaco-list-row").first().innerText(), /^NAME/);
    await look("completion");
  });

  it("completes <link in XML", async () => {
    await open("dump.xml");
    await workbench.editorOf("dump.xml").getByText("dora").first().click();
    await press("End");
    await type("\n<li");
    await suggestions().getByText("A link from a source").waitFor();
    await look("xml");
    await press("Tab");
    await type("eve");
    assert.match(await saved("dump.xml"), /<link source="eve"\/>\s/);
  });

  it("shows the targets' addresses and the faulty rows in the preview", async () => {
    await open("mistakes.txt");
    await workbench.command("BEACON: Open preview to the side");
    const row = workbench.preview.locator("tr", { hasText: "118607627" });
    await row.locator(".warning", { hasText: "check digit" }).waitFor();
    await row.locator(".address", { hasText: "https://example.org/letters/" }).waitFor();
    await look("preview");
  });

  it("has a walkthrough whose buttons work on the dump beside it", async () => {
    await workbench.command("Welcome: Open Walkthrough...");
    await workbench.pick("Get started with BEACON");
    const start = page.locator(".getting-started-step").getByText("new file", { exact: true });
    await start.waitFor();
    await look("walkthrough");
    await start.click();
    await status("BEACON: 0 links");
    await page.getByText("Mend the problems").click();
    await page.locator(".getting-started-step .monaco-button", { hasText: "Fix all" }).click();
    await toast("Nothing was mended").waitFor();
    await look("walkthrough-mend");
  });
});
