import { setImmediate as tick } from 'node:timers/promises';
import { Container } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  family,
  openGeneric,
  provide,
  start,
  stop,
  type TypeInfo,
} from 'inversify-companion';
import { fake, withFakes } from 'inversify-companion/testing';
import { expect, test } from 'vitest';
import { Cat, Dog, Pets, setUp } from './pets.fixture.js';

const quiet = [fake(Pets, Dog, { noise: 'Shh' })];

test('a fake answers by every route, and builds the real descriptor only for the rest', () => {
  const { container, pets, built } = setUp();
  const tag = withFakes(container, quiet, () => {
    expect([
      pets.of(Dog).noise,
      pets.named('dog').noise,
      container.get(Pets.of(Dog)).noise,
      pets.of(Cat).noise,
    ]).toEqual(['Shh', 'Shh', 'Shh', 'Shh?']);
    expect(built).toEqual([]);
    expect(['noise', 'create', 'wings'].map((key) => key in pets.of(Dog))).toEqual([
      true,
      true,
      false,
    ]);
    return pets.of(Dog).create().tag;
  });
  expect([tag, pets.of(Dog).noise, pets.of(Cat).noise]).toEqual([1, 'Woof', 'Woof?']);
});

test('the original comes back after a throw, a rejection and an async test', async () => {
  const { container, pets } = setUp();
  const original = pets.of(Dog);
  const fail = () => {
    throw new Error('test failed');
  };
  expect(() => withFakes(container, quiet, fail)).toThrow('test failed');
  expect(pets.of(Dog)).toBe(original);
  await expect(withFakes(container, quiet, () => tick().then(fail))).rejects.toThrow('test failed');
  expect(pets.of(Dog)).toBe(original);
  expect(await withFakes(container, quiet, () => tick().then(() => pets.of(Dog).noise))).toBe(
    'Shh',
  );
  expect(pets.of(Dog)).toBe(original);
});

test('fakes nest, and in a child they leave the parent alone', () => {
  const { container, pets } = setUp();
  const child = new Container({ parent: container });
  withFakes(child, quiet, () => {
    withFakes(child, [fake(Pets, Dog, { create: () => new Dog(99) })], () => {
      const dogs = child.get(Pets.registry).of(Dog);
      expect([dogs.noise, dogs.create().tag, pets.of(Dog).noise]).toEqual(['Shh', 99, 'Woof']);
    });
  });
  expect(child.get(Pets.of(Dog))).toBe(pets.of(Dog));
});

test("the user's own singleton is not deactivated", () => {
  const { container, pets } = setUp();
  const closed: unknown[] = [];
  container
    .rebind(Pets.of(Dog))
    .toConstantValue({ type: Dog, noise: 'Own', create: () => new Dog(7) })
    .onDeactivation((value) => void closed.push(value));
  pets.of(Dog);
  expect(withFakes(container, quiet, () => pets.of(Dog).create().tag)).toBe(7);
  expect([closed, pets.of(Dog).noise]).toEqual([[], 'Own']);
});

test('a fake may be an instance with private fields', () => {
  class Counting {
    #calls = 0;
    get noise() {
      return `call ${this.#calls}`;
    }
    create() {
      return new Dog(++this.#calls);
    }
  }
  const { container, pets } = setUp();
  withFakes(container, [fake(Pets, Dog, new Counting())], () =>
    expect([pets.of(Dog).create().tag, pets.of(Dog).noise]).toEqual([1, 'call 1']),
  );
});

test('a fake with no real descriptor behind it says what it lacks', () => {
  const container = new Container();
  withFakes(container, quiet, () => {
    expect(container.get(Pets.of(Dog)).noise).toBe('Shh');
    expect(() => container.get(Pets.of(Dog)).create()).toThrow(/pets\.of\(Dog\).* lacks create/);
  });
});

test('start accepts a fake whatever the family demands, and leaves the real descriptor unbuilt', async () => {
  const Strict = family('strict', { required: ['create'], mustOverride: ['create'] });
  const container = new Container();
  const strict = bindDescriptors(
    container,
    Strict.with({ dog: [Dog, provide([], () => tick({ type: Dog, create: () => new Dog(1) }))] }),
  );
  await withFakes(container, [fake(Strict, Dog, {})], async () => {
    await start(container);
    expect(() => strict.of(Dog).create()).toThrow(/async and not ready.*before withFakes/);
  });
});

test("an open generic's service gets the fake, even after start", async () => {
  class Echo<T> {
    constructor(readonly descriptor: TypeInfo<T> & { noise: string }) {}
  }
  const { container } = setUp();
  const echoOf = openGeneric(Pets, Echo);
  bindGeneric(container, echoOf);
  await start(container);
  const original = container.get(echoOf(Dog));
  expect(withFakes(container, quiet, () => container.get(echoOf(Dog)).descriptor.noise)).toBe(
    'Shh',
  );
  expect(container.get(echoOf(Dog))).toBe(original);
});

test('bad arguments are refused', () => {
  expect(() => fake(Pets, Dog, null as never)).toThrow('needs an object');
  for (const args of [
    [new Container(), quiet[0], String],
    [{}, quiet, String],
    [new Container(), [{}], String],
    [new Container(), quiet],
  ]) {
    expect(() => Reflect.apply(withFakes, undefined, args) as unknown).toThrow('a list of fakes');
  }
});

test('the 200th call does as much work as the 10th, and stop still disposes of every build', async () => {
  const counts = { looks: 0, disposals: 0 };
  const source = provide([], () => ({
    type: Dog,
    legs: 4,
    get [Symbol.dispose]() {
      counts.looks++;
      return () => counts.disposals++;
    },
  }));
  const [Legged, container] = [family('legged'), new Container()];
  const legged = bindDescriptors(container, Legged.with({ dog: [Dog, source] }));
  const work = Array.from({ length: 200 }, () => {
    counts.looks = 0;
    withFakes(container, [fake(Legged, Dog, {})], () => legged.of(Dog).legs);
    return counts.looks;
  });
  expect(work[199]).toBe(work[9]);
  await stop(container);
  expect(counts.disposals).toBe(200);
});
