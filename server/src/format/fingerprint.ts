/** Fingerprints of links: four words for each, in an array that the next call overwrites. */
import { ByteList, copyWords } from "../bytes/byte-list";
import { Hasher } from "./hasher";
import type { Header } from "./header";
import { comparable, comparableParts, type Parts } from "./identity";
import type { Link } from "./link";
import { ANNOTATION_SPAN, sizeOf, SOURCE_SPAN, SPANS, TARGET_SPAN, type LinkRun } from "./link-run";
import type { Pattern } from "./pattern";
import { SEE_ALSO } from "./vocabulary";

/** No token can hold it. */
const SEPARATOR = 0;

/** For the links of one dump. It reads only what the header leaves open. */
export class Fingerprinter {
  private batch: Int32Array = new Int32Array(0);
  private readonly hasher = new Hasher();

  take(links: readonly Link[]): Int32Array {
    const { hasher } = this;
    const { input } = hasher;
    const batch = (this.batch = withRoom(this.batch, links.length));
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!;
      const { header, annotation } = link;
      input.addText(link.sourceFilling);
      input.addByte(SEPARATOR);
      // What merely repeats the source or the header needs no second reading.
      if (link.targetFilling !== link.sourceFilling) input.addText(link.targetFilling);
      input.addByte(SEPARATOR);
      if (header.relationPattern) input.addText(link.relation);
      else if (annotation !== header.message) input.addText(annotation);
      addDescription(link, input);
      hasher.digest(batch, 4 * index);
    }
    return batch;
  }
}

/** Gives the links of a run the fingerprints that `Fingerprinter` would give them. */
export class RunFingerprinter {
  private batch: Int32Array = new Int32Array(0);
  private readonly hasher = new Hasher();
  private readonly message: ByteList;

  constructor(header: Header) {
    this.message = ByteList.of(header.message);
  }

  take(run: LinkRun): Int32Array {
    const { hasher, message } = this;
    const { input } = hasher;
    const { utf8, spans } = run;
    const batch = (this.batch = withRoom(this.batch, sizeOf(run)));
    input.reserve(utf8.length);
    for (let offset = 0, out = 0; offset < spans.length; offset += SPANS, out += 4) {
      const { view, bytes } = input;
      const source = spans[offset + SOURCE_SPAN]!;
      const sourceEnd = spans[offset + SOURCE_SPAN + 1]!;
      const target = spans[offset + TARGET_SPAN]!;
      const targetEnd = spans[offset + TARGET_SPAN + 1]!;
      const annotation = spans[offset + ANNOTATION_SPAN]!;
      const annotationEnd = spans[offset + ANNOTATION_SPAN + 1]!;
      let at = copyWords(utf8.view, source, sourceEnd, view, 0);
      bytes[at++] = SEPARATOR;
      if (target !== source && !utf8.holds(target, targetEnd, utf8, source, sourceEnd))
        at = copyWords(utf8.view, target, targetEnd, view, at);
      bytes[at++] = SEPARATOR;
      if (!utf8.holds(annotation, annotationEnd, message, 0, message.length))
        at = copyWords(utf8.view, annotation, annotationEnd, view, at);
      input.length = at;
      hasher.digest(batch, out);
    }
    return batch;
  }
}

/** For links under any headers. It reads whole identifiers, in their comparable spelling. */
export class FullFingerprinter {
  private readonly source = new IdentifierHasher();
  private readonly target = new IdentifierHasher();
  private readonly rest = new Hasher();
  private sources: Int32Array = new Int32Array(0);
  private ends: Int32Array = new Int32Array(0);
  private links: Int32Array = new Int32Array(0);

  takeSources(links: readonly Link[]): Int32Array {
    const sources = (this.sources = withRoom(this.sources, links.length));
    for (let index = 0; index < links.length; index++) {
      const { header, sourceFilling } = links[index]!;
      this.source.read(header.prefix, sourceFilling).digest(sources, 4 * index);
    }
    return sources;
  }

  take(links: readonly Link[]): Int32Array {
    return this.takeAll(links).links;
  }

  /** Of the sources, of source and target together, and of the whole links. */
  takeAll(links: readonly Link[]): Record<"sources" | "ends" | "links", Int32Array> {
    const { rest } = this;
    const sources = this.takeSources(links);
    const ends = (this.ends = withRoom(this.ends, links.length));
    const wholes = (this.links = withRoom(this.links, links.length));
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!;
      const { header, targetFilling, relation, annotation } = link;
      this.target.read(header.target, targetFilling).digest(ends, 4 * index, sources);
      if (relation !== SEE_ALSO) rest.input.addText(relation);
      rest.input.addByte(SEPARATOR);
      rest.input.addText(annotation);
      addDescription(link, rest.input);
      rest.digest(wholes, 4 * index, ends);
    }
    return { sources, ends, links: wholes };
  }
}

/** The same four words as `takeSources` gives a link with this source. */
export function fingerprintOf(identifier: string): Int32Array {
  const [hasher, fingerprint] = [new Hasher(), new Int32Array(4)];
  hasher.input.addText(comparable(identifier));
  hasher.digest(fingerprint, 0);
  return fingerprint;
}

/** A pattern's start stays in the hasher from one identifier to the next. */
class IdentifierHasher {
  private readonly hasher = new Hasher();
  private pattern: Pattern | undefined;
  private parts: Parts = { before: "", middle: comparable, after: "" };

  read(pattern: Pattern, filling: string): Hasher {
    const { hasher } = this;
    if (pattern !== this.pattern) {
      this.pattern = pattern;
      this.parts = comparableParts(pattern);
      hasher.startWith(this.parts.before);
    }
    const { middle, after } = this.parts;
    hasher.input.addText(middle(filling));
    if (after !== "") hasher.input.addText(after);
    return hasher;
  }
}

function addDescription({ description }: Link, input: ByteList): void {
  if (description === "") return;
  input.addByte(SEPARATOR);
  input.addText(description);
}

function withRoom(batch: Int32Array, links: number): Int32Array {
  return batch.length < 4 * links ? new Int32Array(8 * links) : batch;
}
