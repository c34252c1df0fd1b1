/** Tells a dump without a header from other text. */
import { AUTHORITIES } from "../../format/authorities";
import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { LinkLine } from "../../format/text/link-line";
import { shareOf } from "../habits";
import { hasBareFormat } from "../header/text-before-header";
import { findSeparator } from "../links/link-separator";

const JSON_START = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[[\]{"]|$))/;
const ONE_WORD_ERROR =
  /^(?:error|forbidden|unauthorized|gone|timeout|maintenance|null|false|[45]\d\d)\W?$/i;

export function couldBeDump(dump: Opening): boolean {
  const { head, sample } = dump;
  const [first] = sample;
  if (!(first instanceof LinkLine) || head.header.fields.length > 0 || hasBareFormat(dump))
    return true;
  if (JSON_START.test(first.source)) return false;
  if (sample.length === 1 && ONE_WORD_ERROR.test(first.text.trim())) return false;
  // Prose has a line of one word now and then, so such lines count only if they are the most.
  return sample.some(isSurelyLink) || shareOf(sample, isOneToken) > 0.5;
}

function isSurelyLink(link: LinkEntry): boolean {
  const { source, text } = link;
  const [word = ""] = source.split(/[ ,;]/, 1);
  return (
    (text.includes("|") && (!source.includes(" ") || /\|\s*(?:https?:|\||\d+$)/.test(text))) ||
    (findSeparator(link) !== null && /^\S+[\t,;]/.test(text)) ||
    AUTHORITIES.some((authority) => authority.isDistinctive && authority.judge?.(word) === "valid")
  );
}

function isOneToken({ source, text }: LinkEntry): boolean {
  return text.includes("|") || !source.includes(" ") || !/\p{L}{2}/u.test(source);
}
