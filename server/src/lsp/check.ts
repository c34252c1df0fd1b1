/** The command that checks a file, even one too large for the editor to open. */
import { MessageType } from "vscode-languageserver";
import { t, tn } from "../basics/language";
import { diagnostics, KEPT_OF_EACH_RULE } from "../features/diagnostics";
import { summaryOf } from "../jobs/findings";
import { hasBeaconHeader, hasBeaconRoot } from "../format/detect";
import { openText, readDump } from "../format/dump";
import { StreamCheck } from "../checker/stream-check";
import { Tally } from "../checker/tally";
import type { Summary } from "./commands";
import type { Documents } from "./documents";
import { fileNameOf } from "./names";
import type { Session } from "./session";
import { Task, type Request } from "./task";
import { settingsFor } from "./configuration";

interface Checked {
  links: number;
  tally: Tally;
}

export class FileChecks {
  /** For each closed file that has problems listed, how to stop watching it. */
  private readonly watched = new Map<string, () => void>();

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
  ) {}

  async check(uri: string, request: Request): Promise<Summary | null> {
    const open = this.documents.dump(uri);
    open?.check();
    const checked = await (open ? open.review() : this.checkClosed(uri, request));
    if (!checked) return null;
    const summary = summarize(checked);
    this.session.show(
      summary.errors > 0 ? MessageType.Warning : MessageType.Info,
      tn(
        checked.links,
        "{1} in {2}, with {0} link.",
        "{1} in {2}, with {0} links.",
        summaryOf(checked.tally),
        fileNameOf(uri),
      ),
    );
    return summary;
  }

  /** The problems follow the file from then on. If it cannot be checked, none are left standing. */
  private async checkClosed(uri: string, request: Request): Promise<Checked | undefined> {
    const { session } = this;
    const stamp = await session.files.stamp(uri);
    const title = t("Checking {0}", fileNameOf(uri));
    let checked: Checked | undefined;
    try {
      checked = await Task.run(session, { ...request, title }, (task) => this.read(uri, task));
      return checked;
    } finally {
      if (checked || this.watched.has(uri)) await this.publish(uri, stamp, checked);
    }
  }

  private async publish(uri: string, stamp: string | undefined, checked?: Checked): Promise<void> {
    const { files, connection } = this.session;
    this.unwatch(uri);
    // If the file was opened meanwhile, the editor's text has the say.
    if (this.documents.dump(uri)) return;
    const found = checked ? diagnostics(checked.tally, uri) : [];
    const look = async (): Promise<void> => {
      if (this.documents.dump(uri)) this.unwatch(uri);
      else if ((await files.stamp(uri)) !== stamp) await this.checkClosed(uri, {});
    };
    if (found.length > 0) this.watched.set(uri, files.watch(look));
    await connection.sendDiagnostics({ uri, diagnostics: found });
  }

  private unwatch(uri: string): void {
    this.watched.get(uri)?.();
    this.watched.delete(uri);
  }

  private async read(uri: string, task: Task): Promise<Checked> {
    const { files } = this.session;
    const settings = await settingsFor(this.session, uri);
    const input = files.read(uri, (share) => task.pause(share));
    const dump = await readDump(input.open(), { dialect: settings.dialect });
    const check = new StreamCheck(dump, settings.rules);
    const tally = new Tally(KEPT_OF_EACH_RULE);
    for await (const findings of check.findings(dump.batches)) {
      for (const finding of findings) tally.add(finding);
      if (task.isDue) await task.pause();
    }
    return { links: check.links, tally };
  }
}

/** Reads only the opening. A file that cannot be read is none, since nobody has asked about it. */
export async function startsLikeDump({ files }: Session, uri: string): Promise<boolean> {
  try {
    const { opening, close } = await openText(files.read(uri).open());
    await close();
    return hasBeaconHeader(opening) || hasBeaconRoot(opening);
  } catch {
    return false;
  }
}

export function statusOf(checked: Checked): Summary & { problems: number } {
  const problems = checked.tally.rules.reduce((sum, { count }) => sum + count, 0);
  return { ...summarize(checked), problems };
}

function summarize({ links, tally: { severities } }: Checked): Summary {
  return { links, errors: severities.error, warnings: severities.warning };
}
