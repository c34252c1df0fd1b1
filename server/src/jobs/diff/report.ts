/** A difference as people read it, in a terminal or in an editor. */
import { t, tn } from "../../basics/language";
import { printable } from "../../basics/wording";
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
      ? [
          [
            tn(
              turnover.links.new,
              "The links are the same: {0} link in each.",
              "The links are the same: {0} links in each.",
            ),
          ],
        ]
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
  return lines.length > 0 ? [t("Changed meta fields:"), ...lines] : [];
}

function valuesOf(header: Header): Map<string, string> {
  return new Map(currentFields(header).map(({ name, value }) => [name, value]));
}

async function linkParagraphs(difference: Difference): Promise<string[][]> {
  const groups = groupLinks(difference.ledger);
  const { moved, added, removed, changed } = groups;
  const links = await sampledLinks(difference, groups);
  const paragraph = (
    { count: total, samples }: Group,
    heading: string,
    signs: string,
  ): string[] => {
    if (total === 0) return [];
    const lines = samples.flatMap((numbers) =>
      sampleLines(
        numbers.map((number) => links.get(number)!),
        signs,
      ),
    );
    const more = total > samples.length ? [t("… and {0} more", total - samples.length)] : [];
    return [heading, ...lines, ...more];
  };
  const { old, new: current } = difference.editions;
  const fields = movingFields(old.header, current.header).reduce(
    (list, name) => (list ? t("{0} and {1}", list, name) : name),
    "",
  );
  return [
    moved.count > 0
      ? [
          tn(
            moved.count,
            "{0} link changed only through {1}.",
            "{0} links changed only through {1}.",
            fields,
          ),
        ]
      : [],
    paragraph(added, tn(added.count, "{0} link added:", "{0} links added:"), "+"),
    paragraph(removed, tn(removed.count, "{0} link removed:", "{0} links removed:"), "-"),
    paragraph(changed, tn(changed.count, "{0} link changed:", "{0} links changed:"), "-+"),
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
    [signs[index], linkText(link), ...keys.map((key) => detail(key, link[key]))].join(" "),
  );
}

function detail(key: "relation" | "description", value: string): string {
  if (key === "relation") return t("(relation: {0})", value);
  return value ? t("(description: {0})", value) : t("(description: none)");
}

function totals({ turnover: { links, sources }, percentRemoved }: Difference): string[] {
  return [
    t("Links: {0} before, {1} now.", links.old, links.new),
    t(
      "Sources: {0} before, {1} now, {2} new, {3} gone ({4}).",
      sources.old,
      sources.new,
      sources.added,
      sources.removed,
      percentText(percentRemoved),
    ),
  ];
}

/** Rounded up, so that a loss never shows as 0%, or as within a limit that it passes. */
export function percentText(percent: number): string {
  return t("{0}%", Math.ceil(Number((100 * percent).toFixed(9))) / 100);
}
