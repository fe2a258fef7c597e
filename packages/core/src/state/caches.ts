import type { Adapter } from '@inversify-companion/adapter';
import { announceRemoval } from './removal-notices.js';

/** Makes Inversify and every registry forget what they have cached, although no binding has changed. */
export function forgetCached(adapter: Adapter): void {
  // Binding and unbinding the notice is what notifies the registries.
  const withdraw = announceRemoval(adapter, []);
  adapter.reset();
  withdraw();
}
