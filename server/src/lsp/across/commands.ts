import type { CommandAction, Context, Handlers } from "../commands";

export type AcrossCommands = Record<never, never>;

export const ACROSS_ACTIONS: CommandAction[] = [];

export function acrossHandlers(_context: Context): Handlers<AcrossCommands> {
  return {};
}
