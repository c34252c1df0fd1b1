import { FullFingerprinter } from "../../format/fingerprint";
import type { Link } from "../../format/link";
import { LinkSet } from "../../format/link-set";

/** Passes the new links on. A link is a duplicate if it is one without its label, or becomes one by it. */
export class Distinct {
  private readonly unlabelled = new LinkSet(0, new FullFingerprinter());
  private readonly all: LinkSet;

  constructor(expected: number) {
    this.all = new LinkSet(expected, new FullFingerprinter());
  }

  beforeLabels<T extends Link>(links: T[]): T[] {
    const areNew = this.unlabelled.addAll(links.filter((link) => link.annotation === ""));
    let next = 0;
    return links.filter((link) => link.annotation !== "" || areNew[next++]);
  }

  afterLabels<T extends Link>(links: T[]): T[] {
    return this.all.takeNew(links);
  }
}
