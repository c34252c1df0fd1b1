/** Remakes images/page.png from the built page. */
import { pathToFileURL } from "node:url";
import { launchChromium } from "./vscode/chromium";

async function main(): Promise<void> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ locale: "en", viewport: { width: 1280, height: 800 } });
    await page.goto(pathToFileURL("dist/beacon.html").href);
    await page.getByText("Mend a faulty dump").click();
    await page.getByRole("button", { name: "Line 3" }).click();
    await page.waitForSelector("main:has(.strip .fix):has(.preview td)");
    await page.screenshot({ path: "images/page.png" });
  } finally {
    await browser.close();
  }
}

void main();
