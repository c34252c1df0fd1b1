import type { CommandAction, Context, Handlers } from "../commands";

export type ImportCommands = Record<never, never>;

export const IMPORT_ACTIONS: CommandAction[] = [];

export function importHandlers(_context: Context): Handlers<ImportCommands> {
  return {};
}
