// Where the rules, or what released programs rely on, ask for more than Inversify's singletons do.
import { setImmediate as tick } from 'node:timers/promises';
import { Container, inject, preDestroy } from 'inversify';
import { describe, expect, test } from 'vitest';
import {
  bindDescriptors,
  bindGeneric,
  family,
  openGeneric,
  provide,
  start,
  stop,
  type TypeInfo,
  unbindDescriptors,
} from 'inversify-companion';
import { Animals, Cat, Dog, DogDescriptor, Kennel, rejected, thrown, zoo } from '../zoo.fixture.js';

const Things = family('things');

function closing(close: (log: string[]) => unknown = (log) => log.push('closed')) {
  const log: string[] = [];
  class Dogs {
    readonly type = Dog;
    @preDestroy() close() {
      return close(log);
    }
    [Symbol.dispose]() {
      log.push('disposed');
    }
  }
  const container = new Container();
  const set = Things.with({ dog: [Dog, Dogs] });
  const things = bindDescriptors(container, set);
  const dogs = things.of(Dog);
  container.onDeactivation(Dogs, () => void log.push('class'));
  container.onDeactivation(Things.of(Dog), () => void log.push('member'));
  return { container, log, set, things, dogs, Dogs };
}

describe('each clean-up runs once', () => {
  type Step = (made: ReturnType<typeof closing>) => unknown;
  const steps: Record<string, Step> = {
    stop: ({ container }) => stop(container),
    unbindAll: ({ container }) => container.unbindAll(),
    unbind: ({ container, Dogs }) => container.unbind(Dogs),
    unbindDescriptors: ({ container, set }) => unbindDescriptors(container, set),
  };
  test.each([
    'stop unbindAll',
    'unbindAll stop',
    'unbind stop',
    'stop unbind stop',
    'unbindDescriptors unbindAll stop',
    'unbind unbindDescriptors stop',
  ])('in the order %s', async (order) => {
    const made = closing();
    for (const step of order.split(' ')) await steps[step]?.(made);
    expect(made.log.toSorted()).toEqual(['class', 'closed', 'disposed', 'member']);
  });
});

test('after unbind(Descriptor), the family builds anew rather than hand out a destroyed one', () => {
  const { container, things, dogs, Dogs } = closing();
  container.unbind(Dogs);
  expect(things.of(Dog)).not.toBe(dogs);
  expect(things.of(Dog)).toBe(container.get(Things.of(Dog)));
});

test("unbinding a member leaves its class's singleton alone, and so does a child's unbind", () => {
  const { container, log, dogs, Dogs } = closing();
  new Container({ parent: container }).unbind(Dogs);
  container.unbind(Things.of(Dog));
  expect([log, container.get(Dogs) === dogs]).toEqual([['member'], true]);
});

test('a synchronous unbindAll begins an async clean-up, and stop waits for it', async () => {
  const { container, log } = closing(async (log) => log.push(await tick('closed')));
  container.unbindAll();
  expect(log).not.toContain('closed');
  await stop(container);
  expect(log.filter((each) => each !== 'class')).toEqual(['member', 'closed', 'disposed']);
});

test.each<[string, () => unknown]>([
  ['throws', () => JSON.parse('') as unknown],
  ['rejects', () => Promise.reject(new SyntaxError())],
])('a clean-up that %s fails no unbindAll, and is reported by the next stop', async (_, close) => {
  for (const method of ['unbindAll', 'unbindAllAsync'] as const) {
    const { container } = closing(close);
    await container[method]();
    expect((await rejected(stop(container))).problems).toMatchObject([
      { code: 'DISPOSE_FAILED', member: 'things.dog', cause: { name: 'SyntaxError' } },
    ]);
    await stop(container);
  }
});

test('a clean-up may call stop, also after an await', async () => {
  const made: ReturnType<typeof closing> = closing(() => tick().then(() => stop(made.container)));
  await made.container.unbindAllAsync();
  expect(made.log).toEqual(['member', 'class', 'disposed']);
});

test.each(['cold', 'warm'])(
  'a handler of Family.of(X), added while %s, keeps one truth',
  (state) => {
    const { container, animals } = zoo();
    if (state === 'warm') animals.of(Dog);
    container.onActivation(Animals.of(Dog), (_, dogs) => ({ ...dogs, noise: 'wrapped' }));
    const child = new Container({ parent: container });
    const answers = [
      container.get(Animals.of(Dog)),
      animals.of(Dog),
      container.get(Animals.of(Dog)),
      child.get(Animals.registry).named('dog'),
    ];
    expect(new Set(answers).size).toBe(1);
    expect(animals.of(Dog).noise).toBe(state === 'warm' ? 'Woof!' : 'wrapped');
  },
);

