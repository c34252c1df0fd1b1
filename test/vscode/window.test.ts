/** What only the window shows: the preview, a rendered hover, menus and the status item. */
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCodeServer } from "../../scripts/vscode/code-server";
import { scratchFolder } from "../../scripts/vscode/scratch";
import { startWeb } from "../../scripts/vscode/web";
import { Workbench } from "../../scripts/vscode/workbench";
import { HEADER, latin1, UMLAUTS, xmlDump } from "./samples";

const MARKUP = "[x](command:foo) <img src=x>";
/** For each file its TARGET, and the address that each token must open. */
const ADDRESSES = {
  "query.txt": [
    "http://example.com/s?in=all&q={ID}",
    { "A&B": "A%26B", "C++": "C%2B%2B", "a#b": "a%23b", plain: "plain" },
  ],
  "path.txt": ["http://example.com/{ID}", { "a/b": "a%2Fb", "who?": "who%3F", "5%": "5%25" }],
};
const dumpOf = ([target, tokens]) =>
  `#FORMAT: BEACON\n#PREFIX: urn:x:\n#TARGET: ${target}\n\n${Object.keys(tokens)
    .map((token, index) => `s${index}|Label ${index}|${token}\n`)
    .join("")}`;

const FILES = {
  // So that a click on a token is tried too.
  ".vscode/settings.json": JSON.stringify({ "[beacon]": { "editor.links": true } }),
  ...Object.fromEntries(Object.entries(ADDRESSES).map(([file, dump]) => [file, dumpOf(dump)])),
  "latin1.txt": latin1(UMLAUTS),
  "few.txt": `${HEADER}alice|Alice\nbob|Bob\n|Nobody\n`,
  "header.txt": `${HEADER}alice\n`,
  "growing.txt": `${HEADER}bob|Bob\n`,
  "many.txt": HEADER + Array.from({ length: 2000 }, (_, i) => `id${i}|Link ${i}\n`).join(""),
  "markup.txt": `${HEADER.replace("\n\n", `\n#NAME: ${MARKUP}\n#MESSAGE: ${MARKUP}\n\n`)}mallory\n`,
  "closed.txt": `${HEADER}carol\ncarol\n`,
  "dump.xml": xmlDump('<link source="dora" annotation="Dora"/>'),
  "other.xml": "<lights/>\n",
};

describeWindow("code-server in an untrusted workspace", (folder) =>
  startCodeServer({ folder, untrusted: true }),
);
describeWindow("VS Code for the Web in a virtual workspace", (folder) => startWeb({ folder }));

