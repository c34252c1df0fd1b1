import { AxeBuilder } from "@axe-core/playwright";
import assert from "node:assert/strict";
import { visiting } from "./visitor";

describe("the page, for everyone", () => {
  const visit = visiting();

  for (const [colorScheme, locale, width] of [
    ["light", "en", 1280],
    ["dark", "de", 380],
  ])
    it(`has no finding by axe-core: ${colorScheme}, ${locale}, ${width} pixels wide`, async () => {
      const { page, press, sees } = await visit({
        colorScheme,
        locale,
        viewport: { width, height: 800 },
      });
      async function check() {
        const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`),
          [],
        );
        assert.equal(await page.evaluate("document.documentElement.scrollWidth"), width);
      }
      await check();
      await press(/TEI/);
      await sees("dialog");
      await check();
      await page.keyboard.press("Escape");
      await press(/faulty|Fehlern/);
      await page.locator(".card .link").last().click();
      await sees(".strip .fix");
      await sees(".preview td");
      await check();
    });

  it("is worked by the keyboard alone", async () => {
    const { page, sees, lacks, downloads } = await visit();
    const { keyboard } = page;
    async function tabTo(selector) {
      for (let stops = 0; !(await page.locator(`${selector}:focus`).count()); stops++) {
        assert.ok(stops < 60, `No stop at ${selector}`);
        await keyboard.press("Tab");
      }
    }
    await tabTo(".example:nth-child(2)");
    await keyboard.press("Enter");
    await sees("[data-code=link-duplicate] .fix");
    await tabTo("[data-code=link-duplicate] .fix");
    await keyboard.press("Enter");
    await lacks("[data-code=link-duplicate]");
    await sees(".verdict h2:focus");
    await tabTo(".cm-content");
    await keyboard.press("F8");
    await keyboard.press("Control+.");
    await sees(".strip .fix:focus");
    await keyboard.press("Enter");
    await sees(".cm-content:focus");
    await tabTo(".preview");
    const { text } = await downloads(() => keyboard.press("Control+s"));
    assert.match(text, /letters\/\{ID\}/);
    assert.equal(text.match(/Goethe/g).length, 1);
  });
});
