import { Container, inject } from 'inversify';
import { expect, test } from 'vitest';
import {
  bindDescriptors,
  bindGeneric,
  family,
  openGeneric,
  provide,
  start,
  stop,
  unbindDescriptors,
  verify,
} from 'inversify-companion';
import {
  type Animal,
  type AnimalDescriptor,
  Animals,
  Cat,
  describing,
  Dog,
  Fish,
  Kennel,
  pets,
  thrown,
  unchecked,
  withKennel,
  zoo,
} from '../zoo.fixture.js';

class Breeder<A extends Animal> {
  closed = false;
  constructor(
    readonly descriptor: AnimalDescriptor<A>,
    @inject(Kennel) readonly kennel: Kennel,
  ) {}
  [Symbol.dispose]() {
    this.closed = true;
  }
}
const breederOf = openGeneric(Animals, Breeder);
const fish = Animals.with({ fish: [Fish, describing(Fish, 'Blub')] });
const special = new Breeder(describing(Dog, 'special'), new Kennel());

function breeding() {
  const made = zoo();
  bindGeneric(made.container, breederOf);
  return { ...made, child: new Container({ parent: made.container }) };
}

test('each member gets its own injectable singleton, built by the owner', () => {
  class Farm {
    constructor(@inject(breederOf(Dog)) readonly dogs: Breeder<Dog>) {}
  }
  const { container, animals, child } = breeding();
  child.bind(Kennel).toSelf();
  const { dogs } = child.get(Farm, { autobind: true });
  expect(dogs).toBe(container.get(breederOf(Dog)));
  expect(dogs.descriptor).toBe(animals.of(Dog));
  expect(dogs.kennel).toBe(container.get(Kennel));
  expect(container.get(breederOf(Cat)).descriptor).toBe(animals.of(Cat));
  expect(container.isBound(breederOf(Fish))).toBe(false);
});

test('dependencies can be listed instead of decorated', () => {
  class Tagger<A extends Animal> {
    constructor(
      readonly descriptor: AnimalDescriptor<A>,
      readonly kennel: Kennel,
    ) {}
  }
  const { container } = zoo();
  const [listed, unlisted] = [openGeneric(Animals, Tagger, [Kennel]), openGeneric(Animals, Tagger)];
  bindGeneric(container, listed);
  bindGeneric(container, unlisted);
  expect(container.get(listed(Cat)).kennel).toBe(container.get(Kennel));
  expect(thrown(() => container.get(unlisted(Cat))).message).toMatch(
    /Tagger<Cat>.*parameter 2 of Tagger.*openGeneric/,
  );
});

test.each(['esg', 'egs', 'seg', 'sge', 'ges', 'gse', 'gsue', 'gsge'])(
  'an explicit binding wins in the order %s',
  (order) => {
    const container = withKennel();
    const steps: Record<string, () => unknown> = {
      e: () => container.bind(breederOf(Dog)).toConstantValue(special),
      s: () => bindDescriptors(container, pets),
      g: () => bindGeneric(container, breederOf),
      u: () => container.get(breederOf(Dog)),
    };
    for (const step of order) steps[step]?.();
    expect(container.get(breederOf(Dog))).toBe(special);
    expect(container.get(breederOf(Cat)).descriptor.noise).toBe('Meow!');
    container.unbind(breederOf(Dog));
    expect(container.get(breederOf(Dog)).descriptor.noise).toBe('Woof!');
    container.rebind(breederOf(Dog)).toConstantValue(special);
    expect(container.get(breederOf(Dog))).toBe(special);
  },
);

test('a named explicit binding wins for its name alone', () => {
  const { container } = breeding();
  container.bind(breederOf(Dog)).toConstantValue(special).whenNamed('show');
  expect(container.get(breederOf(Dog), { name: 'show' })).toBe(special);
  expect(container.get(breederOf(Dog)).descriptor.noise).toBe('Woof!');
});

test('services come and go with their members', async () => {
  const { container } = breeding();
  const dogs = container.get(breederOf(Dog));
  bindDescriptors(container, family('other').with({ fish: [Fish, { type: Fish }] }));
  expect(container.isBound(breederOf(Fish))).toBe(false);
  bindDescriptors(container, fish);
  const service = container.get(breederOf(Fish));
  await unbindDescriptors(container, fish);
  expect([service.closed, dogs.closed, container.isBound(breederOf(Fish))]).toEqual([
    true,
    false,
    false,
  ]);
  expect(container.get(breederOf(Dog))).toBe(dogs);

  container.snapshot();
  bindDescriptors(container, fish);
  container.restore();
  expect(container.isBound(breederOf(Fish))).toBe(false);
  await stop(container);
  expect(dogs.closed).toBe(true);
});

