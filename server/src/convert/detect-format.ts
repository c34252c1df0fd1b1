import { detectContent, hasBeaconHeader } from "../format/detect";
import { splitLines } from "../format/text/splitter";
import { formatNamed, formatOfFile, type Format } from "./formats";

/** What an input is: by its content where that is plain, else by its name, else by its looks. */
export function detectFormat(opening: string, fileName: string): Format {
  if (hasBeaconHeader(opening)) return formatNamed("beacon");
  const lines = splitLines(opening)
    .map((line) => line.trim())
    .filter((line) => line !== "")
    .slice(0, 20);
  const statement = lines.find((line) => !line.startsWith("#")) ?? "";
  if (
    /^(?:@(?:prefix|base)\s|(?:prefix\s+[\w-]*:|base)\s*<|(?:<[^\s<>:]+:[^\s<>]*>|_:\S+)\s+(?:<[^\s<>:]+:|a\s))/i.test(
      statement,
    )
  )
    return formatNamed("turtle");
  const content = detectContent(opening);
  if (content !== "text") return formatNamed(content === "xml" ? "xml" : "beacon");
  if (/^\{\s*"(?!@)/.test(statement)) return formatNamed("jsonl");
  const named = formatOfFile(fileName);
  if (named && !named.keepsTokens) return named;
  if (/^[[{]\s*(?:$|["{])/.test(statement)) return formatNamed("jsonld");
  return formatNamed(looksLikeTable(lines) ? "csv" : "beacon");
}

/** Spreadsheets save tables as `.txt` too, and a pipe has no name at all. */
function looksLikeTable(lines: string[]): boolean {
  const hasHeadings = lines.some(
    (line) =>
      /(?:^|[,;\t]) ?"?source"? ?(?:[,;\t]|$)/i.test(line) &&
      /[,;\t]/.test(line) &&
      !line.includes("|"),
  );
  const rows = lines.filter((line) => /\t|[,;]"?https?:\/\//.test(line));
  return (
    hasHeadings || (rows.length > lines.length / 2 && !lines.some((line) => /^#|\|/.test(line)))
  );
}
