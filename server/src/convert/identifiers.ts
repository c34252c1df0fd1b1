/** The identifiers of authority files as people write them into cells. */
import { AUTHORITIES, identify, type Authority } from "../format/authorities";

export interface Identifier {
  authority: Authority;
  id: string;
}

const OTHER_NAMES: Partial<Record<string, string>> = {
  GND: "pnd|de-588[a-c]?",
  Wikidata: "qid|wd",
  LCNAF: "lccn",
};
const NAMES = AUTHORITIES.map((authority) => {
  const names = [authority.name, OTHER_NAMES[authority.name] ?? []].flat().join("|");
  return {
    authority,
    pattern: new RegExp(`(?<![a-z])(?:${names})(?:id|nr|nummer|ur[il])?(?![a-z])`, "i"),
  };
});

/** The authority that a heading, a type or a PREFIX speaks of. */
export function authorityNamedIn(text: string): Authority | undefined {
  const words = text.replace(/(?<=[a-z]{2})(?=G[Nn][Dd]|V[Ii]|Wiki)/g, " ");
  return NAMES.find(({ pattern }) => pattern.test(words))?.authority;
}

/** An identifier that names its authority: a URI, `(DE-588)118540238` or `gnd:118540238`. */
export function spelledOut(text: string): Identifier | undefined {
  if (/^https?:|^[\w.-]+\//.test(text)) {
    const uri = (text.startsWith("http") ? text : `https://${text}`).replace(GND_VIEWS, GND_BASE);
    const found = identify(uri);
    return found && (spelledOut(found.id) ?? found);
  }
  const [, name, id] = /^\(?([A-Za-z]+|DE-588[a-c]?)[):] ?(\S+)$/.exec(text) ?? [];
  const authority = name === undefined ? undefined : authorityNamedIn(name);
  return authority && { authority, id: id! };
}

/** Sites that show the GND, from which people copy the address. */
const GND_VIEWS = /\/\/(?:www\.d-nb\.info|lobid\.org|explore\.gnd\.network)\/gnd\//;
const GND_BASE = "//d-nb.info/gnd/";

/** The same, or a bare identifier that gives its authority away. */
export function recognize(text: string): Identifier | undefined {
  const id = text.trim();
  // P1 and L2 are valid in Wikidata, but far likelier to be someone's own.
  if (!/^[\dQ]/.test(id)) return spelledOut(id);
  const authority = AUTHORITIES.find(
    (each) => each.isDistinctive && isValid(each, respelled(each, id)),
  );
  return authority && { authority, id: respelled(authority, id) };
}

export function isValid(authority: Authority, id: string): boolean {
  return authority.judge ? authority.judge(id) === "valid" : /^[a-z]+\d+$/.test(id);
}

export function partsOf(cell: string): string[] {
  return cell
    .replace(/\)\s+(?=\d)/g, ")")
    .split(/[\s;,|]+/)
    .filter(Boolean);
}

/**
 * The tokens for a cell: none for a remark such as "keine", and several for a list. What is meant
 * as an identifier but is none stays, for the checker to show.
 */
export function tokensOf(cell: string, authority: Authority): string[] {
  if (isValid(authority, cell)) return [cell];
  const whole = tokenOf(cell.trim(), authority);
  if (whole !== undefined && isValid(authority, whole)) return [whole];
  const tokens = partsOf(cell).flatMap((part) => tokenOf(part, authority) ?? []);
  const shaped = tokens.filter((token) => (authority.judge?.(token) ?? "valid") !== "shape");
  if (shaped.length === tokens.length)
    return [...new Set(tokens)].filter((token) => /\d/.test(token));
  const text = whole ?? cell.trim();
  const isMeant = /\s/.test(text)
    ? shaped.some((token) => /\d{5}/.test(token))
    : /\d{3}|\d[.,]\d+e/i.test(text);
  return isMeant ? [text] : [];
}

/** Nothing for the identifier of something else. */
function tokenOf(text: string, authority: Authority): string | undefined {
  const found = /\s\S*[:/]|\/\S*[\s;,|]/.test(text) ? undefined : spelledOut(text);
  if (found) return found.authority === authority ? respelled(authority, found.id) : undefined;
  return /^https?:/.test(text) ? undefined : respelled(authority, text);
}

/** Undoes what spreadsheets and typists do to a number, where a valid one comes of it. */
function respelled(authority: Authority, id: string): string {
  const plain = id
    .replace(/^'|[.,]0+$|\/$/g, "")
    .replace(/[.,'’\s](?=\d{3})/g, "")
    .replace(/[‐‑–]/, "-")
    .toUpperCase();
  return authority.isDistinctive && isValid(authority, plain)
    ? plain
    : id.replace(/(?<=\d)\.0$/, "");
}
