import { Container, inject, injectable } from 'inversify';
import { describe, expect, test } from 'vitest';
import { bindDescriptors, family, provide, type Registry, type Type } from 'inversify-companion';
import {
  Animal,
  type AnimalContract,
  Animals,
  Cat,
  CatDescriptor,
  describing,
  Dog,
  DogDescriptor,
  Fish,
  Mammal,
  Parrot,
  parrotDescriptor,
  Puppy,
  thrown,
  unchecked,
  zoo,
} from '../zoo.fixture.js';

const names = (entries: readonly { name: string }[]) => entries.map(({ name }) => name);

// A registry that listens to its container, and one that has to ask a plain child each time.
describe.each([
  ['its own container', () => zoo().open],
  ['a plain child', () => new Container({ parent: zoo().container }).get(Animals.registry)],
])('a registry from %s', (_, registry) => {
  test('finds one descriptor by class, instance and name, again and again', () => {
    const animals = registry();
    const dogs = animals.of(Dog);
    expect(dogs).toBeInstanceOf(DogDescriptor);
    for (let round = 0; round < 2; round++) {
      expect(animals.of(Dog)).toBe(dogs);
      expect(animals.ofInstance(new Dog('Rex'))).toBe(dogs);
      expect(animals.named('dog')).toBe(dogs);
      expect(animals.tryNamed('dog')).toBe(dogs);
      expect(animals.nameOf(Dog)).toBe('dog');
      expect(animals.nameOf(new Cat('Tom'))).toBe('cat');
    }
    expect(animals.family).toBe(Animals);
  });

  test("goes by an instance's real class", () => {
    const animals = registry();
    const liar = Object.assign(new Cat('Tom'), { constructor: Dog, type: Dog });
    expect(animals.ofInstance(liar)).toBeInstanceOf(CatDescriptor);
    expect(animals.ofInstance(new Proxy(new Cat('Tom'), {}))).toBeInstanceOf(CatDescriptor);
  });

  test('never falls back to a parent, and says that it has a descriptor', () => {
    const animals = registry();
    const error = thrown(() => animals.of(Puppy));
    expect(error).toMatchObject({
      name: 'CompanionError',
      code: 'NO_DESCRIPTOR',
      family: 'animals',
      type: Puppy,
      ancestor: Dog,
    });
    expect(error.message).toBe(
      'No descriptor for Puppy in family "animals". Its parent Dog has one.\n' +
        "Add `puppy: [Puppy, PuppyDescriptor]` to the set, or call nearest(Puppy) to use Dog's.",
    );
    expect(thrown(() => animals.ofInstance(new Puppy('Bo'))).message).toBe(error.message);
    expect(thrown(() => animals.nameOf(Puppy)).message).toBe(error.message);
    class Runt extends Puppy {}
    expect(thrown(() => animals.of(Runt)).message).toContain('Its ancestor Dog has one');
    expect(thrown(() => animals.of(Fish)).message).toBe(
      'No descriptor for Fish in family "animals".\nAdd `fish: [Fish, FishDescriptor]` to the set.',
    );
  });

  test('goes up only when asked to', () => {
    const animals = registry();
    expect(animals.nearest(Puppy)).toBe(animals.of(Dog));
    expect(animals.nearest(new Puppy('Bo'))).toBe(animals.of(Dog));
    expect(animals.nearest(Cat)).toBe(animals.of(Cat));
    expect(thrown(() => animals.nearest(Fish))).toMatchObject({
      code: 'NO_DESCRIPTOR',
      type: Fish,
    });
  });

  test('lists all members, or those under a class', () => {
    const animals = registry();
    expect(names(animals.entries())).toEqual(['dog', 'cat', 'parrot']);
    expect(names(animals.entries(Mammal))).toEqual(['dog', 'cat']);
    expect(animals.entries(Parrot)).toEqual([
      { name: 'parrot', type: Parrot, descriptor: parrotDescriptor },
    ]);
  });

  test('finds a member by its data', () => {
    const animals = registry();
    expect(animals.find(({ noise }) => noise === 'Meow!')).toBe(animals.of(Cat));
    expect(animals.find(({ noise }) => noise === 'Moo!')).toBeUndefined();
  });

  test('says what it has', () => {
    const animals = registry();
    expect([Dog, 'dog', Puppy, 'puppy', Date].map((key) => animals.has(key))).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  test.each(['toString', '__proto__', 'constructor', '', 'DOG'])(
    'treats %j as simply unknown',
    (name) => {
      const animals = registry();
      expect(animals.tryNamed(name)).toBeUndefined();
      expect(animals.has(name)).toBe(false);
      expect(thrown(() => animals.named(name))).toMatchObject({
        code: 'UNKNOWN_NAME',
        known: ['dog', 'cat', 'parrot'],
      });
    },
  );

  test('takes anything in tryNamed', () => {
    const animals = registry();
    animals.of(Dog);
    for (const name of [null, undefined, 1, {}, ['dog'], Dog])
      expect(animals.tryNamed(name)).toBeUndefined();
  });
});

describe('an unknown name', () => {
  test.each([
    ['dgo', 'dog'],
    ['Dog', 'dog'],
    ['PARROT', 'parrot'],
    ['parot', 'parrot'],
    ['parrots', 'parrot'],
    ['cot', 'cat'],
    ['pxrrxt', 'parrot'],
    ['xxparrot', 'parrot'],
    ['arrot', 'parrot'],
    ['elephant', undefined],
    ['ox', undefined],
    ['do', undefined],
    ['pigeon', undefined],
  ])('%s suggests %s', (name, suggestion) => {
    const error = thrown(() => zoo().open.named(name));
    expect(error.suggestion).toBe(suggestion);
    expect(error.message).toBe(
      `No member named "${name}" in family "animals".${suggestion ? ` Did you mean "${suggestion}"?` : ''}\n` +
        'Known names: dog, cat, parrot. To get undefined for an unknown name, call tryNamed().',
    );
  });

  test('gives a short message, however large the family or the name', () => {
    const types = Array.from({ length: 500 }, () => class {});
    const members = Object.fromEntries(
      types.map((type, index) => [`m${index}`, [type, { type }] as const]),
    );
    const error = thrown(() =>
      bindDescriptors(new Container(), family('many').with(members)).named('x'.repeat(1e6)),
    );
    expect(error.message).toContain('m11 and 488 more.');
    expect(error.message.length).toBeLessThan(300);
    expect(error.known).toHaveLength(500);
  });

  test('in an empty family says so', () => {
    const empty: Registry = bindDescriptors(new Container(), family('empty').with({}));
    expect(thrown(() => empty.named('a')).message).toContain('Known names: none.');
  });
});

describe('a bad argument', () => {
  const { open } = zoo();
  test.each([[null], [1], ['Dog'], [new Dog('Rex')], [() => Dog], [Symbol('dog')]])(
    '%s is no class',
    (value) => {
      for (const call of [
        () => open.of(unchecked(value)),
        () => open.entries(unchecked(value)),
        () => Animals.of(unchecked(value)),
      ]) {
        expect(thrown(call).code).toBe('INVALID_ARGUMENT');
      }
    },
  );

  test('undefined points to an import cycle', () => {
    for (const method of ['of', 'nearest', 'has', 'nameOf', 'entries'] as const) {
      const error = thrown(() => open[method](unchecked(undefined)));
      expect(error.code).toBe('UNDEFINED_CLASS');
      expect(error.message).toMatch(new RegExp(`^${method}\\(\\) needs a class.*import cycle`));
    }
  });

  test.each([[null], [undefined], [Dog], [Object.create(null)], [Object.create(new Dog('Rex'))]])(
    '%s is no instance',
    (value) => {
      const error = thrown(() => open.ofInstance(unchecked(value)));
      expect(error.code).toBe('INVALID_ARGUMENT');
      expect(error.message).toContain('ofInstance() needs an instance');
    },
  );

  test('names what was wanted and what came', () => {
    expect(thrown(() => open.named(unchecked(Dog))).message).toBe(
      'named() needs a string, not Dog.',
    );
    expect(thrown(() => open.find(unchecked('dog'))).message).toBe(
      'find() needs a function, not "dog".',
    );
    expect(thrown(() => open.of(unchecked({}))).message).toBe('of() needs a class, not an object.');
    expect(thrown(() => open.nearest(unchecked(null))).message).toBe(
      'nearest() needs a class, not null.',
    );
  });
});

describe('match', () => {
  test('calls the branch of the real class, with the value and its descriptor', () => {
    const { animals } = zoo();
    const said = [new Dog('Rex', 7), new Cat('Tom'), new Parrot('Polly')].map((animal: Animal) =>
      animals.match(animal, {
        dog: (dog, { noise }) => `${noise} ${dog.tag}`,
        cat: (cat) => cat.lives,
        parrot: () => null,
      }),
    );
    expect(said).toEqual(['Woof! 7', 9, null]);
  });

  test('names the member that has no branch', () => {
    const { container, animals } = zoo();
    bindDescriptors(container, Animals.with({ toString: [Fish, describing(Fish, '')] as const }));
    const branches = { dog: () => 1, cat: () => 2, parrot: () => 3 };
    expect(thrown(() => animals.match(new Fish('Nemo'), branches))).toMatchObject({
      code: 'NO_BRANCH',
      member: 'animals.toString',
    });
    expect(thrown(() => animals.match(new Dog('Rex'), unchecked(undefined))).code).toBe(
      'NO_BRANCH',
    );
    expect(thrown(() => animals.match(new Puppy('Bo'), branches)).code).toBe('NO_DESCRIPTOR');
  });
});

test('describes any kind of class, and writes nothing onto it', () => {
  class Sealed {
    static readonly only = new Sealed();
    private constructor() {
      Object.freeze(this);
    }
  }
  Object.freeze(Sealed);
  Object.freeze(Sealed.prototype);
  function Old() {
    return undefined;
  }
  Old.prototype = {};
  const types = {
    animal: Animal,
    sealed: Sealed,
    date: Date,
    url: URL,
    bigint: BigInt,
    text: String,
    old: Old,
  };
  const before = Object.values(types).map((type) => Reflect.ownKeys(type));
  const members = Object.entries(types).map(([name, type]) => [name, [type, { type }]] as const);
  const registry = bindDescriptors(
    new Container(),
    family('all').with(Object.fromEntries(members)),
  );

  const values: unknown[] = [
    Sealed.only,
    new Date(),
    new URL('https://example.com'),
    1n,
    '',
    Reflect.construct(Old, []),
  ];
  expect(values.map((value) => registry.ofInstance(value).type)).toEqual([
    Sealed,
    Date,
    URL,
    BigInt,
    String,
    Old,
  ]);
  expect(registry.nearest(Dog).type).toBe(Animal);
  expect(Object.values(types).map((type) => Reflect.ownKeys(type))).toEqual(before);
});

test('tells classes of one name and shape apart', () => {
  const twin = () => class Twin {};
  const [first, second] = [twin(), twin()];
  const twins = bindDescriptors(
    new Container(),
    family('twins').with({ a: [first, { type: first }], b: [second, { type: second }] }),
  );
  expect([twins.nameOf(first), twins.nameOf(second)]).toEqual(['a', 'b']);
});

test('an alias is read, and never listed', () => {
  const animals: Registry<AnimalContract> = bindDescriptors(
    new Container(),
    Animals.with({ cat: [Cat, CatDescriptor, { aliases: ['kitty'] }] }),
  );
  expect(animals.named('kitty')).toBe(animals.of(Cat));
  expect(animals.nameOf(Cat)).toBe('cat');
  expect(names(animals.entries())).toEqual(['cat']);
});

test('listing builds nothing, and find builds only what it tries', () => {
  const built: string[] = [];
  const lazily = <A extends Animal>(type: new (name: string) => A) =>
    provide([], () => {
      built.push(type.name);
      return describing(type, type.name);
    });
  const animals = bindDescriptors(
    new Container(),
    Animals.with({ dog: [Dog, lazily(Dog)], cat: [Cat, lazily(Cat)], fish: [Fish, lazily(Fish)] }),
  );
  expect([
    names(animals.entries()).length,
    animals.has(Dog),
    animals.has('dog'),
    animals.nameOf(Dog),
  ]).toEqual([3, true, true, 'dog']);
  expect(built).toEqual([]);
  animals.find(({ noise }) => noise === 'Cat');
  expect(built).toEqual(['Dog', 'Cat']);
});

test('generic code creates fresh instances through an injected registry', () => {
  @injectable()
  class Shelter {
    constructor(@inject(Animals.registry) private readonly animals: Registry<AnimalContract>) {}
    adopt<A extends Animal>(type: Type<A>, name: string): A {
      return this.animals.of(type).create(name);
    }
  }
  const { container } = zoo();
  container.bind(Shelter).toSelf();
  const shelter = container.get(Shelter);
  expect([
    shelter.adopt(Dog, 'Rex'),
    shelter.adopt(Dog, 'Rex'),
    shelter.adopt(Cat, 'Tom'),
  ]).toStrictEqual([new Dog('Rex', 1), new Dog('Rex', 2), new Cat('Tom')]);
});

test('a warm look-up does not go to the container', () => {
  const { container, animals } = zoo();
  let asked = 0;
  container.onActivation(Animals.of(Dog), (_, descriptor) => (asked++, descriptor));
  const found = [
    animals.of(Dog),
    animals.of(Dog),
    animals.named('dog'),
    animals.ofInstance(new Dog('Rex')),
  ];
  expect([new Set(found).size, asked]).toEqual([1, 1]);
});

test("a class with the name of a member's class may be a second copy", () => {
  const Reloaded = { Dog: class extends Animal {} }.Dog;
  expect(thrown(() => zoo().open.of(Reloaded)).message).toMatch(
    /animals\.dog is another class named Dog.*second copy.*hot reload/,
  );
  const mixed = Animals.with({ dog: unchecked([Dog, { type: Reloaded }]) });
  expect(thrown(() => bindDescriptors(new Container(), mixed)).message).toContain('second copy');
});

test('a plain object in the place of an instance is called that', () => {
  expect(thrown(() => zoo().open.ofInstance({ name: 'Rex' })).message).toMatch(
    /A plain object has no class of its own. Pass an instance of a member/,
  );
});
