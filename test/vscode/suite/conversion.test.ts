import { Uri, window, workspace } from "vscode";
import { contributes } from "../../../package.json";
import { HEADER, latin1, xmlDump } from "../samples";
import {
  create,
  execute,
  expectConverted,
  expectText,
  open,
  openDump,
  openUntitled,
  read,
  runAction,
  type,
} from "./editor";
import { equal, eventually, includes } from "./expect";

const SOURCE = "http://example.org/alice";
const TARGET = "http://example.com/alice";
const SEE_ALSO = "http://www.w3.org/2000/01/rdf-schema#seeAlso";
const DUMP = `${HEADER}alice\n`;
const TRIPLE = `<${SOURCE}> <${SEE_ALSO}> <${TARGET}> .\n`;
const JSON_LINE = `{"source":"${SOURCE}","target":"${TARGET}"`;

/** For each format, the ending of its file and something that the file holds. */
const OUTPUTS = {
  beacon: [".txt", "\n\nalice\n"],
  xml: [".xml", '<link source="alice"'],
  turtle: [".ttl", "@prefix void:"],
  ntriples: [".nt", TRIPLE],
  jsonld: [".jsonld", `{"@id":"${TARGET}"}`],
  html: [".html", `<a href="${TARGET}"`],
  csv: [".csv", `${SOURCE},${TARGET}`],
  tsv: [".tsv", `${SOURCE}\t${TARGET}`],
  jsonl: [".jsonl", JSON_LINE],
};

describe("conversion", () => {
  for (const { command } of contributes.commands) {
    const format = /^beacon\.convertTo\.(.+)/.exec(command)?.[1];
    if (!format) continue;
    it(`${command} saves and shows a new file`, async () => {
      const { uri } = await openDump(DUMP);
      await execute(command);
      await expectConverted(uri, ...OUTPUTS[format]);
    });
  }

  it("is a source action too", async () => {
    const { document, uri } = await openDump(DUMP);
    await runAction(document, "source", /Convert to Turtle/);
    await expectConverted(uri, ...OUTPUTS.turtle);
  });

  it("includes unsaved changes", async () => {
    const { uri } = await openDump(HEADER);
    await type("alice\n");
    await execute("beacon.convertTo.jsonl");
    await expectConverted(uri, ".jsonl", JSON_LINE);
  });

  it("never overwrites a file", async () => {
    const uri = await create("dump.beacon", DUMP);
    const taken = Uri.joinPath(uri, "../dump.jsonl");
    await workspace.fs.writeFile(taken, new TextEncoder().encode("mine"));
    await execute("beacon.convertTo.jsonl", uri);
    await expectConverted(uri, ".jsonl", JSON_LINE);
    equal(await read(taken), "mine");
  });

  it("takes a file that is not open", async () => {
    const uri = await create("closed.txt", DUMP);
    await execute("beacon.convertTo.ntriples", uri);
    await expectConverted(uri, ...OUTPUTS.ntriples);
  });

  it("turns an untitled document into another", async () => {
    await openUntitled("beacon", DUMP);
    await execute("beacon.convertTo.jsonl");
    await eventually(() => includes(window.activeTextEditor.document.getText(), JSON_LINE));
    equal(window.activeTextEditor.document.isUntitled, true);
  });
});

describe("import", () => {
  for (const [name, text] of [
    ["links.csv", `Target;Source\n${TARGET};${SOURCE}\n`],
    ["links.xml", xmlDump('<link source="alice"/>')],
    ["links.nt", TRIPLE],
    ["links.ttl", `@prefix ex: <http://example.org/> .\nex:alice <${SEE_ALSO}> <${TARGET}> .\n`],
    ["links.jsonl", `${JSON_LINE}}\n`],
  ]) {
    it(`reads an open ${name}`, async () => {
      const { uri } = await open(name, text);
      await execute("beacon.import");
      const result = await expectConverted(uri, ".txt", "http://example.com/");
      await eventually(() => equal(result.languageId, "beacon"));
    });
  }

  it("includes a table's unsaved rows", async () => {
    const document = await open("links.csv", "source,target\n");
    await type(`${SOURCE},${TARGET}\n`);
    await execute("beacon.import");
    await expectConverted(document.uri, ".txt", "alice");
  });

  it("reads an open table in Windows-1252", async () => {
    const table = `source;target;annotation\n${SOURCE};${TARGET};Müller\n`;
    const { uri } = await open("links.csv", latin1(table));
    await execute("beacon.import");
    await expectConverted(uri, ".txt", "Müller");
  });

  it("finishes the dump of a table that is not open", async () => {
    const uri = await create("a.csv", "Name;GND;Link\nGoethe;118540238;http://example.com/g\n");
    await execute("beacon.import", uri);
    await expectConverted(uri, ".txt", "#TIMESTAMP: ");
  });

  it("updates a dump in one step that can be undone", async () => {
    const source = await create("a.csv", "source,target\nbob,bob\n");
    const { document, uri } = await openDump(DUMP);
    await execute("beacon.server.update", { uri: uri.toString(), source: source.toString() });
    await eventually(() => includes(document.getText(), "\n\nbob||bob\n"));
    await execute("undo");
    await expectText(document, DUMP);
  });
});
