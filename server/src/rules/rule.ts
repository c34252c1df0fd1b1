/** What a rule is. Each has a file of its own, and table.ts lists them all. */
import type { Opening } from "../format/dump";
import type { Aside, Entry, FieldEntry, LinkEntry } from "../format/entries";
import type { Side } from "../format/header";
import type { Piece } from "../format/piece";
import type { Edit } from "../format/position";

export const SEVERITIES = ["error", "warning", "info", "hint"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const SEVERITY_CHOICES = [...SEVERITIES, "off"] as const;

/** The user's choices, by rule code. */
export type Severities = Readonly<Partial<Record<string, Severity | "off">>>;

export interface Fix {
  title: string;
  /**
   * `safe`: the links stay the same, and only duplicates and disallowed characters are deleted.
   * `choice`: only the author can tell whether it is right, so it is never applied in bulk.
   * Any other fix is applied when it or its rule is asked for.
   */
  kind?: "safe" | "choice";
  edits: Edit[];
  /** For a fix that reaches through the whole dump: what it does to each link. */
  everyLink?: (link: LinkEntry) => Edit[];
}

export interface Problem {
  at: Piece;
  /** For a librarian: what is wrong, what follows from it, and what to do. */
  message: string;
  /** In place of the rule's own. */
  severity?: Severity;
  /** The best comes first. They are made only on demand. */
  fixes?: () => Fix[];
  /** The line that this one repeats. */
  firstLine?: number;
  /** If most links share this cause, it is reported once. It is the sentence that says so, with `{share}` for how many. */
  cause?: string;
}

export type Found = Problem | Problem[] | undefined;
export type LinkCheck = (link: LinkEntry) => Found;

/** How many entries a rule may look ahead. A stream holds back as many. */
export const REACH = 5;

/** The entry so many steps below, from 1 to `REACH`. */
export type Following = (step: number) => Entry | undefined;

/** A fault of several lines, which get no other finding. It is reported on the first. */
export interface Passage extends Problem {
  /** How many of the following entries belong to it. */
  more: number;
}

export interface PassageCheck {
  /** Is not asked where the link and the next both begin with a number. */
  find(link: LinkEntry, following: Following): Passage | undefined;
  /** For a passage of unknown length: whether the entry right below it belongs to it too. */
  goesOn?(entry: Entry, following: Following): boolean;
}

/** What is known once a dump has been read to its end. */
export interface Ending {
  /** How many entries are links, counting duplicates and those without a source. */
  rows: number;
}

export interface Rule {
  code: string;
  severity: Severity;
  /** Whether editors fade the text, as it is obsolete or ignored. */
  fades?: boolean;
  /** Whether a link with this problem is not looked at further, as more would only follow from it. */
  spoilsLink?: boolean;
  /** Whether all other rules are silent once `dump` has found this. */
  spoilsDump?: boolean;
  /** Whether only its first passage is reported. That one also accounts for what the end lacks. */
  isSaidOnce?: boolean;
  /** For docs/rules.md. `when` describes the rule's setting too. The tests run both examples. */
  doc: { when: string; fix?: string; wrong: Example; right: Example };

  /** Looks at the dump once. */
  dump?(dump: Opening): Found;
  /** Looks at each meta field of the header. */
  field?(field: FieldEntry, dump: Opening): Found;
  /** Looks at the value of each field that is in force and not empty. `name` is what it is read as. */
  value?(field: FieldEntry, name: string, dump: Opening): Found;
  /** Looks at each meta line below the first link. */
  lateField?(field: FieldEntry, dump: Opening): Found;
  aside?(aside: Aside, dump: Opening): Found;
  /** Looks at each line, or XML value, that may hold more than printable ASCII. */
  characters?(piece: Piece): Found;
  /** Makes the check for faults of several lines. Of the sample, it may depend on `habitsOf` alone. */
  passage?(dump: Opening): PassageCheck | undefined;
  /** Makes the check for each link, or none if this dump needs none. */
  link?(dump: Opening): LinkCheck | undefined;
  /** The same for a link's source or target. A token gets the first of these findings only. */
  side?(side: Side, dump: Opening): LinkCheck | undefined;
  duplicate?(link: LinkEntry, firstLine: number): Found;
  /** Looks at a dump that could be read to its end. */
  end?(ending: Ending, dump: Opening): Found;
}

/** A whole file, or one that cannot be printed as it is, with a description in its place. */
export type Example = string | { shown: string; content: () => string | Uint8Array };

export interface Finding extends Problem {
  rule: Rule;
  severity: Severity;
}
