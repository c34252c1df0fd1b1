/** Prints the findings of a run, and sets its exit code by them. */
import { InvalidArgumentError, Option, type Command } from "commander";
import { t } from "../basics/language";
import { Tally } from "../checker/tally";
import { summaryOf } from "../jobs/findings";
import { SEVERITIES, SEVERITY_CHOICES, type Finding, type Severities } from "../rules/rule";
import { isRuleCode, RULES } from "../rules/table";
import { EXIT, raiseExitCode, tell } from "./exit";
import { FINDING_FORMATS } from "./finding-formats";
import { print } from "./output";
import { clearProgress, inert, paint } from "./terminal";

export interface ReportFlags {
  format: keyof typeof FINDING_FORMATS;
  /** Whether text shows every finding. */
  all?: boolean;
  strict?: boolean;
  rule?: Severities;
}

export const SHOWN_OF_EACH_RULE = 10;
/** GitHub marks this many errors of a step, and as many warnings. */
const MARKED_BY_GITHUB = 10;
/** More annotations than this are not held back for sorting. */
const MOST_HELD = 100_000;

export class Report {
  private readonly total = new Tally(0);
  private annotations: { weight: number[]; text: string }[] = [];

  /** A `silent` report only counts the findings. */
  constructor(private readonly flags: ReportFlags & { silent?: boolean }) {}

  /** Takes one file's findings, batch by batch. */
  async add(file: string, batches: AsyncIterable<Finding[]> | Iterable<Finding[]>): Promise<void> {
    const { format, all, strict, silent } = this.flags;
    const isCut = format === "text" && !all;
    const tally = new Tally(isCut ? SHOWN_OF_EACH_RULE : 0);
    for await (const findings of batches) {
      let output = "";
      for (const finding of findings) {
        const { rule, severity } = finding;
        const { count } = this.total.count(rule, severity, 1);
        if (severity === "error" || (strict && severity === "warning")) raiseExitCode(EXIT.errors);
        if (silent || (isCut && !tally.add(finding))) continue;
        const text = FINDING_FORMATS[format](file, finding);
        if (format !== "github") output += text;
        // Every rule's first finding comes before any rule's second. The table begins with the header's rules.
        else
          this.annotations.push({
            weight: [SEVERITIES.indexOf(severity), count, RULES.indexOf(rule)],
            text,
          });
      }
      await print(this.annotations.length < MOST_HELD ? output : this.takeAnnotations());
    }
    for (const { rule, count, first } of tally.rules) {
      if (count === first.length) continue;
      const more = t("{0} more {1} (--all shows them)", count - first.length, rule.code);
      await print(`${inert(file)}: ${more}\n`);
    }
  }

  /** `summary` makes a sentence of the counted problems. If no file was read, there is none. */
  async end(files: number, summary: (problems: string) => string): Promise<void> {
    const { format, silent } = this.flags;
    const { error, warning } = this.total.severities;
    clearProgress();
    if (silent && error + warning > 0)
      tell(t("Before these fixes: {0}. A check without --diff lists them.", summaryOf(this.total)));
    if (silent) return;
    await print(this.takeAnnotations());
    if (format === "text" && files > 0)
      await print(`${summary(paint("bold", summaryOf(this.total)))}\n`);
    if (format === "github" && Math.max(error, warning) > MARKED_BY_GITHUB)
      tell(
        t(
          "{0}. GitHub marks only the first {1} errors and {1} warnings, so the weightiest come first.",
          summaryOf(this.total),
          MARKED_BY_GITHUB,
        ),
      );
  }

  private takeAnnotations(): string {
    const sorted = this.annotations.sort(
      (a, b) => a.weight.map((part, index) => part - b.weight[index]!).find(Boolean) ?? 0,
    );
    this.annotations = [];
    return sorted.map(({ text }) => text).join("");
  }
}

/** Adds `--format`, `--strict` and `--rule`. */
export function withReportOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <name>", t("how to print the findings"))
        .choices(Object.keys(FINDING_FORMATS))
        .default("text"),
    )
    .option("--strict", t("fail on warnings too"))
    .option(
      "--rule <code=severity>",
      t("set a rule to {0}", SEVERITY_CHOICES.join(", ")),
      addSeverity,
    );
}

export function ruleCode(code: string): string {
  if (isRuleCode(code)) return code;
  throw new InvalidArgumentError(t("There is no rule of that code. Each finding names its own."));
}

function addSeverity(value: string, earlier: Severities = {}): Severities {
  const [code = "", chosen] = value.split("=");
  const severity = SEVERITY_CHOICES.find((choice) => choice === chosen);
  if (!severity)
    throw new InvalidArgumentError(
      t("Write CODE=SEVERITY, with one of: {0}.", SEVERITY_CHOICES.join(", ")),
    );
  return { ...earlier, [ruleCode(code)]: severity };
}
