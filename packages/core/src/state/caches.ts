import type { Adapter } from '@inversify-companion/adapter';
import { announceRemoval } from './removal-notices.js';

/** Makes Inversify and every registry forget what they have cached, although no binding has changed. */
export function forgetCached(adapter: Adapter): void {
  // Registries listen only for changes of bindings, so a notice that removes nothing is bound and unbound.
  const withdraw = announceRemoval(adapter, []);
  adapter.reset();
  withdraw();
}
