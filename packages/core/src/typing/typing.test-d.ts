import { Container, type Newable } from 'inversify';
import { describe, expectTypeOf, test } from 'vitest';
import {
  assertComplete,
  bindDescriptors,
  type Contract,
  type DescriptorOf,
  type DescriptorSet,
  family,
  fromStatics,
  openGeneric,
  provide,
  type Registry,
  type Type,
  type TypeDescriptor,
  type TypeInfo,
  withDefaults,
} from 'inversify-companion';
import {
  Animal,
  type AnimalContract,
  type AnimalDescriptor,
  Animals,
  Cat,
  CatDescriptor,
  describing,
  Dog,
  DogDescriptor,
  Fish,
  Kennel,
  Mammal,
  Parrot,
  pets,
  Puppy,
  zoo,
} from '../zoo.fixture.js';

const { container, animals, open } = zoo();
declare const someAnimal: Animal;
declare function instanceOf<T>(type: Type<T>): T;

class Sealed {
  private constructor(readonly seal: string) {}
}

describe('Type', () => {
  test('stands to the right of instanceof', () => {
    const keep = <T extends Animal>(type: Type<T>, all: Animal[]) =>
      all.filter((each) => each instanceof type);
    expectTypeOf(keep(Dog, [])).toEqualTypeOf<Animal[]>();
    expectTypeOf(someAnimal instanceof open.of(Dog).type).toEqualTypeOf<boolean>();
    expectTypeOf(open.entries().find(({ type }) => someAnimal instanceof type)).not.toBeNever();
  });

  test('infers the instance of every kind of class', () => {
    class Box<T> {
      content?: T;
      previous?: T;
    }
    expectTypeOf(instanceOf(Dog)).toEqualTypeOf<Dog>();
    expectTypeOf(instanceOf(Animal)).toEqualTypeOf<Animal>();
    expectTypeOf(instanceOf(Sealed)).toEqualTypeOf<Sealed>();
    expectTypeOf(instanceOf(Date)).toEqualTypeOf<Date>();
    expectTypeOf(instanceOf(URL)).toEqualTypeOf<URL>();
    expectTypeOf(instanceOf(BigInt)).toEqualTypeOf<bigint>();
    expectTypeOf(instanceOf(Number)).toEqualTypeOf<number>();
    expectTypeOf(instanceOf(String)).toEqualTypeOf<string>();
    expectTypeOf(instanceOf(Box)).toEqualTypeOf<Box<unknown>>();
    expectTypeOf((type: Newable<Dog>) => instanceOf(type)).returns.toEqualTypeOf<Dog>();
  });

  test('decides T together with other arguments', () => {
    const first = <T>(type: Type<T>, values: T[]): T => values[0] ?? instanceOf(type);
    expectTypeOf(first(Dog, [new Puppy('Bo')])).toEqualTypeOf<Dog>();
    expectTypeOf(first(Sealed, [])).toEqualTypeOf<Sealed>();
    expectTypeOf(first(BigInt, [1n])).toEqualTypeOf<bigint>();
  });

  test('refuses another class, and an instance', () => {
    expectTypeOf(Cat).not.toExtend<Type<Dog>>();
    expectTypeOf(BigInt).not.toExtend<Type<number>>();
    expectTypeOf(BigInt).not.toExtend<Type<Dog>>();
    expectTypeOf(Date).not.toExtend<Type<number>>();
    expectTypeOf(Date).not.toExtend<Type<string>>();
    expectTypeOf(new Dog('Rex')).not.toExtend<Type<Dog>>();
  });
});

