import { setImmediate as tick } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Container, preDestroy, type ServiceIdentifier } from 'inversify';
import { describe, expect, test } from 'vitest';
import { gate } from '../gate.fixture.js';
import {
  bindDescriptors,
  family,
  provide,
  type Registry,
  start,
  stop,
  type Type,
  unbindDescriptors,
} from 'inversify-companion';
import { Cat, Dog, Fish, Parrot, rejected, thrown } from '../zoo.fixture.js';

const Animals = family('animals');

function setUp() {
  const log: string[] = [];
  const logged = <T>(type: Type<T>) => ({ type, [Symbol.dispose]: () => void log.push(type.name) });
  const member = <T>(type: Type<T>, ...needs: ServiceIdentifier[]) =>
    [type, provide(needs, () => logged(type))] as const;
  return { container: new Container(), log, logged, member };
}

describe('stop', () => {
  test('disposes of dependents first, once, and lets the container start again', async () => {
    const { container, log, logged, member } = setUp();
    const animals = bindDescriptors(
      container,
      Animals.with({
        dog: member(Dog, Animals.of(Cat)),
        cat: [Cat, provide([], () => tick(logged(Cat)))],
        fish: member(Fish),
      }),
    );
    await start(container);
    const before = animals.of(Fish);
    await Promise.all([stop(container), stop(container).then(() => log.push('second stop'))]);
    expect(log).toEqual(['Dog', 'Cat', 'Fish', 'second stop']);
    await start(container);
    expect(animals.of(Fish)).not.toBe(before);
  });

  test('runs every kind of clean-up in turn, past failures, and reports them all', async () => {
    const { container, log, member } = setUp();
    class Base {
      @preDestroy() async flush() {
        await tick();
        log.push('flush');
        throw new Error('disk full');
      }
    }
    class Dogs extends Base {
      readonly type = Dog;
      @preDestroy() async [Symbol.asyncDispose]() {
        log.push(await tick(`async ${this.type.name}`));
      }
      [Symbol.dispose]() {
        log.push('never');
      }
    }
    const stuck = provide([], () => ({
      type: Cat,
      [Symbol.asyncDispose]: () => Promise.reject(new Error('stuck')),
    }));
    bindDescriptors(
      container,
      Animals.with({ fish: member(Fish), cat: [Cat, stuck], dog: [Dog, Dogs] }),
    );
    await start(container);
    const error = await rejected(stop(container));
    expect(log).toEqual(['flush', 'async Dog', 'Fish']);
    expect(error).toMatchObject({
      code: 'STOP_FAILED',
      problems: [
        { code: 'DISPOSE_FAILED', member: 'animals.dog', cause: new Error('disk full') },
        { code: 'DISPOSE_FAILED', member: 'animals.cat', cause: new Error('stuck') },
      ],
    });
    expect(error.message).toContain('Disposing of animals.cat failed: stuck');
    await stop(container);
    expect(log).toHaveLength(3);
  });

  test('leaves alone what the container did not build', async () => {
    const { container, log, logged, member } = setUp();
    container.bind('shared').toConstantValue(logged(Cat));
    bindDescriptors(
      container,
      Animals.with({
        dog: [Dog, logged(Dog)],
        cat: [Cat, provide(['shared'], (shared: { type: typeof Cat }) => shared)],
        fish: member(Fish),
      }),
    );
    const child = new Container({ parent: container });
    const kept = bindDescriptors(child, Animals.with({ parrot: member(Parrot) }));
    await start(child);
    await stop(child);
    expect(log).toEqual(['Parrot']);
    const fish = kept.tryNamed('fish');
    await stop(container);
    expect(log).toEqual(['Parrot', 'Fish']);
    expect(kept.tryNamed('fish')).not.toBe(fish);
  });

  test('disposes once of an object that two sources made', async () => {
    const { container, log, logged } = setUp();
    const one = logged(Dog);
    for (const label of ['a', 'b'])
      bindDescriptors(container, family(label).with({ dog: [Dog, provide([], () => one)] }));
    await start(container);
    await stop(container);
    expect(log).toEqual(['Dog']);
  });

  test('also disposes of what a disposer builds, and of what a restore forgot', async () => {
    const { container, log, member } = setUp();
    const visiting = provide([Animals.registry], (all) => ({
      type: Dog,
      [Symbol.dispose]: () => void all.of(Cat),
    }));
    const animals = bindDescriptors(
      container,
      Animals.with({ dog: [Dog, visiting], cat: member(Cat), fish: member(Fish) }),
    );
    animals.of(Dog);
    container.snapshot();
    animals.of(Fish);
    container.restore();
    await stop(container);
    expect(log).toEqual(['Fish', 'Cat']);
  });

  test.each([false, true])(
    'with a build under way (start aborted: %s) loses nothing',
    async (aborted) => {
      const { container, log, logged } = setUp();
      const { opened, open } = gate();
      bindDescriptors(
        container,
        Animals.with({ dog: [Dog, provide([], () => opened.then(() => logged(Dog)))] }),
      );
      const controller = new AbortController();
      const started = Promise.allSettled([start(container, { signal: controller.signal })]);
      await tick();
      void stop(container).then(() => log.push('stopped'));
      await tick();
      if (aborted) controller.abort();
      await tick();
      open();
      await started;
      await tick();
      expect(log).toEqual(aborted ? ['stopped', 'Dog'] : ['Dog', 'stopped']);
    },
  );

  test('keeps an abandoned build from starting on disposed dependencies', async () => {
    const { container, log, logged, member } = setUp();
    const { opened, open } = gate();
    bindDescriptors(
      container,
      Animals.with({
        cat: member(Cat, Animals.of(Dog)),
        dog: [Dog, provide([], () => opened.then(() => logged(Dog)))],
      }),
    );
    const controller = new AbortController();
    const started = rejected(start(container, { signal: controller.signal }));
    await tick();
    controller.abort();
    await stop(container);
    open();
    await Promise.all([started, tick()]);
    expect(log).toEqual(['Dog']);
  });

  test('never overtakes a start that came before it', async () => {
    const { container, log, logged } = setUp();
    bindDescriptors(container, Animals.with({ dog: [Dog, provide([], () => tick(logged(Dog)))] }));
    await Promise.all([stop(container), start(container), stop(container)]);
    expect(log).toEqual(['Dog']);
  });

  test('is waited for by a start that follows it', async () => {
    const { container, log, member } = setUp();
    const slow = provide([], () => tick({ type: Cat }));
    const animals = bindDescriptors(
      container,
      Animals.with({ dog: member(Dog), cat: [Cat, slow] }),
    );
    await start(container);
    await Promise.all([stop(container), start(container)]);
    expect([log, animals.of(Cat).type]).toEqual([['Dog'], Cat]);
  });
});

