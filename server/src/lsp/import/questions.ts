/** How the questions of an import reach the user, and the answers the import. */
import { MessageType } from "vscode-languageserver";
import { t } from "../../basics/language";
import { quote } from "../../basics/wording";
import { Question } from "../../convert/question";
import { overrideFields, toField } from "../../format/header";
import type { ConversionOptions } from "../../jobs/convert";
import type { Session } from "../session";
import type { DumpSettings } from "../../jobs/settings";
import { settingsFor } from "../configuration";

/** The `answer` of each choice that was made, the later over the earlier. */
export interface Answers {
  columns?: string;
  sheet?: string;
  relation?: string;
  /** The address of the user's pages, which becomes TARGET. */
  address?: string;
}

export interface Asking {
  /** Gives a question as the result. The client asks it, and runs the command again with `answers`. */
  returnQuestion?: boolean;
  answers?: Answers;
}

export interface Asked {
  question: Pick<Question, "asks" | "prompt" | "choices" | "table">;
}

/** LSP cannot ask for a text, so the user writes the address into the dump. */
const STAND_IN = "https://example.org/{ID}";

/**
 * Runs `work` until it has no more questions. Gives null if one is left unanswered, or if the work
 * fails: the message then starts with `failure`.
 */
export async function withAnswers<T>(
  session: Session,
  { uri, returnQuestion, answers }: Asking & { uri: string },
  failure: string,
  work: (options: ConversionOptions) => Promise<T>,
): Promise<T | Asked | null> {
  for (;;) {
    try {
      return await work(optionsOf(await settingsFor(session, uri), answers));
    } catch (error) {
      if (!(error instanceof Question) || error.choices.length === 0) {
        session.showFailure(error, failure);
        return null;
      }
      const { asks, prompt, choices, table } = error;
      if (returnQuestion) return { question: { asks, prompt, choices, table } };
      const answer = await askByMessage(session, error);
      if (!answer) return null;
      answers = { ...answers, ...answer };
    }
  }
}

function optionsOf(
  { convert, dialect }: DumpSettings,
  answers: Answers | undefined,
): ConversionOptions {
  const { columns = convert.columns, relation = convert.relation, sheet, address } = answers ?? {};
  const target = address ? toField("TARGET", address) : undefined;
  const set = overrideFields(convert.set ?? [], target ? [target] : []);
  return {
    ...convert,
    dialect,
    columns,
    relation,
    sheet,
    set,
    to: "beacon",
    now: () => new Date(),
  };
}

async function askByMessage(
  session: Session,
  { asks, prompt, choices }: Question,
): Promise<Answers | undefined> {
  // The numbers tell choices apart that have the same heading.
  const titles = choices.map(
    ({ heading, samples }, index) => `${index + 1}. ${heading}: ${samples.map(quote).join(", ")}`,
  );
  const isAddress = asks === "address";
  const question = isAddress
    ? t(
        "The address of your pages is not known, so TARGET will be {0} until you replace it in the dump. Which column has the part that stands for {ID}?",
        STAND_IN,
      )
    : prompt;
  const pressed = await session.choose(MessageType.Info, question, titles);
  const answer = choices[pressed]?.answer;
  return answer && isAddress ? { ...answer, address: STAND_IN } : answer;
}
