/** What the tests do in the editor. Each test has files of its own. */
import { commands, languages, Position, Range, Uri, window, workspace } from "vscode";
import { equal, eventually, includes } from "./expect";

const root = workspace.workspaceFolders[0].uri;
export const hasDisk = root.scheme === "file";

export const START = new Position(0, 0);

export const execute = commands.executeCommand;
export const all = (document) => document.validateRange(new Range(0, 0, document.lineCount, 0));

export async function write(name, content) {
  const uri = Uri.joinPath(root, name);
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  await workspace.fs.writeFile(uri, bytes);
  return uri;
}

export async function read(uri) {
  return new TextDecoder().decode(await workspace.fs.readFile(uri));
}

let folders = 0;

/** Writes a file into a new folder. */
export function create(name, content) {
  return write(`${++folders}/${name}`, content);
}

export async function open(name, text) {
  return (await window.showTextDocument(await create(name, text))).document;
}

export async function openUntitled(language, content) {
  const document = await workspace.openTextDocument({ language, content });
  await window.showTextDocument(document);
  return document;
}

/** Opens a dump and waits until the server has read it. `$0` marks the position to return. */
export async function openDump(marked, name = "dump.beacon") {
  const document = await open(name, marked.replace("$0", ""));
  await eventually(async () => includes(Object.keys(await summaryOf(document)), "links"));
  const position = document.positionAt(Math.max(marked.indexOf("$0"), 0));
  return { document, uri: document.uri, position };
}

export function summaryOf({ uri }) {
  return execute("beacon.server.summary", { uri: uri.toString() });
}

/** Types into the active editor, at the end unless told where. */
export async function type(text, position?) {
  const editor = window.activeTextEditor;
  await editor.edit((edit) => edit.insert(position ?? all(editor.document).end, text));
}

const codeOf = ({ code }) => code.value ?? code;

export function expectCodes(uri, codes) {
  return eventually(() => equal(languages.getDiagnostics(uri).map(codeOf).sort(), codes));
}

export function expectText(document, text) {
  return eventually(() => equal(document.getText(), text));
}

/** Waits until the active editor shows a saved file beside the input, and returns its document. */
export function expectConverted(input, ending, content) {
  return eventually(async () => {
    const { document } = window.activeTextEditor;
    const { path } = document.uri;
    includes(path, Uri.joinPath(input, "..").path);
    equal([path.slice(-ending.length), path === input.path], [ending, false]);
    includes(await read(document.uri), content);
    const { isDirty, isPreview } = window.tabGroups.activeTabGroup.activeTab;
    equal({ isDirty, isPreview }, { isDirty: false, isPreview: false });
    return document;
  });
}

export async function hoverAt({ uri, position }) {
  const hovers = await execute("vscode.executeHoverProvider", uri, position);
  return hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join("\n");
}

export async function completionsAt({ uri, position }) {
  const { items } = await execute("vscode.executeCompletionItemProvider", uri, position);
  return items.map(({ label }) => label.label ?? label);
}

export async function hintsIn(document) {
  const hints = await execute("vscode.executeInlayHintProvider", document.uri, all(document));
  return hints.flatMap(({ label }) => label).map((part) => part.value ?? part);
}

/** Runs the first code action of a kind whose title matches, as the light bulb does. */
export async function runAction(document, kind, title = /./) {
  const action = await eventually(async () => {
    const { uri } = document;
    const actions = await execute("vscode.executeCodeActionProvider", uri, all(document), kind, 99);
    const found = actions.find((action) => title.test(action.title));
    if (!found) throw new Error(`No ${title} among: ${actions.map((action) => action.title)}`);
    return found;
  });
  if (action.edit) await workspace.applyEdit(action.edit);
  if (action.command) await execute(action.command.command, ...action.command.arguments);
}

/** Runs a test under a setting of the user's. */
export async function withSetting(key, value, test) {
  await workspace.getConfiguration().update(key, value, true);
  try {
    await test();
  } finally {
    await workspace.getConfiguration().update(key, undefined, true);
  }
}
