/** The identifiers of authority files as people write them into cells. */
import { AUTHORITIES, identify, type Authority } from "../format/authorities";
import { isHttpUrl } from "../format/uri";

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
    if (/[\s;|]/.test(text)) return undefined;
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

function isValid(authority: Authority, id: string): boolean {
  return authority.judge ? authority.judge(id) === "valid" : /^[a-z]+\d+$/.test(id);
}

/** Valid but for its check digit, at worst. */
export function isShaped(authority: Authority, id: string): boolean {
  return isValid(authority, id) || authority.judge?.(id) === "check-digit";
}

/** The items of a list, as people and their scripts write one into a cell. */
export function partsOf(cell: string): string[] {
  return cell
    .replace(/\)\s+(?=\d)/g, ")")
    .split(/[\s;,|[\]"']+/)
    .filter((part) => part !== "" && part !== "/");
}

/**
 * The tokens for a cell: none for a remark such as "keine", and several for a list. What is meant
 * as an identifier but is none stays, for the checker to show.
 */
export function tokensOf(cell: string, authority: Authority): string[] {
  if (isValid(authority, cell)) return [cell];
  const text = cell.trim();
  const whole = respelled(authority, text);
  if (isValid(authority, whole)) return [whole];
  const tokens = partsOf(text).flatMap((part) => tokenOf(part, authority) ?? []);
  if (tokens.every((token) => isShaped(authority, token))) return [...new Set(tokens)];
  const isMeant = /\s/.test(text)
    ? tokens.some((token) => isShaped(authority, token) && /\d{5}/.test(token))
    : /\d{3}|\dE\+\d/i.test(text);
  return isMeant ? [tokens.length === 1 ? tokens[0]! : text] : [];
}

/** Nothing for the identifier of something else. */
function tokenOf(text: string, authority: Authority): string | undefined {
  const { authority: owner = authority, id = text } = spelledOut(text) ?? {};
  return owner === authority && !isHttpUrl(id) ? respelled(authority, id) : undefined;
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
