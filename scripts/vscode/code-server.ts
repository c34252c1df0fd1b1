/** code-server: VS Code with the Node extension host of the desktop, and our .vsix installed. */
import { execFileSync, spawn } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageExtension } from "./extension";
import { addressOf, withPayload, type Host, type HostOptions } from "./host";
import { installOnce, npm } from "./install";
import { findProgram } from "./programs";
import { scratchFolder } from "./scratch";

const VERSION = "4.100.3";

export interface CodeServerOptions extends HostOptions {
  /** The user's settings. */
  settings?: Record<string, unknown>;
  /** Opens the folder in restricted mode. */
  untrusted?: boolean;
  /** Extensions speak German. VS Code's own texts stay English. */
  german?: boolean;
}

export async function startCodeServer(options: CodeServerOptions): Promise<Host> {
  const home = createHome(options.settings);
  const env = { ...process.env, EXTENSIONS_GALLERY: "{}", XDG_DATA_HOME: home };
  const command = [
    join(install(), "node_modules/code-server/out/node/entry.js"),
    `--config=${join(home, "config.yaml")}`,
    `--user-data-dir=${home}`,
    `--extensions-dir=${join(home, "extensions")}`,
  ];
  const vsix = join(home, "beacon.vsix");
  packageExtension(vsix);
  execFileSync(process.execPath, [...command, "--install-extension", vsix], { env, stdio: "pipe" });

  const flags = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
  if (!options.untrusted) flags.push("--disable-workspace-trust");
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(process.execPath, [...command, ...flags], { env, detached: true });
  const stop = (): void => {
    process.off("exit", stop);
    if (server.pid && server.exitCode === null) process.kill(-server.pid, "SIGKILL");
  };
  process.prependListener("exit", stop);
  // In a browser, this is all that a language pack does for extensions.
  const prelude = options.german ? "globalThis._VSCODE_NLS_LANGUAGE = 'de'" : undefined;
  return { url: workbenchUrl(await addressOf(server), options), prelude, stop };
}

function createHome(settings: CodeServerOptions["settings"]): string {
  const home = scratchFolder();
  writeFileSync(join(home, "config.yaml"), "auth: none\nbind-addr: 127.0.0.1:0\n");
  mkdirSync(join(home, "User"));
  writeFileSync(
    join(home, "User/settings.json"),
    JSON.stringify({
      // The built-in extensions heed this, and not --disable-telemetry.
      "telemetry.telemetryLevel": "off",
      "workbench.startupEditor": "none",
      "security.workspace.trust.startupPrompt": "never",
      // code-server saves as you type, which the desktop does not.
      "files.autoSave": "off",
      ...settings,
    }),
  );
  return home;
}

function workbenchUrl(url: URL, { folder, suite }: HostOptions): string {
  const remote = (path: string): string => `vscode-remote://${url.host}${path}`;
  url.searchParams.set("folder", folder);
  return withPayload(url, {
    extensionDevelopmentPath: suite && remote(suite),
    extensionTestsPath: suite && remote(`${suite}/suite.js`),
  });
}

/** code-server's own install script downloads binaries; this needs only npm and a compiler. */
function install(): string {
  return installOnce(`code-server-${VERSION}`, [`code-server@${VERSION}`], (folder) => {
    const ripgrep = findProgram("rg");
    if (!ripgrep) throw new Error("code-server needs ripgrep (rg) on the PATH.");
    npm(folder, "rebuild argon2", { npm_config_build_from_source: "true" });

    const vscode = join(folder, "node_modules/code-server/lib/vscode");
    npm(vscode, "install --omit=dev --ignore-scripts");
    npm(vscode, "rebuild @vscode/spdlog native-watchdog");
    npm(join(vscode, "extensions"), "install --omit=dev --ignore-scripts");
    symlinkSync("node_modules", join(vscode, "node_modules.asar"));

    const bin = join(vscode, "node_modules/@vscode/ripgrep/bin");
    mkdirSync(bin, { recursive: true });
    symlinkSync(ripgrep, join(bin, "rg"));
  });
}
