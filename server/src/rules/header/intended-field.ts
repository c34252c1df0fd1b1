import { CURRENT_FIELDS } from "../../format/fields";
import type { Piece } from "../../format/piece";
import type { Edit } from "../../format/position";
import { nearest } from "../spelling";

const NAMES = CURRENT_FIELDS.map((field) => field.name);

export function nearestField(name: string): string | undefined {
  return nearest(name.toUpperCase(), NAMES);
}

/** For a line such as `FORMAT: BEACON` or `# Prefix = …`: the field that it was meant to be. */
export function intendedField(line: Piece): { name: string; edit: Edit } | undefined {
  const [start = "", word = ""] =
    /^#{0,3}[ \t]{0,9}(\p{L}{3,12})[ \t]{0,9}[:=](?!\/)[ \t]*/u.exec(line.text) ?? [];
  const name = nearestField(word);
  return name === undefined
    ? undefined
    : { name, edit: line.part(0, start.length).replace(`#${name}: `) };
}
