/** The one way to a file's bytes, in every host: on the server's disk, or else through the client. */
import type { Connection } from "vscode-languageserver";
import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import type { Input } from "../bytes/input";
import { clientStore } from "./client-store";
import type { Host, Listed, Store, Text } from "./host";

const WATCH_MS = 1000;

export class Files {
  /** Whether the client reaches files for the server. */
  hasClient = false;
  /** The folders of the workspace. */
  folders: string[] = [];
  private readonly client: Store;
  private readonly watches = new Set<() => void>();

  constructor(
    connection: Connection,
    private readonly host: Host,
  ) {
    this.client = clientStore(connection);
  }

  /** `pause` hears what share has been read. It may throw to end the reading. */
  read(uri: string, pause: (share?: number) => Promise<void> = () => this.host.pause()): Input {
    return this.required(uri).read(uri, (bytes, total) => pause(total && bytes / total));
  }

  /** Undefined for what does not exist or cannot be reached. */
  async stamp(uri: string): Promise<string | undefined> {
    return this.storeOf(uri)
      ?.stamp(uri)
      .catch(() => undefined);
  }

  /** Undefined for what is no folder or cannot be reached. */
  async list(uri: string): Promise<Listed[] | undefined> {
    return this.storeOf(uri)
      ?.list(uri)
      .catch(() => undefined);
  }

  create(uri: string, text: Text): Promise<void> {
    return this.required(uri).create(uri, text);
  }

  replace(uri: string, text: Text): Promise<void> {
    return this.required(uri).replace(uri, text);
  }

  /**
   * Calls `look` now and then, until the function that it gives is called. Many editors cannot watch
   * files for a server, and none outside the workspace, so the watcher compares stamps itself.
   */
  watch(look: () => Promise<void>): () => void {
    let isLooking = false;
    const timer = setInterval(() => {
      if (isLooking) return;
      isLooking = true;
      const done = (): boolean => (isLooking = false);
      look().then(done, done);
    }, WATCH_MS);
    const stop = (): void => {
      clearInterval(timer);
      this.watches.delete(stop);
    };
    this.watches.add(stop);
    return stop;
  }

  stopWatching(): void {
    for (const stop of this.watches) stop();
  }

  private storeOf(uri: string): Store | undefined {
    if (this.host.disk && uri.startsWith("file:")) return this.host.disk;
    return this.hasClient && !uri.startsWith("untitled:") ? this.client : undefined;
  }

  private required(uri: string): Store {
    const store = this.storeOf(uri);
    if (!store) throw new Refusal(t("This file cannot be reached from here. Open it first."));
    return store;
  }
}
