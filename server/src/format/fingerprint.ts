/** Fingerprints of links: four words for each, in an array that the next call overwrites. */
import { Hasher } from "./hasher";
import { comparable, comparableParts, type Parts } from "./identity";
import type { Link } from "./link";
import type { Pattern } from "./pattern";
import { SEE_ALSO } from "./vocabulary";

/** For the links of one dump. It reads only what the header leaves open. */
export class Fingerprinter {
  private batch: Int32Array = new Int32Array(0);
  private readonly hasher = new Hasher();

  take(links: readonly Link[]): Int32Array {
    const { hasher } = this;
    const batch = (this.batch = withRoom(this.batch, links));
    for (let index = 0; index < links.length; index++) {
      const link = links[index]!;
      const { header, sourceFilling, targetFilling, annotation } = link;
      hasher.length = 0;
      hasher.appendWhole(sourceFilling);
      // What merely repeats the source or the header needs no second reading.
      hasher.appendWhole(targetFilling === sourceFilling ? "" : targetFilling);
      if (header.relationPattern) hasher.appendWhole(link.relation);
      else hasher.appendWhole(annotation === header.message ? "" : annotation);
      if (link.description !== "") hasher.append(link.description);
      hasher.digest(batch, 4 * index);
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
    const sources = (this.sources = withRoom(this.sources, links));
    for (let index = 0; index < links.length; index++) {
      const { header, sourceFilling } = links[index]!;
      this.source.read(header.prefix, sourceFilling).digest(sources, 4 * index);
    }
    return sources;
  }

  /** Of the sources, of source and target together, and of the whole links. */
  take(links: readonly Link[]): Record<"sources" | "ends" | "links", Int32Array> {
    const { rest } = this;
    const sources = this.takeSources(links);
    const ends = (this.ends = withRoom(this.ends, links));
    const wholes = (this.links = withRoom(this.links, links));
    for (let index = 0; index < links.length; index++) {
      const { header, targetFilling, relation, annotation, description } = links[index]!;
      this.target.read(header.target, targetFilling).digest(ends, 4 * index, sources);
      rest.length = 0;
      rest.appendWhole(relation === SEE_ALSO ? "" : relation);
      rest.appendWhole(annotation);
      rest.append(description);
      rest.digest(wholes, 4 * index, ends);
    }
    return { sources, ends, links: wholes };
  }
}

/** The same four words as `takeSources` gives a link with this source. */
export function fingerprintOf(identifier: string): Int32Array {
  const [hasher, fingerprint] = [new Hasher(), new Int32Array(4)];
  hasher.append(comparable(identifier));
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
      hasher.length = 0;
      hasher.append(this.parts.before);
    }
    const { before, middle, after } = this.parts;
    hasher.length = before.length;
    hasher.append(middle(filling));
    if (after !== "") hasher.append(after);
    return hasher;
  }
}

function withRoom(batch: Int32Array, links: readonly Link[]): Int32Array {
  return batch.length < 4 * links.length ? new Int32Array(8 * links.length) : batch;
}
