/** Follows docs/getting-started.md in the window. SCREENSHOTS names a folder for a picture of each step. */
import { read, utils, write } from "@e965/xlsx";
import assert from "node:assert/strict";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { startWeb } from "../../scripts/vscode/web";
import { Workbench } from "../../scripts/vscode/workbench";

const GUIDE = readFileSync("docs/getting-started.md", "utf8");
const [DUMP, FIELDS] = [...GUIDE.matchAll(/```text\n(.*?)\n```/gs)].map(([, text]) => text);
const undated = (text) => text.replace(/TIMESTAMP: .*/, "TIMESTAMP");

/** The test types and expects only what the guide says. */
function said(text) {
  assert.ok(GUIDE.includes(text), `The guide does not say: ${text}`);
  return text;
}

for (const [host, start, hasDisk] of [
  ["VS Code", startCodeServer, true],
  ["VS Code for the Web", startWeb, false],
]) {
  describe(`getting started in ${host}`, () => {
    let workbench: Workbench, page, folder;
    before(async () => {
      folder = scratchFolder();
      for (const name of ["Personen.xlsx", "register.xml"])
        cpSync(join("examples", name), join(folder, name));
      workbench = await Workbench.launch(await start({ folder }));
      ({ page } = workbench);
      await workbench.load();
      await workbench.waitForCommands();
    });
    afterEach(async function () {
      await picture(this.currentTest.title);
      await page.keyboard.press("Escape");
      await workbench.command("Notifications: Clear All Notifications");
    });
    after(() => workbench?.close());

    async function picture(name) {
      const { SCREENSHOTS } = process.env;
      if (SCREENSHOTS) await page.screenshot({ path: join(SCREENSHOTS, `${host} ${name}.png`) });
    }
    async function run(typed) {
      await page.keyboard.press("F1");
      await page.locator(".quick-input-widget input[type=text]").fill(`>${said(typed)}`);
      await page.locator(".quick-input-list .focused").getByText(typed).waitFor();
      await page.keyboard.press("Enter");
    }
    const line = (text, name = "Personen.txt") =>
      workbench.editorOf(name).locator(".view-line", { hasText: text });
    const saved = () => readFileSync(join(folder, "Personen.txt"), "utf8");
    async function save() {
      await page.keyboard.press("Control+S");
      await page.locator(".tab.dirty").waitFor({ state: "detached" });
    }

    it("imports the workbook", async () => {
      await run("BEACON: Import");
      await workbench.chooseFile("Personen.xlsx");
      const toast = await workbench.notification(
        said("Made Personen.txt: 6 links, 2 rows left out."),
      );
      await line("Hölderlin").waitFor();
      await picture("outcome");
      await toast.getByRole("button", { name: said("Details") }).click();
      await workbench.notification("there is no GND number");
      if (hasDisk) assert.ok(undated(saved()).startsWith(undated(DUMP)), saved());
    });

    if (hasDisk) {
      it("takes the fields, and has no problems", async () => {
        await line("#TARGET").click();
        await page.keyboard.type(`\n${FIELDS}`, { delay: 20 });
        await save();
        assert.ok(saved().includes(`{ID}\n${FIELDS}\n#TIMESTAMP`), saved());
        await page.locator('.statusbar [aria-label^="No Problems"]').first().waitFor();
      });

      // The button is never pressed: that would send requests.
      it("offers to try the links", async () => {
        await run("BEACON: Try the links");
        const toast = await workbench.notification("Send requests to example.org?");
        await toast.getByRole("button", { name: said("Try the links") }).waitFor();
      });

      it("makes next month's edition", async () => {
        const path = join(folder, "Personen.xlsx");
        const workbook = read(readFileSync(path));
        const row = [9, "Kant", "Immanuel", "118559796", "https://example.org/personen/kant"];
        utils.sheet_add_aoa(workbook.Sheets.Personen, [row], { origin: -1 });
        writeFileSync(path, write(workbook, { type: "buffer" }));
        await run("BEACON: Update from");
        await workbench.chooseFile("Personen.xlsx");
        await workbench.notification("Updated Personen.txt: 7 links, 1 came, 0 went");
        await save();
        assert.ok(saved().includes(FIELDS) && saved().endsWith("|Kant, Immanuel|kant\n"), saved());
      });

      it("takes cells by a plain paste too", async () => {
        await workbench.copy("Name\tGND\tLink\nHegel\t118547739\thttps://example.org/personen/h\n");
        await line("Hölderlin").click();
        await page.keyboard.press("Control+V");
        await line("118547739|Hegel|h").waitFor();
        assert.equal(await line("Name").filter({ hasText: "Link" }).count(), 0);
      });
    }

    it("pastes a row", async () => {
      await workbench.copy("10\tLessing\tGotthold\t118572121\thttps://example.org/personen/l\n");
      await line("Hölderlin").click();
      await run("BEACON: Paste spreadsheet cells as links");
      await line(/118572121\|Lessing.*\|l/).waitFor();
    });

    it("imports the register", async () => {
      await workbench.explorerItem("register.xml").click();
      await line("teiHeader", "register.xml").first().waitFor();
      await run("BEACON: Import");
      await workbench.answer("address of your pages", said("https://example.org/personen/{ID}"));
      await page.getByPlaceholder("stands for {ID}").waitFor();
      await picture("question");
      await workbench.pick(said("xml:id"));
      await workbench.notification("Made register.txt: 3 links, 1 record left out.");
      await line("|goethe", "register.txt").waitFor();
    });

    it("imports a workbook whose tab is active", async () => {
      await workbench.explorerItem("Personen.xlsx").click();
      await page.locator(".tab.active", { hasText: "Personen.xlsx" }).waitFor();
      await run("BEACON: Import");
      await workbench.notification("Made Personen-2.txt");
    });
  });
}
