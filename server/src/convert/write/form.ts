/** The text around a link's parts, made ready once for millions of links. */
import { ByteList, copyWords } from "../../bytes/byte-list";
import type { Link } from "../../format/link";
import { ANNOTATION_SPAN, SOURCE_SPAN, TARGET_SPAN, type LinkRun } from "../../format/link-run";
import { escapeString } from "./text";

/** The place of a part in a form. Of source and target, that is the filling of their pattern. */
export const SOURCE = SOURCE_SPAN;
export const TARGET = TARGET_SPAN;
export const ANNOTATION = ANNOTATION_SPAN;
/** No link of a run has one. */
export const DESCRIPTION = -1;

type Blank = typeof SOURCE | typeof TARGET | typeof ANNOTATION | typeof DESCRIPTION;
export type FormPiece = string | Blank;

export class Form {
  /** Each text is followed by a blank, but for the last. */
  private readonly texts: string[] = [];
  private readonly blanks: Blank[] = [];
  private encoded: ByteList[] | undefined;
  private readonly maxLength: number;

  /** Annotation and description are escaped as in a string. `spell` may change only `%` and what no URI holds. */
  constructor(
    pieces: readonly FormPiece[],
    private readonly spell: (filling: string) => string,
  ) {
    // With `+`, text would stay in pieces, to be joined anew for each link.
    const adjoining: string[] = [];
    for (const piece of pieces) {
      if (typeof piece === "string") adjoining.push(piece);
      else {
        this.texts.push(adjoining.splice(0).join(""));
        this.blanks.push(piece);
      }
    }
    this.texts.push(adjoining.join(""));
    this.maxLength = this.texts.reduce((sum, text) => sum + 3 * text.length, 0);
  }

  filledWith(link: Link): string {
    const { texts, blanks } = this;
    let text = texts[0]!;
    for (let index = 0; index < blanks.length; index++)
      text = text + this.partOf(link, blanks[index]!) + texts[index + 1]!;
    return text;
  }

  /** Adds the same as UTF-8, for the link whose spans begin at this offset. */
  addFilled({ utf8, spans }: LinkRun, offset: number, list: ByteList): void {
    const { blanks } = this;
    const texts = (this.encoded ??= this.texts.map((text) => ByteList.of(text)));
    list.reserve(this.maxLength + blanks.length * utf8.length);
    const { view } = list;
    let at = list.length;
    for (let index = 0; ; index++) {
      const text = texts[index]!;
      at = copyWords(text.view, 0, text.length, view, at);
      if (index === blanks.length) break;
      const span = offset + blanks[index]!;
      at = copyWords(utf8.view, spans[span]!, spans[span + 1]!, view, at);
    }
    list.length = at;
  }

  private partOf(link: Link, blank: Blank): string {
    if (blank === SOURCE) return this.spell(link.sourceFilling);
    if (blank === TARGET) return this.spell(link.targetFilling);
    return escapeString(blank === ANNOTATION ? link.annotation : link.description);
  }
}
