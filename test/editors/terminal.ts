/** A terminal in which an editor runs as it does for a user: keys go in, a screen comes out. */
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "../../scripts/vscode/scratch";

/** Only a failing test waits this long. */
const PATIENCE_MS = 60_000;

export class Terminal {
  /** The editor's home and working folder, so that no set-up of the tester's comes into play. */
  home = scratchFolder();

  /** A file in `bin/` is a program, and comes first on the PATH. */
  constructor(files, command) {
    for (const [name, text] of Object.entries(files)) this.#write(name, text);
    this.#tmux("new-session", "-d", "-x", "200", "-y", "60", ...command);
  }

  /** Text is typed as it is; keys have tmux's names in angle brackets: `<Enter>`, `<C-x>`. */
  type(keys) {
    for (const [text, key] of keys.matchAll(/<([\w:-]+)>|[^<]+/g)) {
      this.#tmux("send-keys", ...(key ? [key] : ["-l", "--", text]));
    }
  }

  /** The match of `pattern` on the screen, as soon as there is one. */
  see(pattern) {
    return this.until(`${pattern}`, () => pattern.exec(this.#tmux("capture-pane", "-p", "-J")));
  }

  /** The escape sequences that colour the first `word` on the screen. */
  styleOf(word) {
    const screen = this.#tmux("capture-pane", "-p", "-e");
    return /(\x1b\[[\d;]*m)*$/.exec(screen.slice(0, screen.indexOf(word)))[0];
  }

  async until(what, probe) {
    for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(50)) {
      const result = probe();
      if (result) return result;
    }
    throw new Error(`Waited in vain for ${what}:\n${this.#tmux("capture-pane", "-p").trimEnd()}`);
  }

  close() {
    this.#tmux("kill-server");
  }

  #write(name, text) {
    const path = join(this.home, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: name.startsWith("bin/") ? 0o755 : 0o644 });
  }

  #tmux(...args) {
    const PATH = join(this.home, "bin") + delimiter + process.env.PATH;
    return execFileSync("tmux", ["-S", join(this.home, "tmux.socket"), ...args], {
      cwd: this.home,
      env: { PATH, HOME: this.home, LANG: "C.UTF-8" },
      encoding: "utf8",
    });
  }
}
