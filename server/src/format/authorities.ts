/** The authority files that link dumps point at, and what their identifiers look like. */
import { translatable } from "../basics/language";

export type Verdict = "valid" | "check-digit" | "shape";

export interface Authority {
  name: string;
  /** What one of its identifiers is called. Show it with `t`. In German all are feminine, so one sentence fits them all. */
  noun: string;
  /** What one looks like. Show it with `t`. */
  example: string;
  /** The usual start of its URIs. */
  prefix: string;
  /** All starts in use, without the scheme. */
  bases: string[];
  judge?(id: string): Verdict;
  /** Whether a valid identifier alone gives the authority away. A bare number does not. */
  isDistinctive?: boolean;
  /** Whether its length and a check digit confirm an identifier that was joined from groups of digits. */
  hasFixedLength?: boolean;
  /** What follows a base on the site's pages that are no records. */
  otherPages?: RegExp;
  /** Other spellings of a malformed identifier, to be tried with `judge`. */
  respell?(id: string): string[];
}

export const GND: Authority = {
  name: "GND",
  noun: translatable("GND number"),
  example: translatable("118540238 or 4523163-1"),
  prefix: "https://d-nb.info/gnd/",
  bases: ["d-nb.info/gnd/"],
  judge: judgeGnd,
  isDistinctive: true,
  // With nine characters it could as well be a mistyped number that never had a hyphen.
  respell: (id) => (/^\d{2,7}[\dX]$/.test(id) ? [`${id.slice(0, -1)}-${id.slice(-1)}`] : []),
};

export const AUTHORITIES: readonly Authority[] = [
  GND,
  {
    name: "VIAF",
    noun: translatable("VIAF number"),
    example: "24602065",
    prefix: "http://viaf.org/viaf/",
    bases: ["viaf.org/viaf/", "www.viaf.org/viaf/"],
    judge: byShape(/^[1-9]\d{1,21}$/),
  },
  {
    name: "Wikidata",
    noun: translatable("Wikidata identifier"),
    example: "Q5879",
    prefix: "http://www.wikidata.org/entity/",
    bases: ["www.wikidata.org/entity/", "wikidata.org/entity/", "www.wikidata.org/wiki/"],
    judge: byShape(/^(?:(?:Property:|Lexeme:)?[QPLE][1-9]\d*(?:-[FS]\d+)?|Special:.+)$/),
    otherPages:
      /^(?:EntitySchema|Wikidata|Special|Help|User|Talk|Category|Template|Module|MediaWiki|\w+_talk)(?::|%3A)(?!Q\d+$).|^(?:Property|Lexeme)%3A[PL][1-9]\d*$|^Talk(?::|%3A)Q/,
    isDistinctive: true,
  },
  {
    name: "ORCID",
    noun: translatable("ORCID iD"),
    example: "0000-0002-1825-0097",
    prefix: "https://orcid.org/",
    bases: ["orcid.org/"],
    judge: byMod11Of2(/^(?:\d{4}-){3}\d{3}[\dX]$/),
    isDistinctive: true,
    hasFixedLength: true,
    respell: (id) => [id.replaceAll("-", "").replace(/.{4}(?=.)/g, "$&-")],
  },
  {
    name: "ISNI",
    noun: translatable("ISNI"),
    example: "0000000120999104",
    prefix: "https://isni.org/isni/",
    bases: ["isni.org/isni/", "www.isni.org/isni/"],
    judge: byMod11Of2(/^\d{15}[\dX]$/),
    isDistinctive: true,
    hasFixedLength: true,
    respell: (id) => [id.replaceAll("-", "")],
  },
  {
    name: "GeoNames",
    noun: translatable("GeoNames number"),
    example: "2950159",
    prefix: "https://sws.geonames.org/",
    bases: ["sws.geonames.org/", "www.geonames.org/", "geonames.org/"],
    judge: byShape(/^[1-9]\d{0,8}$/),
  },
  {
    name: "LCNAF",
    noun: translatable("Library of Congress name"),
    example: "n79003362",
    prefix: "http://id.loc.gov/authorities/names/",
    bases: ["id.loc.gov/authorities/names/"],
  },
];

/** Numbers that have a URN, and no site that holds their records. */
const STANDARD_NUMBERS: readonly Authority[] = [
  {
    name: "ISBN",
    noun: translatable("ISBN"),
    example: "978-3-16-148410-0",
    prefix: "urn:isbn:",
    bases: [],
    judge: (id) => (id.replaceAll("-", "").length === 13 ? judgeIsbn13(id) : judgeMod11(id, 10)),
    hasFixedLength: true,
  },
  {
    name: "ISSN",
    noun: translatable("ISSN"),
    example: "0317-8471",
    prefix: "urn:issn:",
    bases: [],
    judge: (id) => judgeMod11(id, 8),
    hasFixedLength: true,
  },
];

