/** What changed between two editions of a dump. The command line, the server and the library share it. */
import { t } from "../../basics/language";
import { repeatable, type Input } from "../../bytes/input";
import { currentFields } from "../../convert/write/fields";
import { linksOf, type Edition, type Turnover } from "../../format/comparison";
import { expectedLinks, type ReadOptions } from "../../format/dump";
import { givesLink } from "../../format/entries";
import { Header, overrideFields } from "../../format/header";
import { Link } from "../../format/link";
import { plainLink, type PlainLink } from "../links";
import { checkedPartsOf, partsOf, type AcrossOptions } from "../parts";
import { Ledger } from "./ledger";

export interface ChangedLink extends PlainLink {
  change: "added" | "removed";
}

/** Gives nothing if a file cannot be read, as nothing can be said then. Both are tried. */
export async function diff(
  old: Input,
  current: Input,
  options: AcrossOptions,
): Promise<Difference | undefined> {
  let ledger: Ledger | undefined;
  async function read(edition: Edition, given: Input, goal?: Header): Promise<Read | undefined> {
    try {
      const input = await repeatable(given);
      let header: Header | undefined;
      for await (const part of checkedPartsOf(input, options)) {
        ledger ??= new Ledger(expectedLinks(part, given.size));
        const moved = !header && goal ? movedHeader(part.head.header, goal) : undefined;
        header ??= part.head.header;
        for await (const links of linksOf(part))
          ledger.add(edition, links, moved && links.map(({ tokens }) => new Link(tokens, moved)));
      }
      return header && { input, header };
    } catch (error) {
      return void options.onFailure(given, error);
    }
  }
  const after = await read("new", current);
  const before = await read("old", old, after?.header);
  return before && after && ledger && new Difference({ old: before, new: after }, ledger, options);
}

/** Of dumps that were joined, the first header stands for the file. */
interface Read {
  input: Input;
  header: Header;
}

/** The fields by which every link can change while its source and its line stay. */
export function movingFields(old: Header, current: Header): string[] {
  return [
    old.target.text !== current.target.text && "TARGET",
    old.relation !== current.relation && "RELATION",
    old.message !== current.message && "MESSAGE",
  ].filter((name) => name !== false);
}

function movedHeader(old: Header, current: Header): Header | undefined {
  const changes = movingFields(old, current).map((name) => ({ name, value: current.value(name) }));
  return changes.length > 0 ? new Header(overrideFields(currentFields(old), changes)) : undefined;
}

/** It holds no link, and reads the files again for those that it is asked for. */
export class Difference {
  readonly turnover: Turnover;

  constructor(
    readonly editions: Record<Edition, Read>,
    readonly ledger: Ledger,
    private readonly options: ReadOptions,
  ) {
    this.turnover = ledger.comparison.turnover;
  }

  get isSame(): boolean {
    const { added, removed } = this.turnover.links;
    return added + removed === 0;
  }

  /** The share of the old edition's sources that are gone, from 0 to 100. */
  get percentRemoved(): number {
    const { old, removed } = this.turnover.sources;
    return old === 0 ? 0 : (100 * removed) / old;
  }

  /** The removed links and then the added ones, each in the order of its file. A changed link is both. */
  async *changes(): AsyncGenerator<ChangedLink[]> {
    for (const [edition, change] of [
      ["old", "removed"],
      ["new", "added"],
    ] as const) {
      const isWanted = (number: number): boolean =>
        this.ledger.comparison.links.isOnlyIn(edition, number);
      for await (const found of this.find(edition, this.turnover.links[change], isWanted))
        yield found.map(([, link]) => Object.assign(plainLink(link), { change }));
    }
  }

  /** Reads an edition until it has met so many links that are wanted, and gives them with their numbers. */
  async *find(
    edition: Edition,
    count: number,
    isWanted: (number: number) => boolean,
  ): AsyncGenerator<[number, Link][]> {
    if (count === 0) return;
    const { input } = this.editions[edition];
    const nextNumber = this.ledger.replay(edition);
    for await (const { head, batches } of partsOf(input, this.options)) {
      for await (const batch of batches) {
        const found: [number, Link][] = [];
        for (const entry of batch) {
          if (!givesLink(entry)) continue;
          const number = nextNumber();
          if (number >= 0 && isWanted(number)) found.push([number, new Link(entry, head.header)]);
        }
        if (found.length > 0) yield found;
        if ((count -= found.length) <= 0) return;
      }
    }
    throw new Error(
      input.name
        ? t("{0} changed while it was compared. Compare it again.", input.name)
        : t("A dump changed while it was compared. Compare it again."),
    );
  }
}
