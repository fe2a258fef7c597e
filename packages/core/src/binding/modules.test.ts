import { setImmediate as tick } from 'node:timers/promises';
import { Container, ContainerModule, inject, injectable, preDestroy } from 'inversify';
import { describe, expect, test } from 'vitest';
import {
  bindDescriptors,
  bindGeneric,
  enableModules,
  family,
  openGeneric,
  provide,
  start,
  stop,
  type Type,
  type TypeInfo,
} from 'inversify-companion';
import { Cat, Dog, Fish, rejected, thrown, unchecked } from '../zoo.fixture.js';

const Things = family('things');

function enabled(parent?: Container): Container {
  const container = new Container(parent && { parent });
  enableModules(container);
  return container;
}

const namesIn = (container: Container) =>
  container
    .get(Things.registry)
    .entries()
    .map(({ name }) => name);

/** A module with one member, whose descriptor logs its disposal. */
function feature(name: string, type: Type<unknown>, log: string[] = []) {
  const source = provide([], () => ({ type, [Symbol.dispose]: () => log.push(name) }));
  return new ContainerModule((options) => {
    bindDescriptors(options, Things.with({ [name]: [type, source] }));
  });
}

class Store<T> {
  static log: string[] = [];
  constructor(readonly descriptor: TypeInfo<T>) {}
  [Symbol.dispose]() {
    Store.log.push(`store of ${this.descriptor.type.name}`);
  }
}
const storeOf = openGeneric(Things, Store);
const stores = new ContainerModule((options) => bindGeneric(options, storeOf));

describe('loading', () => {
  test('makes each loading container an owner, also after an await', async () => {
    const dogs = Things.with({ dog: [Dog, provide(['db'], (db: string) => ({ type: Dog, db }))] });
    const slow = new ContainerModule(async (options) => {
      await tick();
      bindDescriptors(options, dogs);
    });
    const parent = enabled();
    const containers = [parent, enabled(parent), enabled()];
    for (const [at, container] of containers.entries())
      container.bind('db').toConstantValue(`db${at}`);
    await Promise.all(containers.map((container) => container.loadAsync(slow)));
    expect(containers.map((container) => container.get(Things.registry).of(Dog))).toEqual(
      ['db0', 'db1', 'db2'].map((db) => ({ type: Dog, db })),
    );
  });

  test.each([
    ['a container', () => new Container()],
    ['the child of an enabled container', () => new Container({ parent: enabled() })],
  ])('without enableModules, in %s, names that call and binds nothing', (_, make) => {
    for (const module of [feature('dog', Dog), stores]) {
      const container = make();
      const bound: symbol[] = [];
      const spy = new ContainerModule((options) =>
        module.load({
          ...options,
          bind(identifier) {
            bound.push(identifier as symbol);
            return options.bind(identifier);
          },
        }),
      );
      const error = thrown(() => container.load(spy));
      expect(error.code).toBe('MODULES_NOT_ENABLED');
      expect(error.message).toContain('enableModules(container)');
      expect(
        [...bound, Things.registry, Things.of(Dog)].filter((each) => container.isBound(each)),
      ).toEqual([]);
    }
  });

  test('stays enabled after unbindAll and restore, and may be enabled twice', () => {
    const container = new Container();
    container.snapshot();
    enableModules(container);
    enableModules(container);
    container.restore();
    container.load(feature('dog', Dog));
    container.unbindAll();
    container.load(feature('cat', Cat));
    expect(namesIn(container)).toEqual(['cat']);
  });

  test('needs all of the options', () => {
    const module = new ContainerModule(
      ({ bind }) => void bindDescriptors(unchecked({ bind }), Things.with({})),
    );
    expect(thrown(() => enabled().load(module)).message).toContain(
      "all of a ContainerModule's options",
    );
  });
});

