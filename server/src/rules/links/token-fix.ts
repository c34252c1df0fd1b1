import type { LinkEntry } from "../../format/entries";
import type { Side } from "../../format/header";
import { changeTokens } from "../../format/link";
import { t } from "../../basics/language";
import { quote } from "../../basics/wording";
import type { Fix } from "../rule";

/** Writes a token anew. The title says so where the target is built from it too. */
export function tokenFix(
  link: LinkEntry,
  role: Side,
  token: string,
  action = t("Write {0}", quote(token)),
): Fix {
  const changesTarget = role === "source" && link.target === "";
  const piece = link.piece(role);
  return {
    title: changesTarget ? t("{0} (this changes the target too)", action) : action,
    edits: piece ? [piece.replace(token)] : [],
  };
}

/** Writes the link once for each of these tokens. */
export function splitFix(link: LinkEntry, role: Side, tokens: string[], title: string): Fix {
  const edits = tokens.map((token) => link.rewrite(changeTokens(link, { [role]: token })));
  const newText = edits.map((edit) => edit.newText).join("\n");
  return { title, edits: [{ range: edits[0]!.range, newText }] };
}
