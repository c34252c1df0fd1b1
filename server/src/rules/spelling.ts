/** The name that a word is most likely a slip for: one slip away, or two in a long name. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  return (
    names.find((name) => isWithin(word, name, 1)) ??
    names.find((name) => name.length >= 8 && isWithin(word, name, 2))
  );
}

/** A slip is a letter too many, too few or wrong, or two letters swapped. */
function isWithin(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (slips === 0 || Math.abs(a.length - b.length) > slips) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const goesOn = (skipA: number, skipB: number): boolean =>
    isWithin(a.slice(same + skipA), b.slice(same + skipB), slips - 1);
  const isSwapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return goesOn(1, 1) || goesOn(1, 0) || goesOn(0, 1) || (isSwapped && goesOn(2, 2));
}
