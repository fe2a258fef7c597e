// Nothing that has left a container is kept, unless it still has to be disposed of.
import { Container, ContainerModule } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  type Contract,
  enableModules,
  expectForEach,
  family,
  getAllFor,
  openGeneric,
  perType,
  provide,
  start,
  stop,
  type TypeInfo,
  unbindDescriptors,
} from 'inversify-companion';
import { dataClass, jsonCodec } from 'inversify-companion/json';
import { fake, withFakes } from 'inversify-companion/testing';
import { describe, expect, test, vi } from 'vitest';
import { isCollected } from '../packages/core/src/memory.fixture.js';

class Base extends dataClass({}) {}
class Store<T> {
  constructor(readonly descriptor: TypeInfo<T>) {}
}
const Things = family<Contract<Base>>('things');
const storeOf = openGeneric(Things, Store, []);
const handlerOf = perType(Things, 'handler');

function host() {
  const container = new Container();
  enableModules(container);
  bindGeneric(container, storeOf);
  const child = new Container({ parent: container });
  const registry = bindDescriptors(container, Things.with({ base: Base }));
  const codecs = [registry, bindDescriptors(child, Things.with({}))].map((each) => jsonCodec(each));
  return { container, child, registry, codecs };
}

const sources = {
  'a class alone': (type: typeof Base) => Things.with({ star: type }),
  'a descriptor class': (type: typeof Base) =>
    Things.with({
      star: [
        type,
        class {
          readonly type = type;
        },
      ],
    }),
  'a provider': (type: typeof Base) => Things.with({ star: [type, provide([], () => ({ type }))] }),
};

describe.each(Object.entries(sources))('a member with %s', (_, setOf) => {
  test.each(['unload', 'unloadAsync', 'unbindDescriptors', 'restore', 'unbindAll'] as const)(
    'is freed by %s',
    async (way) => {
      const { container, child, codecs } = host();
      const once = async () => {
        class Star extends Base {}
        const set = setOf(Star);
        const plugin = new ContainerModule((options) => void bindDescriptors(options, set));
        if (way === 'restore') container.snapshot();
        container.load(plugin);
        await start(container);
        for (const asker of [container, child]) {
          asker.get(storeOf(Star));
          getAllFor(asker, handlerOf, new Star());
        }
        for (const { encode, decode, safeDecode } of codecs)
          safeDecode({ ...encode(decode({ type: 'star' })), type: 'unknown' });
        if (way === 'unbindDescriptors') await unbindDescriptors(container, set);
        else await Promise.resolve<unknown>(container[way](plugin));
        return new WeakRef(Star);
      };
      expect(await isCollected(await once())).toBe(true);
      expect(codecs.map(({ safeDecode }) => safeDecode({ type: 'star' }).ok)).toEqual([
        false,
        false,
      ]);
      expect(container.isBound(Things.registry)).toBe(way !== 'unbindAll');
    },
  );
});

test('restore frees a descriptor that was built since the snapshot', async () => {
  const container = new Container();
  const registry = bindDescriptors(container, sources['a provider'](Base));
  container.snapshot();
  const built = new WeakRef(registry.of(Base));
  container.restore();
  expect(await isCollected(built)).toBe(true);
  expect(registry.of(Base).type).toBe(Base);
});

test("rebind frees a generic's old service, and the descriptor that it had", async () => {
  const { container } = host();
  const once = () => {
    container.rebind(Things.of(Base)).toConstantValue({ type: Base });
    const store = container.get(storeOf(Base));
    return [new WeakRef(store), new WeakRef(store.descriptor)];
  };
  const [old] = [once(), once()];
  for (const reference of old) expect(await isCollected(reference)).toBe(true);
  expect(container.isBound(storeOf(Base))).toBe(true);
});

test('a service that a fake put aside comes back, and stop still ends it', async () => {
  const { container } = host();
  const before = container.get(storeOf(Base));
  await withFakes(container, [fake(Things, Base, {})], () => isCollected(new WeakRef({})));
  expect(container.get(storeOf(Base))).toBe(before);
  const ended = vi.fn();
  container.onDeactivation(storeOf(Base), ended);
  await stop(container);
  expect(ended).toHaveBeenCalledExactlyOnceWith(before);
  expect(container.get(storeOf(Base))).not.toBe(before);
});

test('but not if the container was stopped meanwhile', async () => {
  const { container } = host();
  const before = container.get(storeOf(Base));
  await withFakes(container, [fake(Things, Base, {})], () => stop(container));
  expect(container.get(storeOf(Base))).not.toBe(before);
});

test('what has to be disposed of is kept until then', async () => {
  const container = new Container();
  let disposed = 0;
  const source = provide([], () => ({ type: Base, [Symbol.dispose]: () => disposed++ }));
  const registry = bindDescriptors(container, Things.with({ base: [Base, source] }));
  container.snapshot();
  const built = new WeakRef(registry.of(Base));
  container.restore();
  expect(await isCollected(built)).toBe(false);
  await stop(container);
  expect([disposed, await isCollected(built)]).toEqual([1, true]);
});

test('a family that only an unloaded module knew is freed, and its registry is then empty', async () => {
  const { container } = host();
  const once = async () => {
    const Own = family('own');
    const logOf = openGeneric(Own, Store, []);
    const plugin = new ContainerModule((options) => {
      bindDescriptors(
        options,
        Own.with({ base: [Base, provide([Own.registry], () => ({ type: Base }))] }),
      );
      bindGeneric(options, logOf);
      expectForEach(options, perType(Own, 'handler'), 'some');
    });
    container.load(plugin);
    container.get(logOf(Base));
    await container.unloadAsync(plugin);
    expect([container.get(Own.registry).entries(), container.isBound(logOf(Base))]).toEqual([
      [],
      false,
    ]);
    return { reference: new WeakRef(Own), identifier: Own.registry };
  };
  const { reference, identifier } = await once();
  expect(await isCollected(reference)).toBe(true);
  expect(container.get(identifier).entries()).toEqual([]);
});