describe('a set', () => {
  test('refuses a descriptor that does not meet the contract', () => {
    const create = (name: string) => new Dog(name);
    // @ts-expect-error -- noise is missing
    Animals.with({ dog: [Dog, { type: Dog, create }] });
    // @ts-expect-error -- noise is no string
    Animals.with({ dog: [Dog, { type: Dog, create, noise: 1 }] });
    // @ts-expect-error -- create takes a narrower argument than the contract passes
    Animals.with({ dog: [Dog, { type: Dog, noise: '', create: (name: 'Rex') => new Dog(name) }] });
    // @ts-expect-error -- create makes another class
    Animals.with({ dog: [Dog, { type: Dog, noise: '', create: (name: string) => new Cat(name) }] });
    // @ts-expect-error -- the provided descriptor lacks noise
    Animals.with({ dog: [Dog, provide([], () => ({ type: Dog, create }))] });
  });

  test("refuses another class's descriptor, a parent's and a child's too", () => {
    // @ts-expect-error -- Cat's descriptor
    Animals.with({ dog: [Dog, CatDescriptor] });
    // @ts-expect-error -- the parent's descriptor
    Animals.with({ puppy: [Puppy, DogDescriptor] });
    // @ts-expect-error -- the child's descriptor
    Animals.with({ dog: [Dog, describing(Puppy, 'Yip!')] });
    // @ts-expect-error -- with no contract too
    family('any').with({ dog: [Dog, CatDescriptor] });
  });

  test('refuses a class outside the family, and a class with no descriptor', () => {
    // @ts-expect-error -- Date is no Animal
    Animals.with({ date: [Date, { type: Date, noise: '', create: () => new Date() }] });
    // @ts-expect-error -- its statics do not meet the contract
    Animals.with({ dog: Dog });
  });

  test('is still checked beside a member of type any', () => {
    const loaded = {} as { plugin: ReturnType<typeof JSON.parse> };
    Animals.with({ dog: [Dog, DogDescriptor], ...loaded });
    // @ts-expect-error -- Cat's descriptor
    Animals.with({ dog: [Dog, CatDescriptor], ...loaded });
  });

  test('types the parameters of inline descriptors', () => {
    Animals.with({
      cat: [Cat, { type: Cat, noise: '', create: (name) => new Cat(name.trim()) }],
      dog: [
        Dog,
        provide([Kennel], (kennel) => ({
          type: Dog,
          noise: '',
          create: (name) => new Dog(name.trim(), kennel.nextTag()),
        })),
      ],
    });
  });

  test('combines exactly, and within one contract only', () => {
    const all = pets.and(Animals.with({ fish: [Fish, describing(Fish, '')] }));
    expectTypeOf(bindDescriptors(container, all).of(Fish)).toEqualTypeOf<AnimalDescriptor<Fish>>();
    expectTypeOf(bindDescriptors(container, all).of(Dog)).toEqualTypeOf<DogDescriptor>();
    // @ts-expect-error -- another contract
    pets.and(family('any').with({ date: [Date, { type: Date }] }));
  });

  test('gives the open view when its names are not known', () => {
    const sets: DescriptorSet<AnimalContract> = pets;
    expectTypeOf(bindDescriptors(container, sets)).toEqualTypeOf<Registry<AnimalContract>>();
  });
});

describe('identifiers', () => {
  test('are typed by the contract', () => {
    expectTypeOf(container.get(Animals.of(Dog))).toEqualTypeOf<AnimalDescriptor<Dog>>();
    expectTypeOf(container.get(Animals.registry)).toEqualTypeOf<Registry<AnimalContract>>();
    container.bind(Animals.of(Dog)).to(DogDescriptor);
    // @ts-expect-error -- Cat's descriptor under Dog's identifier
    container.bind(Animals.of(Dog)).to(CatDescriptor);
    // @ts-expect-error -- the same, as a value
    container.bind(Animals.of(Dog)).toConstantValue(new CatDescriptor());
    // @ts-expect-error -- Date is no Animal
    Animals.of(Date);
  });
});

describe('the open view', () => {
  test('serves generic code with no cast', () => {
    const adopt = <A extends Animal>(type: Type<A>): A => open.of(type).create('Rex');
    const clone = <A extends Animal>(animal: A): A => open.ofInstance(animal).create(animal.name);
    expectTypeOf(adopt(Cat)).toEqualTypeOf<Cat>();
    expectTypeOf(clone(new Dog('Rex'))).toEqualTypeOf<Dog>();
    expectTypeOf<DescriptorOf<AnimalContract, Dog>>().toEqualTypeOf<AnimalDescriptor<Dog>>();
  });

  test('promises no more than it knows', () => {
    expectTypeOf(open.named('dog')).toEqualTypeOf<AnimalDescriptor<Animal>>();
    expectTypeOf(open.tryNamed('dog')).toEqualTypeOf<AnimalDescriptor<Animal> | undefined>();
    expectTypeOf(open.nearest(Puppy)).toEqualTypeOf<AnimalDescriptor<Animal>>();
    expectTypeOf(open.entries(Mammal).map((entry) => entry.descriptor)).toEqualTypeOf<
      AnimalDescriptor<Mammal>[]
    >();
    // @ts-expect-error -- Date is no Animal
    open.of(Date);
    // @ts-expect-error -- nor is a date
    open.ofInstance(new Date());
    // @ts-expect-error -- create takes a string
    open.of(Dog).create(1);
  });

  test('keeps two types apart in a binary method', () => {
    interface Addition<V> extends TypeInfo<V> {
      readonly add: (a: V, b: V) => V;
    }
    interface Adding extends Contract {
      readonly descriptor: Addition<this['T']>;
    }
    const exact = bindDescriptors(
      container,
      family<Adding>('sums').with({
        bigint: [BigInt, { type: BigInt, add: (a: bigint, b: bigint) => a + b }],
        text: [String, { type: String, add: (a: string, b: string) => a + b }],
      }),
    );
    const sums: Registry<Adding> = exact;
    expectTypeOf(sums.of(BigInt)).toEqualTypeOf<Addition<bigint>>();
    expectTypeOf(sums.ofInstance(1n)).toEqualTypeOf<Addition<bigint>>();
    expectTypeOf(exact.ofInstance('a').add('a', 'b')).toEqualTypeOf<string>();
    // @ts-expect-error -- a bigint and a string
    sums.of(BigInt).add(1n, 'a');
    // @ts-expect-error -- the same, by name
    exact.named('bigint').add(1n, 'a');
  });
});

