import type { Adapter, Binding } from '@inversify-companion/adapter';
import type { AnyFamily } from '../model/family.js';
import type { Member } from '../model/members.js';
import { MemberTable } from '../model/member-table.js';
import { Records } from './records.js';

/** The members of one set, as they are bound in one container. */
interface BoundSet {
  readonly family: AnyFamily;
  readonly members: readonly Member[];
  /** The member tables of that container. */
  readonly tables: MemberTables;
}

export const boundSets = /* @__PURE__ */ new Records<BoundSet>();

/**
 * One container's member table for each family, kept in step with its bound sets. Inversify may notify a
 * child of a change before the container where it happened, so any listener may update these, and more than
 * once.
 */
export class MemberTables {
  /** The sets that the tables were made from, in binding order. */
  #known = new Set<BoundSet>();
  readonly #byFamily = new WeakMap<AnyFamily, MemberTable>();

  constructor(private readonly adapter: Adapter) {}

  of(family: AnyFamily): MemberTable {
    let table = this.#byFamily.get(family);
    if (!table) {
      table = new MemberTable();
      for (const set of this.#known) if (set.family === family) table.add(set.members);
      this.#byFamily.set(family, table);
    }
    return table;
  }

  /** Adds or removes a set, after its record was bound or unbound. */
  update(set: BoundSet, record: Binding): void {
    const isBound = this.adapter.bindingWithId(record.id) !== undefined;
    if (!isBound) this.#remove(set);
    else if (!this.#known.has(set)) {
      this.#known.add(set);
      this.#byFamily.get(set.family)?.add(set.members);
    }
  }

  /** Looks at every record, for when anything may have changed. */
  refresh(): void {
    const bound = new Set(boundSets.own(this.adapter));
    for (const set of this.#known) if (!bound.has(set)) this.#remove(set);
    for (const set of bound) if (!this.#known.has(set)) this.#byFamily.delete(set.family);
    this.#known = bound;
  }

  #remove(set: BoundSet): void {
    if (!this.#known.delete(set)) return;
    if (!this.#byFamily.get(set.family)?.remove(set.members)) this.#byFamily.delete(set.family);
  }
}
