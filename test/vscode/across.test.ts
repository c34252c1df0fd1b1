/** A folder of dumps in the window: other dumps' links, comparing and merging. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { startWeb } from "../../scripts/vscode/web";
import { Workbench } from "../../scripts/vscode/workbench";
import { HEADER } from "./samples";

const named = (name, links) => HEADER.replace("\n\n", `\n#NAME: ${name}\n\n`) + links;

describeAcross("code-server", (folder) => startCodeServer({ folder }), { hasGit: true });
describeAcross("VS Code for the Web", (folder) => startWeb({ folder }), { hasGit: false });

function describeAcross(name, startHost, { hasGit }) {
  describe(`a folder of dumps in ${name}`, () => {
    let workbench: Workbench;
    const press = (keys) => workbench.page.keyboard.press(keys);
    const shows = (text) =>
      workbench.page.locator(".view-line", { hasText: text }).first().waitFor();

    before(async () => {
      const folder = scratchFolder();
      const git = (...args) => execFileSync("git", args, { cwd: folder, stdio: "pipe" });
      writeFileSync(join(folder, "a.txt"), named("Letters", "alice\ncarol\n"));
      writeFileSync(join(folder, "b.txt"), named("Portraits", "bob|Robert\nalice|Alice\n"));
      git("init");
      git("add", ".");
      git("-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Start");
      writeFileSync(join(folder, "a.txt"), named("Letters", "alice\n"));
      workbench = await Workbench.launch(await startHost(folder));
      await workbench.load();
    });
    beforeEach(async () => {
      await workbench.openFile("a.txt");
      await workbench.editorOf("a.txt").getByText("→").first().waitFor();
    });
    after(() => workbench?.close());

    it("finds the source in a closed dump, and names that in the hover", async () => {
      await press("Control+End");
      await press("ArrowUp");
      await press("Shift+F12");
      await workbench.page.locator(".peekview-widget .ref-tree").getByText("b.txt").waitFor();
      await press("Escape");
      const hover = await workbench.hover(workbench.editorOf("a.txt").getByText("alice").first());
      await hover.getByText("Also in: Portraits").waitFor();
    });

    it("finds a link by its annotation", async () => {
      await press("F1");
      await workbench.page.locator(".quick-input-widget input[type=text]").fill("#robert");
      await workbench.page.locator(".quick-input-widget").getByText("bob Robert").waitFor();
      await press("Escape");
    });

    it("compares with another dump", async () => {
      await workbench.command("BEACON: Compare with…");
      await workbench.pick("b.txt");
      await shows(/1.link.removed/);
    });

    if (hasGit) {
      it("compares with the committed version", async () => {
        await workbench.command("BEACON: Compare with…");
        await workbench.pick("The committed version");
        await shows(/-.http:..example.org.carol/);
      });
    }

    it("merges the explorer's selection", async () => {
      await workbench.explorerItem("a.txt").click();
      await workbench.explorerItem("b.txt").click({ modifiers: ["Control"] });
      await workbench.explorerItem("b.txt").click({ button: "right" });
      await workbench.menu("BEACON", "Merge…");
      await workbench.pick("CSV");
      await workbench.editorOf("merged.csv").getByText("Robert").waitFor();
      const toasts = workbench.page.locator(".notifications-toasts");
      await toasts.getByText("Merged 2 dumps into merged.csv.").waitFor();
    });

    it("compares with the saved version", async () => {
      await press("Control+End");
      await workbench.page.keyboard.insertText("dora\n");
      await workbench.command("BEACON: Compare with…");
      await workbench.pick("The saved version");
      await shows(/\+.http:..example.org.dora/);
    });
  });
}