describe('the exact view', () => {
  test('knows each descriptor', () => {
    expectTypeOf(animals.of(Dog)).toEqualTypeOf<DogDescriptor>();
    expectTypeOf(animals.named('cat')).toEqualTypeOf<CatDescriptor>();
    expectTypeOf(animals.ofInstance(new Dog('Rex'))).toEqualTypeOf<DogDescriptor>();
    expectTypeOf(animals.nearest(Puppy)).toEqualTypeOf<DogDescriptor>();
    expectTypeOf(animals.nearest(new Puppy('Rex'))).toEqualTypeOf<DogDescriptor>();
    expectTypeOf(animals.ofInstance(someAnimal)).toEqualTypeOf<
      DogDescriptor | CatDescriptor | AnimalDescriptor<Parrot>
    >();
    expectTypeOf(animals.entries(Mammal).map(({ name }) => name)).toEqualTypeOf<
      ('dog' | 'cat')[]
    >();
    expectTypeOf(animals.entries().map(({ name }) => name)).toEqualTypeOf<
      ('dog' | 'cat' | 'parrot')[]
    >();
    expectTypeOf(animals).toExtend<Registry<AnimalContract>>();
  });

  test('refuses what is not in the set', () => {
    // @ts-expect-error -- in the family, but not in the set
    animals.of(Fish);
    // @ts-expect-error -- a subclass of a member
    animals.of(Puppy);
    // @ts-expect-error -- a parent of members
    animals.of(Mammal);
    // @ts-expect-error -- an instance of a non-member
    animals.ofInstance(new Fish('Nemo'));
    // @ts-expect-error -- no such name
    animals.named('fish');
    // @ts-expect-error -- no argument
    animals.of();
    // @ts-expect-error -- create needs a name
    animals.of(Dog).create();
  });

  test('knows the instances of a generic member', () => {
    class Box<T> {
      constructor(readonly content: T) {}
    }
    const boxes = bindDescriptors(
      container,
      family('boxes').with({ box: [Box, { type: Box, lid: true }] }),
    );
    expectTypeOf(boxes.ofInstance(new Box(1)).lid).toBeBoolean();
    // @ts-expect-error -- a subclass is still no member
    animals.ofInstance(new Puppy('Bo'));
  });

  test('gives a union for classes of one shape', () => {
    class Left {}
    class Right {}
    const sides = bindDescriptors(
      container,
      family('sides').with({
        left: [Left, { type: Left, sign: -1 }],
        right: [Right, { type: Right, sign: '+' }],
      }),
    );
    expectTypeOf(sides.of(Left).sign).toEqualTypeOf<number | string>();
    expectTypeOf(sides.named('left').sign).toEqualTypeOf<number>();
  });

  test('match narrows each branch and needs them all', () => {
    const result = animals.match(someAnimal, {
      dog: (dog, descriptor) => dog.tag + descriptor.kennel.nextTag(),
      cat: (cat) => String(cat.lives),
      parrot: (parrot) => Boolean(parrot.name),
    });
    expectTypeOf(result).toEqualTypeOf<number | string | boolean>();
    // @ts-expect-error -- parrot is missing
    animals.match(someAnimal, { dog: () => 1, cat: () => 2 });
    // @ts-expect-error -- fish is no member
    animals.match(someAnimal, { dog: () => 1, cat: () => 2, parrot: () => 3, fish: () => 4 });
  });
});

