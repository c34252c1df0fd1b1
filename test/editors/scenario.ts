/** What must work in an editor that has the set-up from docs/editors.md and nothing else. */
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describeWith } from "../interop/programs";
import { Terminal } from "./terminal";

/** A byte order mark and a name that tells nothing, as real dumps have. Line 4 has a mistake. */
const DUMP = `\uFEFF#FORMAT: BEACON
#PREFIX: http://example.org/
#TARGET: http://example.com/{ID}
#UPDATE: Daily

alice|Wonderland|rabbit
`;

const UMLAUTS = `${DUMP.slice(1).replace("Daily", "daily")}bob|Müller\n`;

const FILES = {
  "links.txt": DUMP,
  "links.xml": `<?xml version="1.0"?>\n<beacon xmlns="http://purl.org/net/beacon" update="Daily"/>\n`,
  "latin1.txt": Buffer.from(UMLAUTS, "latin1"),
  "notes.txt": "# Notes\n#target: finish the index\n",
};

/** The files that the manual names, each with the code block that follows its name. */
function documentedSetUp(editor) {
  const sections = readFileSync("docs/editors.md", "utf8").split(/^## /m);
  const section = sections.find((text) => text.startsWith(editor));
  const blocks = section.matchAll(/`~\/(\S+)`:\n\n```\w+\n(.*?)```/gs);
  return Object.fromEntries([...blocks].map(([, path, code]) => [path, code]));
}

export function describeEditor(editor) {
  const { name, program, files, keys } = editor;

  describeWith([program, "tmux"], name, () => {
    let terminal;
    afterEach(() => terminal.close());

    function open(file) {
      terminal = new Terminal({ ...FILES, ...files, ...documentedSetUp(name) }, [program, file]);
    }

    /** The sign of the warning shows that the server is up. */
    async function openDump(file = "links.txt") {
      open(file);
      await terminal.see(editor.warningSign);
    }

    function seeInFile(file, text) {
      const path = join(terminal.home, file);
      const isThere = () => existsSync(path) && readFileSync(path, "utf8").includes(text);
      return terminal.until(`${text} in ${file}`, isThere);
    }

    it("recognises a .txt file by its content", async () => {
      await openDump();
      terminal.type(keys.showLanguage);
      await terminal.see(/language=beacon/);
    });

    it("leaves other text alone", async () => {
      open("notes.txt");
      await terminal.see(/finish the index/);
      terminal.type(keys.showLanguage);
      await terminal.see(/language=text/);
    });

    it("highlights fields, placeholders and the three tokens", async () => {
      await openDump();
      const words = ["#TARGET", "{ID}", "alice", "Wonderland", "rabbit"];
      const styles = words.map((word) => terminal.styleOf(word));
      assert.equal(new Set(styles).size, words.length, JSON.stringify(styles));
    });

    for (const file of ["links.txt", "links.xml"]) {
      it(`shows a diagnostic in ${file}`, async () => {
        await openDump(file);
        terminal.type(keys.listProblems);
        await terminal.see(/“Daily”/);
      });
    }

    it("completes a field", async () => {
      await openDump();
      terminal.type(`${keys.insertAboveLine(5)}#HOMEP${keys.complete}`);
      await terminal.see(/^\s*#HOMEPAGE:/m);
    });

    it("shows the expanded link on hover", async () => {
      await openDump();
      terminal.type(keys.goToLine(6) + keys.hover);
      await terminal.see(/http:\/\/example\.com\/rabbit/);
    });

    it("applies a quick fix", async () => {
      await openDump();
      terminal.type(keys.goToLine(4) + keys.goToLineEnd);
      await editor.runAction(terminal, "Write daily");
      await terminal.see(/#UPDATE: daily/);
      terminal.type(keys.save);
      await seeInFile("links.txt", DUMP.replace("Daily", "daily"));
    });

    it("warns of a file in Latin-1, and saves it as UTF-8", async () => {
      await openDump("latin1.txt");
      terminal.type(keys.goToLine(7) + keys.goToLineEnd);
      await editor.runAction(terminal, "Save the file as UTF-8");
      await seeInFile("latin1.txt", UMLAUTS);
    });

    it("converts to a file beside the dump", async () => {
      await openDump();
      await editor.runAction(terminal, "Convert to Turtle");
      await terminal.see(/links\.ttl/);
      await seeInFile("links.ttl", "<http://example.com/rabbit>");
    });
  });
}
