/** A difference as people read it, in a terminal or in an editor. */
import { count, formatNumber, printable } from "../../basics/wording";
import { currentFields } from "../../convert/write/fields";
import type { Edition } from "../../format/comparison";
import type { Header } from "../../format/header";
import type { Link } from "../../format/link";
import { Pattern } from "../../format/pattern";
import { linkText } from "../links";
import { movingFields, type Difference } from "./diff";
import { groupLinks, type Group, type Groups } from "./pairing";

export async function reportOf(difference: Difference): Promise<string> {
  const { editions, turnover } = difference;
  const paragraphs = [
    fieldLines(editions.old.header, editions.new.header),
    ...(difference.isSame
      ? [[`The links are the same: ${count(turnover.links.new, "link")} in each.`]]
      : [...(await linkParagraphs(difference)), totals(difference)]),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map(printable).join("\n")}\n`)
    .join("\n");
}

function fieldLines(old: Header, current: Header): string[] {
  const [before, after] = [valuesOf(old), valuesOf(current)];
  const lines = [...new Set([...before.keys(), ...after.keys()])].flatMap((name) => {
    const [was = "", is = ""] = [before.get(name), after.get(name)];
    const isPattern = was && is && old.isPattern(name) && current.isPattern(name);
    if (isPattern ? new Pattern(was).text === new Pattern(is).text : was === is) return [];
    return [was && `- #${name}: ${was}`, is && `+ #${name}: ${is}`].filter(Boolean);
  });
  return lines.length > 0 ? ["Changed meta fields:", ...lines] : [];
}

function valuesOf(header: Header): Map<string, string> {
  return new Map(currentFields(header).map(({ name, value }) => [name, value]));
}

async function linkParagraphs(difference: Difference): Promise<string[][]> {
  const groups = groupLinks(difference.ledger);
  const { moved, added, removed, changed } = groups;
  const links = await sampledLinks(difference, groups);
  const paragraph = ({ count: total, samples }: Group, verb: string, signs: string): string[] => {
    if (total === 0) return [];
    const lines = samples.flatMap((numbers) =>
      sampleLines(
        numbers.map((number) => links.get(number)!),
        signs,
      ),
    );
    const more =
      total > samples.length ? [`… and ${formatNumber(total - samples.length)} more`] : [];
    return [`${count(total, "link")} ${verb}:`, ...lines, ...more];
  };
  const { old, new: current } = difference.editions;
  const fields = movingFields(old.header, current.header).join(" and ");
  return [
    moved.count > 0 ? [`${count(moved.count, "link")} changed only through ${fields}.`] : [],
    paragraph(added, "added", "+"),
    paragraph(removed, "removed", "-"),
    paragraph(changed, "changed", "-+"),
  ];
}

async function sampledLinks(
  difference: Difference,
  { added, removed, changed }: Groups,
): Promise<Map<number, Link>> {
  const numbers = [added, removed, changed].flatMap(({ samples }) => samples.flat());
  const links = new Map<number, Link>();
  for (const edition of ["old", "new"] satisfies Edition[]) {
    const wanted = new Set(
      numbers.filter((number) => difference.ledger.comparison.links.isOnlyIn(edition, number)),
    );
    for await (const found of difference.find(edition, wanted.size, (number) => wanted.has(number)))
      for (const [number, link] of found) links.set(number, link);
  }
  return links;
}

/** Relation and description are shown only where they are what changed. */
function sampleLines(links: Link[], signs: string): string[] {
  const keys = (["relation", "description"] as const).filter((key) =>
    links.some((link) => link[key] !== links[0]?.[key]),
  );
  return links.map((link, index) =>
    [signs[index], linkText(link), ...keys.map((key) => `(${key}: ${link[key] || "none"})`)].join(
      " ",
    ),
  );
}

function totals({ turnover: { links, sources }, percentRemoved }: Difference): string[] {
  return [
    `Links: ${formatNumber(links.old)} before, ${formatNumber(links.new)} now.`,
    `Sources: ${formatNumber(sources.old)} before, ${formatNumber(sources.new)} now, ${formatNumber(sources.added)} new, ${formatNumber(sources.removed)} gone (${percentText(percentRemoved)}).`,
  ];
}

/** Rounded up, so that a loss never shows as 0%, or as within a limit that it passes. */
export function percentText(percent: number): string {
  return `${Math.ceil(Number((100 * percent).toFixed(9))) / 100}%`;
}
