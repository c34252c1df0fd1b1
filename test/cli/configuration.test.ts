import assert from "node:assert/strict";
import { folderWith } from "../support/cli";
import { withLinks } from "../support/dumps";

const TWICE = withLinks("a", "a");
const rules = (severity) => JSON.stringify({ rules: { "link-duplicate": severity } });

describe(".beaconrc.json on the command line", () => {
  it("counts for the dumps below it, unless a nearer one or a flag says otherwise", () => {
    const folder = folderWith({
      ".beaconrc.json": rules("error"),
      "a/deep/x.txt": TWICE,
      "b/.beaconrc.json": "\uFEFF{}",
      "b/x.txt": TWICE,
    });
    const severities = (args) =>
      folder.run(`check ${args}`, { input: TWICE }).stdout.match(/\w+(?= link-duplicate)/g);
    assert.deepEqual(["a b", "-", "--rule link-duplicate=hint a"].map(severities), [
      ["error", "warning"],
      ["error"],
      ["hint"],
    ]);
  });

  it("keeps --fix from a rule that is off", () => {
    const folder = folderWith({ ".beaconrc.json": rules("off"), "x.txt": TWICE });
    assert.deepEqual(
      [folder.run("check --fix --strict x.txt").status, folder.read("x.txt")],
      [0, TWICE],
    );
  });

  it("gives convert its dialect and options, field by field", () => {
    const folder = folderWith({
      ".beaconrc.json": JSON.stringify({
        dialect: "2012",
        convert: { set: { NAME: "n", CREATOR: "c" } },
      }),
      "x.txt": withLinks("a|l|d|t"),
    });
    assert.match(
      folder.run("convert x.txt --set NAME=flag --to beacon").stdout,
      /#NAME: flag\n#CREATOR: c\n\na\|l\|t\n$/,
    );
    assert.match(folder.run("convert x.txt --dialect current --to beacon").stdout, /a\|l\|d\n$/);
  });

  it("gives format its dialect", () => {
    const folder = folderWith({
      ".beaconrc.json": '{ "dialect": "2012" }',
      "x.txt": withLinks("a|l||\na|l|d|\na|l|d"),
    });
    const formatted = (flag) => folder.run(`format x.txt ${flag}`).stdout;
    assert.equal(formatted(""), formatted("--dialect 2012"));
    assert.notEqual(formatted(""), formatted("--dialect auto"));
  });

  it("names each key that has no effect, once", () => {
    const text = JSON.stringify({
      rulez: {},
      rules: { "link-dupe": "off", comment: "no" },
      convert: { strikt: true },
    });
    const { stderr, status } = folderWith({
      ".beaconrc.json": text,
      "x.txt": TWICE,
      "y.txt": TWICE,
    }).run("check .");
    assert.deepEqual(
      [stderr.match(/(?<=“)[^”]+/g), status],
      [["rulez", "rules.link-dupe", "rules.comment", "convert.strikt"], 0],
    );
  });

  it("stops the run if it is no JSON", () => {
    const { stderr, status } = folderWith({
      ".beaconrc.json": '{\n"a": 1,\n}',
      "x.txt": TWICE,
    }).run("check x.txt");
    assert.match(stderr, /\.beaconrc\.json:3: This is not a JSON object/);
    assert.equal(status, 2);
  });
});
