import type { Binding } from '@inversify-companion/adapter';
import type { ContainerState } from '../state/container-state.js';
import type { Place } from '../building/dependencies.js';

/** Finds the container that holds a binding, among one container and its ancestors. */
export class Owners {
  /**
   * The states of this container and of its known ancestors, nearest first. An ancestor is known once it has
   * been given to `bindDescriptors`, `bindGeneric`, or `verify` with `all`. The others cannot be reached, since a
   * container does not expose its parent.
   */
  readonly states: readonly ContainerState[];
  readonly #places = new Map<Binding, Place>();

  constructor(private readonly start: ContainerState) {
    this.states = [...new Set([start, ...start.chain()])];
  }

  of(binding: Binding): Place {
    // Finds the owners of all the bindings of this identifier at once, since there may be many.
    if (!this.#places.has(binding)) this.#placeKnown(binding.serviceIdentifier);
    if (!this.#places.has(binding)) this.#placeUnknown(binding.serviceIdentifier);
    return this.#places.get(binding) ?? { state: this.start };
  }

  #placeKnown(identifier: unknown): void {
    for (const state of this.states)
      for (const binding of state.adapter.ownBindings(identifier))
        this.#places.set(binding, { state });
  }

  #placeUnknown(identifier: unknown): void {
    for (const [height, bindings] of this.start.adapter.bindingsByContainer(identifier).entries()) {
      for (const binding of bindings)
        if (!this.#places.has(binding)) this.#places.set(binding, { state: this.start, height });
    }
  }
}
