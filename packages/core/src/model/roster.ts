import type { AnyType } from './descriptor.js';
import type { Member } from './members.js';

/** The members of one family that one container bound itself. A later one replaces an earlier one. */
export class Roster {
  readonly #byName = new Map<unknown, Member>();
  readonly #byPrototype = new Map<unknown, Member>();

  add(members: readonly Member[]): void {
    for (const member of members) {
      const replaced = this.of(member.type);
      for (const name of replaced?.names ?? []) {
        if (this.named(name) === replaced) this.#byName.delete(name);
      }
      for (const name of member.names) this.#byName.set(name, member);
      this.#byPrototype.delete(member.type.prototype);
      this.#byPrototype.set(member.type.prototype, member);
    }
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
