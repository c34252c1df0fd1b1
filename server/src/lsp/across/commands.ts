import { t, translatable } from "../../basics/language";
import type { CommandAction, Context, Handlers } from "../commands";
import { Task } from "../task";
import { askAndCompare, compare } from "./compare";
import { DumpFinder } from "./finder";
import { merge } from "./merge";

export interface AcrossCommands {
  /**
   * Gives the report on what changed from `old` to `uri`. If the two are the same, the old one is the
   * saved file. Without `old` it asks the user for one, and shows the report too.
   */
  "beacon.server.compare": {
    argument: { uri: string; old?: string };
    result: { report: string } | null;
  };
  /** Merges `uri` and the `others`, each a dump or a folder. Gives the new file. */
  "beacon.server.merge": {
    argument: { uri: string; others?: string[]; to: string };
    result: { uri: string } | null;
  };
  /** The dumps in the folder `uri`, at any depth. */
  "beacon.server.listDumps": { argument: { uri: string }; result: string[] | null };
}

export const ACROSS_ACTIONS: CommandAction[] = [
  {
    title: translatable("Compare with…"),
    kind: "source.compare",
    command: "beacon.server.compare",
  },
];

export function acrossHandlers(context: Context): Handlers<AcrossCommands> {
  const finder = new DumpFinder(context.session, context.documents);
  return {
    "beacon.server.compare": ({ uri, old }, request) =>
      old === undefined
        ? askAndCompare(context, finder, uri, request)
        : compare(context, old, uri, request),
    "beacon.server.merge": (argument, request) => merge(context, finder, argument, request),
    async "beacon.server.listDumps"({ uri }, request) {
      const options = { ...request, title: t("Looking for link dumps") };
      const found = await Task.run(context.session, options, (task) =>
        finder.inFolders([uri], task),
      );
      return found?.dumps.map((dump) => dump.uri) ?? null;
    },
  };
}
