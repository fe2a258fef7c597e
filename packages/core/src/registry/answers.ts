import type { AnyDescriptor, Entry } from '../typing/contracts.js';

export interface Match {
  readonly descriptor: AnyDescriptor;
  readonly name: string;
  /** What `Object.prototype` has under that name, such as `toString`, which must not be taken for a branch. */
  readonly inherited: unknown;
}

export interface Cache {
  readonly all: WeakMap<object, unknown>;
  /** The one that was used last, which spares a look into `all`. */
  latest: unknown;
}

/**
 * A registry's cache, which is replaced at each change of bindings. A result for an instance is keyed by its
 * prototype, and one for a class by the class. The maps that may be given classes outside the family are
 * weak.
 */
export class Answers {
  readonly of = new Map<unknown, AnyDescriptor>();
  readonly ofInstance = new Map<unknown, AnyDescriptor>();
  readonly named = new Map<unknown, AnyDescriptor>();
  readonly nameOf = new Map<unknown, string>();
  readonly match = new Map<unknown, Match>();
  readonly nearest = new WeakMap<object, AnyDescriptor>();
  /** Only the names that exist, since any string may be asked about. */
  readonly names = new Set<string>();
  readonly has = new WeakMap<object, boolean>();
  readonly entriesUnder = new WeakMap<object, readonly Entry<unknown, AnyDescriptor>[]>();
  entries: readonly Entry<unknown, AnyDescriptor>[] | undefined;
  /** A cache for other code, such as a JSON codec, that is emptied along with this one. */
  readonly others: Cache = { all: new WeakMap(), latest: undefined };
  /** The descriptors that `find` has tried, at the places of their entries. */
  readonly tried: (AnyDescriptor | undefined)[] = [];
}
