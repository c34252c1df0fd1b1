/** Asks the questions of an import with quick picks and an input box. */
import { Uri, window } from "vscode";
import { t } from "../../../server/src/basics/language";
import type { Argument } from "../../../server/src/lsp/commands";
import type { ImportCommands } from "../../../server/src/lsp/import/commands";
import type { Answers, Asked } from "../../../server/src/lsp/import/questions";
import { withoutIcons } from "../plain-text";
import { textUnknownToServer } from "./convert";
import { pickSource } from "./source-file";

type Given = Argument<keyof ImportCommands> & { source?: string };

const ASKING: string[] = [
  "beacon.server.import",
  "beacon.server.update",
  "beacon.server.pasteCells",
] satisfies (keyof ImportCommands)[];

/** Whether the command may have questions, and its caller has not taken them on. */
export function isAsking(command: string, argument: unknown): argument is Given {
  return ASKING.includes(command) && argument !== undefined && !(argument as Given).returnQuestion;
}

export async function runAsking(
  command: string,
  argument: Given,
  run: (argument: Given) => Promise<unknown>,
): Promise<unknown> {
  if (command === "beacon.server.update" && argument.source === undefined) {
    const source = await pickSource(t("Update from"), Uri.parse(argument.uri));
    if (!source) return null;
    argument = { ...argument, source: source.toString(), text: await textUnknownToServer(source) };
  }
  for (let { answers } = argument; ;) {
    const result = await run({ ...argument, answers, returnQuestion: true });
    const question = (result as Partial<Asked> | null)?.question;
    if (!question) return result;
    const answer = await (question.asks === "address" ? askForAddress(question) : pick(question));
    if (!answer) return null;
    answers = { ...answers, ...answer };
  }
}

async function pick({ prompt, choices }: Asked["question"]): Promise<Answers | undefined> {
  const items = choices.map(({ heading, samples, answer }) => ({
    label: withoutIcons(heading),
    detail: withoutIcons(samples.join(" · ")),
    answer,
  }));
  // A title is not wrapped, so the question itself stands in the box, and its reason above.
  const [, title, placeHolder = prompt] = /^(.*\.) ([^.]*\?)$/s.exec(prompt) ?? [];
  const options = { title, placeHolder, ignoreFocusOut: true, matchOnDetail: true };
  return (await window.showQuickPick(items, options))?.answer;
}

async function askForAddress(question: Asked["question"]): Promise<Answers | undefined> {
  const { prompt, choices } = question;
  const address = await window.showInputBox({
    title: t("The address of your pages"),
    prompt,
    placeHolder: "https://example.org/person/{ID}",
    ignoreFocusOut: true,
    validateInput: (text) =>
      /^https?:\/\/\S*\{\+?ID\}\S*$/i.test(text.trim())
        ? undefined
        : t(
            "Start the address with https:// or http://, and write {ID} for the part that changes.",
          ),
  });
  if (address === undefined) return undefined;
  const answer =
    choices.length === 1
      ? choices[0]!.answer
      : await pick({ ...question, prompt: t("Which of these stands for {ID} in the address?") });
  return answer && { ...answer, address: address.trim() };
}
