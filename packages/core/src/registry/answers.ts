import type { AnyDescriptor, Entry } from '../typing/contracts.js';

export interface Match {
  readonly descriptor: AnyDescriptor;
  readonly name: string;
  /** What every object has under that name, such as `toString`, which is no branch. */
  readonly inherited: unknown;
}

export interface Cache {
  readonly all: WeakMap<object, unknown>;
  /** The one that was used last, which spares a look into `all`. */
  latest: unknown;
}

/**
 * What a registry has answered since the last change of bindings. A question about an instance is
 * keyed by its prototype, and one about a class by the class. Where any class may be asked about,
 * member or not, the key is weak.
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
  /** What others, such as a codec, have worked out from these answers. */
  readonly others: Cache = { all: new WeakMap(), latest: undefined };
  /** The descriptors that `find` has tried, at the places of their entries. */
  readonly tried: (AnyDescriptor | undefined)[] = [];
}
