/** The server's commands. Each takes one object, and any client may run them by `workspace/executeCommand`. */
import type { EditPlan } from "../features/code-actions";
import type { Kind, Mending } from "../features/mending";
import type { Preview } from "../features/preview";
import type { AcrossCommands } from "./across/commands";
import type { Documents } from "./documents";
import type { ImportCommands } from "./import/commands";
import type { Results } from "./results";
import type { Session } from "./session";
import type { Request } from "./task";
import type { VerdictCommands } from "./verdict";

export type { Kind, Mending, Preview };

export interface Summary {
  links: number;
  errors: number;
  warnings: number;
}

export interface Commands extends ImportCommands, AcrossCommands, VerdictCommands {
  /** Converts the open document, else `text`, else the file on disk. Gives the new file. */
  "beacon.server.convert": {
    argument: { uri: string; to: string; text?: string };
    result: { uri: string } | null;
  };
  /** Checks the open document, else the file on disk, and publishes its diagnostics. */
  "beacon.server.check": { argument: { uri: string }; result: Summary | null };
  /** Changes the open document in place. */
  "beacon.server.edit": { argument: { uri: string } & EditPlan; result: null };
  /** Writes the open document's text over its file, as UTF-8. Gives true if it did. */
  "beacon.server.saveAsUtf8": { argument: { uri: string }; result: true | null };
  /** Applies the safe fixes to the open document, or else all fixes of the rule `code`. */
  "beacon.server.mend": { argument: { uri: string; code?: string }; result: Mending | null };
  /** Asks the user, and then tries some links of the open document on the network. `links` counts those. */
  "beacon.server.probe": { argument: { uri: string }; result: Summary | null };
  /** Turns a rule off in the nearest `.beaconrc.json`, or in a new one beside the document. */
  "beacon.server.turnOff": { argument: { uri: string; code: string }; result: null };
  /** Whether the file on disk starts like a dump. */
  "beacon.server.isDump": { argument: { uri: string }; result: boolean | null };
  /** `problems` counts the findings of all severities, marked or not. */
  "beacon.server.summary": {
    argument: { uri: string };
    result: (Summary & { problems: number }) | null;
  };
  "beacon.server.preview": {
    argument: { uri: string; line: number };
    result: Preview | null;
  };
}

export type CommandName = keyof Commands;
export type Argument<Name extends CommandName> = Commands[Name]["argument"];
export type Result<Name extends CommandName> = Commands[Name]["result"];

/** What a command works with. */
export interface Context {
  session: Session;
  documents: Documents;
  results: Results;
}

export type Handlers<Some = Commands> = {
  [Name in keyof Some]: Some[Name] extends { argument: infer Given; result: infer Made }
    ? (argument: Given, request: Request) => Promise<Made> | Made
    : never;
};

/** A source action that runs a command on the open dump. */
export interface CommandAction {
  title: string;
  kind: string;
  command: CommandName;
  /** Besides the URI. */
  argument?: object;
}
