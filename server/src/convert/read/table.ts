/** Makes a dump of any source of records. */
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { chooseLayout } from "../columns/choose";
import { tellLayout } from "../columns/tell";
import type { Reader } from "../job";
import type { Notes } from "../notes";
import type { TableReader } from "../sources/table";
import { dumpOfRecords, type LinkRecord } from "./records";
import { Rewindable } from "./rewindable";
import { RowReader } from "./row-reader";

export function readerOf(readTable: TableReader): Reader {
  return async (source, options, notes) => {
    const input = source.isRepeatable ? source : new Rewindable(source);
    const table = await readTable(input, options, notes);
    const { layout, sample } = await chooseLayout(table, options);
    tellLayout(layout, sample, notes);
    const isFound = layout.by === "content";

    async function* open(notes: Notes): AsyncGenerator<LinkRecord[]> {
      const reader = new RowReader(layout, sample, options, notes);
      let hasLinks = false;
      for await (const rows of table.rows(notes)) {
        const records = reader.read(rows);
        hasLinks ||= records.length > 0;
        yield records;
      }
      if (isFound && !hasLinks) throw new Refusal(t("Nothing in this input makes a link."));
    }
    const prefix = layout.authority ? [{ name: "PREFIX", value: layout.authority.prefix }] : [];
    const dump = await dumpOfRecords(
      {
        open,
        fields: [...prefix, ...(table.fields ?? [])],
        takesAnyRelations: true,
        needsSurvey: !isFound || !!layout.places.relation,
        mustFit: isFound,
      },
      options,
    );
    if (input instanceof Rewindable) input.letGo();
    return dump;
  };
}