test("a service follows its descriptor's binding", async () => {
  const { container } = breeding();
  const original = container.get(breederOf(Dog));
  container.snapshot();
  container.rebind(Animals.of(Dog)).toConstantValue(describing(Dog, 'WOOF'));
  expect(container.get(breederOf(Dog)).descriptor.noise).toBe('WOOF');
  container.unbind(Animals.of(Dog));
  expect([container.isBound(breederOf(Dog)), await verify(container)]).toEqual([false, []]);
  container.restore();
  expect(container.get(breederOf(Dog))).toBe(original);
});

test("a child's members get the child's own services", () => {
  const { container, child } = breeding();
  bindDescriptors(child, fish.and(Animals.with({ dog: [Dog, describing(Dog, 'WOOF')] })));
  expect([child, container].map((each) => each.get(breederOf(Dog)).descriptor.noise)).toEqual([
    'WOOF',
    'Woof!',
  ]);
  expect(child.get(breederOf(Cat))).toBe(container.get(breederOf(Cat)));
  expect([child, container].map((each) => each.isBound(breederOf(Fish)))).toEqual([true, false]);
  container.bind(breederOf(Dog)).toConstantValue(special);
  expect(child.get(breederOf(Dog))).toBe(special);
  container.unbind(breederOf(Dog));
  expect(child.get(breederOf(Dog)).descriptor.noise).toBe('WOOF');
});

test("a generic bound in a child covers the parent's members, with the child's dependencies", async () => {
  const { container } = zoo();
  const child = new Container({ parent: container });
  child.bind(Kennel).toSelf().inSingletonScope();
  bindGeneric(child, breederOf);
  bindDescriptors(container, fish);
  expect(child.get(breederOf(Fish)).kennel).toBe(child.get(Kennel));
  expect(container.isBound(breederOf(Dog))).toBe(false);
  await unbindDescriptors(container, fish);
  expect([child.isBound(breederOf(Fish)), child.isBound(breederOf(Dog))]).toEqual([false, true]);
});

test("a parent's generic does not undo the child's own", () => {
  const { container, child } = breeding();
  bindGeneric(child, breederOf);
  const dogs = child.get(breederOf(Dog));
  container.snapshot();
  container.restore();
  expect(child.get(breederOf(Dog))).toBe(dogs);
  expect(dogs).not.toBe(container.get(breederOf(Dog)));
});

test('start and verify cover the services', async () => {
  const container = new Container();
  bindGeneric(container, breederOf);
  bindDescriptors(
    container,
    Animals.with({ cat: [Cat, provide([], () => Promise.resolve(describing(Cat, 'Meow')))] }),
  );
  expect((await verify(container)).map(({ path }) => path)).toEqual([['Breeder<Cat>', 'Kennel']]);
  container.bind(Kennel).toDynamicValue(() => Promise.resolve(new Kennel()));
  await start(container);
  expect(container.get(breederOf(Cat)).descriptor.noise).toBe('Meow');
});

test('bad arguments are refused', () => {
  const calls = [
    () => openGeneric(unchecked({}), unchecked(Breeder)),
    () => openGeneric(Animals, unchecked(null)),
    () => bindGeneric(new Container(), unchecked(Breeder)),
    () => bindGeneric(new Container(), unchecked(undefined)),
    () => breederOf(unchecked('dog')),
  ];
  expect(new Set(calls.map((call) => thrown(call).code))).toEqual(new Set(['INVALID_ARGUMENT']));
});

test("a child with a set of its own still shares the parent's other services", () => {
  const { container, child } = breeding();
  bindDescriptors(child, fish);
  container.snapshot();
  container.restore();
  expect(child.get(breederOf(Cat))).toBe(container.get(breederOf(Cat)));
});

test.each(['before', 'after'])(
  "a parent's named binding, made %s the child's set, wins for its name alone",
  (when) => {
    const { container, child } = breeding();
    const bindNamed = () =>
      container
        .bind(breederOf(Dog))
        .toDynamicValue(() => new Breeder(describing(Dog, 'show'), new Kennel()))
        .inSingletonScope()
        .whenNamed('show');
    const noise = (name?: string) =>
      child.get(breederOf(Dog), name ? { name } : {}).descriptor.noise;
    const binding = when === 'before' ? bindNamed() : undefined;
    bindDescriptors(child, Animals.with({ dog: [Dog, describing(Dog, 'WOOF')] }));
    const named = binding ?? bindNamed();
    expect([noise(), noise('show')]).toEqual(['WOOF', 'show']);
    expect(child.get(breederOf(Dog), { name: 'show' })).toBe(
      container.get(breederOf(Dog), { name: 'show' }),
    );
    container.unbind(named.getIdentifier());
    expect([noise(), noise('show')]).toEqual(['WOOF', 'WOOF']);
  },
);
