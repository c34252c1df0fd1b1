import { t, translatable } from "../../basics/language";
import { identify } from "../../format/authorities";
import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { Piece } from "../../format/piece";
import { LinkLine } from "../../format/text/link-line";
import { Scanner } from "../../format/text/scanner";
import { hasScheme, isHttpUrl } from "../../format/uri";
import { PREFIX, withFields } from "../examples";
import { beginsScriptError } from "../file/script-error";
import { habitsOf } from "../habits";
import type { Following, Passage, Rule } from "../rule";
import { isStandIn } from "./stand-ins";

export const linkBroken: Rule = {
  code: "link-broken",
  severity: "error",
  doc: {
    when: translatable(
      "A line break stands inside a link, in its annotation or beside a bar: the next line is no link of its own, and completes this one.",
    ),
    fix: "Join the lines.",
    wrong: withFields(PREFIX, "", "a1|Schiller, Friedrich;", "also Fritz|http://example.com/a1"),
    right: withFields(PREFIX, "", "a1|Schiller, Friedrich; also Fritz|http://example.com/a1"),
  },
  passage(dump) {
    if (dump.head.syntax !== "text") return;
    const { haveTargets, haveAnnotations } = habitsOf(dump);
    const needsTargets = dump.head.header.target.isDefault || haveTargets;
    if (!needsTargets && !haveAnnotations) return;
    const restOf = needsTargets ? restWithTarget(dump) : restOfAnnotation(dump);
    return {
      find(link, following) {
        if (link.target !== "" || link.source === "") return;
        const rest = restOf(link, following);
        return rest && link instanceof LinkLine ? passageOf([link, ...rest]) : undefined;
      },
    };
  },
};

/** Gives the lines that complete a link, if the next ones do. */
type RestFinder = (link: LinkEntry, following: Following) => LinkEntry[] | undefined;

/** The link lacks the target that it needs, and the lines below bring it. So any odd source will do. */
function restWithTarget(dump: Opening): RestFinder {
  const { header } = dump.head;
  const { areTerse, areNumbered, areUris } = habitsOf(dump).source;
  const authority = identify(header.prefix.before)?.authority;
  const isOdd = ({ source, text }: LinkEntry): boolean =>
    source === "" ||
    (areUris ? !hasScheme(source) : isHttpUrl(source) && !text.includes("|")) ||
    (!looksLikeIdentifier(source) &&
      ((areTerse && source.includes(" ")) ||
        (areNumbered && !/\d/.test(source)) ||
        authority?.judge?.(source) === "shape"));
  return (link, following) => {
    const rest = linesBelow(link, following, isOdd);
    if (!rest || link.annotation.includes("://") || !breaksAfterSource(link, rest))
      return undefined;
    for (let count = 1; count <= rest.length; count++) {
      const text = joined([link, ...rest.slice(0, count)]);
      const { target } = new LinkLine(Scanner.ofLine(text), link.line, 0, header, "current");
      if (target === "") continue;
      const fits = text.split("|").length <= 3 && (!header.target.isDefault || hasScheme(target));
      return fits ? rest.slice(0, count) : undefined;
    }
    return undefined;
  };
}

/** The link would do as it is. So only words below its words count, or the annotation that it lacks. */
function restOfAnnotation(dump: Opening): RestFinder {
  const { areNumbered, areUris, usual } = habitsOf(dump).source;
  const isAuthority = identify(dump.head.header.prefix.before) !== undefined;
  const tellsWords = areUris || (areNumbered && (isAuthority || usual !== undefined));
  const isWords = ({ source, annotation, target, text }: LinkEntry): boolean =>
    annotation === "" &&
    target === "" &&
    !looksLikeIdentifier(source) &&
    /\p{L}{2}/u.test(source) &&
    (source.includes(" ") || !/[\d:]/.test(source)) &&
    !text.includes("|");
  const isAnnotation = ({ source, annotation, target }: LinkEntry): boolean =>
    source === "" && annotation !== "" && target === "";
  return (link, following) => {
    if (link.annotation === "") {
      const rest = linesBelow(link, following, isAnnotation);
      return rest && !link.text.includes("|") ? rest.slice(0, 1) : undefined;
    }
    const rest = tellsWords ? linesBelow(link, following, isWords) : undefined;
    return rest && /\p{L}/u.test(link.annotation) ? rest : undefined;
  };
}

/** A faulty identifier is a fault of its own line. */
function looksLikeIdentifier(source: string): boolean {
  const first = source.charCodeAt(0);
  const isPlainNumber =
    first >= 0x30 && first <= 0x39 && source.length > 6 && !source.includes(" ");
  return (isPlainNumber && !/^\d{4}\D\d{4}\D?$/.test(source)) || /\d{5}/.test(source);
}

/** The lines right below the link that pass. An empty line between two is a break like any other. */
function linesBelow(
  link: LinkEntry,
  following: Following,
  passes: (line: LinkEntry) => boolean,
): LinkEntry[] | undefined {
  let lines: LinkEntry[] | undefined;
  for (let step = 1, last = link; ; step++) {
    const next = following(step);
    if (next?.kind !== "link" || next.line > last.line + 2 || !passes(next)) return lines;
    if (isStandIn(next.source) || next.source.startsWith("#")) return lines;
    if (beginsScriptError(next, following(step + 1))) return lines;
    (lines ??= []).push((last = next));
  }
}

function breaksAfterSource(link: LinkEntry, [next]: LinkEntry[]): boolean {
  return link.text.includes("|") || next?.source === "";
}

function joined(lines: LinkEntry[]): string {
  return lines
    .map((line) => Piece.trimmed(line).text)
    .reduce((text, next) => text + (text.endsWith("|") || next.startsWith("|") ? "" : " ") + next);
}

function passageOf(lines: LinkEntry[]): Passage {
  const at = Piece.trimmed(lines[0]!);
  const range = { start: at.range.start, end: Piece.trimmed(lines.at(-1)!).range.end };
  return {
    at,
    more: lines.length - 1,
    message: t(
      "This link seems to go on below, but a line break ends a link. So it is cut short, and its rest is read as another one. Join the lines.",
    ),
    fixes: () => [{ title: t("Join the lines"), edits: [{ range, newText: joined(lines) }] }],
  };
}
