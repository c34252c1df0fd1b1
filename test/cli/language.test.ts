import assert from "node:assert/strict";
import { localeOf } from "../../server/src/cli/language";
import { folderWith } from "../support/cli";
import { parseJsonLines, withLinks } from "../support/dumps";

const FILES = {
  "a.txt": withLinks("a\nb\nc"),
  "b.txt": withLinks("a\nb|n"),
  "twice.txt": withLinks("a\na"),
};

describe("the command's language", () => {
  for (const [args, env, isTerminal, locale] of [
    ["check", { LANG: "de_DE.UTF-8" }, false, "en"],
    ["check", { LANG: "de_DE.UTF-8", LC_ALL: "" }, true, "de_DE.UTF-8"],
    ["check", { LANG: "de_DE", LC_MESSAGES: "fr_FR" }, true, "fr_FR"],
    ["check", { LC_MESSAGES: "de_DE", LC_ALL: "C" }, true, "C"],
    ["check --lang en", { LANG: "de_DE" }, true, "en"],
    ["--lang=de check", {}, false, "de"],
    ["check -- --lang de", {}, false, "en"],
  ])
    it(`is ${locale} for “${args}” with ${JSON.stringify(env)} in a ${isTerminal ? "terminal" : "pipe"}`, () =>
      assert.equal(localeOf(args.split(" "), env, isTerminal), locale));

  it("stays English in a script on a German system", () =>
    assert.match(
      folderWith(FILES).shell("LC_ALL= LANG=de_DE.UTF-8 beacon check a.txt").stdout,
      /^No problems/,
    ));

  for (const [args, shown] of [
    ["--lang de check a.txt", /in 1 Datei mit 3 Links\.\n$/],
    ["check twice.txt --lang de", /: Warnung link-duplicate /],
    ["check twice.txt --lang de --format github", /^::warning /],
    ["diff a.txt b.txt --lang de", /1 Link entfallen:.*„n“.*\(33,34 %\)/s],
    ["check none.txt --lang de", /none.txt kann nicht gelesen werden: Die Datei/],
    ["check --lang fr a.txt", /Allowed choices are en, de/],
    ["check --lang de", /^Fehler: Das Argument „file“ fehlt/],
    ["check --lang de --format", /^Fehler: Der Option „--format <name>“ fehlt/],
    ["check --lang de --format x", /^Fehler: Der Wert „x“ .* Zur Wahl stehen: text/],
    ["check --lang de --stric a", /^Fehler: Die Option „--stric“ .*\n\(Meinten Sie --strict/],
    ["chek --lang de", /^Fehler: Den Befehl „chek“/],
    ["diff --lang de a b c", /^Fehler: „diff“ nimmt 2 Argumente/],
    ["convert --lang de a b", /^Fehler: „convert“ nimmt ein Argument/],
    ["merge --lang de a --expand --abbreviate", /schließen einander aus/],
  ])
    it(`shows in “${args}”`, () => {
      const { stdout, stderr } = folderWith(FILES).run(args);
      assert.match(stdout + stderr, shown);
    });

  it("leaves JSON's keys, codes and severities alone", () => {
    const [english, german] = ["en", "de"].map((lang) =>
      parseJsonLines(
        folderWith(FILES).run(`check twice.txt --format jsonl --lang ${lang}`).stdout,
      ).map((finding) => ({ ...finding, message: "" })),
    );
    assert.deepEqual([german.length, german], [1, english]);
  });

  for (const command of [
    "",
    "check",
    "convert",
    "format",
    "diff",
    "merge",
    "lookup",
    "probe",
    "lsp",
  ])
    it(`leaves no English in “${command} --help”`, () => {
      const { stdout } = folderWith().run(`${command} --help --lang de`);
      assert.match(stdout, /^Aufruf: beacon/);
      assert.doesNotMatch(stdout, /\b(?:the|of|and|for|Options|Examples|choices|default)\b/);
    });
});
