import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import {
  Container,
  inject,
  LazyServiceIdentifier,
  postConstruct,
  type ServiceIdentifier,
} from 'inversify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  bindDescriptors,
  family,
  fromStatics,
  provide,
  type Registry,
  start,
  type Type,
  verify,
} from 'inversify-companion';
import { gate } from '../gate.fixture.js';
import {
  Cat,
  Dog,
  Fish,
  Kennel,
  Parrot,
  rejected,
  thrown,
  unchecked,
  zoo,
} from '../zoo.fixture.js';

// Vitest fails the run on any unhandled rejection, so every test here checks for those too.
const Animals = family('animals');
const People = family('people');
class Owner {
  readonly pets = 1;
}
const needing = <T>(type: Type<T>, ...needs: ServiceIdentifier[]) =>
  [type, provide(needs, () => ({ type }))] as const;

describe('async descriptors', () => {
  test('are never seen half-built, are built once, and are synchronous after start', async () => {
    const { opened, open } = gate();
    let builds = 0;
    class Slow {
      readonly type = Dog;
      ready = false;
      @postConstruct() async warm() {
        builds++;
        await opened;
        this.ready = true;
      }
    }
    const container = new Container();
    const animals = bindDescriptors(
      container,
      Animals.with({ dog: [Dog, Slow], cat: needing(Cat, Animals.of(Dog)) }),
    );
    const child = () => new Container({ parent: container });
    const requests = Array.from({ length: 1000 }, () =>
      child()
        .getAsync(Slow)
        .then(({ ready }) => ready),
    );
    for (const lookUp of [
      () => animals.of(Dog),
      () => animals.named('cat'),
      () => child().get(Animals.registry).of(Dog),
    ]) {
      const error = thrown(lookUp);
      expect(error).toMatchObject({ code: 'NOT_STARTED', family: 'animals' });
      expect(error.message).toMatch(
        /animals\.(dog|cat) is built asynchronously.*await start\(container\)/,
      );
    }
    const started = start(container);
    open();
    await started;
    expect(new Set(await Promise.all(requests))).toEqual(new Set([true]));
    expect([builds, animals.of(Dog).ready, animals.of(Cat).type, container.get(Slow)]).toEqual([
      1,
      true,
      Cat,
      animals.of(Dog),
    ]);
  });

  test('that failed are tried again', async () => {
    const cause = new Error('not yet');
    let attempts = 0;
    const flaky = provide([], () =>
      ++attempts < 3 ? Promise.reject(cause) : Promise.resolve({ type: Dog }),
    );
    const container = new Container();
    const animals = bindDescriptors(
      container,
      Animals.with({ cat: needing(Cat, Animals.of(Dog)), dog: [Dog, flaky] }),
    );
    expect(thrown(() => animals.of(Cat)).code).toBe('NOT_STARTED');
    await tick();
    const error = await rejected(start(container));
    expect(error).toMatchObject({
      code: 'START_FAILED',
      problems: [{ code: 'BUILD_FAILED', member: 'animals.dog', cause }],
    });
    expect(error.message).toContain(
      'cannot start:\n- Building animals.dog failed: not yet\n  The next',
    );
    await start(container);
    expect([attempts, animals.of(Cat).type]).toEqual([3, Cat]);
  });

  test('leave no rejection unhandled when a service fails', async () => {
    const container = new Container();
    container
      .bind('late')
      .toDynamicValue(() => tick().then(() => Promise.reject(new Error('late'))));
    container.bind('early').toDynamicValue(() => {
      throw new Error('early');
    });
    const animals = bindDescriptors(
      container,
      Animals.with({ dog: needing(Dog, 'late'), cat: needing(Cat, 'late', 'early') }),
    );
    expect([thrown(() => animals.of(Dog)).code, thrown(() => animals.of(Cat)).code]).toEqual([
      'NOT_STARTED',
      'BUILD_FAILED',
    ]);
    await tick();
    await tick();
  });

  test('start after their dependencies, and otherwise together', async () => {
    const log: string[] = [];
    const { opened, open } = gate();
    const logging = <T>(type: Type<T>, ...needs: ServiceIdentifier[]) =>
      [
        type,
        provide(needs, async () => {
          log.push(type.name);
          await opened;
          return { type };
        }),
      ] as const;
    const container = new Container();
    bindDescriptors(
      container,
      Animals.with({ dog: logging(Dog, Animals.of(Fish)), cat: logging(Cat), fish: logging(Fish) }),
    );
    const started = start(container);
    await tick();
    expect(log).toEqual(['Fish', 'Cat']);
    open();
    await started;
    expect(log).toEqual(['Fish', 'Cat', 'Dog']);
  });

  test("in a plain binding are started too, and an overridden parent's are not", async () => {
    const parent = new Container();
    bindDescriptors(parent, Animals.with({ dog: needing(Dog, 'unbound') }));
    const child = new Container({ parent });
    child
      .bind(Animals.of(Dog))
      .toDynamicValue(() => Promise.resolve({ type: Dog }))
      .inSingletonScope();
    await start(child);
    expect(child.get(Animals.registry).of(Dog)).toEqual({ type: Dog });
  });
});