describe('unbindDescriptors', () => {
  test('removes a set at once, disposes of its descriptors alone, and frees its names', async () => {
    const { container, log, member } = setUp();
    const plugin = Animals.with({ dog: member(Dog), cat: member(Cat, Animals.of(Dog)) });
    const animals: Registry = bindDescriptors(
      container,
      Animals.with({ fish: member(Fish) }).and(plugin),
    );
    await start(container);
    const unbinding = unbindDescriptors(container, plugin);
    expect(animals.entries().map(({ name }) => name)).toEqual(['fish']);
    expect(thrown(() => animals.of(Dog)).code).toBe('NO_DESCRIPTOR');
    bindDescriptors(container, Animals.with({ dog: member(Dog) }));
    const reloaded = animals.named('dog');
    await unbinding;
    await unbindDescriptors(container, plugin);
    expect(log).toEqual(['Cat', 'Dog']);
    expect(animals.of(Dog)).toBe(reloaded);
  });

  test('may be called by a disposer', async () => {
    const { container, log, member } = setUp();
    const plugin = Animals.with({ cat: member(Cat) });
    const host = provide([], () => ({
      type: Dog,
      [Symbol.asyncDispose]: () => tick().then(() => unbindDescriptors(container, plugin)),
    }));
    const animals = bindDescriptors(container, plugin.and(Animals.with({ dog: [Dog, host] })));
    await start(container);
    await stop(container);
    expect([log, animals.has(Cat)]).toEqual([['Cat'], false]);
  });

  test('waits for an earlier disposal, which may still use its descriptors', async () => {
    const { container, log, member } = setUp();
    const slow = provide([Animals.of(Cat)], () => ({
      type: Dog,
      [Symbol.asyncDispose]: async () => log.push(await tick('Dog')),
    }));
    const sets = [Animals.with({ dog: [Dog, slow] }), Animals.with({ cat: member(Cat) })] as const;
    bindDescriptors(container, sets[0].and(sets[1]));
    await start(container);
    await Promise.all([
      unbindDescriptors(container, sets[0]),
      unbindDescriptors(container, sets[1]),
    ]);
    expect(log).toEqual(['Dog', 'Cat']);
  });

  test('keeps a descriptor that another family still uses', async () => {
    const { container, log } = setUp();
    class Dogs {
      readonly type = Dog;
      @preDestroy() close() {
        log.push('closed');
      }
    }
    const [first, second] = [
      Animals.with({ dog: [Dog, Dogs] }),
      family('other').with({ dog: [Dog, Dogs] }),
    ];
    const shared = bindDescriptors(container, first).of(Dog);
    const others = bindDescriptors(container, second);
    await unbindDescriptors(container, first);
    expect([log, others.named('dog') === shared]).toEqual([[], true]);
    expect(container.get(Dogs)).toBe(shared);
    await unbindDescriptors(container, second);
    expect([log, container.isBound(Dogs)]).toEqual([['closed'], false]);
  });

  test("in a child uncovers the parent's member, and never touches it", async () => {
    const { container, log, member } = setUp();
    const set = Animals.with({ dog: member(Dog) });
    const original = bindDescriptors(container, set).of(Dog);
    const child = new Container({ parent: container });
    await unbindDescriptors(child, set);
    const animals = bindDescriptors(child, set);
    expect(animals.of(Dog)).not.toBe(original);
    await unbindDescriptors(child, set);
    expect(animals.named('dog')).toBe(original);
    expect(log).toEqual(['Dog']);
  });

  test("takes a replacement along, and leaves the user's own singleton", async () => {
    const { container, log } = setUp();
    class Cats {
      readonly type = Cat;
      [Symbol.dispose] = () => void log.push('cats');
    }
    container.bind(Cats).toSelf().inSingletonScope();
    const set = Animals.with({ dog: [Dog, { type: Dog }], cat: [Cat, Cats] });
    const animals = bindDescriptors(container, set);
    container
      .rebind(Animals.of(Dog))
      .toConstantValue({ type: Dog })
      .onDeactivation(async () => void log.push(await tick('replacement')));
    await start(container);
    await unbindDescriptors(container, set);
    expect([log, animals.has(Dog), container.isBound(Cats)]).toEqual([
      ['replacement'],
      false,
      true,
    ]);
  });
});

