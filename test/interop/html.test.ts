import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../scripts/vscode/chromium";
import { convertToFile, itEachDump, linksOf } from "./dumps";
import { describeWith } from "./programs";

/** Any other identifier must stay text. */
const addressOf = (identifier) => (/^(https?|ftp|mailto):/i.test(identifier) ? identifier : "");

/** Runs in the page. One string of JSON crosses to the test much faster than many values. */
function readPage() {
  const rows = [...document.querySelectorAll("tbody tr")].map(({ cells }) => ({
    addresses: [...cells].map((cell) => cell.querySelector("a")?.getAttribute("href") ?? ""),
    label: cells[1].textContent,
  }));
  const scripts = document.evaluate("count(//script | //@*[starts-with(name(), 'on')])", document);
  return JSON.stringify({ rows, scripts: scripts.numberValue });
}

describeWith(["chromium"], "Chromium finds our links, and nothing to run or fetch", () => {
  let page, requests;
  before(async () => {
    // Our content security policy would hide a request that should not be there at all.
    page = await (await launchChromium()).newPage({ bypassCSP: true });
    page.on("request", (request) => requests.push(request.url()));
    // Laying out a long table is slow, and only the document is looked at.
    await page.addInitScript(`
      const hidden = new CSSStyleSheet();
      hidden.insertRule("table { display: none }");
      document.adoptedStyleSheets = [hidden];
    `);
  });
  after(() => page?.context().browser().close());

  itEachDump(async (dump) => {
    const [path, links] = await Promise.all([convertToFile(dump, "html"), linksOf(dump)]);
    const url = pathToFileURL(path).href;
    requests = [];
    await page.goto(url, { timeout: 0 });
    const { rows, scripts } = JSON.parse(await page.evaluate(readPage));

    assert.equal(scripts, 0);
    assert.deepEqual(requests, [url]);
    assert.equal(rows.length, links.length);
    links.forEach(({ source, target, annotation }, index) => {
      const { addresses, label } = rows[index];
      assert.deepEqual(addresses, [addressOf(source), addressOf(target)]);
      assert.ok(label.includes(annotation), `${label} lacks ${annotation}`);
    });
  });
});
