/** One entry of a TEI register as a row: its ID, its name, and a cell for each kind of identifier. */
import { tidyBlanks } from "../../format/characters";
import { authorityNamedIn, spelledOut } from "../identifiers";
import { addValue, type Keys, type Row } from "./table";

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
  line: number;
}

export const ID_KEY = "xml:id";

const NAMES: Partial<Record<string, string[]>> = {
  person: ["persName", "name"],
  org: ["orgName", "name"],
  place: ["placeName", "geogName", "name"],
};
const NAME_PART = /name|^(?:settlement|district|region|country|bloc|geogFeat)$/i;
const POINTERS = ["ref", "sameAs", "corresp"];

/** Whether a child speaks of the entry itself. A person's `placeName` does not. */
export function isOwnPart(entry: string, child: string): boolean {
  return child === "idno" || NAMES[entry]!.includes(child);
}

export function rowOfEntry(entry: Element, keys: Keys): Row {
  const cells: string[] = [];
  const add = (key: string, value = ""): void => addValue(cells, keys.placeOf(key), value);
  const names = elementsIn(entry).filter(({ name }) => name !== "idno");
  add(ID_KEY, entry.attributes[ID_KEY]);
  add("name", displayName(names));
  for (const owner of [entry, ...names]) {
    for (const pointer of POINTERS) {
      for (const value of owner.attributes[pointer]?.match(/\S+/g) ?? [])
        add(spelledOut(value)?.authority.name ?? pointer, value);
    }
    for (const idno of elementsIn(owner).filter(({ name }) => name === "idno")) {
      const value = tidyBlanks(textOf(idno));
      const { type, subtype } = idno.attributes;
      const authority = spelledOut(value)?.authority ?? authorityNamedIn(`${type} ${subtype}`);
      const kind = subtype ?? type;
      add(authority?.name ?? (kind ? `idno.${kind}` : "idno"), value);
    }
  }
  return { cells, line: entry.line };
}

/** The name that is marked for display, else the first that is no variant. */
function displayName(names: Element[]): string {
  const written = names.filter((name) => textOf(name).trim() !== "");
  const typed = (pattern: RegExp): Element | undefined =>
    written.find(({ attributes }) => pattern.test(attributes.type ?? ""));
  const shown = typed(/^display/i);
  const name = shown ?? typed(/^(?:reg|main|pref)/i) ?? typed(/^$/) ?? written[0];
  if (!name) return "";
  const parts = (...kinds: string[]): string =>
    elementsIn(name)
      .filter((part) => kinds.includes(part.name))
      .map(textOf)
      .join(" ")
      .trim();
  const [surname, forename] = [parts("surname"), parts("forename", "nameLink")];
  return tidyBlanks(surname && forename && !shown ? `${surname}, ${forename}` : textOf(name));
}

export function textOf({ children }: Element): string {
  return children
    .filter((child) => typeof child === "string" || child.name !== "idno")
    .reduce<string>((text, child, index, all) => {
      if (typeof child === "string") return text + child;
      // Programs write the parts of a name with nothing between them. "d’" and "Saint-" need no blank.
      const isApart = isNamePart(child) && isNamePart(all[index - 1]) && !/['’-]$/.test(text);
      return text + (isApart ? " " : "") + textOf(child);
    }, "");
}

function isNamePart(child: Element | string | undefined): boolean {
  return typeof child === "object" && NAME_PART.test(child.name);
}

function elementsIn({ children }: Element): Element[] {
  return children.filter((child) => typeof child !== "string");
}
