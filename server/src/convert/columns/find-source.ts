/** Which column holds the identifiers of an authority file. */
import { t } from "../../basics/language";
import { AUTHORITIES, type Authority } from "../../format/authorities";
import { isHttpUrl } from "../../format/uri";
import { authorityNamedIn, isShaped, partsOf, recognize, tokensOf } from "../identifiers";
import type { Asker } from "./ask";
import { means } from "./headings";
import { firstRank } from "./layout";
import type { Sample, SampleColumn } from "./sample";

export interface SourceColumn {
  column: SampleColumn;
  authority: Authority;
}

/** A column can hold the URIs of several authorities, and is then listed for each. */
export function authorityColumns({ columns, isWhole }: Sample): SourceColumn[] {
  return columns.flatMap((column) =>
    authoritiesIn(column, isWhole).map((authority) => ({ column, authority })),
  );
}

function authoritiesIn(
  { heading, values, addresses }: SampleColumn,
  isWhole: boolean,
): Authority[] {
  const named = authorityNamedIn(heading);
  if (named) {
    const hasId = (cell: string): boolean =>
      tokensOf(cell, named).some((id) => isShaped(named, id));
    if (values.some(hasId) || (!isWhole && !values.some((cell) => /\d/.test(cell)))) return [named];
  }
  const linked = addresses.filter((address, index) => address !== values[index]);
  // A remark in place of a number speaks neither for nor against the column.
  const cells = [...values, ...linked]
    .filter((cell) => isHttpUrl(cell) || /^\S*\d/.test(cell) || recognize(cell))
    .map((cell) =>
      (recognize(cell) ? [cell] : partsOf(cell)).map((part) => recognize(part)?.authority),
    );
  const recognized = cells.filter((authorities) => authorities.some(Boolean));
  // Half is enough, or a wrong check digit in one of two rows would hide the column.
  if (recognized.length < cells.length / 2 || recognized.length < values.length / 50) return [];
  return AUTHORITIES.filter((authority) => recognized.some((found) => found.includes(authority)));
}

/** That of the `wanted` authority, and else the GND's. */
export function findSource(
  candidates: SourceColumn[],
  wanted: Authority | undefined,
  ask: Asker,
): SourceColumn | undefined {
  const ofAuthority = wanted
    ? candidates.filter(({ authority }) => authority === wanted)
    : firstRank(
        candidates,
        ({ authority }) => authority.name === "GND",
        () => true,
      );
  const isPlain = ({ column: { heading } }: SourceColumn): boolean =>
    !!authorityNamedIn(heading) && means(heading, "plainAuthority");
  const [first, ...others] = ofAuthority.filter(
    (each) =>
      isPlain(each) ||
      !ofAuthority.some((other) => other.authority === each.authority && isPlain(other)),
  );
  // "GND Vater" must not win over the person's own number in another authority file.
  const heading = first?.column.heading ?? "";
  const isQualified =
    !wanted && (means(heading, "someoneElse") || (!!authorityNamedIn(heading) && !isPlain(first!)));
  const rivals = [...others, ...(isQualified ? candidates.filter(isPlain) : [])].filter(
    (other) => other.column !== first!.column && !areAlike(first!, other),
  );
  if (rivals.length === 0) return first;
  const columns = new Set([first!, ...rivals].map(({ column }) => column));
  throw ask.source(t("Several columns hold identifiers of authority files."), [...columns]);
}

/** Many tables have the number and its URI side by side. */
function areAlike(a: SourceColumn, b: SourceColumn): boolean {
  const tokens = ({ column, authority }: SourceColumn): string =>
    column.cells.map((cell) => tokensOf(cell, authority).join()).join("\n");
  return a.authority === b.authority && tokens(a) === tokens(b);
}
