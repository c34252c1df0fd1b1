import type { Work } from "./work";

const RUN = 1024;

/** A stable merge sort that pauses. */
export function* sortedInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Work<T[]> {
  if (items.length <= RUN) {
    yield;
    return items.toSorted(compare);
  }
  const middle = items.length >> 1;
  const left = yield* sortedInSteps(items.slice(0, middle), compare);
  const right = yield* sortedInSteps(items.slice(middle), compare);
  if (compare(left.at(-1)!, right[0]!) <= 0) return left.concat(right);
  const sorted = new Array<T>(items.length);
  for (let [a, b] = [0, 0]; a + b < items.length;) {
    const isLeft = b === right.length || (a < left.length && compare(left[a]!, right[b]!) <= 0);
    sorted[a + b] = isLeft ? left[a++]! : right[b++]!;
    if ((a + b) % RUN === 0) yield;
  }
  return sorted;
}
