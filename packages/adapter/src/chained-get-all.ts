import type { ServiceIdentifier } from 'inversify';
import type { Adapter } from './adapter.js';

const CHAINED = { chained: true };

/**
 * `getAll` across a container and its ancestors, the container's own bindings first.
 *
 * Inversify adds a later binding to the end of a cached plan, whichever container it is in, and
 * before a call such as `whenNamed` constrains it. So such a plan is made again before its next use.
 */
export class ChainedGetAll {
  /** The identifiers whose plans were made here, and have not been added to since. */
  readonly #fresh = new Set<ServiceIdentifier>();

  constructor(private readonly adapter: Adapter) {
    adapter.listen((binding) => {
      if (binding) this.#fresh.delete(binding.serviceIdentifier);
      else this.#fresh.clear();
    });
  }

  getAll(identifier: ServiceIdentifier): unknown[] {
    this.#prepare(identifier);
    return this.adapter.container.getAll(identifier, CHAINED);
  }

  getAllAsync(identifier: ServiceIdentifier): Promise<unknown[]> {
    this.#prepare(identifier);
    return this.adapter.container.getAllAsync(identifier, CHAINED);
  }

  #prepare(identifier: ServiceIdentifier): void {
    if (this.#fresh.has(identifier)) return;
    this.adapter.invalidatePlans(identifier);
    this.#fresh.add(identifier);
  }
}
