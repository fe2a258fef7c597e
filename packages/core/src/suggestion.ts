/** The known name that `name` is most likely a slip for: a few edits away, ignoring case. */
export function suggest(name: string, known: readonly string[]): string | undefined {
  let best: string | undefined;
  let limit = name.length < 3 ? 1 : 3;
  for (const candidate of known) {
    // The length test also keeps a huge name from costing anything.
    if (Math.abs(candidate.length - name.length) >= limit) continue;
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}

/** Levenshtein distance, one row of the table at a time. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (const letter of a.split('')) {
    let left = Infinity;
    let diagonal = Infinity;
    row = row.map((above, column) => {
      left = Math.min(left + 1, above + 1, diagonal + Number(letter !== b[column - 1]));
      diagonal = above;
      return left;
    });
  }
  return row[b.length] as number;
}
