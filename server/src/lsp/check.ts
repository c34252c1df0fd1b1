/** The command that checks a file, even one too large for the editor to open. */
import { MessageType } from "vscode-languageserver";
import { diagnostics, KEPT_OF_EACH_RULE } from "../features/diagnostics";
import { summaryOf } from "../jobs/findings";
import { readDump } from "../format/dump";
import { count } from "../basics/wording";
import { StreamCheck } from "../checker/stream-check";
import { Tally } from "../checker/tally";
import type { Summary } from "./commands";
import type { Documents } from "./documents";
import { diskInput } from "./inputs";
import { fileNameOf } from "./names";
import type { Session } from "./session";
import { Task, type Request } from "./task";

interface Checked {
  links: number;
  tally: Tally;
}

export async function checkFile(
  session: Session,
  documents: Documents,
  uri: string,
  request: Request,
): Promise<Summary | null> {
  const name = fileNameOf(uri);
  const open = documents.dump(uri);
  open?.check();
  const checked = await (open
    ? open.review()
    : Task.run(session, { ...request, title: `Checking ${name}` }, (task) =>
        checkOnDisk(session, uri, task),
      ));
  if (!checked) return null;
  // If the file was opened meanwhile, the editor's text has the say.
  if (!documents.dump(uri))
    await session.connection.sendDiagnostics({ uri, diagnostics: diagnostics(checked.tally, uri) });
  const summary = summarize(checked);
  session.show(
    summary.errors > 0 ? MessageType.Warning : MessageType.Info,
    `${summaryOf(checked.tally)} in ${name}, with ${count(checked.links, "link")}.`,
  );
  return summary;
}

export function summarize({ links, tally: { severities } }: Checked): Summary {
  return { links, errors: severities.error, warnings: severities.warning };
}

async function checkOnDisk({ host, settings }: Session, uri: string, task: Task): Promise<Checked> {
  const dump = await readDump(diskInput(uri, host, task).open(), {
    dialect: settings.dialect,
    encoding: settings.convert.encoding,
  });
  const check = new StreamCheck(dump, settings.rules);
  const tally = new Tally(KEPT_OF_EACH_RULE);
  for await (const findings of check.findings(dump.batches)) {
    for (const finding of findings) tally.add(finding);
    if (task.isDue) await task.pause();
  }
  return { links: check.links, tally };
}
