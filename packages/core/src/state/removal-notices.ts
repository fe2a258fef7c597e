// When Inversify unloads a module or clears its plans, it tells listeners only that anything may have
// changed. Checking every binding would take time in proportion to the whole container. So the library first
// binds a notice that lists the bindings which will be removed.
import type { Adapter, Binding } from '@inversify-companion/adapter';
import { Records } from './records.js';

interface RemovalNotice {
  readonly leaving: readonly Binding[];
  /** The containers that have used this notice. Each may use it for only one reset. */
  readonly readBy: WeakSet<Adapter>;
}

/** As a record, a notice reaches descendants, and a `restore` or `unbindAll` takes it away. */
const notices = /* @__PURE__ */ new Records<RemovalNotice>();

/**
 * Announces that the next reset removes only these bindings. It returns a function that withdraws the notice.
 */
export function announceRemoval(adapter: Adapter, leaving: readonly Binding[]): () => void {
  const notice = { leaving, readBy: new WeakSet<Adapter>() };
  notices.add(adapter.container, notice);
  return () => {
    for (const record of adapter.ownBindings(notices.identifier)) {
      if (notices.in(record) === notice) void adapter.unbind(record);
    }
  };
}

/** During a reset: the bindings that it removed, if a notice announced them. */
export function announcedRemoval(adapter: Adapter): readonly Binding[] | undefined {
  const notice = notices
    .chained(adapter)
    .find(
      ({ leaving, readBy }) =>
        !readBy.has(adapter) && !leaving.some(({ id }) => adapter.bindingWithId(id)),
    );
  notice?.readBy.add(adapter);
  return notice?.leaving;
}
