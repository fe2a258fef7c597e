import {
  Container,
  inject,
  injectable,
  LazyServiceIdentifier,
  multiInject,
  named,
  optional,
  postConstruct,
  tagged,
  unmanaged,
} from 'inversify';
import { describe, expect, test } from 'vitest';
import { bindDescriptors, family, provide, start } from 'inversify-companion';
import {
  Animals,
  Cat,
  Dog,
  DogDescriptor,
  Kennel,
  pets,
  Puppy,
  thrown,
  withKennel,
} from '../zoo.fixture.js';

const Things = family('things');

describe('inheritance', () => {
  @injectable()
  abstract class Base {
    @inject('greeting') readonly greeting!: string;
    readonly log: string[] = [];
    abstract readonly noise: string;
    constructor(@inject(Kennel) readonly kennel: Kennel) {}
    @postConstruct() warm() {
      this.log.push('base');
    }
    speak() {
      return `${this.greeting} ${this.noise}`;
    }
  }
  class Cats extends Base {
    readonly type = Cat;
    readonly noise = 'Meow';
  }
  abstract class Canine extends Base {
    override speak() {
      return `${super.speak()}!`;
    }
  }
  @injectable()
  class Dogs extends Canine {
    readonly type = Dog;
    readonly noise = 'Woof';
    @postConstruct() stretch() {
      this.log.push('dog');
    }
  }

  test('passes on injected parameters, properties and set-up, and no state', () => {
    const container = withKennel();
    container.bind('greeting').toConstantValue('Hi');
    const metadata = () =>
      (Reflect as unknown as { getOwnMetadataKeys(of: object): unknown }).getOwnMetadataKeys(Cats);
    const things = bindDescriptors(container, Things.with({ cat: [Cat, Cats], dog: [Dog, Dogs] }));
    expect([things.of(Cat).speak(), things.of(Dog).speak()]).toEqual(['Hi Meow', 'Hi Woof!']);
    expect(things.of(Cat).kennel).toBe(container.get(Kennel));
    expect(container.get(Dogs).kennel).toBe(container.get(Kennel));
    expect([things.of(Cat).log, things.of(Dog).log]).toEqual([['base'], ['base', 'dog']]);
    expect(metadata()).toEqual([]);
  });

  test('an inherited dependency that is not bound is an error', () => {
    const things = bindDescriptors(new Container(), Things.with({ cat: [Cat, Cats] }));
    expect(thrown(() => things.of(Cat)).path).toEqual(['things.cat', 'Kennel']);
  });

  test("a constructor of its own replaces the parent's dependencies", () => {
    class Private extends DogDescriptor {
      constructor() {
        super(new Kennel());
      }
    }
    class Tagged extends DogDescriptor {
      constructor(@inject('tag') readonly tag: number) {
        super(new Kennel());
      }
    }
    class Defaulted extends DogDescriptor {
      constructor(readonly bark = 'Arf') {
        super(new Kennel());
      }
    }
    expect(bindDescriptors(withKennel(), Things.with({ dog: [Dog, Defaulted] })).of(Dog).bark).toBe(
      'Arf',
    );
    const container = new Container();
    container.bind('tag').toConstantValue(7);
    expect(
      bindDescriptors(container, Things.with({ dog: [Dog, Private] })).of(Dog).kennel,
    ).toBeInstanceOf(Kennel);
    expect(bindDescriptors(container, Animals.with({ dog: [Dog, Tagged] })).of(Dog).tag).toBe(7);
  });

  test('a parameter that nothing injects is an error, inherited or not', () => {
    class Plain {
      readonly type = Puppy;
      constructor(readonly kennel: Kennel) {}
    }
    class Heir extends Plain {}
    class Gap {
      readonly type = Puppy;
      constructor(
        readonly first: Kennel,
        @inject(Kennel) readonly second: Kennel,
      ) {}
    }
    for (const [source, owner] of [
      [Plain, 'Plain'],
      [Heir, 'Plain'],
      [Gap, 'Gap'],
    ] as const) {
      const error = thrown(() =>
        bindDescriptors(withKennel(), Things.with({ puppy: [Puppy, source] })).of(Puppy),
      );
      expect(error).toMatchObject({ code: 'NOT_INJECTABLE', member: 'things.puppy' });
      expect(error.message).toMatch(new RegExp(`parameter 1 of ${owner}.*@inject.*provide`));
    }
    class Settled extends Plain {
      constructor() {
        super(new Kennel());
      }
    }
    expect(
      bindDescriptors(withKennel(), Things.with({ puppy: [Puppy, Settled] })).of(Puppy).kennel,
    ).toBeInstanceOf(Kennel);
  });
});

