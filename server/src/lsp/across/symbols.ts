/** Workspace symbols. The index keeps no text, so each query reads the dumps. */
import type { CancellationToken, SymbolInformation } from "vscode-languageserver";
import { t } from "../../basics/language";
import { LinkSearch } from "../../features/link-search";
import { dialectFinder } from "../configuration";
import type { Documents } from "../documents";
import { inputFor, portionOf } from "../inputs";
import type { Session } from "../session";
import { Task } from "../task";
import type { DumpFinder } from "./finder";

export async function findSymbols(
  session: Session,
  documents: Documents,
  finder: DumpFinder,
  query: string,
  token: CancellationToken,
): Promise<SymbolInformation[] | undefined> {
  if (query.trim() === "") return [];
  const search = new LinkSearch(query);
  const dialectOf = dialectFinder(session);
  return Task.run(session, { title: t("Searching the link dumps"), token }, async (task) => {
    const { dumps } = await finder.inWorkspace(task);
    for (const [number, { uri }] of dumps.entries()) {
      const portion = portionOf(task, number, dumps.length);
      try {
        const dialect = await dialectOf(uri);
        await search.read(uri, await inputFor(session, documents, { uri }, portion), { dialect });
      } catch {
        // A query comes with each key that is typed, so a failure is not told here. A cancelled task throws again.
        await portion.pause();
      }
    }
    return search.symbols;
  });
}
