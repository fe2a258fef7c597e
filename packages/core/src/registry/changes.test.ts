// Right answers, and bounded work, while bindings come and go.
import { Container, ContainerModule } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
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
  verify,
} from 'inversify-companion';
import { describe, expect, test, vi } from 'vitest';
import { thrown } from '../zoo.fixture.js';

class A {}
class B {}
class Store<T> {
  constructor(readonly descriptor: TypeInfo<T>) {}
}
const Things = family('things');
const storeOf = openGeneric(Things, Store, []);
const handlerOf = perType(Things, 'handler');

function parentAndChild() {
  const parent = new Container();
  return { parent, child: new Container({ parent }) };
}

test("a child's generic follows what its parent binds, unbinds and restores later", async () => {
  const { parent, child } = parentAndChild();
  bindGeneric(child, storeOf);
  const set = Things.with({ a: A });
  bindDescriptors(parent, set);
  expect(child.get(storeOf(A)).descriptor.type).toBe(A);
  parent.snapshot();
  await unbindDescriptors(parent, set);
  expect(child.isBound(storeOf(A))).toBe(false);
  parent.restore();
  expect(child.get(storeOf(A)).descriptor.type).toBe(A);
});

test("a child's restore does not bring back the service of a member that its parent has lost", async () => {
  const { parent, child } = parentAndChild();
  const set = Things.with({ a: A });
  bindDescriptors(parent, set);
  bindGeneric(child, storeOf);
  child.snapshot();
  await unbindDescriptors(parent, set);
  child.restore();
  expect(child.isBound(storeOf(A))).toBe(false);
});

test('getAllFor is right after the program has made the same chained call itself', () => {
  const { parent, child } = parentAndChild();
  parent.bind(handlerOf(A)).toConstantValue('parent');
  child.getAll(handlerOf(A), { chained: true });
  child.bind(handlerOf(A)).toConstantValue('child');
  child.bind(handlerOf(A)).toConstantValue('named').whenNamed('x');
  expect(getAllFor(child, handlerOf, new A())).toEqual(['child', 'parent']);
});

test("a ready descriptor gets its owner's activation handlers once, and never a child's", async () => {
  const { parent, child } = parentAndChild();
  const registry = bindDescriptors(parent, Things.with({ a: { type: A } }));
  const [activated, deactivated] = [vi.fn((_, descriptor: TypeInfo<A>) => descriptor), vi.fn()];
  parent.onActivation(Things.of(A), activated);
  parent.onDeactivation(Things.of(A), deactivated);
  child.onActivation(Things.of(A), (_, descriptor) => ({ ...descriptor, tenant: 'child' }));
  expect([child.get(Things.of(A)), registry.of(A)]).toEqual([{ type: A }, { type: A }]);

  await stop(parent);
  await start(parent);
  expect([activated.mock.calls.length, deactivated.mock.calls.length]).toEqual([1, 0]);
  parent.unbind(Things.of(A));
  expect(deactivated).toHaveBeenCalledOnce();
});

test('verify reports a when() constraint that throws', async () => {
  const container = new Container();
  bindDescriptors(container, Things.with({ a: A, b: B }));
  expectForEach(container, handlerOf, 'some');
  container
    .bind(handlerOf(A))
    .toConstantValue(1)
    .when(() => {
      throw new TypeError('No ancestor.');
    });
  expect(await verify(container)).toMatchObject([
    { code: 'BUILD_FAILED', member: 'things.a', cause: { message: 'No ancestor.' } },
    { code: 'NO_SERVICE', member: 'things.b' },
  ]);
});

test("a registry's, a family's and a set's methods work when detached, and behind a proxy", () => {
  const { parent, child } = parentAndChild();
  const { with: setOf } = Things;
  const { and } = setOf({ a: A });
  const exact = bindDescriptors(parent, and(setOf({ b: B })));
  for (const registry of [parent.get(Things.registry), child.get(Things.registry)]) {
    for (const { of, ofInstance, nearest, named, tryNamed, find, has, nameOf, entries } of [
      registry,
      new Proxy(registry, {}),
    ]) {
      const found = [
        of(A),
        ofInstance(new A()),
        nearest(A),
        named('a'),
        tryNamed('a'),
        find(Boolean),
      ];
      expect(new Set(found)).toEqual(new Set([exact.named('a')]));
      expect([[A].map(has), [new B()].map(nameOf), entries().length]).toEqual([[true], ['b'], 2]);
    }
  }
  expect(new Proxy(exact, {}).match(new B(), { a: () => 1, b: () => 2 })).toBe(2);
});

