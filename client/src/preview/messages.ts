/** What the extension and the preview page tell each other. Lines count from 0. */
import type { Preview } from "../../../server/src/lsp/commands";

export interface ToPage {
  /** The links to show, or null if the document is no longer a dump. */
  links: Preview | null;
  /** The cursor's line, unless the user has turned to links elsewhere. */
  cursor?: number;
}

export type FromPage =
  | { type: "ready" }
  /** Show the window of links around this line. */
  | { type: "turn"; line: number }
  /** Put the editor's cursor on this line. */
  | { type: "reveal"; line: number };
