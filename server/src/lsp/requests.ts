/** Hands each request about a document to its feature. */
import type { CancellationToken, TextDocumentIdentifier, TextEdit } from "vscode-languageserver";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { completion } from "../features/completion";
import { documentLinks } from "../features/document-links";
import { format } from "../jobs/format";
import { hover } from "../features/hover";
import { inlayHints } from "../features/inlay-hints";
import { documentSymbols, foldingRanges } from "../features/outline";
import { highlights, references, roleAt, sourceAt } from "../features/references";
import { semanticTokens } from "../features/semantic-tokens";
import { WINDOW_LINES, windowAround } from "../features/tokens";
import { merged } from "../format/editing/draft";
import type { Range } from "../format/position";
import { DumpFinder } from "./across/finder";
import { findSymbols } from "./across/symbols";
import { WorkspaceIndex } from "./across/workspace-index";
import type { Documents } from "./documents";
import { fileNameOf } from "./names";
import type { OpenDump } from "./open-dump";
import type { Session } from "./session";

export function provideFeatures(session: Session, documents: Documents): void {
  const { connection } = session;
  const finder = new DumpFinder(session, documents);
  const index = new WorkspaceIndex(session, documents, finder);

  /** Answers null for what is not an open dump. */
  function forDump<Params extends { textDocument: TextDocumentIdentifier }, Answer>(
    answer: (open: OpenDump, params: Params, token: CancellationToken) => Answer | Promise<Answer>,
  ): (params: Params, token: CancellationToken) => Promise<Answer | null> {
    return async (params, token) => {
      const open = documents.dump(params.textDocument.uri);
      return open ? answer(open, params, token) : null;
    };
  }

  async function formatted(
    open: OpenDump,
    token: CancellationToken,
    range?: Range,
  ): Promise<TextEdit[] | null> {
    try {
      const encoding = await open.saved.verdict();
      if (encoding?.isMisread) throw new Refusal(encoding.message);
      const edits = await open.run({ title: t("Formatting"), token }, format(open.document, range));
      return edits ? open.textEdits(merged(open.document.text, edits)) : null;
    } catch (error) {
      session.showFailure(error, fileNameOf(open.uri));
      return null;
    }
  }

  connection.onHover(
    forDump(({ document, uri }, { position }) => {
      const { markup } = session.abilities;
      const source = sourceAt(document, position);
      const otherDumps = source ? index.labelsNow(source, uri) : [];
      return hover(document, position, markup, session.settings, otherDumps);
    }),
  );
  connection.onCompletion(
    forDump(({ document }, { position }) =>
      completion(document, position, { snippets: session.abilities.snippets, now: new Date() }),
    ),
  );
  connection.languages.inlayHint.on(
    forDump(({ document }, { range }) => inlayHints(document, range, session.settings.inlayHints)),
  );
  connection.onDocumentLinks(
    forDump(({ document, focusLine }) => documentLinks(document, focusLine)),
  );
  connection.onDocumentHighlight(
    forDump(({ document }, { position }) =>
      highlights(document, position).map((range) => ({ range })),
    ),
  );
  // XML is left to the editor's own folding.
  connection.onFoldingRanges(
    forDump(({ document }) => (document.isXml ? null : foldingRanges(document))),
  );
  connection.onDocumentFormatting(forDump((open, _params, token) => formatted(open, token)));
  connection.onDocumentRangeFormatting(
    forDump((open, { range }, token) => formatted(open, token, range)),
  );

  connection.onReferences(
    forDump(async (open, { position }, token) => {
      const { document, uri } = open;
      const source = roleAt(document, position) === "source" && sourceAt(document, position);
      const [ranges, elsewhere] = await Promise.all([
        open.run({ title: t("Finding links"), token }, references(document, position)),
        source ? index.locationsOf(source, uri, token) : [],
      ]);
      return ranges && elsewhere && [...ranges.map((range) => ({ uri, range })), ...elsewhere];
    }),
  );
  connection.onWorkspaceSymbol(({ query }, token) =>
    findSymbols(session, documents, finder, query, token),
  );
  connection.onDocumentSymbol(
    forDump(async (open) => {
      const links = (await open.review())?.links;
      if (links === undefined) return null;
      const symbols = documentSymbols(open.document, links);
      if (session.abilities.nestedSymbols) return symbols;
      return symbols.map(({ name, kind, range }) => ({
        name,
        kind,
        location: { uri: open.uri, range },
      }));
    }),
  );
  connection.languages.semanticTokens.onRange(
    forDump(({ document }, { range: { start, end } }) =>
      semanticTokens(document, start.line, Math.min(end.line, start.line + 4 * WINDOW_LINES)),
    ),
  );
  // Given no tokens for a long document, a client asks for those of the range in view, if it can.
  connection.languages.semanticTokens.on(
    forDump(({ document, focusLine }) => {
      if (document.text.lineCount <= WINDOW_LINES) return semanticTokens(document, 0, Infinity);
      return session.abilities.asksForTokenRanges
        ? null
        : semanticTokens(document, ...windowAround(focusLine));
    }),
  );
}