describe.each(['unload', 'unloadAsync'] as const)('%s', (method) => {
  const unload = async (container: Container, ...modules: ContainerModule[]) => {
    await Promise.resolve<unknown>(container[method](...modules));
  };

  test("takes out just that module's members, and it can be loaded again", async () => {
    const log: string[] = [];
    const [dogs, cats] = [feature('dog', Dog, log), feature('cat', Cat, log)];
    const container = enabled();
    container.load(dogs, cats);
    const kept = bindDescriptors(container, Things.with({ fish: [Fish, { type: Fish }] }));
    const open = container.get(Things.registry);
    const [dog, cat] = [open.of(Dog), open.of(Cat)];

    await unload(container, dogs);
    expect([log, kept.has(Dog), namesIn(container)]).toEqual([['dog'], false, ['cat', 'fish']]);
    expect(open.of(Cat)).toBe(cat);
    container.load(dogs);
    expect(open.of(Dog)).not.toBe(dog);
    await unload(container, cats, dogs);
    await stop(container);
    expect([log, namesIn(container)]).toEqual([['dog', 'dog', 'cat'], ['fish']]);
  });

  test('keeps a descriptor class until the last module that uses it has gone', async () => {
    const log: string[] = [];
    class Dogs {
      readonly type = Dog;
      @preDestroy() close() {
        log.push('closed');
      }
    }
    const Others = family('others');
    const [first, second] = [Things, Others].map(
      (each) =>
        new ContainerModule(
          (options) => void bindDescriptors(options, each.with({ dog: [Dog, Dogs] })),
        ),
    ) as [ContainerModule, ContainerModule];
    const container = enabled();
    container.load(first, second);
    const shared = container.get(Things.of(Dog));
    await unload(container, first);
    expect(container.get(Others.of(Dog))).toBe(shared);
    expect(log).toEqual([]);
    await unload(container, second);
    expect([log, container.isBound(Dogs)]).toEqual([['closed'], false]);
  });

  test("disposes of dependents first, while the module's own services are open", async () => {
    const log = (Store.log = []) as string[];
    @injectable()
    class Dogs {
      readonly type = Dog;
      constructor(@inject('db') readonly db: string) {}
      [Symbol.dispose]() {
        log.push('dogs');
      }
    }
    const dogs = new ContainerModule((options) => {
      options.bind('db').toConstantValue('db');
      options.onDeactivation('db', () => void log.push('db'));
      options.onDeactivation(Dogs, () => void log.push('handler'));
      bindDescriptors(options, Things.with({ dog: [Dog, Dogs] }));
    });
    const container = enabled();
    container.load(stores, dogs, feature('cat', Cat, log));
    await start(container);
    await unload(container, dogs);
    expect(log.splice(0)).toEqual(['store of Dog', 'handler', 'dogs', 'db']);
    expect(container.isBound(storeOf(Dog))).toBe(false);
    await unload(container, stores);
    expect([log, container.isBound(storeOf(Cat))]).toEqual([['store of Cat'], false]);
  });

  test("keeps a generic's services while another module binds the same generic", async () => {
    const container = enabled();
    container.load(
      stores,
      feature('dog', Dog),
      new ContainerModule((options) => bindGeneric(options, storeOf)),
    );
    const store = container.get(storeOf(Dog));
    await unload(container, stores);
    expect(container.get(storeOf(Dog))).toBe(store);
  });

  test("lets a service's clean-up use a member, and disposes of that too", async () => {
    const log: string[] = [];
    const container = enabled();
    const dogs = feature('dog', Dog, log);
    const writer = new ContainerModule((options) => {
      options
        .bind('writer')
        .toConstantValue('writer')
        .onDeactivation(() => void log.push(container.get(Things.registry).of(Dog).type.name));
    });
    container.load(dogs, writer);
    container.get('writer');
    await unload(container, dogs, writer);
    expect(log).toEqual(['Dog', 'dog']);
  });

  test("leaves a binding that someone else put in a member's place", async () => {
    const log: string[] = [];
    const dogs = feature('dog', Dog, log);
    const container = enabled();
    container.load(dogs);
    await start(container);
    const mine = { type: Dog };
    container.rebind(Things.of(Dog)).toConstantValue(mine);
    await unload(container, dogs);
    expect(container.get(Things.of(Dog))).toBe(mine);
    expect(log).toEqual(['dog']);
  });

  test('finishes, and then reports a clean-up that failed', async () => {
    const source = provide([], () => ({
      type: Dog,
      [Symbol.dispose]() {
        throw new Error('stuck');
      },
    }));
    const dogs = new ContainerModule(
      (options) => void bindDescriptors(options, Things.with({ dog: [Dog, source] })),
    );
    const container = enabled();
    container.load(dogs);
    await start(container);
    expect(await rejected(unload(container, dogs))).toMatchObject({
      code: 'STOP_FAILED',
      problems: [{ code: 'DISPOSE_FAILED', member: 'things.dog' }],
    });
    expect(namesIn(container)).toEqual([]);
    await stop(container);
  });
});

test('only unloadAsync waits for an async disposal; stop waits for one that unload began', async () => {
  const log: string[] = [];
  const source = provide([], () => ({
    type: Dog,
    [Symbol.asyncDispose]: () => tick().then(() => log.push('done')),
  }));
  const dogs = new ContainerModule(
    (options) => void bindDescriptors(options, Things.with({ dog: [Dog, source] })),
  );
  const container = enabled();
  container.load(dogs);
  await start(container);
  await container.unloadAsync(dogs);
  expect(log).toEqual(['done']);
  container.load(dogs);
  await start(container);
  container.unload(dogs);
  expect([log, namesIn(container)]).toEqual([['done'], []]);
  await stop(container);
  expect(log).toEqual(['done', 'done']);
});
