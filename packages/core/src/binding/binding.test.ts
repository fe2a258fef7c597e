import { Container } from 'inversify';
import { describe, expect, test } from 'vitest';
import { bindDescriptors, family, provide } from 'inversify-companion';
import {
  Animals,
  Cat,
  CatDescriptor,
  describing,
  Dog,
  DogDescriptor,
  Fish,
  Kennel,
  Parrot,
  pets,
  thrown,
  unchecked,
  withKennel,
  zoo,
} from '../zoo.fixture.js';

const fish = Animals.with({ fish: [Fish, describing(Fish, 'Blub')] });

test('every route leads to one singleton', () => {
  const { container, animals, open } = zoo();
  expect(container.get(DogDescriptor)).toBe(animals.of(Dog));
  expect(container.get(Animals.of(Dog))).toBe(animals.of(Dog));
  expect(open).toBe(animals);
});

test("the container's default scope changes nothing", () => {
  const parent = new Container({ defaultScope: 'Singleton', autobind: true });
  const animals = bindDescriptors(parent, pets);
  const child = new Container({ parent });
  const loud = describing(Dog, 'WOOF');
  child.bind(Animals.of(Dog)).toConstantValue(loud);
  expect(child.get(Animals.registry).of(Dog)).toBe(loud);
  expect(parent.get(Animals.registry)).toBe(animals);
  expect(animals.of(Dog).kennel).toBe(parent.get(Kennel));
});

test('two containers share nothing', () => {
  expect(zoo().animals.of(Cat)).not.toBe(zoo().animals.of(Cat));
});

test('a later set reaches registries already handed out', () => {
  const { container, open } = zoo();
  const fromChild = new Container({ parent: container }).get(Animals.registry);
  for (const registry of [open, fromChild])
    expect([registry.has(Fish), registry.tryNamed('fish')]).toEqual([false, undefined]);
  bindDescriptors(container, fish);
  for (const registry of [open, fromChild])
    expect([registry.of(Fish).noise, registry.named('fish').noise]).toEqual(['Blub', 'Blub']);
});

test('sets are immutable values that combine', () => {
  const members = { cat: [Cat, CatDescriptor] as const };
  const cats = Animals.with(members);
  Reflect.deleteProperty(members, 'cat');
  expect(cats.and(fish).members).toMatchObject([
    { name: 'cat', type: Cat },
    { name: 'fish', type: Fish },
  ]);
  expect(cats.members).toHaveLength(1);
  for (const value of [Animals, cats, cats.members, cats.members[0]])
    expect(Object.isFrozen(value)).toBe(true);
});

test.each([
  ['class', CatDescriptor],
  ['provide', provide([], () => new CatDescriptor())],
])('one %s source serves two families as one singleton', (_, source) => {
  const container = new Container();
  const animals = bindDescriptors(container, Animals.with({ cat: [Cat, source] }));
  // The same label does not make it the same family.
  const others = bindDescriptors(container, family('animals').with({ feline: [Cat, source] }));
  expect(others.of(Cat)).toBe(animals.of(Cat));
  expect([animals.nameOf(Cat), others.nameOf(Cat)]).toEqual(['cat', 'feline']);
});

test("the user's own singleton binding of a descriptor class is used, and any other refused", () => {
  const container = withKennel();
  container.bind(DogDescriptor).toSelf().inSingletonScope();
  expect(bindDescriptors(container, pets).of(Dog)).toBe(container.get(DogDescriptor));

  const transient = withKennel();
  transient.bind(DogDescriptor).toSelf();
  expect(thrown(() => bindDescriptors(transient, pets)).message).toMatch(
    /DogDescriptor is bound.*not as a singleton/,
  );
});

describe('a set is bound whole or not at all', () => {
  const other = describing(Parrot, '');
  test.each([
    ['DUPLICATE_NAME', 'the name "cat" is taken by Cat', Animals.with({ cat: [Parrot, other] })],
    [
      'DUPLICATE_NAME',
      'the name "kitty" is taken by Cat',
      Animals.with({ kitty: [Parrot, other] }),
    ],
    [
      'DUPLICATE_NAME',
      'the name "cat" is taken by Cat',
      Animals.with({ bird: [Parrot, other, { aliases: ['cat'] }] }),
    ],
    ['DUPLICATE_NAME', 'the name "fish" is taken by Fish', Animals.with({ fish: [Parrot, other] })],
    [
      'DUPLICATE_CLASS',
      'Cat has a descriptor already',
      Animals.with({ tom: [Cat, CatDescriptor] }),
    ],
    [
      'DUPLICATE_CLASS',
      'Fish has a descriptor already',
      Animals.with({ cod: [Fish, describing(Fish, '')] }),
    ],
    ['TYPE_MISMATCH', 'paired with Dog', Animals.with({ dog: unchecked([Dog, other]) })],
  ])('%s: %s', (code, text, clash) => {
    const container = new Container();
    bindDescriptors(container, Animals.with({ cat: [Cat, CatDescriptor, { aliases: ['kitty'] }] }));
    const error = thrown(() => bindDescriptors(container, fish.and(unchecked(clash))));
    expect(error.code).toBe(code);
    expect(error.message).toContain(text);
    expect(container.isBound(Animals.of(Fish))).toBe(false);
    expect(container.get(Animals.registry).entries()).toHaveLength(1);
  });

  test('a plain binding counts as a descriptor', () => {
    const container = new Container();
    container.bind(Animals.of(Cat)).to(CatDescriptor);
    expect(thrown(() => bindDescriptors(container, pets))).toMatchObject({
      code: 'DUPLICATE_CLASS',
      family: 'animals',
      member: 'animals.cat',
      type: Cat,
    });
    expect([DogDescriptor, Animals.registry].map((id) => container.isBound(id))).toEqual([
      false,
      false,
    ]);
  });

  test('an unbound member frees its name and its class', () => {
    const { container, open } = zoo();
    container.unbind(Animals.of(Dog));
    bindDescriptors(container, Animals.with({ hound: [Dog, DogDescriptor] }));
    bindDescriptors(container, Animals.with({ dog: [Fish, describing(Fish, '')] }));
    expect(open.entries().map(({ name }) => name)).toEqual(['cat', 'parrot', 'hound', 'dog']);
  });
});

