/** What must work in an editor that has the set-up from docs/other-editors.md and nothing else. */
import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { files as shipped } from "../../package.json";
import { scratchFolder } from "../../scripts/vscode/scratch";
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
  "links.xml": `<?xml version="1.0"?>\n<!-- <draft> -->\n<beacon xmlns="http://purl.org/net/beacon" update="Daily">\n<link source="http://example.org/a" target="http://example.com/a"/>\n</beacon>\n`,
  "latin1.txt": Buffer.from(UMLAUTS, "latin1"),
  "notes.txt": "# Notes\n#target: finish the index\n",
  "radio.xml": "<stations><beacon name='finish the index'/></stations>\n",
};

/** A `beacon` on the PATH, which notes in ~/sent what the editor tells it. */
const COMMAND = {
  "bin/beacon": `#!/bin/sh
tee -a "$HOME/sent" | "${process.execPath}" "${resolve("dist/beacon.js")}" "$@"
`,
};

/** A folder like the one that `npm root` names, with these files of our package. */
function installed(paths) {
  const root = join(scratchFolder(), "node modules");
  for (const path of paths) cpSync(path, join(root, "beacon-lsp", path), { recursive: true });
  return root;
}

/** The files that the manual names, each with the code block that follows its name. */
function documentedSetUp(editor, npmRoot) {
  const sections = readFileSync("docs/other-editors.md", "utf8").split(/^## /m);
  const section = sections.find((text) => text.startsWith(editor));
  const blocks = section.matchAll(/`~\/(\S+)`:\n\n```\w+\n(.*?)```/gs);
  return Object.fromEntries(
    [...blocks].map(([, path, code]) => [
      path,
      code.replace("/usr/local/lib/node_modules", npmRoot),
    ]),
  );
}

export function describeEditor(editor) {
  const { name, program, files, keys } = editor;

  describeWith([program, "tmux"], name, () => {
    let terminal;
    afterEach(() => terminal.close());

    let setUp;
    before(() => (setUp = documentedSetUp(name, installed(shipped))));

    function start(command, ownFiles) {
      terminal = new Terminal({ ...FILES, ...files, ...ownFiles }, command);
    }

    function open(file, ownFiles = setUp) {
      start([program, file], ownFiles);
    }

    /** The sign of the warning shows that the server is up. */
    async function openDump(file = "links.txt", ownFiles = setUp) {
      open(file, ownFiles);
      await terminal.see(editor.warningSign);
    }

    /** The parameters of `initialize`, for a user with this environment. */
    async function introduction(environment, ownFiles) {
      const command = ["env", ...environment, program, "project/dumps/links.txt"];
      start(command, { ...setUp, ...COMMAND, "project/dumps/links.txt": DUMP, ...ownFiles });
      await terminal.see(editor.warningSign);
      const [, first] = readFileSync(join(terminal.home, "sent"), "utf8").split(
        /Content-Length: \d+/,
      );
      return JSON.parse(first).params;
    }

    function assertWorkspace({ workspaceFolders }, folder) {
      assert.deepEqual(
        workspaceFolders.map(({ uri }) => uri.replace(/\/$/, "")),
        [pathToFileURL(join(terminal.home, folder)).href],
      );
    }

    async function openMisread() {
      start([program, ...editor.misreading("latin1.txt")], { ...setUp, ...COMMAND });
      await terminal.see(/latin1\.txt: [^]*^1: Restore the characters/m);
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

    for (const [file, language] of [
      ["notes.txt", /language=text/],
      ["radio.xml", /language=n?xml/],
    ]) {
      it(`leaves ${file} alone`, async () => {
        open(file, { ...setUp, ...COMMAND });
        await terminal.see(/finish the index/);
        terminal.type(keys.showLanguage);
        await terminal.see(language);
        assert.ok(!existsSync(join(terminal.home, "sent")));
      });
    }

    it("recognises a new file by its name", async () => {
      open("gnd-beacon.txt");
      await terminal.see(/gnd-beacon\.txt/);
      terminal.type(keys.showLanguage);
      await terminal.see(/language=beacon/);
    });

    it("tells the server the repository and the user's language", async () => {
      const params = await introduction(["LC_MESSAGES=de_AT.UTF-8"], { "project/.git/HEAD": "" });
      assertWorkspace(params, "project");
      assert.equal(params.locale, "de-AT");
    });

    it("tells it the dump's folder and no language, if there is no more to tell", async () => {
      const params = await introduction(["LC_ALL=C.UTF-8", "LC_MESSAGES=de_AT.UTF-8"], {});
      assertWorkspace(params, "project/dumps");
      assert.equal(params.locale, undefined);
    });

    it("passes the settings on, written as in the manual", async () => {
      const [[path, line]] = Object.entries(setUp);
      await openDump("links.txt", { ...COMMAND, [path]: line + editor.settings });
      await seeInFile("sent", '{"dialect":"2012"}');
    });

    it("says so if there is no server", async () => {
      open("links.txt", documentedSetUp(name, installed(["editors"])));
      await terminal.see(/the command beacon was not found/);
    });

    it("asks the server's question, and does what is chosen", async () => {
      await openMisread();
      terminal.type("1<Enter>");
      // Eglot may ask once more before it lets a server edit.
      const [, asksAgain] = await terminal.see(/bob\|Müller|(Proceed\?)/);
      if (asksAgain) terminal.type("y");
      await terminal.see(/bob\|Müller/);
    });

    it("declines the question on a mere Enter", async () => {
      await openMisread();
      terminal.type("<Enter>");
      const sent = () => readFileSync(join(terminal.home, "sent"), "utf8");
      await terminal.until("a refusal", () => sent().includes('"result":null'));
      assert.doesNotMatch(sent(), /Restore the characters/);
    });

    it("still works with the long set-up that users have pasted", async () => {
      const pasted = Object.entries(editor.pasted).map(([path, fixture]) => [
        path,
        readFileSync(`test/editors/pasted/${fixture}`),
      ]);
      await openDump("links.txt", { ...COMMAND, ...Object.fromEntries(pasted) });
      assert.notEqual(terminal.styleOf("alice"), terminal.styleOf("Wonderland"));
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
