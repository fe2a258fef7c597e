import type { AnyType } from '../reflection/type.js';
import type { Member } from './members.js';

/** The members of one family that one container bound itself. A later one replaces an earlier one. */
export class MemberTable {
  readonly #byName = new Map<unknown, Member>();
  readonly #byPrototype = new Map<unknown, Member>();

  #hasReplaced = false;

  add(members: readonly Member[]): void {
    for (const member of members) {
      const replaced = this.of(member.type);
      if (replaced ?? member.names.some((name) => this.named(name))) this.#hasReplaced = true;
      for (const name of replaced?.names ?? []) {
        if (this.named(name) === replaced) this.#byName.delete(name);
      }
      for (const name of member.names) this.#byName.set(name, member);
      this.#byPrototype.delete(member.type.prototype);
      this.#byPrototype.set(member.type.prototype, member);
    }
  }

  /**
   * Returns `false`, and removes nothing, if any member has replaced another. The caller must then rebuild
   * the table, to bring that one back.
   */
  remove(members: readonly Member[]): boolean {
    if (this.#hasReplaced) return false;
    for (const { type, names } of members) {
      this.#byPrototype.delete(type.prototype);
      for (const name of names) this.#byName.delete(name);
    }
    return true;
  }

  of(type: AnyType): Member | undefined {
    return this.#byPrototype.get(type.prototype);
  }

  /** The member with this name or alias. */
  named(name: unknown): Member | undefined {
    return this.#byName.get(name);
  }

  /** In binding order. */
  members(): Member[] {
    return [...this.#byPrototype.values()];
  }
}
