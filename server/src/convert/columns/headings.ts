/** What the usual headings say, in German and English above all. */

const HEADINGS = {
  /** Nothing but the name of an authority, unlike "GND Geburtsort". */
  plainAuthority:
    /^(?:(?:authority|idno|person) )?[a-z]+(?: 588)?(?: (?:id|nr|no|nummer|number|ur[il]|link))?$/,
  address:
    /^(?:target|link|url|uri|permalink|page|seite|webseite|website|adresse|address|href|ziel)$/,
  id: /^(?:target|id|xml id|xmlid|identifier|identifikator|kennung|slug)$/,
  otherId: /(?:^| )(?:id|key|schlüssel|sigle|kürzel|signatur)(?: |$)|^personen?id$/,
  number: /^(?:lfd |laufende )?(?:nr|no|nummer|number)$/,
  annotation:
    /^(?:annotation|anzeigename|display ?name|ansetzung(?:sform)?|pref(?:erred)? ?(?:name|label)(?: for the .+)?|bevorzugter name)$/,
  surname:
    /(?:^| )(?:nachname|familienname|zuname|surname|last ?name|family ?name|nom|cognome|achternaam|name (?:last|family))$/,
  givenName:
    /(?:^| )(?:name (?:first|given)|vornamen?|forenames?|first ?names?|given ?names?|prénom|nome|voornaam)$/,
  name: /^(?:name|full ?name|person|personenname|label|lemma|bezeichnung|titel|title)$/,
  otherName: /name|label|titel|title|person|autor|author/,
  referenceWork: /wiki|biogra|\b(?:adb|ndb|dnb)\b/,
  /** A name that may well be that of a page. */
  title: /^(?:lemma|titel|title)$/,
  /** What belongs to a relative or a place of life, and not to the row's own subject. */
  someoneElse:
    /(?:^| )(?:vaters?|mutter|father|mother|parents?|spouse|ehe(?:frau|mann|partner)|(?:geburts|sterbe|wirkungs|wohn)ort|(?:birth|death) ?place|place of)(?: |$)/,
  count: /(?:^| )(?:\S*anzahl|count|treffer(?:zahl)?|hits|häufigkeit|frequency|number of)(?: |$)/,
  lifeDate:
    /^(?:(?:geburts|sterbe|todes)(?:jahr|datum)|geboren|gestorben|born|died|(?:birth|death) ?(?:year|date))$/,
  /** Numbers that are no IDs. */
  date: /jahr|year|dat(?:um|e)|geb|gest|birth|death|born|died|seiten|pages|anzahl|count|treffer|hits/,
};

export type Meaning = keyof typeof HEADINGS;

export function means(heading: string, meaning: Meaning): boolean {
  const words = heading
    .slice(0, 100)
    .normalize()
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .match(/[\p{L}\d]+/gu);
  return HEADINGS[meaning].test(words?.join(" ") ?? "");
}

/** What joins two columns: "Surname, Forename", but "Forename Surname". */
export function glueAfter(heading = ""): string {
  return means(heading, "givenName") ? " " : ", ";
}

export function isKnownHeading(cell: string): boolean {
  const meanings = [
    "address",
    "id",
    "number",
    "annotation",
    "surname",
    "givenName",
    "name",
  ] as const;
  return meanings.some((meaning) => means(cell, meaning));
}