describe('provide', () => {
  test('types its dependencies', () => {
    provide([Kennel, Animals.of(Cat), Animals.registry, 'db'], (kennel, cat, registry, db) => {
      expectTypeOf(kennel).toEqualTypeOf<Kennel>();
      expectTypeOf(cat).toEqualTypeOf<AnimalDescriptor<Cat>>();
      expectTypeOf(registry).toEqualTypeOf<Registry<AnimalContract>>();
      expectTypeOf(db).toBeUnknown();
      return {};
    });
    provide(['db', Kennel], (db: string, kennel: Kennel) => ({ db, kennel }));
    provide(['db', Kennel], (db: string, kennel) => ({ db, tag: kennel.nextTag() }));
  });

  test('refuses dependencies that do not fit the function', () => {
    // @ts-expect-error -- a Kennel is no Date
    provide([Kennel], (date: Date) => ({ date }));
    // @ts-expect-error -- one identifier too few
    provide([Kennel], (kennel: Kennel, date: Date) => ({ kennel, date }));
    // @ts-expect-error -- swapped
    provide([Kennel, Date], (date: Date, kennel: Kennel) => ({ kennel, date }));
    // @ts-expect-error -- a string identifier excuses only itself
    provide(['db', Kennel], (db: string, date: Date) => ({ db, date }));
  });

  test('yields the awaited descriptor', () => {
    Animals.with({
      cat: [Cat, provide([], () => Promise.resolve().then(() => new CatDescriptor()))],
    });
    const set = Animals.with({
      cat: [Cat, provide([], () => Promise.resolve(new CatDescriptor()))],
    });
    expectTypeOf(bindDescriptors(container, set).of(Cat)).toEqualTypeOf<CatDescriptor>();
  });
});

describe('openGeneric', () => {
  class Breeder<A extends Animal> {
    constructor(
      readonly descriptor: AnimalDescriptor<A>,
      readonly kennel: Kennel,
    ) {}
  }

  test('gives each member an exactly typed service', () => {
    const breederOf = openGeneric(Animals, Breeder, [Kennel]);
    expectTypeOf(container.get(breederOf(Dog))).toEqualTypeOf<Breeder<Dog>>();
    expectTypeOf(container.get(openGeneric(Animals, Breeder)(Cat))).toEqualTypeOf<Breeder<Cat>>();
    // @ts-expect-error -- Date is no Animal
    breederOf(Date);
    // @ts-expect-error -- Cat's service under Dog's identifier
    container.bind(breederOf(Dog)).toConstantValue(container.get(breederOf(Cat)));
  });

  test('refuses a constructor that does not fit', () => {
    // @ts-expect-error -- the wrong dependency
    openGeneric(Animals, Breeder, [Date]);
    // @ts-expect-error -- this family does not promise an AnimalDescriptor
    openGeneric(family('any'), Breeder, [Kennel]);
  });
});

describe('withDefaults', () => {
  test('types computed and overriding members', () => {
    const set = withDefaults(
      Animals,
      { cat: Cat, fish: Fish, dog: [Dog, DogDescriptor] },
      (type, noise) => ({
        type,
        noise,
        create: (name) => new type(name),
      }),
    );
    expectTypeOf(bindDescriptors(container, set).of(Fish)).toEqualTypeOf<AnimalDescriptor<Fish>>();
    expectTypeOf(bindDescriptors(container, set).of(Dog)).toEqualTypeOf<DogDescriptor>();
    withDefaults(Animals, { dog: Dog, cat: Cat }, (type) =>
      provide([Kennel], () => describing(type, '')),
    );
  });

  test('offers what the bare classes share', () => {
    class Bell {
      static readonly note = 'C';
      readonly rings = 1;
    }
    withDefaults(family('any'), { bell: Bell }, (type) => ({
      type,
      made: new type(),
      note: type.note.trim(),
    }));
    withDefaults(family('any'), { bell: Bell, kennel: Kennel }, (type) => ({
      type,
      // @ts-expect-error -- Kennel has no such static
      note: String(type.note),
    }));
  });

  test('checks the function, the classes and the overrides', () => {
    // @ts-expect-error -- create is missing
    withDefaults(Animals, { cat: Cat }, (type) => ({ type, noise: '' }));
    // @ts-expect-error -- it describes Cat whatever it is given
    withDefaults(Animals, { cat: Cat, fish: Fish }, () => new CatDescriptor());
    // @ts-expect-error -- an abstract class cannot be constructed
    withDefaults(Animals, { cat: Cat, mammal: Mammal }, (type) => describing(type, ''));
    // @ts-expect-error -- Kennel is no Animal
    withDefaults(Animals, { kennel: Kennel }, (type) => describing(type, ''));
    // @ts-expect-error -- the override is Cat's
    withDefaults(Animals, { fish: Fish, dog: [Dog, CatDescriptor] }, (type) =>
      describing(type, ''),
    );
  });
});