describe('the advice for a reloaded class works', () => {
  const load = () => {
    class Box {}
    return { Box, set: Things.with({ box: Box }) };
  };

  test('for its set, for a new instance and for a stale one', async () => {
    const container = new Container();
    const [old, fresh] = [load(), load()];
    const registry = bindDescriptors(container, old.set);
    const replace = 'take the old set out with unbindDescriptors()';
    expect(thrown(() => bindDescriptors(container, fresh.set)).message).toContain(
      `After a hot reload, ${replace}`,
    );
    expect(thrown(() => registry.ofInstance(new fresh.Box())).message).toContain(
      `If this one is newer, ${replace}`,
    );

    await unbindDescriptors(container, old.set);
    expect(thrown(() => registry.of(old.Box)).message).toContain('If its set was unbound');
    bindDescriptors(container, fresh.set);
    expect(registry.nameOf(new fresh.Box())).toBe('box');
    expect(thrown(() => registry.ofInstance(new old.Box())).message).toMatch(
      /instances are stale\. Encode them/,
    );
  });

  test('for a module that is loaded while it is still being unloaded', async () => {
    const container = new Container();
    enableModules(container);
    const module = new ContainerModule(
      (options) => void bindDescriptors(options, Things.with({ a: A })),
    );
    container.load(module);
    const unloading = container.unloadAsync(module);
    expect(() => container.load(module)).toThrow('wait for unloadAsync() first');
    await unloading;
    container.load(module);
    expect(container.get(Things.registry).has(A)).toBe(true);
  });
});

describe('the work of one change does not grow with the container', () => {
  /** Counts each look at another member's binding or class, and each time that another plan is made. */
  async function workOf(
    size: number,
    change: (container: Container) => unknown,
    keepsPlans: boolean,
  ) {
    let looks = 0;
    const container = new Container();
    enableModules(container);
    bindGeneric(container, storeOf);
    const others = Array.from({ length: size }, (_, at) => {
      const type = new Proxy(class {}, {
        get: (target, key): unknown => (looks++, Reflect.get(target, key)),
      });
      bindDescriptors(
        container,
        Things.with({
          [at]: [
            type,
            class {
              readonly type = type;
            },
          ],
        }),
      );
      container
        .bind(handlerOf(type))
        .toConstantValue(at)
        .when(() => ++looks > 0);
      return new type();
    });
    const useAll = () => others.map((each) => getAllFor(container, handlerOf, each));
    for (const each of others) container.get(storeOf(each.constructor));
    useAll();
    // The first removal makes an index.
    if (!keepsPlans) await change(container);
    const reads = vi.spyOn(Map.prototype, 'get');
    looks = 0;
    await change(container);
    const count = reads.mock.calls.length;
    reads.mockRestore();
    if (keepsPlans) useAll();
    return looks + count;
  }

  test.each<[string, (container: Container) => unknown]>([
    ['a set', (container) => bindDescriptors(container, Things.with({ a: A }))],
    [
      'a module',
      (container) =>
        container.load(
          new ContainerModule((options) => void bindDescriptors(options, Things.with({ a: A }))),
        ),
    ],
    [
      "unbinding by a binding's identifier",
      (container) => container.unbind(container.bind('a').toConstantValue(1).getIdentifier()),
    ],
    [
      'a new handler',
      (container) => {
        for (const handler of [1, 2]) {
          container.bind(handlerOf(A)).toConstantValue(handler);
          expect(getAllFor(container, handlerOf, new A())).toHaveLength(handler);
        }
      },
    ],
    [
      'rebinding a member that is built',
      (container) => {
        bindDescriptors(container, Things.with({ a: A }));
        container.get(storeOf(A));
        container.rebind(Things.of(A)).toConstantValue({ type: A });
      },
    ],
  ])('%s', async (_, change) => {
    expect(await workOf(60, change, true)).toBe(await workOf(3, change, true));
  });

  test.each(['unload', 'unloadAsync', 'unbindDescriptors'] as const)('%s', async (way) => {
    const set = Things.with({ a: [A, provide([], () => ({ type: A }))] });
    const module = new ContainerModule((options) => void bindDescriptors(options, set));
    const change = (container: Container): unknown => {
      container.load(module);
      container.get(storeOf(A));
      return way === 'unbindDescriptors'
        ? unbindDescriptors(container, set)
        : container[way](module);
    };
    expect(await workOf(60, change, false)).toBe(await workOf(3, change, false));
  });
});
