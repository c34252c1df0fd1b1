/** What scripts/page.ts builds into the page. */

/** The source of the language server's worker. */
declare const SERVER_SOURCE: string;
/** Some files of examples/, by name, in Base64. */
declare const EXAMPLE_FILES: Record<string, string>;
declare const VERSION: string;