describe('fromStatics', () => {
  test('holds statics and the constructor to the contract', () => {
    class Cow extends Animal {
      static readonly noise = 'Moo!';
      readonly spots = 3;
    }
    class Herd extends Animal {
      static readonly noise = 'Moo!';
      constructor(readonly size: number) {
        super('herd');
      }
    }
    const cows = bindDescriptors(container, Animals.with({ cow: fromStatics(Cow) }));
    expectTypeOf(cows.of(Cow).create('Bella')).toEqualTypeOf<Cow>();
    expectTypeOf(cows.of(Cow).noise).toBeString();
    // @ts-expect-error -- Cat has no static noise
    Animals.with({ cat: fromStatics(Cat) });
    // @ts-expect-error -- the constructor takes no name
    Animals.with({ herd: fromStatics(Herd) });
  });

  test('admits an unknown value only together with its family', () => {
    const loaded: unknown = Cat;
    Animals.with({ plugin: fromStatics(loaded, Animals) });
    // @ts-expect-error -- nothing would check it
    fromStatics(loaded);
  });
});

describe('assertComplete', () => {
  class Unicorn extends Animal {
    readonly horn = 1;
    private constructor() {
      super('unicorn');
    }
  }
  abstract class Reptile extends Animal {
    protected constructor(readonly scales: number) {
      super('reptile');
    }
  }
  const exported = { Animal, Mammal, Reptile, Dog, Cat, Parrot, Kennel, version: 1, describing };

  test('passes over abstract classes and other exports', () => {
    assertComplete(pets, exported, Animal);
    assertComplete(pets, { ...exported, Fish, Puppy, Unicorn }, Animal, {
      except: [Fish, Dog, Puppy, Unicorn],
    });
  });

  test('fails for a forgotten class', () => {
    // @ts-expect-error -- Fish has no member
    assertComplete(pets, { ...exported, Fish }, Animal);
    // @ts-expect-error -- nor has the subclass of a member
    assertComplete(pets, { ...exported, Puppy }, Animal, { except: [Fish] });
    // @ts-expect-error -- nor a class with a private constructor
    assertComplete(pets, { ...exported, Unicorn }, Animal);
  });

  test('sees a class whatever its constructor takes, and whoever may call it', () => {
    class Open extends Animal {
      constructor(readonly open: number) {
        super('');
      }
    }
    class Guarded extends Animal {
      protected constructor(readonly guarded: number) {
        super('');
      }
    }
    class Closed extends Animal {
      private constructor(readonly closed: number) {
        super('');
      }
    }
    abstract class Vague extends Animal {
      protected constructor(readonly vague: number) {
        super('');
      }
    }
    // @ts-expect-error -- anyone may call it
    assertComplete(pets, { Open }, Animal);
    // @ts-expect-error -- subclasses may
    assertComplete(pets, { Guarded }, Animal);
    // @ts-expect-error -- only the class may
    assertComplete(pets, { Closed }, Animal);
    assertComplete(pets, { Vague, make: () => new Open(1), one: new Open(1) }, Animal);
  });
});

describe('family options', () => {
  test("name only the contract's properties", () => {
    family<AnimalContract>('animals', { required: ['noise'], mustOverride: ['create'] });
    family('any', { required: ['anything'] });
    // @ts-expect-error -- a misspelt name
    family<AnimalContract>('animals', { required: ['nosie'] });
  });
});

test('a descriptor class must implement all of its interface', () => {
  // @ts-expect-error -- create is missing
  class Lazy implements TypeDescriptor<Dog> {
    readonly type = Dog;
  }
  expectTypeOf(Lazy).toExtend<Newable<TypeInfo<Dog>>>();
  expectTypeOf(new Container().get(family('any').of(Sealed))).toEqualTypeOf<TypeInfo<Sealed>>();
});

test('withDefaults takes a computed list, in which each is a class or a pair', () => {
  const computed: Record<string, typeof Dog | readonly [typeof Cat, typeof CatDescriptor]> = {};
  const set = withDefaults(Animals, computed, () => {
    throw new Error();
  });
  expectTypeOf(set).toExtend<DescriptorSet<AnimalContract>>();
});
