/** The first screen, and the ways to hand over a file. */
import { t, translatable } from "../server/src/basics/language";
import { dialog, isAsking } from "./dialog";
import { button, element } from "./dom";
import { notice } from "./notice";

/** Gives whether the file is open now. */
type Open = (file: File) => Promise<boolean>;

/** What was typed into the paste box stays there until a dump has come of it. */
let draft = "";

const EXAMPLES = [
  {
    name: "Personen.xlsx",
    title: translatable("Start from a workbook"),
    text: translatable("Names and GND numbers in Excel become a finished dump."),
  },
  {
    name: "mistakes.txt",
    title: translatable("Mend a faulty dump"),
    text: translatable("See the usual mistakes explained, and fix them with a click."),
  },
  {
    name: "register.xml",
    title: translatable("Start from a TEI register"),
    text: translatable("The persons of a digital edition become links to its pages."),
  },
];

export function startView(open: Open): HTMLElement {
  const examples = EXAMPLES.map(({ name, title, text }) => {
    const label = element("span", {}, element("b", {}, t(title)), element("span", {}, t(text)));
    return button(label, () => open(exampleFile(name)), "example");
  });
  return element(
    "main",
    { class: "start" },
    element("h1", { tabindex: "-1" }, t("Make, check and mend BEACON files")),
    element(
      "p",
      { class: "lead" },
      t("A BEACON file tells others which people, places and works you have pages about."),
    ),
    notice,
    element(
      "div",
      { class: "drop" },
      element("h2", {}, t("Drop a file here")),
      element("p", {}, t("A link dump, a workbook, a table or a TEI register")),
      element(
        "div",
        { class: "buttons" },
        button(t("Choose a file…"), () => chooseFile(open), "primary"),
        button(t("Paste text…"), () => askForText(open)),
      ),
    ),
    element(
      "p",
      { class: "private" },
      t("Your files never leave this machine. The page works offline, and opens no connection."),
    ),
    element("h2", { class: "or" }, t("Or try an example")),
    element("div", { class: "examples" }, ...examples),
  );
}

export function chooseFile(open: Open): void {
  const input = element("input", { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && void open(input.files[0]));
  input.click();
}

/** A file may be dropped anywhere, and pasted wherever no text is being typed. */
export function takeDropsAndPastes(open: Open): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    const take = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      // Else the editor would insert the file, or the browser would leave the page for it.
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dragging", type === "dragover");
      const file = event.dataTransfer.files[0];
      if (type === "drop" && file && !isAsking()) void open(file);
    };
    addEventListener(type, take, { capture: true });
  }
  document.addEventListener("paste", ({ clipboardData, defaultPrevented }) => {
    if (!clipboardData || defaultPrevented || isAsking() || !document.querySelector(".start"))
      return;
    // With copied cells, spreadsheets also hand over a picture of them.
    const text = clipboardData.getData("text/plain");
    const file = /[\t\n|]/.test(text) ? textFile(text) : clipboardData.files[0];
    if (file ?? text.trim()) void open(file ?? textFile(text));
  });
}

async function askForText(open: Open): Promise<void> {
  const area = element("textarea", { rows: "10", required: "", spellcheck: "false", wrap: "off" });
  const label = t("The text of a dump, or cells copied from a spreadsheet");
  const field = element("label", { class: "field" }, label, area);
  area.value = draft;
  const isSent = await dialog(t("Paste text"), [field], t("Continue"));
  draft = area.value;
  if (!isSent) return;
  if (await open(textFile(draft))) draft = "";
  // The box would cover a message that says what went wrong.
  else if (!notice.hasChildNodes()) await askForText(open);
}

/** It has no ending, so that its content alone tells what it is. */
function textFile(text: string): File {
  return new File([text], "beacon");
}

function exampleFile(name: string): File {
  const bytes = Uint8Array.from(atob(EXAMPLE_FILES[name]!), (byte) => byte.charCodeAt(0));
  return new File([bytes], name);
}
