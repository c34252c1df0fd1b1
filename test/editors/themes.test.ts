/** The grammar under VS Code's own theme files. They come with an editor, so the test lives here. */
import assert from "node:assert/strict";
import { INITIAL } from "vscode-textmate";
import { startWeb } from "../../scripts/vscode/web";
import { registry } from "../grammar/tokenize";

const DUMP = ["#TARGET: x:{ID}", "#VERSION: 1", "#OURS: 1", "source|annotation|target|ignored"];
const PARTS = ["TARGET", "ID", "VERSION", "OURS", "source", "annotation", "target", "ignored"];

/** vscode-textmate packs a token's style into one number, with its colour in these bits. */
const colourIndex = (style) => (style >>> 15) & 0x1ff;

function isRed(colour) {
  const [red, green, blue] = colour.match(/\w\w/g).map((hex) => parseInt(hex, 16));
  return red > 2 * Math.max(green, blue);
}

async function readTheme(url) {
  const { include, tokenColors = [] } = await (await fetch(url)).json();
  return [...(include ? await readTheme(new URL(include, url)) : []), ...tokenColors];
}

async function coloursOfParts(settings) {
  registry.setTheme({ settings });
  const grammar = await registry.loadGrammar("text.beacon");
  let state = INITIAL;
  return DUMP.flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine2(line, state);
    state = ruleStack;
    return PARTS.filter((part) => line.includes(part)).map((part) => {
      // The tokens are pairs of a start and a style.
      const at = tokens.findLastIndex((start, i) => i % 2 === 0 && start <= line.indexOf(part));
      return registry.getColorMap()[colourIndex(tokens[at + 1])];
    });
  });
}

describe("The grammar in the stock themes", () => {
  let host;
  before(async () => (host = await startWeb({ folder: "test/cases" })));
  after(() => host?.stop());

  for (const theme of ["light_modern", "dark_modern"]) {
    it(`gives the parts of the header, and of a link, their own colours, none red, in ${theme}`, async () => {
      const url = new URL(`/static/build/extensions/theme-defaults/themes/${theme}.json`, host.url);
      // Only a browser resolves the host's name under .localhost.
      url.hostname = "127.0.0.1";
      const colours = await coloursOfParts(await readTheme(url));
      for (const line of [colours.slice(0, 4), colours.slice(4)])
        assert.equal(new Set(line).size, line.length, `${PARTS}: ${colours}`);
      assert.deepEqual(colours.filter(isRed), []);
    });
  }
});
