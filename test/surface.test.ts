/** What is promised to keep working. A name may be added here, and none may be changed or taken away. */
import assert from "node:assert/strict";
import { contributes } from "../package.json";
import * as library from "../server/src";
import { FORMATS, INPUT_FORMATS } from "../server/src/convert/formats";
import { RULES } from "../server/src/rules/table";
import { folderWith } from "./support/cli";
import { startServer } from "./support/server";

function assertNames(actual, promised) {
  assert.deepEqual([...new Set(actual)].sort(), promised.trim().split(/\s+/).sort());
}

describe("the public surface", () => {
  const flagsOf = (command) =>
    folderWith()
      .run(`${command} --help`)
      .stdout.match(/(?<=^ {2}(?:-\w, )?)--?[a-z-]+/gm);

  it("the library's exports", () =>
    assertNames(Object.keys(library), "BeaconError check convert diff lookup merge read"));

  it("the flags", () => {
    const common = "--dialect --encoding --lang -h --help";
    assertNames(
      flagsOf("check"),
      `${common} --format --all --strict --rule --fix --fix-rule --diff`,
    );
    assertNames(flagsOf("format"), `${common} --check --write`);
    const output = `${common} --to -o --output --set --expand --abbreviate --annotation-subject --keep-duplicates --strict`;
    assertNames(
      flagsOf("convert"),
      `${output} --from --columns --relation --sheet --count --header`,
    );
    assertNames(flagsOf("merge"), output);
    assertNames(flagsOf("diff"), `${common} --format --max-removed`);
    assertNames(flagsOf("lookup"), `${common} --format`);
    assertNames(
      flagsOf("probe"),
      `${common} --format --strict --rule --sample --all --allow-local`,
    );
  });

  it("the formats", () =>
    assertNames(
      FORMATS.map(({ name }) => name),
      "beacon xml turtle ntriples jsonld html csv tsv jsonl",
    ));

  it("the formats that are read", () =>
    assertNames(
      INPUT_FORMATS.map(({ name }) => name),
      "beacon xml turtle ntriples csv tsv jsonl json workbook tei",
    ));

  it("the rule codes", () => {
    assertNames(
      RULES.map(({ code }) => code),
      `not-beacon limit-exceeded dump-joined encoding merge-conflict comment text-before-header header-gap
      format-missing format-misplaced format-legacy
      field-spelling field-unknown field-obsolete field-repeated field-after-links
      pattern-invalid pattern-legacy pattern-suspect prefix-missing target-missing
      uri-invalid relation-legacy message-placeholder timestamp-invalid update-invalid contact-invalid
      link-no-source link-duplicate link-extra-tokens link-run-together link-legacy link-hash
      link-separator link-url-in-pattern link-url-as-annotation link-uri-invalid identifier-invalid
      char-disallowed char-invisible char-garbled xml-syntax xml-namespace xml-attribute
      address-local count-mismatch link-bar-in-url link-broken link-label-as-target link-slug-as-annotation
      no-links prefix-not-gnd script-error template-unfilled token-stand-in uri-suspect
      target-dead target-moved target-unknown feed-differs`,
    );
  });

  it("the settings", () => {
    assertNames(
      Object.keys(contributes.configuration.properties).map((name) => name.replace("beacon.", "")),
      `detect hover inlayHints dialect rules convert.keepDuplicates convert.strict convert.annotationSubject
      convert.set convert.columns convert.relation convert.encoding`,
    );
  });

  it("the commands in VS Code and of the server", async () => {
    const perFormat = FORMATS.map(({ name }) => `convertTo.${name}`).join(" ");
    assertNames(
      contributes.commands.map(({ command }) => command.replace("beacon.", "")),
      `newFile showPreview check import expand abbreviate convertTo ${perFormat}
      fixAll sort setTimestamp update pasteCells compare merge probe`,
    );
    const server = await startServer();
    await server.stop();
    const { commands } = server.initialized.capabilities.executeCommandProvider;
    assertNames(
      commands.map((name) => name.replace("beacon.server.", "")),
      `convert check edit summary preview saveAsUtf8 mend isDump turnOff read verdict
      import update pasteCells compare merge listDumps probe`,
    );
  });
});
