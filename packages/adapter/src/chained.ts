import type { ServiceIdentifier } from 'inversify';
import type { Adapter } from './adapter.js';

const CHAINED = { chained: true };

/**
 * `getAll` across a container and its ancestors, the container's own bindings first.
 *
 * Inversify adds a later binding to the end of a cached plan, whichever container it is in, and
 * before a call such as `whenNamed` constrains it. So such a plan is dropped before its next use.
 */
export class Chained {
  readonly #planned = new Set<ServiceIdentifier>();
  #isStale = false;

  constructor(private readonly adapter: Adapter) {
    adapter.listen((binding) => {
      if (!binding) this.#planned.clear();
      this.#isStale = !!binding && (this.#isStale || this.#planned.has(binding.serviceIdentifier));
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
    if (this.#isStale) this.adapter.reset();
    this.#planned.add(identifier);
  }
}
