/** How the suite inside VS Code reports to the mocha run outside. */
export interface Result {
  title: string;
  error?: string;
  skipped?: boolean;
}

/** A file in the workspace. The web host has no disk, and logs the results after this name. */
export const RESULTS = "results.json";