test.each([true, false])(
  "Inversify's decorators keep their meaning (jitless: %s)",
  async (jitless) => {
    class Fancy {
      readonly type = Cat;
      @inject('absent') @optional() readonly kept: string = 'default';
      readonly given: unknown[];
      constructor(
        @inject('colour') @named('warm') warm: string,
        @inject('colour') @tagged('cold', true) cold: string,
        @multiInject('toy') toys: string[],
        @inject('absent') @optional() absent: undefined,
        @unmanaged() skipped: undefined,
        @inject(new LazyServiceIdentifier(() => Kennel)) kennel: Kennel,
        @inject('log') log: string,
      ) {
        this.given = [warm, cold, toys, absent, skipped, kennel, log];
      }
    }
    const container = new Container({ jitless });
    container.bind(Kennel).toSelf();
    container.bind('colour').toConstantValue('red').whenNamed('warm');
    container.bind('colour').toConstantValue('blue').whenTagged('cold', true);
    container.bind('toy').toConstantValue('ball');
    container.bind('toy').toDynamicValue(() => Promise.resolve('mouse'));
    container.bind('log').toConstantValue('for Fancy').whenParentIs(Fancy);
    container.bind('log').toConstantValue('for others').whenNoParentIs(Fancy);
    container.bind('slow').toDynamicValue(() => Promise.resolve('late'));
    const things = bindDescriptors(
      container,
      Things.with({
        cat: [Cat, Fancy],
        dog: [Dog, provide(['slow'], (slow) => ({ type: Dog, slow }))],
      }),
    );
    expect(thrown(() => things.of(Dog)).code).toBe('NOT_STARTED');
    await start(container);
    expect(things.of(Cat).given).toStrictEqual([
      'red',
      'blue',
      ['ball', 'mouse'],
      undefined,
      undefined,
      new Kennel(),
      'for Fancy',
    ]);
    expect([things.of(Cat).kept, things.of(Dog).slow]).toEqual(['default', 'late']);
    expect(container.getAll(Fancy)).toEqual([things.of(Cat)]);
  },
);

test("handlers and bindings of the descriptor class's own identifier do not disturb the build", () => {
  const [watched, rebound] = [withKennel(), withKennel()];
  const seen: unknown[] = [];
  const animals = bindDescriptors(watched, pets);
  watched.onActivation(DogDescriptor, (_, descriptor) => (seen.push(descriptor), descriptor));
  expect(watched.get(DogDescriptor).kennel).toBeInstanceOf(Kennel);
  expect(seen).toEqual([animals.of(Dog)]);

  const others = bindDescriptors(rebound, pets);
  rebound.rebind(DogDescriptor).toSelf();
  expect(others.of(Dog).kennel).toBe(rebound.get(Kennel));
});

test('a constructor that throws keeps its cause, and is tried again', () => {
  const cause = new RangeError('out of kibble');
  let calls = 0;
  class Moody {
    readonly type = Cat;
    constructor() {
      if (++calls === 1) throw cause;
    }
  }
  const things = bindDescriptors(new Container(), Things.with({ cat: [Cat, Moody] }));
  expect(calls).toBe(0);
  const error = thrown(() => things.of(Cat));
  expect(error).toMatchObject({ code: 'BUILD_FAILED', member: 'things.cat' });
  expect(error.cause).toBe(cause);
  expect(error.message).toContain('Building things.cat failed: out of kibble');
  expect(things.of(Cat)).toBe(things.of(Cat));
  expect(calls).toBe(2);
});

test('a dependency that an import cycle left undefined is named as such', () => {
  const missing = undefined as unknown as typeof Kennel;
  class Early {
    readonly type = Cat;
    constructor(@inject(missing) readonly kennel: Kennel) {}
  }
  expect(
    thrown(() => bindDescriptors(withKennel(), Things.with({ cat: [Cat, Early] })).of(Cat)).message,
  ).toMatch(/things\.cat -> undefined.*import cycle/);
  expect(thrown(() => provide([missing], () => ({}))).code).toBe('UNDEFINED_CLASS');
});

test('parameters and properties each get their own dependency', () => {
  class Many {
    readonly type = Cat;
    @inject('b') readonly first!: string;
    @inject('c') readonly second!: string;
    readonly given: string[];
    constructor(@inject('a') ...given: string[]) {
      this.given = given;
    }
  }
  const container = new Container();
  for (const name of ['a', 'b', 'c']) container.bind(name).toConstantValue(name);
  expect(bindDescriptors(container, Things.with({ cat: [Cat, Many] })).of(Cat)).toMatchObject({
    given: ['a'],
    first: 'b',
    second: 'c',
  });
});