describe('an aborted start', () => {
  test('names what was pending, and can be resumed', async () => {
    const { opened, open } = gate();
    const container = new Container();
    const animals = bindDescriptors(
      container,
      Animals.with({
        fish: needing(Fish),
        parrot: needing(Parrot, 'seed'),
        dog: [Dog, provide([], () => opened.then(() => ({ type: Dog })))],
        cat: needing(Cat, Animals.of(Dog)),
      }),
    );
    const controller = new AbortController();
    const started = rejected(start(container, { signal: controller.signal }));
    await tick();
    controller.abort('too slow');
    const error = await started;
    expect(error).toMatchObject({
      code: 'START_ABORTED',
      pending: ['animals.dog', 'animals.cat'],
      cause: 'too slow',
      problems: [{ member: 'animals.parrot' }],
    });
    expect(error.message).toContain('waiting for animals.dog, animals.cat');
    open();
    container.bind('seed').toConstantValue(1);
    const { signal } = new AbortController();
    await start(container, { signal });
    expect(animals.of(Cat).type).toBe(Cat);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('builds nothing if the signal has fired already', async () => {
    let builds = 0;
    const container = new Container();
    bindDescriptors(
      container,
      Animals.with({ dog: [Dog, provide([], () => ({ type: Dog, n: ++builds }))] }),
    );
    expect((await rejected(start(container, { signal: AbortSignal.abort() }))).pending).toEqual([
      'animals.dog',
    ]);
    expect(builds).toBe(0);
  });
});

describe('a cycle', () => {
  const path = ['animals.dog', 'people.owner', 'animals.dog'];
  const ring = (
    dog: readonly [Type<Dog>, object],
    owner: readonly [Type<Owner>, object],
    container = new Container(),
  ) => {
    bindDescriptors(container, Animals.with({ dog: unchecked(dog) }));
    bindDescriptors(container, People.with({ owner: unchecked(owner) }));
    return container;
  };

  test.each<[string, () => Container]>([
    [
      'declared dependencies',
      () => ring(needing(Dog, People.of(Owner)), needing(Owner, Animals.of(Dog))),
    ],
    [
      'async functions',
      () =>
        ring(
          [Dog, provide([People.of(Owner)], () => Promise.resolve({ type: Dog }))],
          [Owner, provide([Animals.of(Dog)], () => Promise.resolve({ type: Owner }))],
        ),
    ],
    [
      'a look-up while building',
      () =>
        ring(needing(Dog, People.of(Owner)), [
          Owner,
          provide([Animals.registry], (animals) => animals.of(Dog)),
        ]),
    ],
    [
      'a dynamic value',
      () => {
        const container = ring(needing(Dog, 'owner'), needing(Owner, Animals.of(Dog)));
        container.bind('owner').toDynamicValue((context) => context.get(People.of(Owner)));
        return container;
      },
    ],
  ])('through %s is named by every route', async (_, build) => {
    const error = thrown(() => build().get(Animals.registry).of(Dog));
    expect(error).toMatchObject({ code: 'CYCLE', path, member: 'animals.dog' });
    expect(error.message).toContain('animals.dog -> people.owner -> animals.dog');
    expect((await rejected(build().getAsync(Animals.of(Dog)))).path).toEqual(path);
    expect(await verify(build())).toMatchObject([{ code: 'CYCLE', path }]);
  });

  test('through an ordinary service includes it, also behind an async one', async () => {
    class Vet {
      @inject(Animals.of(Dog)) readonly patients: unknown;
      constructor(@inject('licence') readonly licence: string) {}
    }
    const container = ring(needing(Dog, 'vet'), needing(Owner));
    container.bind('licence').toDynamicValue(() => Promise.resolve('ok'));
    container.bind('vet').toService('practice');
    container.bind('practice').toResolvedValue((vet: Vet) => vet, [Vet]);
    container.bind(Vet).toSelf().inSingletonScope();
    const whole = ['animals.dog', 'vet', 'practice', 'Vet', 'animals.dog'];
    expect(await verify(container)).toMatchObject([{ code: 'CYCLE', path: whole }]);
  });

  test('that closes only after an await does not hang start', async () => {
    const container: Container = new Container();
    const later = (identifier: ServiceIdentifier<object>) =>
      provide([], () => tick().then(() => container.getAsync(identifier)));
    ring([Dog, later(People.of(Owner))], [Owner, later(Animals.of(Dog))], container);
    expect((await rejected(start(container))).problems).toMatchObject([{ code: 'CYCLE', path }]);
  });

  test('through a singleton that another descriptor reached first does not hang verify', async () => {
    const container = ring(needing(Dog, 'vet'), needing(Owner, 'vet'));
    container
      .bind('vet')
      .toDynamicValue((context) => tick().then(() => context.getAsync(People.of(Owner))))
      .inSingletonScope();
    expect(await verify(container)).toMatchObject([
      { code: 'CYCLE', path: ['people.owner', 'vet', 'people.owner'] },
    ]);
  });

  test('is none when descriptors use each other later, or share a dependency', async () => {
    const using = <T>(type: Type<T>, registry: ServiceIdentifier<Registry>, other: Type<unknown>) =>
      [
        type,
        provide([registry, Animals.of(Cat)], (all) => ({ type, other: () => all.of(other).type })),
      ] as const;
    const container = new Container();
    const animals = bindDescriptors(
      container,
      Animals.with({
        dog: using(Dog, People.registry, Owner),
        cat: [Cat, provide([], () => tick({ type: Cat }))],
      }),
    );
    const people = bindDescriptors(
      container,
      People.with({ owner: using(Owner, Animals.registry, Dog) }),
    );
    await start(container);
    expect([animals.of(Dog).other(), people.of(Owner).other()]).toEqual([Owner, Dog]);
  });

  test(
    'of any length is found, and a chain of any length is built',
    { tags: ['slow'] },
    async () => {
      const types = Array.from({ length: 5000 }, () => class {});
      const chain = (last: ServiceIdentifier) => {
        const container = new Container();
        container.bind('end').toDynamicValue(() => tick('end'));
        const members = types.map((type, index) => {
          const next = types[index + 1];
          return [`m${index}`, needing(type, next ? Animals.of(next) : last)] as const;
        });
        bindDescriptors(container, Animals.with(Object.fromEntries(members)));
        return verify(container);
      };
      expect(await chain('end')).toEqual([]);
      expect(
        (await chain(Animals.of(types[0] ?? Dog))).map((problem) => problem.path?.length),
      ).toEqual([5001]);
    },
  );
});

describe('verify', () => {
  test('finds nothing where all is well', async () => {
    const { container, animals } = zoo();
    container.unbind(animals.family.of(Cat));
    expect([await verify(container), await verify(new Container())]).toEqual([[], []]);
    expect((await rejected(verify(unchecked(null)))).code).toBe('INVALID_ARGUMENT');
  });

  test('returns every problem once, in binding order', async () => {
    class Vet {
      constructor(@inject(Symbol('db')) readonly db: unknown) {}
    }
    let attempts = 0;
    const failing = provide([], (): { type: typeof Date } => {
      throw new Error(`attempt ${++attempts}`);
    });
    const container = new Container();
    container.bind(Vet).toSelf();
    bindDescriptors(
      container,
      Animals.with({
        parrot: needing(Parrot, People.of(Date)),
        dog: needing(Dog, Vet, Kennel),
        cat: [Cat, provide([], () => tick(unchecked({ type: Dog })))],
      }),
    );
    bindDescriptors(
      container,
      People.with({
        owner: needing(Owner, People.of(Owner)),
        date: [Date, failing],
        url: needing(URL, Vet),
      }),
    );
    bindDescriptors(
      container,
      family('strict', { required: ['legs'] }).with({ fish: needing(Fish) }),
    );
    const problems = await verify(container);
    expect(problems.map(({ code, member, path }) => [code, path?.join(' -> ') ?? member])).toEqual([
      ['MISSING_DEPENDENCY', 'animals.dog -> Vet -> db'],
      ['MISSING_DEPENDENCY', 'animals.dog -> Kennel'],
      ['TYPE_MISMATCH', 'animals.cat'],
      ['CYCLE', 'people.owner -> people.owner'],
      ['BUILD_FAILED', 'people.date'],
      ['INCOMPLETE_DESCRIPTOR', 'strict.fish'],
    ]);
    expect(problems[0]?.message).toMatch(/not bound: animals\.dog -> Vet -> db\. Bind it/);
    expect(attempts).toBe(1);
  });

  describe('mustOverride', () => {
    const Streams = family('streams', { mustOverride: ['isReadable'] });
    class LocalStream {
      static isReadable() {
        return true;
      }
    }
    class AudioStream extends LocalStream {}
    class Local {
      readonly type: Type<LocalStream> = LocalStream;
      isReadable() {
        return true;
      }
    }
    class Audio extends Local {
      override readonly type = AudioStream;
    }
    class Overriding extends Audio {
      override isReadable() {
        return false;
      }
    }
    const problemsOf = (audio: readonly [Type<AudioStream>, object]) => {
      const container = new Container();
      bindDescriptors(
        container,
        Streams.with({ local: [LocalStream, Local], audio: unchecked(audio) }),
      );
      return verify(container);
    };

    test.each<[string, readonly [Type<AudioStream>, object]]>([
      ['a subclass', [AudioStream, Audio]],
      [
        'a delegating object',
        [
          AudioStream,
          Object.assign(Object.create({ isReadable: () => true }) as object, { type: AudioStream }),
        ],
      ],
      ['inherited statics', fromStatics(AudioStream)],
      ['an object with no such method', [AudioStream, { type: AudioStream }]],
    ])('catches %s', async (_, audio) => {
      const problems = await problemsOf(audio);
      expect(problems).toMatchObject([
        {
          code: 'NOT_OVERRIDDEN',
          family: 'streams',
          member: 'streams.audio',
          missing: ['isReadable'],
        },
      ]);
      expect(problems[0]?.message).toContain('streams.audio does not define isReadable itself');
    });

    test("accepts a descriptor's own method, and one from a descriptor of the same type", async () => {
      expect(await problemsOf([AudioStream, Overriding])).toEqual([]);
      expect(await problemsOf([AudioStream, new Overriding()])).toEqual([]);
      expect(
        await problemsOf([AudioStream, { type: AudioStream, isReadable: () => false }]),
      ).toEqual([]);
      const parent = new Container();
      bindDescriptors(parent, Streams.with({ local: [LocalStream, Local] }));
      const child = new Container({ parent });
      bindDescriptors(child, Streams.with({ local: [LocalStream, class extends Local {}] }));
      expect(await verify(child)).toEqual([]);
    });
  });
});

describe('verify also', () => {
  test('reports once a cycle that each of its members finds by a look-up', async () => {
    const container = new Container();
    const asking = (other: Type<unknown>) => provide([Animals.registry], (all) => all.of(other));
    bindDescriptors(
      container,
      Animals.with({
        dog: unchecked([Dog, asking(Cat)]),
        cat: unchecked([Cat, asking(Dog)]),
        fish: needing(Fish, Animals.of(Fish)),
      }),
    );
    expect((await verify(container)).map(({ path }) => path?.join(' '))).toEqual([
      'animals.dog animals.cat animals.dog',
      'animals.fish animals.fish',
    ]);
  });

  test("puts a parent's problems before its child's", async () => {
    const parent = new Container();
    const child = new Container({ parent });
    bindDescriptors(child, Animals.with({ cat: needing(Cat, 'milk') }));
    bindDescriptors(parent, Animals.with({ dog: needing(Dog, 'bone') }));
    expect((await verify(child)).map(({ member }) => member)).toEqual([
      'animals.dog',
      'animals.cat',
    ]);
  });

  test('does not follow a binding that will not be chosen', async () => {
    const container = new Container();
    container
      .bind('food')
      .toResolvedValue((meat: string) => meat, ['unbound'])
      .whenNamed('raw');
    container.bind('food').toConstantValue('dry').whenDefault();
    bindDescriptors(container, Animals.with({ dog: needing(Dog, 'food') }));
    expect(await verify(container)).toEqual([]);
  });

  test('reports a lazy identifier that throws as a failed build', async () => {
    const lazy = new LazyServiceIdentifier((): string => {
      throw new Error('too early');
    });
    class Dogs {
      readonly type = Dog;
      @inject(lazy) readonly food: unknown;
    }
    const container = new Container();
    bindDescriptors(container, Animals.with({ dog: [Dog, Dogs] }));
    expect(await verify(container)).toMatchObject([
      { code: 'BUILD_FAILED', cause: new Error('too early') },
    ]);
  });

  test('keeps tracing while another container finishes', async () => {
    const { opened, open } = gate();
    const container: Container = new Container();
    const looping = provide([], () => opened.then(() => container.getAsync(Animals.of(Dog))));
    bindDescriptors(container, Animals.with({ dog: [Dog, looping] }));
    const verified = verify(container);
    await verify(new Container());
    open();
    expect(await verified).toMatchObject([{ code: 'CYCLE' }]);
  });

  test('works where there is no AsyncLocalStorage', async () => {
    const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    onTestFinished(() => spy.mockRestore());
    expect([await verify(zoo().container), spy.mock.calls.length]).toEqual([[], 1]);
  });
});
