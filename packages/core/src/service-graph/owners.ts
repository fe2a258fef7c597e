import type { Binding } from '@inversify-companion/adapter';
import type { Scope } from '../state/container-state.js';
import type { Place } from '../building/dependencies.js';

/** Finds the container that holds a binding, among one container and its ancestors. */
export class Owners {
  /** Those that the library has been given, nearest first. Inversify shows no way to the others. */
  readonly scopes: readonly Scope[];
  readonly #places = new Map<Binding, Place>();

  constructor(private readonly start: Scope) {
    this.scopes = [...new Set([start, ...start.chain()])];
  }

  of(binding: Binding): Place {
    // All the bindings of an identifier are placed at once, since there may be many.
    if (!this.#places.has(binding)) this.#placeKnown(binding.serviceIdentifier);
    if (!this.#places.has(binding)) this.#placeUnknown(binding.serviceIdentifier);
    return this.#places.get(binding) ?? { scope: this.start };
  }

  #placeKnown(identifier: unknown): void {
    for (const scope of this.scopes)
      for (const binding of scope.adapter.own(identifier)) this.#places.set(binding, { scope });
  }

  #placeUnknown(identifier: unknown): void {
    for (const [height, bindings] of this.start.adapter.byContainer(identifier).entries()) {
      for (const binding of bindings)
        if (!this.#places.has(binding)) this.#places.set(binding, { scope: this.start, height });
    }
  }
}
