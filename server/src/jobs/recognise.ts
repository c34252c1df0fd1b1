/** Which of the files in a folder are dumps. */
import { t } from "../basics/language";
import type { Chunks } from "../bytes/input";
import { detectContent, hasBeaconHeader, hasBeaconRoot } from "../format/detect";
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

const DOWNLOAD_ENDING = new RegExp(String.raw`\.(?:txt|xml)(?:${PACKED})?$`, "i");
/** All that some servers say: a status, or an error in JSON. */
const ERROR_ANSWER =
  /^\s*(?:(?:error\W*)?[45]\d\d\b.{0,80}|not found|forbidden|\{\s*"(?:error|message|status|detail)".*)\s*$/i;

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

/** Of a file that holds no dump: why it is passed over, if it looks like a failed download and not like a note. */
export async function failedDownload(name: string, chunks: Chunks): Promise<string | undefined> {
  if (!DOWNLOAD_ENDING.test(name)) return undefined;
  const { opening, close } = await openText(chunks, "utf-8");
  await close();
  if (opening.trim() === "")
    return t("This file is empty, so it is passed over. Its download may have failed.");
  if (["html", "saved-page"].includes(detectContent(opening)) || ERROR_ANSWER.test(opening))
    return t(
      "This file is a web page or an error message, so it is passed over. Its download may have failed.",
    );
  if (/^\s*[^\s|<]+\|(?:[^|\n]*\|)?https?:/.test(opening))
    return t(
      "This file has links but no header, so it is passed over. Name it on the command line to have it read.",
    );
  return undefined;
}