test("a plugin's class is collected once it is unbound or its container is dropped", async () => {
  const { container, member } = setUp();
  const kept = bindDescriptors(container, Animals.with({ dog: member(Dog) }));
  const load = async (host: Container, unload: boolean) => {
    class Plugin {}
    const set = Animals.with({ plugin: member(Plugin, Animals.of(Dog)) });
    bindDescriptors(host, set).ofInstance(new Plugin());
    await start(host);
    if (unload) await unbindDescriptors(host, set);
    return new WeakRef(Plugin);
  };
  const classes = [
    await load(container, true),
    await load(new Container({ parent: container }), false),
  ];
  setFlagsFromString('--expose-gc');
  for (let round = 0; round < 3; round++) {
    await tick();
    runInNewContext('gc()');
  }
  expect(classes.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  expect(kept.has(Dog)).toBe(true);
});

test("unbinding in a child never deactivates the parent's own binding", async () => {
  const { container, log } = setUp();
  container
    .bind(Animals.of(Dog))
    .toConstantValue({ type: Dog })
    .onDeactivation(() => void log.push('deactivated'));
  container.get(Animals.of(Dog));
  const child = new Container({ parent: container });
  const set = Animals.with({ dog: [Dog, { type: Dog }] });
  bindDescriptors(child, set);
  child.unbind(Animals.of(Dog));
  await unbindDescriptors(child, set);
  expect(log).toEqual([]);
});
