import type {
  TextDocumentContentChangeEvent,
  TextDocumentItem,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver";
import { t } from "../basics/language";
import { diagnostics, KEPT_OF_EACH_RULE } from "../features/diagnostics";
import { findingOf, type Verdict } from "../features/encoding/verdict";
import { StandingFindings } from "../features/standing-findings";
import { hasBeaconRoot, OPENING_LENGTH } from "../format/detect";
import { Document } from "../format/editing/document";
import { comparePositions, LINE_END, type Edit } from "../format/position";
import type { Work } from "../basics/work";
import { DocumentCheck } from "../checker/document-check";
import type { DocumentFindings } from "../checker/document-findings";
import { Tally } from "../checker/tally";
import { fileNameOf } from "./names";
import { SavedFile } from "./saved-file";
import type { Session } from "./session";
import { Task, type TaskOptions } from "./task";
import { dumpSettingsOf, type DumpSettings, type Layer } from "../jobs/settings";
import { layerFor } from "./configuration";

export interface Review {
  findings: DocumentFindings;
  encoding: Verdict | undefined;
  links: number;
  /** What the user is shown. For a misread text that is one error, as the rest may only follow from it. */
  tally: Tally;
}

let checksBegun = 0;

/** A document that the client has opened. It keeps its diagnostics up to date. */
export class OpenDump {
  readonly uri: string;
  readonly document: Document;
  readonly saved: SavedFile;
  /** What trying the links has found. */
  readonly tried: StandingFindings;
  /** Where the author last worked. */
  focusLine = 0;
  /** Counts the changes of text and settings. Work on an earlier revision is stale. */
  revision = 0;
  /** Like a file's stamp. Unlike `revision`, it does not repeat when the document is opened again. */
  stamp = "";
  /** The editor's, with the nearest `.beaconrc.json` over them. They are those of the latest review. */
  settings: DumpSettings;
  private settingsFrom: unknown[] = [];
  private layer: Promise<Layer> | undefined;
  private version: number;
  private readonly isXmlLanguage: boolean;
  private readonly analysis: DocumentCheck;
  private checking: Promise<Review | undefined> = Promise.resolve(undefined);
  private hasDiagnostics = false;
  private isClosed = false;
  private encodingMessage: string | undefined;
  private readonly stopWatching: () => void;

  constructor(
    private readonly session: Session,
    { uri, languageId, version, text }: TextDocumentItem,
  ) {
    this.uri = uri;
    this.version = version;
    this.settings = session.settings;
    this.isXmlLanguage = /xml/i.test(languageId);
    this.document = new Document(text, session.settings.dialect);
    this.analysis = new DocumentCheck(this.document);
    this.tried = new StandingFindings(this.document);
    this.saved = new SavedFile(session.files, uri, this.document);
    // Saving in another encoding, or a new configuration, leaves the text as it is.
    this.stopWatching = session.files.watch(async () => {
      await this.review();
      if (!this.isDump) return;
      if ((await this.saved.verdict())?.message !== this.encodingMessage) this.check();
      else await this.reconfigure();
    });
    this.check();
  }

  /** Other XML is left alone. */
  get isDump(): boolean {
    return !this.isXmlLanguage || hasBeaconRoot(this.document.text.opening(OPENING_LENGTH));
  }

  change(changes: TextDocumentContentChangeEvent[], version: number): void {
    try {
      for (const change of changes) {
        const range = "range" in change ? change.range : undefined;
        this.document.edit(range, change.text);
        if (range) this.tried.follow(range, change.text);
        this.focusLine = range?.start.line ?? this.focusLine;
      }
    } finally {
      this.version = version;
      this.check();
    }
  }

  /** Checks anew, at once: a delay would only hide how long it takes. */
  check(): void {
    const { session } = this;
    if (this.isClosed) return;
    this.revision++;
    this.stamp = `open ${++checksBegun}`;

    if (!this.isDump) return this.forget();
    this.checking = this.reviewed().then((review) => {
      if (review) this.publish(diagnostics(review.tally, this.uri), this.version);
      return review;
    });
    session.inBackground(this.checking);
  }

  /** Checks anew if the configuration has changed. */
  async reconfigure(): Promise<void> {
    const layer = await layerFor(this.session, this.uri);
    if (layer === (await this.layer)) return;
    this.layer = Promise.resolve(layer);
    this.check();
  }

  close(): void {
    this.stopWatching();
    this.isClosed = true;
    this.forget();
  }

  /** The review of the present text, once it is done. There is none if the user cancelled it. */
  async review(): Promise<Review | undefined> {
    for (;;) {
      const { checking } = this;
      const review = await checking;
      if (checking === this.checking) return review;
    }
  }

  /** Gives undefined if the work is cancelled, or the text changes before it is done. */
  /** The progress stays until `conclude` has settled. */
  run<T>(
    options: TaskOptions,
    work: Work<T>,
    conclude?: (result: T) => Promise<void>,
  ): Promise<T | undefined> {
    const { revision } = this;
    const isStale = (): boolean => revision !== this.revision;
    return Task.run(this.session, { ...options, isStale }, async (task) => {
      await task.pause();
      const result = await task.finish(work);
      await conclude?.(result);
      return result;
    });
  }

  /** With the document's own line ends, and nothing past its end. */
  textEdits(edits: Edit[]): TextEdit[] {
    const { end, lineEnd } = this.document.text;
    return edits.map(({ range, newText }) => ({
      range: { start: range.start, end: comparePositions(range.end, end) > 0 ? end : range.end },
      newText: lineEnd === "\n" ? newText : newText.split(LINE_END).join(lineEnd),
    }));
  }

  workspaceEdit(edits: Edit[]): WorkspaceEdit {
    const { uri, version } = this;
    if (!this.session.abilities.versionedEdits)
      return { changes: { [uri]: this.textEdits(edits) } };
    return { documentChanges: [{ textDocument: { uri, version }, edits: this.textEdits(edits) }] };
  }

  private async reviewed(): Promise<Review | undefined> {
    const { revision, session, document } = this;
    const encoding = await this.saved.verdict();
    const layer = await (this.layer ??= layerFor(session, this.uri));
    if (revision !== this.revision) return undefined;
    this.settle(layer);
    this.encodingMessage = encoding?.message;
    document.misreading = encoding?.isMisread ? encoding.message : undefined;
    const { rules } = this.settings;
    const work = this.analysis.run(rules, KEPT_OF_EACH_RULE);
    const findings = await this.run({ title: t("Checking {0}", fileNameOf(this.uri)) }, work);
    if (!findings) return undefined;
    for (const finding of this.tried.current) findings.add(finding);
    const tally = encoding?.isMisread ? new Tally(1) : findings.tally;
    const finding = encoding && findingOf(encoding, rules);
    if (finding) tally.add(finding);
    return { findings, encoding, links: findings.links, tally };
  }

  /** The checker is kept for as long as it is given the same rules, so these are made anew only on a change. */
  private settle(layer: Layer): void {
    const { session, document } = this;
    if (this.settingsFrom[0] === session.settings && this.settingsFrom[1] === layer) return;
    this.settingsFrom = [session.settings, layer];
    this.settings = dumpSettingsOf(...session.settings.layers, layer);
    if (document.dialect !== this.settings.dialect) document.dialect = this.settings.dialect;
  }

  /** Ends all work on the document, and takes its diagnostics back. */
  private forget(): void {
    this.revision++;
    this.checking = Promise.resolve(undefined);
    if (this.hasDiagnostics || this.isDump) this.publish([]);
  }

  private publish(found: ReturnType<typeof diagnostics>, version?: number): void {
    this.hasDiagnostics = found.length > 0;
    this.session.inBackground(
      this.session.connection.sendDiagnostics({ uri: this.uri, version, diagnostics: found }),
    );
  }
}
