import { t, translatable } from "../../basics/language";
import type { Entry, LinkEntry } from "../../format/entries";
import { Piece } from "../../format/piece";
import { LinkLine } from "../../format/text/link-line";
import { withLinks } from "../examples";
import type { Following, Rule } from "../rule";

const HTML =
  /^<(?:!doctype |!--|\?php|\/?(?:html|head|body|title|meta|link|script|style|div|span|p|pre|br|hr|h[1-6]|table|tr|td|font|center)(?:[ />]|$))/i;
/** A title may begin with the same words, so each needs what only a program would add. */
const MESSAGES = [
  /^(?:\[[^\]]{1,40}\] )?(?:PHP |<b>)?(?:(?:Fatal|Parse|Catchable fatal|Recoverable fatal) error|Warning|Notice|Deprecated|Strict Standards)(?:<\/b>)?: .*(?:\.php\b| on line (?:<b>)?\d|Uncaught )/,
  /^Traceback \(most recent call last\):/,
  /^Exception in thread "/,
  /^(?:[a-z]\w{0,40}\.){2,12}[A-Z]\w{0,80}(?:Exception|Error): /,
];
const JAVA_FRAME = /^at [\w$./<>]+\((?:\w+\.\w+:\d+|Native Method|Unknown Source)\)/;

export const scriptError: Rule = {
  code: "script-error",
  severity: "error",
  isSaidOnce: true,
  doc: {
    when: translatable(
      "An error message of PHP, Python or Java, or HTML, stands among the links. It is said once for a file.",
    ),
    wrong: withLinks("alice", "Fatal error: Out of memory in /srv/dump.php on line 30"),
    right: withLinks("alice", "bob|Fatal error: a novel"),
  },
  passage({ head }) {
    if (head.syntax !== "text") return;
    return {
      find(link, following) {
        const first = link.source.charCodeAt(0);
        if ((first >= 0x30 && first <= 0x39) || !beginsScriptError(link, following(1))) return;
        return {
          at: Piece.trimmed(link),
          more: 0,
          message: t(
            "An error message or a piece of a web page begins here, and is read as links. The program that wrote this file probably failed, so links may be missing. Mend it, and make the file anew.",
          ),
        };
      },
      goesOn,
    };
  },
};

export function beginsScriptError(link: LinkEntry, next: Entry | undefined): boolean {
  const { source } = link;
  const isOneToken = link.annotation === "" && link.target === "";
  if (!(source.startsWith("<") || isOneToken) || !(link instanceof LinkLine)) return false;
  return (
    HTML.test(source) ||
    (source.includes(" ") &&
      (MESSAGES.some((message) => message.test(source)) || JAVA_FRAME.test(source))) ||
    (/(?:Exception|Error)$/.test(source) && next?.kind === "link" && JAVA_FRAME.test(next.source))
  );
}

/** The message goes on up to the next line that looks like a link. */
function goesOn(entry: Entry, following: Following): boolean {
  if (entry.kind !== "link") return entry.kind === "aside" && entry.reason === "comment";
  const { source, text } = entry;
  if (/^[<#]/.test(source)) return true;
  if (text.includes("|")) return /[<>{};]/.test(source);
  if (/[ <>{}]|[:;)]$|(?:Exception|Error|Interrupt)$/.test(source)) return true;
  // A single word between tags is a page's text.
  return !/\d/.test(source) && /^\s*<\//.test(following(1)?.text ?? "");
}
