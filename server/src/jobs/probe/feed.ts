/** Compares a dump with what its FEED serves. */
import { Refusal } from "../../basics/refusal";
import { encodingNamed } from "../../bytes/encoding";
import type { Input } from "../../bytes/input";
import { unpacked } from "../../bytes/unpack";
import { Comparison, linksOf } from "../../format/comparison";
import { detectContent } from "../../format/detect";
import type { ReadOptions } from "../../format/dump";
import type { Piece } from "../../format/piece";
import { FEED_DIFFERS, feedDiffers } from "../../rules/probe/feed-differs";
import { isInTheWay, oneIsUnknown, targetUnknown } from "../../rules/probe/target-unknown";
import type { Finding } from "../../rules/rule";
import { Edition, TooLong } from "./edition";
import type { Answer } from "./network";
import type { Errand, Requester } from "./requester";
import { findingOf } from "./target-findings";
import { isSuccess, visit } from "./visit";

/** The answer may be this many times as long as the file, as XML is beside text, and then some. */
const [LENGTH_FACTOR, SPARE_LENGTH] = [8, 16 * 1024 * 1024];

export interface Feed {
  readonly address: URL;
  readonly at: Piece;
  readonly input: Input;
  readonly options: ReadOptions;
  readonly own: Edition;
}

/** Without a comparison, the answer is no dump. */
interface Published {
  faults: string[];
  comparison?: Comparison;
}

export async function feedFindings(
  feed: Feed,
  requester: Requester,
  errand: Errand,
): Promise<Finding[]> {
  const { address, at, input, options } = feed;
  let published: Published = { faults: [] };
  const read = async (answer: Answer): Promise<void> => {
    published = await readPublished(answer, feed, errand.signal);
  };
  const fetched = await visit(requester, address, { ...errand, read });
  if (fetched.obstacle) {
    const message = oneIsUnknown(isInTheWay(address.href, fetched.obstacle));
    return [findingOf(targetUnknown, { at, message })];
  }
  const { faults, comparison } = isSuccess(fetched)
    ? published
    : { faults: [FEED_DIFFERS.gone(fetched.status)] };
  if (comparison) {
    const own = await new Edition(errand.signal).read(input.open(), options);
    for await (const links of linksOf(own)) comparison.add("new", links);
    const { added, removed } = comparison.links.counts;
    if (added + removed > 0) faults.push(FEED_DIFFERS.links(added, removed));
  }
  return faults.map((message) => findingOf(feedDiffers, { at, message }));
}

/** It goes by the content, as many servers call any file text/html. */
async function readPublished(
  { headers, body }: Answer,
  { own, options: { dialect } }: Feed,
  signal: AbortSignal,
): Promise<Published> {
  const edition = new Edition(signal, LENGTH_FACTOR * own.length + SPARE_LENGTH);
  const comparison = new Comparison();
  try {
    const dump = await edition.read(unpacked(body), { dialect });
    for await (const links of linksOf(dump)) comparison.add("old", links);
  } catch (error) {
    if (error instanceof TooLong) return { faults: [FEED_DIFFERS.huge()] };
    if (!(error instanceof Refusal)) throw error;
    const isPage = detectContent(edition.opening) === "html";
    return { faults: [isPage ? FEED_DIFFERS.page() : FEED_DIFFERS.unreadable(error.message)] };
  }
  return { faults: encodingFaults(edition, own, headers["content-type"]), comparison };
}

/** Plain ASCII is the same in any encoding that a server may announce by default. */
function encodingFaults({ encoding, isAscii }: Edition, own: Edition, type = ""): string[] {
  if (encoding !== own.encoding) return [FEED_DIFFERS.encoding(encoding, own.encoding)];
  const charset = /charset\s*=\s*"?([\w.:-]{1,40})/i.exec(type)?.[1] ?? encoding;
  const isWrong = (encodingNamed(charset) ?? encoding) !== encoding && !isAscii;
  return isWrong ? [FEED_DIFFERS.charset(charset, encoding)] : [];
}
