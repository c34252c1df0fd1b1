import type { ByteList } from "../bytes/byte-list";
import type { Header } from "./header";

/** Where a link's parts begin among its `SPANS` numbers. Each is followed by where that part ends. */
export const SOURCE_SPAN = 0;
export const TARGET_SPAN = 2;
export const ANNOTATION_SPAN = 4;
export const SPANS = 6;

/**
 * Consecutive link lines whose tokens need no change: source and target are their own fillings, and
 * the annotation needs no escape. They are kept as places in the input's bytes, so that they can be
 * hashed and written without a string or an object. A run is valid until the next batch is read.
 */
export interface LinkRun {
  readonly header: Header;
  readonly firstLine: number;
  readonly utf8: ByteList;
  /** `SPANS` numbers for each link. Without a target token, the target's span is the source's. */
  readonly spans: Int32Array;
}

export function sizeOf({ spans }: LinkRun): number {
  return spans.length / SPANS;
}
