interface Entry<Result> {
  readonly keys: readonly unknown[];
  readonly result: Result;
}

/** Remembers what was made of each subject, in each of the few ways that it is asked for. */
export class Memo<Result> {
  #entries: Map<unknown, Entry<Result>[]> | undefined;

  /** Calls `make`, unless it has a result for this subject and the same keys. */
  once(subject: unknown, keys: readonly unknown[], make: () => Result): Result {
    this.#entries ??= new Map();
    const entries = this.#entries.get(subject) ?? [];
    const known = entries.find((entry) => entry.keys.every((key, at) => key === keys[at]));
    if (known) return known.result;
    this.#entries.set(subject, entries);
    const result = make();
    entries.push({ keys, result });
    return result;
  }
}
