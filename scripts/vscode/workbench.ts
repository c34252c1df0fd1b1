import type { Browser, FrameLocator, Locator, Page } from "playwright-core";
import { launchChromium } from "./chromium";
import type { Host } from "./host";

const WINDOW = { width: 1280, height: 800 };

/** A host's window in Chromium, worked with keyboard and mouse as a user would. */
export class Workbench {
  private constructor(
    readonly page: Page,
    private readonly browser: Browser,
    private readonly host: Host,
  ) {}

  /** Takes over the host, and stops it on `close`. */
  static async launch(host: Host): Promise<Workbench> {
    try {
      const browser = await launchChromium();
      const page = await browser.newPage({ viewport: WINDOW });
      if (host.prelude) await page.addInitScript(host.prelude);
      return new Workbench(page, browser, host);
    } catch (error) {
      host.stop();
      throw error;
    }
  }

  async load(): Promise<void> {
    await this.page.goto(this.host.url);
    await this.page.locator(".monaco-workbench .statusbar").waitFor();
  }

  /** Ours come after the window does, and a palette that is already open does not learn of them. */
  async waitForCommands(): Promise<void> {
    const { keyboard } = this.page;
    const command = this.page.locator(".quick-input-list").getByText("BEACON").first();
    for (let attempts = 30; ; attempts--) {
      await keyboard.press("F1");
      await keyboard.type("BEACON");
      try {
        return await command.waitFor({ timeout: 2000 });
      } catch (error) {
        if (attempts === 0) throw error;
      } finally {
        await keyboard.press("Escape");
      }
    }
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.host.stop();
  }

  /** Runs a command by its title in the palette. */
  async command(title: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.pick(title, ">");
  }

  /** Chooses from the quick pick that is open, or about to open. */
  async pick(label: string, prefix = ""): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await widget.locator("input[type=text]").fill(prefix + label);
    await widget.locator(".label-name").getByText(label, { exact: true }).first().click();
  }

  /** Types into the input box or the file dialog that shows this text, and presses Enter. */
  async answer(prompt: string, text: string): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await widget.getByText(prompt).first().waitFor();
    await widget.locator("input[type=text]").fill(text);
    await this.page.keyboard.press("Enter");
  }

  /** Chooses from the folder that the file dialog shows. */
  async chooseFile(name: string): Promise<void> {
    await this.page.locator(".quick-input-list").getByText(name, { exact: true }).click();
  }

  /** Waits for a notification with this text. */
  async notification(text: string): Promise<Locator> {
    const toasts = this.page.locator(".notification-toast");
    const toast = toasts.filter({ has: this.page.getByText(text) }).first();
    await toast.waitFor();
    return toast;
  }

  /** Puts text on the clipboard, as another program would. */
  async copy(text: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  }

  explorerItem(name: string): Locator {
    return this.page.locator(".explorer-item").getByText(name, { exact: true });
  }

  async openFile(name: string): Promise<void> {
    await this.explorerItem(name).dblclick();
    await this.editorOf(name).locator(".view-line").first().waitFor();
    // In older versions the double click leaves the focus in the explorer.
    await this.command("View: Focus Active Editor Group");
  }

  editorOf(name: string): Locator {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri$="/${name}"]`);
  }

  /** Chooses from the context menu that is open, through its submenus. */
  async menu(...labels: string[]): Promise<void> {
    for (const label of labels) {
      await this.page.getByRole("menuitem", { name: label }).hover();
      await this.page.keyboard.press("Enter");
    }
  }

  /** Rests the mouse on something in an editor until its hover shows. */
  async hover(target: Locator): Promise<Locator> {
    const hover = this.page.locator(".monaco-editor .monaco-hover:visible");
    for (let attempts = 10; ; attempts--) {
      await this.page.mouse.move(0, 0);
      await target.hover({ force: true });
      try {
        await hover.waitFor({ timeout: 3000 });
        return hover;
      } catch (error) {
        // A mouse that arrives before the server has started gets no hover.
        if (attempts === 0) throw error;
      }
    }
  }

  /** What the browser is asked to open after an action. Nothing is opened. */
  async addressOpenedBy(action: () => Promise<void>): Promise<string> {
    const { page } = this;
    await page.evaluate("window.opened = ''; window.open = (url) => void (window.opened = url); 0");
    await action();
    // VS Code may ask whether to trust the site.
    const consent = page.locator(".monaco-dialog-box").getByRole("button", { name: "Open" });
    for (let attempts = 100; attempts > 0; attempts--) {
      const opened = await page.evaluate<string>("window.opened");
      if (opened) return opened;
      await ((await consent.isVisible()) ? consent.click() : page.waitForTimeout(100));
    }
    throw new Error("Nothing was opened.");
  }

  get preview(): FrameLocator {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }
}
