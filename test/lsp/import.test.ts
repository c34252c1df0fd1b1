/** Import, "Update from…" and pasted cells, as any editor has them. */
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { edited } from "../support/editor";
import { startServer, withLiterals } from "../support/server";

const PREFIX = "#PREFIX: https://d-nb.info/gnd/\n";
const HEAD = `#FORMAT: BEACON\n${PREFIX}#TARGET: https://example.org/p/{ID}\n`;
const GOETHE = "118540238|Goethe|goethe\n";
const SCHILLER = "118607626|Schiller|schiller\n";
const CELLS = "Name\tGND\tLink\nSchiller\t118607626\thttps://example.org/p/schiller\n";
const TWO_LINKS = "Name;GND;Alt;Neu\nGoethe;118540238;http://a.example/g;http://b.example/g\n";

describe("importing in an editor", () => {
  let server, folder, text, questions, presses;
  const uriOf = (name) => pathToFileURL(join(folder, name)).href;
  const read = (name) => readFileSync(join(folder, name), "utf8");
  function write(name, content) {
    writeFileSync(join(folder, name), content);
    return uriOf(name);
  }
  async function open(saved, shown = saved, name = "a.txt") {
    await server.open(write(name, saved), (text = shown));
    return uriOf(name);
  }
  const undated = (dump) => dump.replace(/(TIMESTAMP: )\d{4}-\S+/, "$1now");

  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), "beacon-import-"));
    [questions, presses] = [[], []];
    server = await startServer({
      capabilities: withLiterals({ workspace: { applyEdit: true } }),
      answers: {
        "window/showMessageRequest": (question) => {
          questions.push(question);
          return question.actions[presses.shift()];
        },
        "workspace/applyEdit": ({ edit }) => {
          text = edited(text, Object.values(edit.changes)[0]);
          return { applied: true };
        },
      },
    });
  });
  afterEach(async () => {
    await server.stop();
    rmSync(folder, { recursive: true });
  });

  it("makes a finished dump of a workbook, and tells the outcome first", async () => {
    cpSync("examples/Personen.xlsx", join(folder, "Personen.xlsx"));
    await server.run("beacon.server.import", { uri: uriOf("Personen.xlsx") });
    assert.match(await server.message(), /^Made Personen.txt: 6 links, 2 rows left out\. Left/);
    assert.match(undated(read("Personen.txt")), /#TIMESTAMP: now\n.*\n118540238\|Goethe, J/s);
  });

  const ANSI = Buffer.from("Name;GND;Link\nMüller;118540238;http://p/m\n", "latin1");
  it("restores what the editor has misread in a table with an unsaved row", async () => {
    const text = `${ANSI}Köhler;118607626;http://p/k\n`;
    await server.run("beacon.server.import", { uri: write("a.csv", ANSI), text });
    assert.match(read("a.txt"), /\|Müller\|.*\|Köhler\|/s);
  });

  it("says how to reopen a table whose misread row was changed", async () => {
    const text = `${ANSI}`.replace("ller", "ller, J.");
    await server.run("beacon.server.import", { uri: write("a.csv", ANSI), text });
    assert.match(await server.message(), /do not save it.*reopen .* windows-1252/i);
    assert.deepEqual(readdirSync(folder), ["a.csv"]);
  });

  it("asks with headings and samples, and makes nothing without an answer", async () => {
    const uri = write("a.csv", TWO_LINKS);
    assert.equal(await server.run("beacon.server.import", { uri }), null);
    assert.deepEqual(readdirSync(folder), ["a.csv"]);
    assert.deepEqual(questions[0].actions, [
      { title: "1. Alt: “http://a.example/g”" },
      { title: "2. Neu: “http://b.example/g”" },
    ]);
    presses = [1];
    await server.run("beacon.server.import", { uri });
    assert.match(read("a.txt"), /b\.example/);
  });

  it("gives questions as data, one after the other", async () => {
    const table = "Absender;Empfänger;ID\n118540238;118607626;b1\n118549553;118540238;b2\n";
    const argument = { uri: write("a.csv", table), returnQuestion: true };
    const run = (answers) => server.run("beacon.server.import", { ...argument, answers });
    const { question: first } = await run();
    assert.equal(first.asks, "source");
    assert.deepEqual(first.table.headings, ["Absender", "Empfänger", "ID"]);
    assert.deepEqual(first.table.rows[1], ["118549553", "118540238", "b2"]);
    const { question: second } = await run(first.choices[1].answer);
    assert.equal(second.asks, "address");
    await run({ ...second.choices[0].answer, address: "https://example.org/b/{ID}" });
    assert.match(read("a.txt"), /#TARGET: https:\/\/example.org\/b\/\{ID\}\n.*118607626\|\|b1\n/s);
    assert.deepEqual(questions, []);
  });

  it("says that TARGET is a stand-in where no address can be typed", async () => {
    presses = [0];
    const uri = write("a.xml", readFileSync("examples/register.xml"));
    await server.run("beacon.server.import", { uri });
    assert.match(questions[0].message, /until you replace it/);
    assert.match(read("a.txt"), /#TARGET: https:\/\/example.org\/\{ID\}\n.*\|goethe\n/s);
  });

  it("does not update to row numbers from a table whose pages have moved", async () => {
    const source = write("b.csv", "Nr.;GND;Link\n1;118540238;https://new.example.org/p/goethe");
    await server.run("beacon.server.update", { uri: await open(`${HEAD}\n${GOETHE}`), source });
    assert.match(await server.message(), /do not fit the TARGET.*change TARGET/);
    assert.equal(text, `${HEAD}\n${GOETHE}`);
  });

  it("updates from a namesake, and keeps the header as it is written", async () => {
    const head = `${HEAD}# Ask Ms M. first\n#COUNT:  1\n#TIMESTAMP: 2020-01-01\n\n`;
    const uri = await open(head + GOETHE);
    write("a.tsv", CELLS);
    presses = [0];
    const result = await server.run("beacon.server.update", { uri });
    assert.deepEqual(result, { links: 1, came: 1, went: 1 });
    assert.equal(undated(text), undated(head) + SCHILLER);
    assert.doesNotMatch(text, /2020-01-01/);
    assert.match(await server.message(), /^Updated a.txt: 1 link, 1 came, 1 went\.(?!.*comment)/);
  });

  const XML = `<beacon xmlns="http://purl.org/net/beacon" prefix="https://d-nb.info/gnd/" target="https://example.org/p/{ID}">\n<!-- checked -->\n<link source="118540238" target="goethe"/>\n</beacon>\n`;
  for (const [what, warning, saved, shown] of [
    ["a comment among the links", /1 comment, in line 6/, `${HEAD}\n${GOETHE}# checked\n`],
    ["a comment in XML", /1 comment/, XML],
    ["an unsaved link", /unsaved changes/, `${HEAD}\n${SCHILLER}`, `${HEAD}\n${SCHILLER}${GOETHE}`],
  ]) {
    it(`asks before an update drops ${what}`, async () => {
      const argument = { uri: await open(saved, shown), source: write("b.tsv", CELLS) };
      assert.equal(await server.run("beacon.server.update", argument), null);
      assert.match(questions[0].message, warning);
      assert.equal(text, shown ?? saved);
      presses = [0];
      await server.run("beacon.server.update", argument);
      assert.match(text, /schiller/);
      assert.doesNotMatch(text, /goethe/);
    });
  }

  const FULL = "118607626|Schiller|https://example.org/p/schiller\n";
  for (const [where, before, line, after] of [
    ["in an empty line", `${HEAD}\n${GOETHE}`, 5, `${HEAD}\n${GOETHE}${SCHILLER}`],
    ["below a link", `${HEAD}\n${GOETHE}x\n`, 4, `${HEAD}\n${GOETHE}${SCHILLER}x\n`],
    ["below the header", HEAD, 1, `${HEAD}\n${SCHILLER}`],
    [
      "with a PREFIX for the first",
      "#FORMAT: BEACON\n\n",
      2,
      `#FORMAT: BEACON\n${PREFIX}\n${FULL}`,
    ],
    ["in full among full ones", "u:a||u:b\n", 1, `u:a||u:b\nhttps://d-nb.info/gnd/${FULL}`],
  ]) {
    it(`pastes cells as links ${where}`, async () => {
      await server.run("beacon.server.pasteCells", { uri: await open(before), line, text: CELLS });
      assert.match(await server.message(), /^Pasted 1 link\./);
      assert.equal(text, after);
    });
  }

  const paste = async (links, cells) => {
    const uri = await open(`${HEAD}\n${links}`);
    return server.run("beacon.server.pasteCells", {
      uri,
      line: 5,
      text: cells,
      returnQuestion: true,
    });
  };
  const HESSE = "20\tHesse\tHermann\t11855042X\t";
  const NAMED = "118540238|Goethe, Johann Wolfgang|goethe\n";
  for (const link of ["http://example.org/p/hesse", "https://new.example.org/p/hesse"]) {
    it(`pastes no row number in the place of ${link}`, async () => {
      assert.equal(await paste(NAMED, HESSE + link), null);
      assert.match(await server.message(), /do not fit the TARGET/);
      assert.equal(text, `${HEAD}\n${NAMED}`);
    });
  }

  for (const [links, cells] of [
    [NAMED, HESSE],
    [NAMED, `ID\tName\tVorname\tGND\tLink\n${HESSE}`],
    [NAMED, "11855042X\tHesse\t"],
    ["118540238||20\n", HESSE],
  ]) {
    it(`asks for the target of ${JSON.stringify(cells)} below ${links.trim()}`, async () => {
      assert.match((await paste(links, cells)).question.prompt, /No column has addresses/);
    });
  }

  const MANNS =
    "1\tMann\tThomas\t118577166\thttps://example.org/p/t\n2\tMann\tHeinrich\t118577131\thttps://example.org/p/h";
  for (const [links, cells, added] of [
    [NAMED, MANNS, "118577166|Mann, Thomas|t\n118577131|Mann, Heinrich|h\n"],
    ["118540238|Goethe, J.\n", HESSE, "11855042X|Hesse, Hermann\n"],
    [
      "118540238|Goethe, J.|20\n",
      `${HESSE}https://example.org/p/7`,
      "11855042X|Hesse, Hermann|7\n",
    ],
  ]) {
    it(`pastes rows without headings like ${links.trim()}`, async () => {
      await paste(links, cells);
      assert.equal(text, `${HEAD}\n${links}${added}`);
    });
  }

  it("tells of names that it cannot place without headings", async () => {
    await paste(GOETHE, `${HESSE}https://example.org/p/hesse`);
    assert.match(await server.message(), /may be part of the names: column 3/);
  });

  it("has a quick fix for rows that were pasted as they are", async () => {
    const uri = await open(`${HEAD}\n${GOETHE}${CELLS}`);
    const fixAt = async (line) => {
      const start = { line, character: 0 };
      const actions = await server.actions(uri, { start, end: start });
      return actions.find(({ title }) => title.includes("spreadsheet"))?.command;
    };
    assert.equal(await fixAt(4), undefined);
    const fix = await fixAt(6);
    await server.run(fix.command, ...fix.arguments);
    assert.equal(text, `${HEAD}\n${GOETHE}${SCHILLER}`);
  });
});
