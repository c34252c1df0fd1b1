/** Sets the plain lines of a dump aside in runs, for a reader that only passes them on. */
import { MAX_LINE_LENGTH } from "../../basics/limits";
import type { Header } from "../header";
import { ANNOTATION_SPAN, SOURCE_SPAN, SPANS, TARGET_SPAN, type LinkRun } from "../link-run";
import { PLAIN_TEXT } from "../traits";
import type { Scanner } from "./scanner";

/** `http`, as the four bytes are read at once. */
const HTTP = 0x68747470;

export class RunFinder {
  private spans = new Int32Array(0);
  private length = 0;

  private constructor(
    private readonly header: Header,
    private readonly scanner: Scanner,
    private readonly sourceTraits: number,
    private readonly targetTraits: number,
  ) {}

  /** None for a header under which each link takes more than copying. */
  static under(header: Header, scanner: Scanner): RunFinder | undefined {
    const { prefix, target, relationPattern } = header;
    if (relationPattern || prefix.keptTraits === undefined || target.keptTraits === undefined)
      return undefined;
    return new RunFinder(header, scanner, prefix.keptTraits, target.keptTraits);
  }

  /** Before the first of the lines that the scanner has loaded. */
  reset(): void {
    // No plain line is shorter than five digits and its line end.
    const room = SPANS * Math.ceil(this.scanner.utf8.length / 6);
    if (this.spans.length < room) this.spans = new Int32Array(2 * room);
    this.length = 0;
  }

  /**
   * Takes the scanner's line and all below it for as long as they are plain. It leaves the scanner
   * on a numbered line, for the rules to see it with what follows.
   */
  take(firstLine: number): LinkRun | undefined {
    const { header, scanner, length } = this;
    if (!scanner.isNumbered || scanner.utf8.length >= MAX_LINE_LENGTH) return undefined;
    while (this.addIfPlain()) scanner.advance();
    if (this.length === length) return undefined;
    return {
      header,
      firstLine,
      utf8: scanner.utf8,
      spans: this.spans.subarray(length, this.length),
    };
  }

  private addIfPlain(): boolean {
    const { scanner, spans, length } = this;
    const needsUrls = this.header.target.isDefault;
    const { bars, bounds, tokenTraits } = scanner;
    if (bars > 2 || scanner.traits & ~PLAIN_TEXT || !scanner.isNextNumbered) return false;
    // Without TARGET, a URL is the target in the second place too.
    const target = needsUrls || (bars === 2 && bounds[3]! > bounds[2]! + 1) ? bars : 0;
    if (tokenTraits[0]! & ~this.sourceTraits || tokenTraits[target]! & ~this.targetTraits)
      return false;
    if (needsUrls && !this.isUrlAt(bounds[target]! + 1)) return false;
    const hasAnnotation = bars > 0 && target !== 1;
    spans[length + SOURCE_SPAN] = bounds[0]! + 1;
    spans[length + SOURCE_SPAN + 1] = bounds[1]!;
    spans[length + TARGET_SPAN] = bounds[target]! + 1;
    spans[length + TARGET_SPAN + 1] = bounds[target + 1]!;
    spans[length + ANNOTATION_SPAN] = hasAnnotation ? bounds[1]! + 1 : 0;
    spans[length + ANNOTATION_SPAN + 1] = hasAnnotation ? bounds[2]! : 0;
    this.length += SPANS;
    return true;
  }

  private isUrlAt(from: number): boolean {
    const { bytes, view } = this.scanner.utf8;
    const colon = bytes[from + 4] === 0x73 ? from + 5 : from + 4;
    return view.getInt32(from) === HTTP && bytes[colon] === 0x3a;
  }
}