test("a child's handler never changes its parent's descriptor", () => {
  const { container, animals } = zoo();
  const child = new Container({ parent: container });
  child.bind(Kennel).toSelf();
  const kennels: unknown[] = [];
  container.onActivation(
    DogDescriptor,
    (context, dogs) => (kennels.push(context.get(Kennel)), dogs),
  );
  child.onActivation(DogDescriptor, () => new DogDescriptor(new Kennel()));
  expect(child.get(DogDescriptor)).toBe(animals.of(Dog));
  expect(
    [animals.of(Dog).kennel, ...kennels].map((each) => each === container.get(Kennel)),
  ).toEqual([true, true]);
});

test('with a handler, an early look-up of a failing descriptor leaves no rejection unhandled', async () => {
  const container = new Container();
  const failing = provide([], (): Promise<TypeInfo<Dog>> => Promise.reject(new Error('no')));
  const things = bindDescriptors(container, Things.with({ dog: [Dog, failing] }));
  container.onActivation(Things.of(Dog), (_, dogs) => dogs);
  expect(thrown(() => things.of(Dog)).code).toBe('NOT_STARTED');
  await tick();
});

test('constraints see a generic service, or the member that a provide builds, as the parent', () => {
  class Repository<T> {
    constructor(
      readonly descriptor: TypeInfo<T>,
      @inject('db') readonly db: string,
    ) {}
  }
  const repositoryOf = openGeneric(Things, Repository);
  const container = new Container();
  container.bind('db').toConstantValue('dogs').whenParentIs(repositoryOf(Dog));
  container.bind('db').toConstantValue('cats').whenParentIs(repositoryOf(Cat));
  container.bind('db').toConstantValue('member').whenParentIs(Things.of(Cat));
  container.onActivation(
    repositoryOf(Dog),
    (_, { descriptor, db }) => new Repository(descriptor, `${db}!`),
  );
  bindGeneric(container, repositoryOf);
  const things = bindDescriptors(
    container,
    Things.with({
      dog: [Dog, { type: Dog }],
      cat: [Cat, provide(['db'], (db) => ({ type: Cat, db }))],
    }),
  );
  expect(container.get(repositoryOf(Dog))).toBe(container.get(repositoryOf(Dog)));
  expect([
    container.get(repositoryOf(Dog)).db,
    container.get(repositoryOf(Cat)).db,
    things.of(Cat).db,
  ]).toEqual(['dogs!', 'cats', 'member']);
});

test('an async plain binding that is no singleton is named as the cause', async () => {
  const { container, animals } = zoo();
  const dogs = animals.of(Dog);
  const child = new Container({ parent: container });
  child.bind(Animals.of(Dog)).toDynamicValue(() => tick(dogs));
  expect(thrown(() => child.get(Animals.registry).of(Dog)).message).toContain(
    'must be a singleton',
  );
  container.rebind(Animals.of(Dog)).toDynamicValue(() => tick(dogs));
  await start(container);
  const error = thrown(() => animals.of(Dog));
  expect(error).toMatchObject({ code: 'NOT_STARTED', member: 'animals.dog' });
  expect(error.message).toMatch(/never ready.*must be a singleton.*inSingletonScope/);
});

test("no decision rests on the words of Inversify's errors", () => {
  const child = new Container({ parent: zoo().container });
  for (const words of [
    'Unexpected asynchronous service',
    `No bindings found for service: "${String(Animals.of(Dog))}"`,
  ]) {
    child.rebind(Animals.of(Dog)).toDynamicValue(() => {
      throw new Error(words);
    });
    expect(thrown(() => child.get(Animals.registry).of(Dog)).code).toBe('BUILD_FAILED');
  }
});

test('a look-up gives the whole path of a dependency that is missing behind a service', () => {
  class Vet {
    constructor(@inject('licence') readonly licence: string) {}
  }
  const container = new Container();
  container.bind('vet').toConstantValue('other').whenNamed('other');
  container.bind('vet').to(Vet).whenDefault();
  container.bind('licence').toService('office');
  const things = bindDescriptors(
    container,
    Things.with({ dog: [Dog, provide(['vet'], () => ({ type: Dog }))] }),
  );
  expect(thrown(() => things.of(Dog))).toMatchObject({
    code: 'MISSING_DEPENDENCY',
    path: ['things.dog', 'vet', 'licence', 'office'],
  });
});
