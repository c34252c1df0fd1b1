/** Which of the files in a folder are dumps. */
import type { Chunks } from "../bytes/input";
import { hasBeaconHeader, hasBeaconRoot } from "../format/detect";
import { openText } from "../format/dump";

const PACKED = String.raw`\.(?:gz|xz|bz2)`;
const NAMED_AS_DUMP = new RegExp(
  String.raw`(?:\.beacon|(?:^|[/._-])beacon\.txt)(?:${PACKED})?$`,
  "i",
);
const USUAL_ENDING = new RegExp(
  String.raw`^[^.]+$|(?:\.(?:txt|xml|csv|beacon|zip)|${PACKED})$`,
  "i",
);

const PASSED_OVER = [
  /^\.|^node_modules$/,
  /~$|\.(?:bak|orig|rej|old|tmp)$/i,
  /^(?:readme|liesmich)\b|\.(?:md|rst)$/i,
  /\.(?:php|py|pl|rb|sh|r|[cm]?[jt]s|java|xq[lm]?|xslt?|j2|jinja|erb|liquid|tmpl|tpl)$/i,
];

/** Hidden files, backups, notes that quote a dump, and programs that write one. */
export function isPassedOver(name: string): boolean {
  return PASSED_OVER.some((pattern) => pattern.test(name));
}

/** Such a file is a dump, whatever it holds. */
export function isNamedAsDump(name: string): boolean {
  return NAMED_AS_DUMP.test(name);
}

export function mayBeDump(name: string): boolean {
  return USUAL_ENDING.test(name);
}

/** Under an unusual ending the header must stand at the very top, since programs and notes quote one too. */
export async function holdsDump(name: string, chunks: Chunks): Promise<boolean> {
  // Only ASCII matters here. Naming an encoding keeps a declared one that cannot be read from being refused.
  const { opening, close } = await openText(chunks, "utf-8");
  await close();
  if (/^#!|<\?php/.test(opening) && !/\.txt\b/i.test(name)) return false;
  return (
    hasBeaconRoot(opening) ||
    (hasBeaconHeader(opening) && (mayBeDump(name) || /^\s*#/.test(opening)))
  );
}
