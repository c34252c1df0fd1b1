/** Follows docs/erste-schritte.md in a German VS Code. SCREENSHOTS names a folder for a picture of each step. */
import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { Workbench } from "../../scripts/vscode/workbench";

const GUIDE = readFileSync("docs/erste-schritte.md", "utf8");

function said(text) {
  assert.ok(GUIDE.includes(text), `The guide does not say: ${text}`);
  return text;
}

describe("VS Code in German", () => {
  let workbench: Workbench, page, folder;
  before(async () => {
    folder = scratchFolder();
    cpSync("examples/Personen.xlsx", join(folder, "Personen.xlsx"));
    workbench = await Workbench.launch(await startCodeServer({ folder, german: true }));
    ({ page } = workbench);
    await workbench.load();
    await workbench.waitForCommands();
  });
  afterEach(async function () {
    const { SCREENSHOTS } = process.env;
    if (SCREENSHOTS)
      await page.screenshot({ path: join(SCREENSHOTS, `German ${this.currentTest.title}.png`) });
    await page.keyboard.press("Escape");
    await workbench.command("Notifications: Clear All Notifications");
  });
  after(() => workbench?.close());

  const line = (text) =>
    workbench.editorOf("Personen.txt").locator(".view-line", { hasText: text });
  const status = (text) => page.locator(".statusbar").getByText(`BEACON: ${text}`).waitFor();

  it("imports the workbook", async () => {
    await workbench.command(said("BEACON: Tabelle, Arbeitsmappe oder Register importieren"));
    await workbench.chooseFile("Personen.xlsx");
    await workbench.notification(
      said("Personen.txt wurde erstellt: 6 Links, 2 Zeilen ausgelassen."),
    );
    await status("6 Links, keine Probleme");
  });

  it("explains the fields", async () => {
    await line("#TARGET").click();
    await page.keyboard.type("\n#");
    await page.locator(".suggest-widget").getByText("Ihre Datenbank oder Edition").waitFor();
  });

  it("explains a problem and a link", async () => {
    await line(/^#$/).click();
    await page.keyboard.type("name: Weimarer Briefe", { delay: 20 });
    await line("Hölderlin").click();
    await page.keyboard.type("\n118540239|Goethe|goethe-2");
    await status("7 Links, 2 Probleme");
    const hover = await workbench.hover(line("goethe-2").getByText("118540239").first());
    await hover.getByText("Prüfziffer").waitFor();
    await hover.getByText("Quelle:").waitFor();
  });

  it("mends what is safe", async () => {
    await workbench.command(said("BEACON: Alles korrigieren"));
    await workbench.notification(
      "1 Problem wurde korrigiert: field-spelling (1). 1 Problem bleibt",
    );
    await line("#NAME").waitFor();
    await status("7 Links, 1 Problem");
  });

  it("shows the preview", async () => {
    await workbench.command("BEACON: Vorschau an der Seite öffnen");
    await page.locator(".tab", { hasText: "Vorschau Personen.txt" }).waitFor();
    await workbench.preview.getByLabel("Quellen und ihre Links").getByText("Prüfziffer").waitFor();
  });

  it("has the walkthrough", async () => {
    await workbench.command("Welcome: Open Walkthrough...");
    await workbench.pick("Erste Schritte mit BEACON");
    await page.getByText("Daten importieren oder neu beginnen").first().waitFor();
  });
});
