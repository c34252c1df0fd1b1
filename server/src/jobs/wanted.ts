import { recognize, tokensOf } from "../convert/identifiers";
import { normalize } from "../format/characters";
import { comparable, comparableParts } from "../format/identity";
import type { Link } from "../format/link";
import { Pattern } from "../format/pattern";
import { escapeSimple, hasScheme } from "../format/uri";

/**
 * A source is wanted if an identifier is all of it, is its token, or is bare and ends it after a
 * separator. So it makes no difference how a dump is abbreviated.
 */
export class Wanted {
  /** In comparable spelling. */
  private readonly identifiers = new Set<string>();
  /** Those of dumps that lack their PREFIX, such as the GND number of an address that is asked for. */
  private readonly bare = new Set<string>();
  /** The last segments of all these. One look-up in it rules out nearly every link. */
  private readonly endings = new Set<string>();

  constructor(identifiers: Iterable<string>) {
    for (const given of identifiers) {
      const text = normalize(given);
      if (text === "") continue;
      this.add(comparable(text));
      this.add(escapeSimple(text));
      // Whatever spelling an import takes, such as (DE-588)118540238, stands for the authority's address.
      const known = recognize(text);
      if (!known) continue;
      const { authority } = known;
      for (const id of tokensOf(known.id, authority)) {
        const uri = comparable(new Pattern(authority.prefix).expand(id));
        this.add(uri);
        if (authority.isDistinctive && id === lastSegment(uri)) this.bare.add(id);
      }
    }
  }

  under(prefix: Pattern): (link: Link) => boolean {
    const { before, middle, after } = comparableParts(prefix);
    const endsInFilling = after === "" && (before === "" || SEPARATORS.includes(before.at(-1)!));
    // Where the pattern's text is not set apart, `middle` gives more than the token.
    const hidesToken = before === "" && !prefix.isDefault;
    return ({ sourceFilling, tokens }) => {
      const filling = middle(sourceFilling);
      const token = hidesToken ? comparable(tokens.source) : filling;
      if (this.identifiers.has(token)) return true;
      const ending = endsInFilling ? filling : before + filling + after;
      return this.endings.has(lastSegment(ending)) && this.has(before + filling + after);
    };
  }

  private add(spelling: string): void {
    this.identifiers.add(spelling);
    this.endings.add(lastSegment(spelling));
  }

  private has(source: string): boolean {
    if (this.identifiers.has(source) || this.bare.has(source)) return true;
    const text = source.replace(/\/$/, "");
    // The limit keeps a huge source with many separators from taking quadratic time.
    for (let start = text.length - 1; start > Math.max(0, text.length - 2000); start--) {
      if (!SEPARATORS.includes(text[start - 1]!)) continue;
      const ending = text.slice(start);
      if (this.identifiers.has(ending) && !hasScheme(ending)) return true;
    }
    return false;
  }
}

const SEPARATORS = "/#=:";

/** Without a closing slash, which GeoNames has. */
function lastSegment(identifier: string): string {
  const end = identifier.length - (identifier.endsWith("/") ? 1 : 0);
  let start = end;
  for (; start > 0; start--) {
    const code = identifier.charCodeAt(start - 1);
    if (code === 0x2f || code === 0x23 || code === 0x3d || code === 0x3a) break;
  }
  return identifier.slice(start, end);
}
