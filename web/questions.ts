/** Asks a question of an import, over the first rows of the table. */
import { t } from "../server/src/basics/language";
import type { Choice, Excerpt } from "../server/src/convert/question";
import { Pattern } from "../server/src/format/pattern";
import type { Answers, Asked } from "../server/src/lsp/import/questions";
import { dialog } from "./dialog";
import { element } from "./dom";

/** A row's number is seldom part of an address, and no check would notice. GND numbers are longer. */
const RUNNING_NUMBER = /^\d{1,6}\.?$/;

export async function ask(question: Asked["question"]): Promise<Answers | undefined> {
  const { asks, prompt, choices, table } = question;
  const address = asks === "address" ? addressInput() : undefined;
  const excerpt = table && excerptOf(table);
  const radios = choices.map(() =>
    element("input", { type: "radio", name: "choice", required: "" }),
  );
  const results = choices.map(() => address && element("code"));
  const chosen = (): Choice | undefined => choices[radios.findIndex(({ checked }) => checked)];
  const markColumn = (): void => {
    const column = table?.headings.findIndex((heading) => heading === chosen()?.heading);
    for (const cell of excerpt?.querySelectorAll<HTMLTableCellElement>("th, td") ?? [])
      cell.classList.toggle("chosen", cell.cellIndex === column);
  };
  const fieldset = element(
    "fieldset",
    {},
    element("legend", {}, address ? t("What stands for {ID} in the address?") : t("Choose one")),
    ...choices.map(({ heading, samples }, index) =>
      element(
        "label",
        { class: "choice" },
        radios[index],
        element("b", {}, heading),
        element("span", {}, samples.join(" · ")),
        results[index],
      ),
    ),
  );
  radios[0]!.checked = !address || !choices[0]!.samples.every((each) => RUNNING_NUMBER.test(each));
  address?.addEventListener("input", () => {
    const pattern = address.validity.valid ? new Pattern(address.value.trim()) : undefined;
    for (const [
      index,
      {
        samples: [sample = ""],
      },
    ] of choices.entries()) {
      // The last choice is the source, which is written without the address of its authority file.
      const isSource = index === choices.length - 1;
      const token = isSource ? sample.replace(/^https?:.*\/(?=.)|^\(DE-588\)\s*/, "") : sample;
      results[index]!.textContent = pattern?.expand(token) ?? "";
    }
  });
  (address ?? radios[0]!).autofocus = true;
  fieldset.addEventListener("change", markColumn);
  markColumn();
  const content = [
    element("p", {}, prompt),
    excerpt,
    address && element("label", { class: "field" }, t("The address of your pages"), address),
    fieldset,
  ];
  if (!(await dialog(t("A question about your data"), content, t("Continue")))) return undefined;
  return { ...chosen()!.answer, ...(address && { address: address.value.trim() }) };
}

function addressInput(): HTMLInputElement {
  return element("input", {
    type: "text",
    inputmode: "url",
    spellcheck: "false",
    required: "",
    pattern: String.raw`\s*https?://\S*\{\+?ID\}\S*\s*`,
    placeholder: "https://example.org/person/{ID}",
    title: t(
      "Start the address with https:// or http://, and write {ID} for the part that changes.",
    ),
  });
}

function excerptOf({ headings, rows }: Excerpt): HTMLElement {
  const row = (tag: "th" | "td", cells: string[]): HTMLElement =>
    element("tr", {}, ...cells.map((cell) => element(tag, {}, cell)));
  return element(
    "div",
    { class: "excerpt", tabindex: "0", role: "group", "aria-label": t("The first rows") },
    element(
      "table",
      {},
      element("thead", {}, row("th", headings)),
      element("tbody", {}, ...rows.map((cells) => row("td", cells))),
    ),
  );
}
