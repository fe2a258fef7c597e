// When Inversify unloads a module or drops its plans, it says only that anything may have changed.
// Looking at everything would make that as slow as the container is large, so the library first
// leaves a notice of what will go.
import type { Adapter, Binding } from '@inversify-companion/adapter';
import { Records } from './records.js';

interface RemovalNotice {
  readonly leaving: readonly Binding[];
  /** A notice explains one reset to each container. */
  readonly readBy: WeakSet<Adapter>;
}

/** As a record, a notice reaches descendants, and a `restore` or `unbindAll` takes it away. */
const notices = /* @__PURE__ */ new Records<RemovalNotice>();

/** Says that the next reset to find these bindings gone is about them alone. It returns a function that withdraws this. */
export function announceRemoval(adapter: Adapter, leaving: readonly Binding[]): () => void {
  const notice = { leaving, readBy: new WeakSet<Adapter>() };
  notices.add(adapter.container, notice);
  return () => {
    for (const record of adapter.ownBindings(notices.identifier)) {
      if (notices.in(record) === notice) void adapter.unbind(record);
    }
  };
}

/** The bindings whose going is all that this reset is about, if a notice says so. */
export function announcedRemoval(adapter: Adapter): readonly Binding[] | undefined {
  const notice = notices
    .inherited(adapter)
    .find(
      ({ leaving, readBy }) =>
        !readBy.has(adapter) && !leaving.some(({ id }) => adapter.bindingWithId(id)),
    );
  notice?.readBy.add(adapter);
  return notice?.leaving;
}

/** Makes Inversify and every registry forget what they have cached, although no binding has changed. */
export function forgetCached(adapter: Adapter): void {
  // The notice's own coming and going is what tells the registries.
  const withdraw = announceRemoval(adapter, []);
  adapter.reset();
  withdraw();
}