function describeWindow(name, startHost) {
  describe(`the window of ${name}`, () => {
    let workbench: Workbench;
    const press = (keys) => workbench.page.keyboard.press(keys);
    const saved = () => workbench.page.locator(".tab.dirty").waitFor({ state: "detached" });
    const rows = () => workbench.preview.locator("tr");
    const current = (text) => workbench.preview.locator("[aria-current]", { hasText: text });
    const previewButton = () => workbench.page.getByRole("button", { name: "Open preview" });

    async function save() {
      await press("Control+s");
      await saved();
    }

    async function openPreview(file) {
      await workbench.openFile(file);
      await previewButton().click();
      await rows().first().waitFor();
    }

    before(async () => {
      const folder = scratchFolder();
      mkdirSync(join(folder, ".vscode"));
      for (const [file, text] of Object.entries(FILES)) writeFileSync(join(folder, file), text);
      workbench = await Workbench.launch(await startHost(folder));
      await workbench.load();
    });
    afterEach(() => workbench.command("View: Close All Editors"));
    after(() => workbench?.close());

    it("counts links and problems in the status bar", async () => {
      await workbench.openFile("few.txt");
      await workbench.page.locator(".statusbar").getByText("2 links, 1 problem").waitFor();
    });

    it("offers the fields when # is typed, and then the chosen field's values", async () => {
      const suggestions = workbench.page.locator(".suggest-widget");
      await workbench.openFile("header.txt");
      await workbench.editorOf("header.txt").getByText("→").waitFor();
      await press("End");
      await workbench.page.keyboard.type("\n#REL");
      await suggestions.getByText("RELATION", { exact: true }).click();
      await suggestions.getByText("owl:sameAs").waitFor();
      await save();
    });

    it("previews the links, and follows the text", async () => {
      await openPreview("growing.txt");
      const link = workbench.preview.getByRole("link", { name: "Bob", exact: true });
      assert.equal(await link.getAttribute("href"), "http://example.com/bob");
      await press("Control+End");
      await workbench.page.keyboard.insertText("eve|Eve");
      await current("Eve").waitFor();
      await save();
    });

    it("previews a window of a long file, around the cursor or page by page", async () => {
      await openPreview("many.txt");
      await press("Control+End");
      await current("Link 1999").waitFor();
      assert.ok((await rows().count()) < 500);
      await workbench.preview.getByRole("button", { name: "Earlier links" }).click();
      await workbench.preview.getByRole("button", { name: "Later links" }).waitFor();
    });

    it("moves the cursor to a row that is clicked in the preview", async () => {
      await openPreview("few.txt");
      await rows()
        .filter({ hasText: "Bob" })
        .click({ position: { x: 2, y: 2 } });
      await workbench.page.getByText("Ln 6, Col 1").waitFor();
    });

    it("previews the next dump, BEACON XML too", async () => {
      await openPreview("few.txt");
      await workbench.openFile("dump.xml");
      await workbench.preview.getByRole("link", { name: "Dora", exact: true }).waitFor();
    });

    it("keeps markup in a label as text in the preview", async () => {
      await openPreview("markup.txt");
      await workbench.preview.getByRole("link", { name: MARKUP }).waitFor();
      await workbench.preview.getByRole("heading", { name: MARKUP }).waitFor();
      assert.equal(await workbench.preview.locator("img, a[href^=command]").count(), 0);
    });

    it("keeps markup in a label as text in a hover", async () => {
      await workbench.openFile("markup.txt");
      const hover = await workbench.hover(
        workbench.editorOf("markup.txt").getByText("mallory").first(),
      );
      await hover.locator("p, li, td", { hasText: MARKUP }).first().waitFor();
      assert.equal(await hover.locator("img, a[data-href^='command:foo']").count(), 0);
    });

    it("asks on opening a file that it has misread, with one button", async () => {
      await workbench.command("Notifications: Clear All Notifications");
      await workbench.openFile("latin1.txt");
      const question = workbench.page.locator(".notification-toast", { hasText: "latin1.txt" });
      const button = question.locator(".monaco-button");
      assert.equal(await button.innerText(), "Restore the characters");
      await button.click();
      await workbench.editorOf("latin1.txt").getByText("Möller").waitFor();
      await workbench.command("View: Focus Active Editor Group");
      await save();
    });

    for (const [file, [target, tokens]] of Object.entries(ADDRESSES)) {
      it(`opens the exact addresses of ${file}, from tokens, hovers and the preview`, async () => {
        await openPreview(file);
        for (const [index, [token, escaped]] of Object.entries(tokens).entries()) {
          const address = target.replace("{ID}", escaped);
          const written = workbench
            .editorOf(file)
            .locator(".detected-link, .detected-link-active")
            .getByText(token, { exact: true });
          const inPreview = workbench.preview.getByRole("link", { name: `Label ${index}` });
          const inHover = async () =>
            (await workbench.hover(written))
              .locator("p a", { hasText: "example.com" })
              .first()
              .click();
          const opened = {
            preview: await workbench.addressOpenedBy(() => inPreview.click()),
            token: await workbench.addressOpenedBy(() => written.click({ modifiers: ["Control"] })),
            hover: await workbench.addressOpenedBy(inHover),
          };
          assert.deepEqual(opened, { preview: address, token: address, hover: address });
          await press("Escape");
        }
      });
    }

    it("has title buttons for BEACON XML and none for other XML", async () => {
      await workbench.openFile("dump.xml");
      await previewButton().waitFor();
      await workbench.openFile("other.xml");
      await previewButton().waitFor({ state: "detached" });
    });

    it("converts to a format that is picked from a list", async () => {
      await workbench.openFile("few.txt");
      await workbench.command("BEACON: Convert to…");
      await workbench.pick("Turtle");
      await workbench.editorOf("few.ttl").getByText("@prefix").first().waitFor();
      await saved();
    });

    it("checks from the explorer's menu into the Problems panel", async () => {
      await workbench.explorerItem("closed.txt").click({ button: "right" });
      await workbench.menu("BEACON", "Check");
      await workbench.page.locator(".markers-panel").getByText("closed.txt").first().waitFor();
    });
  });
}
