import editor from "../../../l10n/de/editor.json";
import imports from "../../../l10n/de/import.json";
import jobs from "../../../l10n/de/jobs.json";
import page from "../../../l10n/de/page.json";
import rules from "../../../l10n/de/rules.json";

export const GERMAN = { ...rules, ...imports, ...jobs, ...editor, ...page };
