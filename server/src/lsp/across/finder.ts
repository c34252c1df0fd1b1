/** Finds the dumps in folders. It reads the start of a file once, until the file changes. */
import { URI, Utils } from "vscode-uri";
import { holdsDump, isNamedAsDump, isPassedOver, mayBeDump } from "../../jobs/recognise";
import type { Documents } from "../documents";
import type { Pausing } from "../inputs";
import type { Session } from "../session";

/** Of all kinds, and folders too. A home folder that is opened by mistake must not take for ever. */
export const MOST_FILES = 100_000;

export interface FoundDump {
  uri: string;
  /** It changes whenever the file does. */
  stamp: string;
}

export interface Found {
  dumps: FoundDump[];
  /** Whether there were too many files to look at all. */
  isCutShort: boolean;
}

/** Clients differ in which characters of a URI they escape. */
export function keyOf(uri: string): string {
  return URI.parse(uri).toString();
}

export class DumpFinder {
  private verdicts = new Map<string, { stamp: string; isDump: boolean }>();

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
  ) {}

  /** The open dumps, wherever they lie, under the client's own URIs, and then those in its folders. */
  async inWorkspace(task: Pausing): Promise<Found> {
    const { dumps, isCutShort } = await this.inFolders(this.session.files.folders, task);
    const open = this.documents.dumps.map(({ uri, stamp }) => ({ uri, stamp }));
    const keys = new Set(open.map(({ uri }) => keyOf(uri)));
    return { dumps: [...open, ...dumps.filter(({ uri }) => !keys.has(uri))], isCutShort };
  }

  /** Level by level, so that the limit leaves out what lies deepest. */
  async inFolders(roots: string[], task: Pausing): Promise<Found> {
    const { files } = this.session;
    const folders = roots.map(keyOf);
    const seen = new Set<string>();
    const verdicts: typeof this.verdicts = new Map();
    const dumps: FoundDump[] = [];
    for (const folder of folders) {
      const base = URI.parse(folder);
      const listed = (await files.list(folder)) ?? [];
      listed.sort((a, b) => (a.name < b.name ? -1 : 1));
      for (const { name, isFolder, identity } of listed) {
        if (task.isDue) await task.pause();
        const uri = Utils.joinPath(base, name).toString();
        if (isPassedOver(name) || seen.has(identity ?? uri)) continue;
        if (seen.add(identity ?? uri).size > MOST_FILES) break;
        if (isFolder) folders.push(uri);
        const stamp = !isFolder && mayBeDump(name) ? await files.stamp(uri) : undefined;
        if (stamp === undefined) continue;
        const known = this.verdicts.get(uri);
        const isDump = known?.stamp === stamp ? known.isDump : await this.isDump(uri, name);
        verdicts.set(uri, { stamp, isDump });
        if (isDump) dumps.push({ uri, stamp });
      }
      if (seen.size > MOST_FILES) break;
    }
    this.verdicts = verdicts;
    return { dumps, isCutShort: seen.size > MOST_FILES };
  }

  private async isDump(uri: string, name: string): Promise<boolean> {
    try {
      return isNamedAsDump(name) || (await holdsDump(name, this.session.files.read(uri).open()));
    } catch {
      // A text file that cannot be read may well be a dump, and is named when it is needed.
      return /\.txt\b/i.test(name);
    }
  }
}
