import type { LinkEntry } from "../../format/entries";
import type { Side } from "../../format/header";
import { quote } from "../../basics/wording";
import type { Fix } from "../rule";

/** Writes a token anew. The title says so where the target is built from it too. */
export function tokenFix(
  link: LinkEntry,
  role: Side,
  token: string,
  action = `Write ${quote(token)}`,
): Fix {
  const changesTarget = role === "source" && link.target === "";
  const piece = link.piece(role);
  return {
    title: changesTarget ? `${action} (this changes the target too)` : action,
    edits: piece ? [piece.replace(token)] : [],
  };
}
