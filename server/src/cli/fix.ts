/** `check --fix` and `check --diff`. */
import type { ReadOptions } from "../format/dump";
import { Refusal } from "../basics/refusal";
import { count } from "../basics/wording";
import { finish } from "../basics/work";
import { mend, type MendOptions } from "../jobs/mend";
import { unifiedDiff } from "./patch";
import { tell } from "./exit";
import { print } from "./output";
import { Revision } from "./revision";

export async function fixFile(
  { name: file }: { name: string },
  options: ReadOptions & Omit<MendOptions, "safe"> & { diff?: boolean },
): Promise<boolean> {
  const revision = await Revision.open(file, options);
  const { draft, foreignEncoding } = revision;
  const fixes = finish(mend(draft, { ...options, safe: true }));
  if (foreignEncoding && options.rules?.encoding === "off") {
    if (fixes === 0) return false;
    throw new Refusal(
      "The mended file would be saved as UTF-8, but the rule encoding is off. Nothing was changed.",
    );
  }
  if (!revision.isChanged) return false;
  if (options.diff) await print(unifiedDiff(file, draft));
  else await revision.save();
  const done = [
    fixes > 0 && count(fixes, "problem"),
    foreignEncoding && `the encoding (${foreignEncoding} to UTF-8)`,
  ];
  tell(`${file}: ${options.diff ? "Would mend" : "Mended"} ${done.filter(Boolean).join(" and ")}.`);
  return !options.diff;
}
