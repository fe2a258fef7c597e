/** The known name that `name` is most likely a slip for: fewest edits away, ignoring case. */
export function suggest(name: string, known: readonly string[]): string | undefined {
  const lower = name.toLowerCase();
  return (name.length < 3 ? [0] : [0, 1, 2]).flatMap((edits) =>
    known.filter((candidate) => isWithin(edits, lower, candidate.toLowerCase())),
  )[0];
}

/** Whether a few insertions, deletions and substitutions turn `a` into `b`. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (edits < 0 || a === b) return edits >= 0;
  if (a[0] === b[0]) return isWithin(edits, a.slice(1), b.slice(1));
  return (
    isWithin(edits - 1, a.slice(1), b.slice(1)) ||
    isWithin(edits - 1, a.slice(1), b) ||
    isWithin(edits - 1, a, b.slice(1))
  );
}
