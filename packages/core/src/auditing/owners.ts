// Which container binds each singleton, and what becomes of one that a descendant builds.
import {
  type Binding,
  forgetValue,
  identifierOf,
  isManaged,
  isRequired,
  isUntouched,
  needsOfBinding,
  takesContext,
} from '@inversify-companion/adapter';
import type { Scope } from '../state/scope.js';

/** Why a singleton of an unknown ancestor cannot be built through a descendant. */
export type Obstacle = { readonly missing: unknown } | 'it could tell';

export class Owners {
  /** The containers that the library knows, from the farthest ancestor down to the one that is verified. */
  readonly scopes: readonly Scope[];
  readonly #byBinding = new Map<Binding, Scope>();
  /** The singletons that were not built in their own container's turn. */
  readonly #passedOver = new Set<Binding>();

  constructor(private readonly sample: Scope) {
    sample.announce();
    this.scopes = sample.chain().reverse();
    for (const scope of this.scopes)
      for (const binding of scope.adapter.allOwn()) this.#byBinding.set(binding, scope);
  }

  /** Inversify shows no way to a parent, so an ancestor that the library was never given is unknown. */
  of(binding: Binding): Scope | undefined {
    return (
      this.#byBinding.get(binding) ?? this.scopes.find(({ adapter }) => adapter.holds(binding))
    );
  }

  /** How many containers lie between the verified one and the one that binds it. */
  heightOf(binding: Binding): number {
    const lists = this.sample.adapter.byContainer(binding.serviceIdentifier);
    return lists.findIndex((list) => list.includes(binding));
  }

  /** What would make a binding come out differently here than in the ancestor at this height. */
  obstacleTo(binding: Binding, height: number): Obstacle | undefined {
    const { adapter } = this.sample;
    if (takesContext(binding) || adapter.activations(binding.serviceIdentifier).length)
      return 'it could tell';
    for (const need of needsOfBinding(binding).filter(isManaged)) {
      const isBound = adapter.byContainer(identifierOf(need)).map(({ length }) => length > 0);
      if (!isBound.slice(0, height).includes(true)) continue;
      const isMissing = isRequired(need) && !isBound.slice(height).includes(true);
      return isMissing ? { missing: identifierOf(need) } : 'it could tell';
    }
    return undefined;
  }

  /** Ends the turn of some bindings. From now on, only `built` may fill those that are still empty. */
  passOver(bindings: readonly Binding[]): void {
    for (const binding of bindings) if (isUntouched(binding)) this.#passedOver.add(binding);
  }

  built(binding: Binding): void {
    this.#passedOver.delete(binding);
  }

  /** A dynamic value does not declare what it asks for, and may have built one of those with a descendant's services. */
  undoCaptures(): void {
    for (const binding of this.#passedOver) {
      const mayHaveCaptured = needsOfBinding(binding).length > 0 || takesContext(binding);
      if (mayHaveCaptured) forgetValue(binding);
    }
  }
}