const BY_BASE = new Map(
  AUTHORITIES.flatMap((authority) => authority.bases.map((base) => [base, authority] as const)),
);
const BASES = [...BY_BASE.keys()].map((base) => base.replaceAll(".", "\\.")).join("|");
const AUTHORITY_URI = new RegExp(`^https?://(${BASES})(https?:.*|[^/?#]*)`);

const STANDARD_URN = /^(urn:is[bs]n:)([^?#]*)/i;
const DATA_FILE = /\.(?:json|jsonld|rdf|ttl|nt|n3|xml|html|php)$/;

/** The authority that an identifier belongs to, and the path segment after its base. */
export function identify(identifier: string): { authority: Authority; id: string } | undefined {
  const [found = "", base = "", id = ""] =
    AUTHORITY_URI.exec(identifier) ?? STANDARD_URN.exec(identifier) ?? [];
  if (found === "") return undefined;
  const authority =
    BY_BASE.get(base) ?? STANDARD_NUMBERS.find(({ prefix }) => prefix === base.toLowerCase())!;
  // An authority's site has other pages too, such as `search?q=…` or `ontology#…`.
  const isOtherPage = found.length < identifier.length && /^[a-z][A-Za-z.-]*$/.test(id);
  const isDataFile = DATA_FILE.test(id) && authority.judge?.(id.replace(DATA_FILE, "")) === "valid";
  return isOtherPage || isDataFile || authority.otherPages?.test(id)
    ? undefined
    : { authority, id };
}

/** Whether an identifier that starts with this text can belong to an authority. */
export function mayLeadToAuthority(start: string): boolean {
  const prefixes = [...BY_BASE.keys()].flatMap((base) => [`http://${base}`, `https://${base}`]);
  const lower = start.toLowerCase();
  return [...prefixes, ...STANDARD_NUMBERS.map(({ prefix }) => prefix)].some(
    (prefix) => prefix.startsWith(lower) || lower.startsWith(prefix),
  );
}

function byShape(shape: RegExp): (id: string) => Verdict {
  return (id) => (shape.test(id) ? "valid" : "shape");
}

/** ISO 7064 mod 11-2. */
function byMod11Of2(shape: RegExp): (id: string) => Verdict {
  return (id) => {
    if (!shape.test(id)) return "shape";
    const digits = [...id.replaceAll("-", "").slice(0, -1)];
    const sum = digits.reduce((total, digit) => (total + Number(digit)) * 2, 0);
    return checkDigitOf(id) === (12 - (sum % 11)) % 11 ? "valid" : "check-digit";
  };
}

/** ISBN-10 and ISSN: all places weigh 1, 2, 3… from the right, and add up to a multiple of 11. */
function judgeMod11(id: string, length: number): Verdict {
  const plain = id.replaceAll("-", "");
  if (plain.length !== length || !/^\d[\d-]*[\dX]$/.test(id)) return "shape";
  const sum = [...plain].reduce(
    (total, digit, index) => total + checkDigitOf(digit) * (length - index),
    0,
  );
  return sum % 11 === 0 ? "valid" : "check-digit";
}

function judgeIsbn13(id: string): Verdict {
  if (!/^97[89][\d-]*\d$/.test(id)) return "shape";
  const digits = [...id.replaceAll("-", "")];
  const sum = digits.reduce(
    (total, digit, index) => total + Number(digit) * (index % 2 ? 3 : 1),
    0,
  );
  return sum % 10 === 0 ? "valid" : "check-digit";
}

/** The digits weigh 2, 3, 4… from the right. Without a hyphen the check digit is the sum's complement. */
function judgeGnd(id: string): Verdict {
  const hasHyphen = id.charCodeAt(id.length - 2) === 0x2d;
  const digits = id.length - (hasHyphen ? 2 : 1);
  const check = checkDigitOf(id);
  if (check < 0 || digits < (hasHyphen ? 1 : 8) || digits > 9) return "shape";
  let sum = 0;
  for (let index = 0; index < digits; index++) {
    const digit = id.charCodeAt(index) - 0x30;
    if (digit < 0 || digit > 9) return "shape";
    sum += digit * (digits - index + 1);
  }
  return check === (hasHyphen ? sum % 11 : (11 - (sum % 11)) % 11) ? "valid" : "check-digit";
}

/** The value of the last character, where X is ten, or -1. */
function checkDigitOf(id: string): number {
  const code = id.charCodeAt(id.length - 1);
  if (code === 0x58) return 10;
  return code >= 0x30 && code <= 0x39 ? code - 0x30 : -1;
}
