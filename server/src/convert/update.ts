/** The next edition of a dump: its header and patterns, over links that are taken anew. */
import { Refusal } from "../basics/refusal";
import { quote } from "../basics/wording";
import { repeatable, type Input } from "../bytes/input";
import { compareDumps } from "../format/comparison";
import { readDump, refuseFatal, type Dump } from "../format/dump";
import { Head } from "../format/head";
import { Header, PATTERN_FIELD, SIDES, type Field } from "../format/header";
import type { Tokens } from "../format/link";
import type { ImportOptions, OpenDump } from "./job";
import { Notes } from "./notes";
import { currentFields } from "./write/fields";

const LINK_FIELDS = ["PREFIX", "TARGET", "RELATION", "MESSAGE"];

export class Update {
  private constructor(
    private readonly input: Input,
    private readonly old: Dump,
    private readonly options: ImportOptions,
  ) {}

  static async of(input: Input, options: ImportOptions): Promise<Update> {
    input = await repeatable(input);
    const old = await naming(input, async () => {
      const dump = await readDump(input.open(), { dialect: options.dialect });
      refuseFatal(dump.head.entries);
      // It is read to its end here, so that a fault in it is not laid to the source.
      for await (const batch of dump.batches) refuseFatal(batch.slice(-1));
      if (dump.head.header.fields.length === 0) throw new Refusal("It has no meta fields.");
      return dump;
    });
    return new Update(input, old, options);
  }

  get sourceOptions(): ImportOptions {
    return optionsToFit(this.old.head, this.old.sample, this.options.set);
  }

  /** Tells `notes` how many links came and went. */
  async apply(open: OpenDump, notes: Notes): Promise<OpenDump> {
    const { head } = this.old;
    const fresh = await open(new Notes());
    refuseOtherPatterns(fresh.head);
    const old = await readDump(this.input.open(), { dialect: this.options.dialect });
    const { links } = await compareDumps(old, fresh);
    if (links.new === 0 && links.old > 0)
      throw new Refusal("The source gives no link at all, so the dump is not updated.");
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
    return async (notes) => ({ ...(await open(notes)), head: renewed });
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
    earlierTargets: new Set(links.map(({ source, target }) => target || source)),
  };
}

/** The tokens of a source that is a dump itself would give other links under other patterns. */
function refuseOtherPatterns({ entries, header }: Head): void {
  const own = new Header(entries.filter((entry) => entry.kind === "field"));
  for (const side of SIDES) {
    const { isDefault, text } = own.patternOf(side);
    if (!isDefault && text !== header.patternOf(side).text)
      throw new Refusal(
        `The source has another ${PATTERN_FIELD[side]} than the dump, so its links would change. Convert it to CSV first.`,
      );
  }
}

async function naming<T>({ name }: Input, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(
      `The header cannot be taken from ${quote(name || "the dump")}. ${error.message}`,
      undefined,
      error.code,
    );
  }
}