test('a class that is bound again under a new name loses its old names', () => {
  const container = new Container();
  const open = bindDescriptors(
    container,
    Animals.with({ cat: [Cat, CatDescriptor, { aliases: ['kitty'] }] }),
  );
  container.unbind(Animals.of(Cat));
  bindDescriptors(container, Animals.with({ feline: [Cat, CatDescriptor] }));
  expect(['cat', 'kitty', 'feline'].map((name) => open.has(name))).toEqual([false, false, true]);
});

describe('plain JavaScript', () => {
  test.each([[[undefined, DogDescriptor]], [[Dog, undefined]], [undefined]])(
    '%j points to an import cycle',
    (member) => {
      const error = thrown(() => Animals.with({ dog: unchecked(member) }));
      expect(error.code).toBe('UNDEFINED_CLASS');
      expect(error.message).toMatch(/animals\.dog.*import cycle/);
    },
  );

  test.each<[string, () => unknown]>([
    ['family() needs a label', () => family('')],
    ['family() needs a label', () => family(unchecked(1))],
    ['"required" needs a list of strings', () => family('a', { required: unchecked('create') })],
    [
      '"mustOverride" needs a list of strings',
      () => family('a', { mustOverride: unchecked(['a', 1]) }),
    ],
    ['an object of members by name', () => Animals.with(unchecked([[Dog, DogDescriptor]]))],
    ['an object of members by name', () => Animals.with(unchecked(null))],
    ['the form [Class, descriptor], not "Dog"', () => Animals.with({ dog: unchecked('Dog') })],
    ['the form [Class, descriptor]', () => Animals.with({ dog: unchecked([Dog]) })],
    ['needs a class, not null', () => Animals.with({ dog: unchecked([null, DogDescriptor]) })],
    ['provide(...), not null', () => Animals.with({ dog: unchecked([Dog, null]) })],
    ['provide(...)', () => Animals.with({ dog: unchecked([Dog, () => ({ type: Dog })]) })],
    [
      '"aliases" of animals.dog',
      () => Animals.with({ dog: [Dog, DogDescriptor, { aliases: unchecked('hound') }] }),
    ],
    ['a set of family "animals", not "other"', () => pets.and(unchecked(family('other').with({})))],
    ['call first.and(second)', () => Animals.with(unchecked(pets))],
    ['and() needs a set', () => pets.and(unchecked({}))],
    ['needs an Inversify Container', () => bindDescriptors(unchecked(undefined), pets)],
    ['needs an Inversify Container', () => bindDescriptors(unchecked({}), pets)],
    ['bindDescriptors() needs a set', () => bindDescriptors(new Container(), unchecked(Animals))],
    ['a list of identifiers', () => provide(unchecked(Kennel), () => ({}))],
    [
      'Dependency 2 of provide() needs a service identifier',
      () => provide([Kennel, unchecked({})], () => ({})),
    ],
    ['a function after the list', () => provide([], unchecked({}))],
  ])('is told: %s', (text, call) => {
    const error = thrown(call);
    expect(error.code).toBe('INVALID_ARGUMENT');
    expect(error.message).toContain(text);
  });

  test("cannot get another class's descriptor by any route", () => {
    const container = new Container();
    const animals = bindDescriptors(
      container,
      Animals.with({ dog: unchecked([Dog, CatDescriptor]) }),
    );
    for (const route of [
      () => container.get(Animals.registry).of(Dog),
      () => container.get(Animals.of(Dog)),
    ]) {
      const error = thrown(route);
      expect(error).toMatchObject({ code: 'TYPE_MISMATCH', member: 'animals.dog', type: Dog });
      expect(error.message).toContain(
        "animals.dog is paired with Dog, but its descriptor's type is Cat.",
      );
    }
    container.bind(Animals.of(Fish)).toConstantValue(unchecked(new CatDescriptor()));
    expect(thrown(() => container.get(Animals.registry).of(Fish))).toMatchObject({
      code: 'TYPE_MISMATCH',
      member: 'animals.of(Fish)',
    });
    expect(animals.has(Dog)).toBe(true);
  });

  test('never gets a descriptor that lacks what the family requires', () => {
    const Strict = family('strict', { required: ['noise', 'legs', 'wings'] });
    const strict = bindDescriptors(new Container(), Strict.with({ cat: [Cat, CatDescriptor] }));
    const error = thrown(() => strict.of(Cat));
    expect(error).toMatchObject({
      code: 'INCOMPLETE_DESCRIPTOR',
      member: 'strict.cat',
      missing: ['legs', 'wings'],
    });
    expect(error.message).toContain('strict.cat lacks legs, wings');
    expect(
      thrown(() =>
        bindDescriptors(new Container(), Strict.with({ cat: [Cat, new CatDescriptor()] })),
      ).missing,
    ).toEqual(['legs', 'wings']);
  });
});

test('binding a set twice is called that', () => {
  const container = withKennel();
  bindDescriptors(container, pets);
  expect(thrown(() => bindDescriptors(container, pets)).message).toContain(
    'Bind its set or load its module only once',
  );
});
