/** The next edition of a dump: its header and patterns, over links that are taken anew. */
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { quote } from "../basics/wording";
import { repeatable, type Input } from "../bytes/input";
import { compareDumps, linksOf } from "../format/comparison";
import { readDump, refuseFatal, type Dump } from "../format/dump";
import { isDecoding } from "../format/decoding";
import { givesLink, linksIn, type Entry } from "../format/entries";
import { Head } from "../format/head";
import { Header, PATTERN_FIELD, SIDES, type Field } from "../format/header";
import type { Link, Tokens } from "../format/link";
import { counted } from "./count";
import type { ImportOptions, OpenDump } from "./job";
import { Notes } from "./notes";
import { noteUnread } from "./unread";
import { currentFields } from "./write/fields";

const LINK_FIELDS = ["PREFIX", "TARGET", "RELATION", "MESSAGE"];
/** Enough to tell the columns by. */
const MAX_LINKS_OF_SOURCE = 100;

export class Update {
  private constructor(
    private readonly input: Input,
    private readonly old: Dump,
    private readonly options: ImportOptions,
    /** What stands among the old links and is none. */
    private readonly dropped: Notes,
  ) {}

  static async of(input: Input, options: ImportOptions): Promise<Update> {
    input = await repeatable(input);
    const dropped = new Notes();
    const old = await naming(input, async () => {
      const dump = await readDump(input.open(), { dialect: options.dialect });
      refuseFatal(dump.head.entries);
      dump.head.entries.forEach(refuseDoubt);
      // It is read to its end here, so that a fault in it is not laid to the source.
      for await (const batch of dump.batches) {
        refuseFatal(batch.slice(-1));
        for (const entry of batch)
          if (entry.kind === "aside" && isDecoding(entry)) refuseDoubt(entry);
          else if (!givesLink(entry)) noteUnread(entry, { keepsTokens: true }, dropped);
      }
      if (dump.head.header.fields.length === 0) throw new Refusal(t("It has no meta fields."));
      return dump;
    });
    return new Update(input, old, options, dropped);
  }

  get sourceOptions(): ImportOptions {
    return {
      ...optionsToFit(this.old.head, this.old.sample, this.options.set),
      earlierLinks: (sources) => this.linksFrom(sources),
    };
  }

  /** Whether the old annotations are numbers that the source does not have, but gives when it is counted. */
  async wasCounted(open: OpenDump): Promise<boolean> {
    const hasCounts = ({ sample }: Dump): boolean =>
      sample.length > 0 && sample.every(({ annotation }) => /^\d+$/.test(annotation));
    if (!hasCounts(this.old) || this.old.head.header.relationPattern) return false;
    const fresh = await open(new Notes());
    const before = await compareDumps(await this.reopen(), fresh);
    if (hasCounts(fresh)) return false;
    const withCounts = await counted(open, new Notes());
    const after = await compareDumps(await this.reopen(), await withCounts(new Notes()));
    return after.links.removed < before.links.removed;
  }

  /** Tells `notes` how many links came and went. */
  async apply(open: OpenDump, notes: Notes): Promise<OpenDump> {
    const { head } = this.old;
    const fresh = await open(new Notes());
    refuseOtherPatterns(fresh.head);
    const { links } = await compareDumps(await this.reopen(), fresh);
    if (links.new === 0 && links.old > 0)
      throw new Refusal(t("The source gives no link at all, so the dump is not updated."));
    if (links.removed === links.old) await this.refuseOtherTargets(open);
    for (const { message } of this.dropped.all)
      notes.remark(t("In the old dump: {0}", message), true);
    notes.turnover = { came: links.added, went: links.removed };

    const asKept = new Header(currentFields(head.header));
    const set: Field[] = [
      ...LINK_FIELDS.map((name) => ({ name, value: fresh.head.header.value(name) })).filter(
        ({ name, value }) => value !== asKept.value(name),
      ),
      ...(head.header.field("COUNT") ? [{ name: "COUNT", value: String(links.new) }] : []),
      ...(this.options.set ?? []),
    ];
    const asides = fresh.head.entries.filter((entry) => entry.kind === "aside");
    const renewed = new Head([...head.entries, ...asides], head.end, { set }, head.root);
    return async (notes) => {
      const { sample, batches } = await open(notes);
      return { head: renewed, sample, batches };
    };
  }

  /** If the same sources all lead elsewhere, a wrong column is likelier than that all pages have moved. */
  private async refuseOtherTargets(open: OpenDump): Promise<void> {
    const { columns = "", set = [] } = this.options;
    if (/target/i.test(columns) || set.some(({ name }) => name === "TARGET")) return;
    const old = linksIn(this.old.sample, this.old.head.header);
    const targetOf = new Map(old.map(({ source, target }) => [source, target]));
    const targets = new Set(old.map(({ target }) => target));
    let moved: Link | undefined;
    for await (const links of linksOf(await open(new Notes()))) {
      if (links.some(({ target }) => targets.has(target))) return;
      moved ??= links.find(({ source }) => targetOf.has(source));
    }
    if (moved)
      throw new Refusal(
        t(
          "The dump is not updated, as none of its targets would stay: {0} would become {1}. If that is meant, name the target’s column with --columns (in an editor: the setting beacon.convert.columns), or make a new dump.",
          quote(targetOf.get(moved.source)!),
          quote(moved.target),
        ),
      );
  }

  private async linksFrom(sources: ReadonlySet<string>): Promise<Map<string, Link[]>> {
    const found = new Map<string, Link[]>();
    for await (const links of linksOf(await this.reopen()))
      for (const link of links.filter(({ source }) => sources.has(source))) {
        const known = found.get(link.source) ?? [];
        if (known.length < MAX_LINKS_OF_SOURCE) found.set(link.source, [...known, link]);
      }
    return found;
  }

  private reopen(): Promise<Dump> {
    return readDump(this.input.open(), { dialect: this.options.dialect });
  }
}

/** The options under which a source gives links that fit this head, and are like these links. */
export function optionsToFit(
  { header }: Head,
  links: readonly Tokens[],
  set: readonly Field[] = [],
): ImportOptions {
  const kept = currentFields(header).filter(({ name }) => LINK_FIELDS.includes(name));
  return {
    set: [...kept, ...set],
    earlierTokens: links,
  };
}

/** The tokens of a source that is a dump itself would give other links under other patterns. */
function refuseOtherPatterns({ entries, header }: Head): void {
  const own = new Header(entries.filter((entry) => entry.kind === "field"));
  for (const side of SIDES) {
    const { isDefault, text } = own.patternOf(side);
    if (!isDefault && text !== header.patternOf(side).text)
      throw new Refusal(
        t(
          "The source has another {0} than the dump, so its links would change. Convert it to CSV first.",
          PATTERN_FIELD[side],
        ),
      );
  }
}

/** The old header is written again, so a wrong guess at its encoding would last. */
function refuseDoubt(entry: Entry): void {
  if (entry.kind === "aside" && isDecoding(entry) && entry.decoding.doubt)
    throw new Refusal(
      t(
        "Its encoding is in doubt in line {0}. Save it as UTF-8 first, as “beacon check --fix --encoding NAME” does.",
        String(entry.line + 1),
      ),
    );
}

async function naming<T>({ name }: Input, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const failure = name
      ? t("The header cannot be taken from {0}.", quote(name))
      : t("The header cannot be taken from the dump.");
    throw new Refusal(`${failure} ${error.message}`, undefined, error.code);
  }
}
