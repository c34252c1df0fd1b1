/** Keeps the index of sources in step with the workspace. Nothing is read before the first question. */
import {
  DidChangeWatchedFilesNotification,
  MessageType,
  type CancellationToken,
  type Location,
} from "vscode-languageserver";
import { t } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { SourceIndex } from "../../jobs/source-index";
import { dialectFinder } from "../configuration";
import type { Documents } from "../documents";
import { inputFor, portionOf } from "../inputs";
import type { Session } from "../session";
import { Task } from "../task";
import { aboutFailure, firstFew } from "./failures";
import { keyOf, MOST_FILES, type DumpFinder } from "./finder";

/** Between two updates that nobody waits for. Where the last walk was slow, the rest is longer. */
const LEAST_REST_MS = 1000;
const REST_PER_WALK = 10;

interface Indexed {
  stamp: string;
  /** Why it is not in the index. */
  failure?: string;
  isOverLimit?: boolean;
}

export class WorkspaceIndex {
  private readonly index = new SourceIndex();
  private readonly indexed = new Map<string, Indexed>();
  private updates: Promise<unknown> = Promise.resolve();
  private restsUntil = 0;
  private isPlanned = false;
  private isWatching = false;
  /** The user has cancelled an update, so there is none until they search. */
  private isDeclined = false;
  private isCutShort = false;
  private told = new Set<string>();

  constructor(
    private readonly session: Session,
    private readonly documents: Documents,
    private readonly finder: DumpFinder,
  ) {
    // What is open is being typed in, and can wait until another dump asks.
    session.connection.onDidChangeWatchedFiles(() => {
      if (this.indexed.size > 0) this.updateSoon((uri) => documents.dump(uri) !== undefined);
    });
  }

  /** Of the dumps other than `own`, as far as they are known. It never waits. */
  labelsNow(source: string, own: string): string[] {
    this.updateSoon((uri) => uri === own);
    return this.index.labelsOf(source, keyOf(own));
  }

  /** In the dumps other than `own`, as they are now. Undefined if that is cancelled. */
  async locationsOf(
    source: string,
    own: string,
    token: CancellationToken,
  ): Promise<Location[] | undefined> {
    this.isDeclined = false;
    if (!(await this.update((uri) => uri === own, token))) return undefined;
    const ownKey = keyOf(own);
    this.tellOfGaps(ownKey);
    const open = new Map(this.documents.dumps.map(({ uri }) => [keyOf(uri), uri]));
    return this.index
      .placesOf(source)
      .filter(({ file }) => file !== ownKey)
      .map(({ file, line, column, length }) => ({
        uri: open.get(file) ?? file,
        range: { start: { line, character: column }, end: { line, character: column + length } },
      }));
  }

  private updateSoon(canWait: (uri: string) => boolean): void {
    if (this.isPlanned || this.isDeclined) return;
    this.isPlanned = true;
    const update = async (): Promise<void> => {
      await this.updates;
      await new Promise((resolve) =>
        setTimeout(resolve, Math.max(0, this.restsUntil - Date.now())),
      );
      this.isPlanned = false;
      if (!this.isDeclined && !(await this.update(canWait))) this.isDeclined = true;
    };
    this.session.inBackground(update());
  }

  /** One at a time. Gives false if it was cancelled. */
  private async update(
    canWait: (uri: string) => boolean,
    token?: CancellationToken,
  ): Promise<boolean> {
    const options = { title: t("Indexing the link dumps"), token };
    const update = this.updates.then(() =>
      Task.run(this.session, options, (task) => this.readChanged(canWait, task).then(() => true)),
    );
    this.updates = update.catch(() => {});
    return (await update) ?? false;
  }

  private async readChanged(canWait: (uri: string) => boolean, task: Task): Promise<void> {
    const { session, documents, index, indexed } = this;
    const start = Date.now();
    const found = await this.finder.inWorkspace(task);
    this.restsUntil = Date.now() + Math.max(LEAST_REST_MS, REST_PER_WALK * (Date.now() - start));
    this.isCutShort = found.isCutShort;
    const dialectOf = dialectFinder(session);
    const dumps = await Promise.all(
      found.dumps.map(async ({ uri, stamp }) => {
        const dialect = await dialectOf(uri);
        return { uri, key: keyOf(uri), dialect, stamp: `${dialect} ${stamp}` };
      }),
    );
    this.keepOnly(new Set(dumps.map(({ key }) => key)));
    const changed = dumps.filter(
      ({ uri, key, stamp }) => indexed.get(key)?.stamp !== stamp && !canWait(uri),
    );
    for (const [number, { uri, key, dialect, stamp }] of changed.entries()) {
      const portion = portionOf(task, number, changed.length);
      indexed.delete(key);
      try {
        await index.set(key, await inputFor(session, documents, { uri }, portion), { dialect });
        indexed.set(key, { stamp });
      } catch (error) {
        index.delete(key);
        // If the cause is that the task was cancelled, this throws again.
        await portion.pause();
        const isOverLimit = error instanceof Refusal && error.code === "limit-exceeded";
        indexed.set(key, { stamp, failure: aboutFailure(uri, error), isOverLimit });
      }
    }
    if (indexed.size > 0) this.watch();
  }

  /** A dump that goes may make room for those that passed the limit. */
  private keepOnly(keys: Set<string>): void {
    const isAnyGone = [...this.indexed.keys()].some((key) => !keys.has(key));
    for (const [key, { isOverLimit }] of this.indexed) {
      if (keys.has(key) && !(isAnyGone && isOverLimit)) continue;
      this.indexed.delete(key);
      this.index.delete(key);
    }
  }

  /** Every question compares the stamps. Watching only spares a hover from showing what is outdated. */
  private watch(): void {
    const { abilities, connection } = this.session;
    if (this.isWatching || !abilities.watchesFiles) return;
    this.isWatching = true;
    const watchers = [{ globPattern: "**/*.{txt,xml,beacon,gz,xz,bz2,zip}" }];
    this.session.inBackground(
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }),
    );
  }

  /** Each gap is told once for as long as it lasts. */
  private tellOfGaps(ownKey: string): void {
    const gaps = [...this.indexed].flatMap(([key, { failure }]) =>
      failure && key !== ownKey ? [failure] : [],
    );
    if (this.isCutShort)
      gaps.unshift(t("Only {0} files are looked at. Open a smaller folder.", MOST_FILES));
    const news = gaps.filter((gap) => !this.told.has(gap));
    this.told = new Set(gaps);
    if (news.length > 0)
      this.session.show(
        MessageType.Warning,
        t("Not all dumps were searched. {0}", firstFew(this.session, news)),
      );
  }
}
