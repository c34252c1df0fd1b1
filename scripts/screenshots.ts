/** Makes the manual's pictures: the examples in real VS Code, with the .vsix installed. */
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "./vscode/code-server";
import { scratchFolder } from "./vscode/scratch";
import { Workbench } from "./vscode/workbench";

const settings = {
  "workbench.colorTheme": "Default Light Modern",
  "workbench.activityBar.location": "hidden",
  "breadcrumbs.enabled": false,
  "editor.minimap.enabled": false,
  "editor.hover.above": false,
  "editor.scrollBeyondLastLine": false,
  "editor.lightbulb.enabled": "off",
  "editor.cursorBlinking": "solid",
};

const scenes: Record<string, (workbench: Workbench) => Promise<void>> = {
  async diagnostics(workbench) {
    await open(workbench, "mistakes.txt", 510);
    // The last warning but one: its hover covers little of the file.
    const warnings = workbench.page.locator(".squiggly-warning");
    await warnings.first().waitFor();
    await workbench.hover(warnings.nth((await warnings.count()) - 2));
    await workbench.page
      .locator(".monaco-hover")
      .getByRole("button", { name: "Quick Fix" })
      .waitFor();
  },

  async preview(workbench) {
    await open(workbench, "letters.txt", 520);
    await workbench.page.keyboard.press("Control+End");
    await workbench.page.keyboard.press("ArrowUp");
    await workbench.command("BEACON: Open preview to the side");
    await workbench.preview.locator("[aria-current]").waitFor();
  },

  async completion(workbench) {
    const { page } = workbench;
    await open(workbench, "beacon.txt", 400);
    await page.getByText("#TARGET").click();
    await page.keyboard.press("End");
    await page.keyboard.type("\n#");
    await page.locator(".suggest-widget").getByText("INSTITUTION").waitFor();
  },
};

async function open(workbench: Workbench, file: string, height: number): Promise<void> {
  await workbench.page.setViewportSize({ width: 1000, height });
  await workbench.command("View: Close All Editors");
  await workbench.command("Go to File...");
  await workbench.pick(file);
  // Inlay hints show that the server has read the file.
  await workbench.editorOf(file).locator("[class*=dyn-rule]").first().waitFor();
}

async function main(): Promise<void> {
  const folder = join(scratchFolder(), "examples");
  cpSync("examples", folder, { recursive: true });
  // The dump as it is before its author has said who they are.
  const letters = readFileSync("examples/letters.txt", "utf8");
  writeFileSync(join(folder, "beacon.txt"), letters.replace(/^#NAME.*?\n(?=\n)/ms, ""));
  const host = await startCodeServer({ folder, settings });
  const workbench = await Workbench.launch(host);
  try {
    await workbench.load();
    await workbench.command("View: Toggle Primary Side Bar Visibility");
    for (const [name, arrange] of Object.entries(scenes)) {
      await arrange(workbench);
      const editors = workbench.page.locator(".part.editor");
      await editors.screenshot({ path: `images/${name}.png`, animations: "disabled" });
    }
  } finally {
    await workbench.close();
  }
}

void main();
