import { t } from "../basics/language";
import { Refusal } from "../basics/refusal";
import { declareUtf8 } from "../bytes/encoding";
import { isSameInOutline, readSavedText, type SavedText } from "../features/encoding/saved-text";
import { verdictOn, type Verdict } from "../features/encoding/verdict";
import type { TextBuffer } from "../format/editing/buffer";
import type { Files } from "./files";

/** The file behind a text in the editor, as far as its encoding goes. */
export class SavedFile {
  private saved: SavedText = {};
  private stamp: string | undefined;
  /** Whether `saved` is from before the damaged text was saved over it. */
  private isLastCopy = false;
  private reading: Promise<void> = Promise.resolve();

  constructor(
    private readonly files: Files,
    private readonly uri: string,
    private readonly shown: { readonly text: TextBuffer },
  ) {}

  /** Reads the file anew if it has changed. */
  async verdict(): Promise<Verdict | undefined> {
    await (this.reading = this.reading.then(() => this.refresh()));
    const { text } = this.shown;
    const verdict = verdictOn(text, this.saved);
    if (!this.isLastCopy || verdict?.isMisread) return verdict;
    // The characters are back, so the file as it is now has the say again.
    [this.saved, this.stamp, this.isLastCopy] = [{}, undefined, false];
    return this.verdict();
  }

  /** Whether text and file differ in nothing but their decoding. */
  async holdsAllChanges(): Promise<boolean> {
    const text = this.shown.text.chunks.join("");
    return !this.isLastCopy && isSameInOutline(text, this.files.read(this.uri).open());
  }

  /** LSP cannot tell an editor in which encoding to save. So the server writes, and the editor reloads. */
  async saveAsUtf8(): Promise<void> {
    const verdict = await this.verdict();
    if (!verdict) throw new Refusal(t("The file is UTF-8 already."));
    if (verdict.isMisread || !verdict.right) throw new Refusal(verdict.message);
    if (/\.gz$/i.test(this.uri)) throw new Refusal(t("Unpack the file first."));
    if (!(await this.holdsAllChanges()))
      throw new Refusal(t("The text differs from the saved file. Save or reload it first."));
    await this.files.replace(this.uri, [declareUtf8(this.shown.text.chunks.join(""))]);
  }

  private async refresh(): Promise<void> {
    const stamp = await this.files.stamp(this.uri);
    if (stamp === this.stamp) return;
    this.stamp = stamp;
    const saved = await this.read().catch((): SavedText => ({}));
    // Some editors save at every keystroke. What that destroys can still be restored from here.
    const before = verdictOn(this.shown.text, this.saved);
    this.isLastCopy = !saved.foreign && before?.isMisread === true && before.right !== undefined;
    if (!this.isLastCopy) this.saved = saved;
  }

  private async read(): Promise<SavedText> {
    const input = this.files.read(this.uri);
    // To read a pipe would take its content away.
    return input.isRepeatable ? readSavedText(input.open()) : {};
  }
}
