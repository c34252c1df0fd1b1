/** Someone who has double-clicked dist/beacon.html. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../scripts/vscode/chromium";

const PAGE = pathToFileURL("dist/beacon.html").href;

/** Gives the way to visit the page. After each test, no visit may have failed or asked for anything. */
export function visiting() {
  let browser;
  const [contexts, complaints] = [[], []];
  before(async () => (browser = await launchChromium()));
  after(() => browser.close());
  afterEach(async () => {
    for (const context of contexts.splice(0)) await context.close();
    assert.deepEqual(complaints.splice(0), []);
  });

  return async function visit(options = {}) {
    const viewport = { width: 1280, height: 800 };
    const context = await browser.newContext({ viewport, locale: "en-GB", ...options });
    contexts.push(context);
    context.on("request", (request) => {
      const url = request.url();
      if (url !== PAGE && !/^(?:blob|data):/.test(url)) complaints.push(`Request for ${url}`);
    });
    const page = await context.newPage();
    page.on("pageerror", (error) => complaints.push(error.stack));
    // What the policy blocks is logged as an error.
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await page.goto(PAGE);
    return visitorOf(page);
  };
}

function visitorOf(page) {
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  return {
    page,
    press: (name) => button(name).first().click(),
    sees: (selector, hasText) => page.locator(selector, { hasText }).first().waitFor(),
    lacks: (selector) => page.locator(selector).first().waitFor({ state: "detached" }),
    /** A path, or a name with its content. */
    async choose(name, content) {
      const chooser = page.waitForEvent("filechooser");
      await button(/^(?:Choose a file|Open)…/).click();
      const file = content && { name, mimeType: "", buffer: Buffer.from(content) };
      await (await chooser).setFiles(file ?? name);
    },
    async downloads(act = () => button("Download").click()) {
      const [download] = await Promise.all([page.waitForEvent("download"), act()]);
      const path = await download.path();
      return { name: download.suggestedFilename(), path, text: readFileSync(path, "utf8") };
    },
  };
}
