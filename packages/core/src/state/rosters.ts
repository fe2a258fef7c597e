import type { Adapter, Binding } from '@inversify-companion/adapter';
import type { AnyFamily } from '../model/family.js';
import type { Member } from '../model/members.js';
import { Roster } from '../model/roster.js';
import { Records } from './records.js';

/** The members of one set, as they are bound in one container. */
export interface BoundSet {
  readonly family: AnyFamily;
  readonly members: readonly Member[];
  /** Those of that container. */
  readonly rosters: Rosters;
}

export const sets = /* @__PURE__ */ new Records<BoundSet>();

/**
 * One container's rosters, kept in step with its sets. Inversify may tell a child of a change before
 * the container that it happened in, so any listener may bring them up to date, and more than once.
 */
export class Rosters {
  /** The sets that the rosters were made from, in binding order, each with its record. */
  #known = new Map<BoundSet, Binding>();
  /** The sets by their members' prototypes and sources. Only taking a set out needs it. */
  #index: Map<unknown, BoundSet[]> | undefined;
  readonly #byFamily = new WeakMap<AnyFamily, Roster>();

  constructor(private readonly adapter: Adapter) {}

  of(family: AnyFamily): Roster {
    let roster = this.#byFamily.get(family);
    if (!roster) {
      roster = new Roster();
      for (const set of this.#known.keys()) if (set.family === family) roster.add(set.members);
      this.#byFamily.set(family, roster);
    }
    return roster;
  }

  /** The sets that list a class, by its prototype, or a source. */
  setsWith(key: unknown): readonly BoundSet[] {
    if (!this.#index) {
      this.#index = new Map();
      for (const set of this.#known.keys()) this.#file(set);
    }
    return this.#index.get(key) ?? [];
  }

  recordOf(set: BoundSet): Binding | undefined {
    return this.#known.get(set);
  }

  /** Takes note of a set whose record has come or gone. */
  update(set: BoundSet, record: Binding): void {
    const isBound = this.adapter.withId(record.id) !== undefined;
    if (!isBound) this.#remove(set);
    else if (!this.#known.has(set)) {
      this.#known.set(set, record);
      this.#file(set);
      this.#byFamily.get(set.family)?.add(set.members);
    }
  }

  /** Looks at every record, for when anything may have changed. */
  refresh(): void {
    const records = this.adapter.own(sets.identifier);
    const bound = new Map(records.map((record) => [sets.in(record) as BoundSet, record]));
    this.#index = undefined;
    for (const set of this.#known.keys()) if (!bound.has(set)) this.#remove(set);
    for (const set of bound.keys()) if (!this.#known.has(set)) this.#byFamily.delete(set.family);
    this.#known = bound;
  }

  #file(set: BoundSet): void {
    const index = this.#index;
    if (index) for (const key of keysOf(set)) index.set(key, [...(index.get(key) ?? []), set]);
  }

  #remove(set: BoundSet): void {
    if (!this.#known.delete(set)) return;
    if (!this.#byFamily.get(set.family)?.remove(set.members)) this.#byFamily.delete(set.family);
    for (const key of this.#index ? keysOf(set) : []) {
      const others = this.setsWith(key).filter((each) => each !== set);
      if (others.length) this.#index?.set(key, others);
      else this.#index?.delete(key);
    }
  }
}

function keysOf({ members }: BoundSet): unknown[] {
  return members.flatMap(({ type, source }) => [type.prototype, source]);
}
