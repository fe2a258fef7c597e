// Each story is told twice: of a class that is Inversify's own singleton, and of the same class as
// a descriptor. What happens must be the same.
import { setImmediate as tick } from 'node:timers/promises';
import fc from 'fast-check';
import {
  Container,
  ContainerModule,
  inject,
  injectFromBase,
  injectFromHierarchy,
  multiInject,
  type Newable,
  optional,
  postConstruct,
  preDestroy,
} from 'inversify';
import { describe, expect, test } from 'vitest';
import { bindDescriptors, family } from 'inversify-companion';
import { Dog } from '../zoo.fixture.js';

const Things = family('things');

type Subject = Newable<{ readonly type: typeof Dog }>;

interface Stage {
  readonly container: Container;
  readonly log: unknown[];
  /** Binds the class, and returns the way to its singleton. */
  readonly bind: <D extends Subject>(subject: D) => () => InstanceType<D>;
}

async function both(story: (stage: Stage) => unknown) {
  const logs = [];
  for (const asDescriptor of [false, true]) {
    const container = new Container();
    const log: unknown[] = [];
    const bind = (subject: Subject) => {
      if (!asDescriptor) {
        container.bind(subject).toSelf().inSingletonScope();
        return () => container.get(subject);
      }
      const things = bindDescriptors(container, Things.with({ dog: [Dog, subject] }));
      return () => things.of(Dog);
    };
    await story({ container, log, bind: bind as Stage['bind'] });
    logs.push(log);
  }
  expect(logs[1]).toEqual(logs[0]);
  return logs[1];
}

function logging(log: unknown[], isAsync = false) {
  class Dogs {
    readonly type = Dog;
    readonly noise: string = 'Woof';
    @postConstruct() open() {
      log.push('opened');
    }
    @preDestroy() close() {
      const done = () => void log.push(`closed ${this.noise}`);
      if (isAsync) return tick().then(done);
      done();
      return undefined;
    }
    [Symbol.dispose]() {
      log.push('disposed');
    }
  }
  return Dogs;
}

describe.each<[string, boolean, (container: Container, subject: Subject) => unknown]>([
  ['unbindAll', false, (container) => container.unbindAll()],
  ['unbind', false, (container, subject) => container.unbind(subject)],
  ['rebind', false, (container, subject) => container.rebind(subject)],
  ['unbindAllAsync', true, (container) => container.unbindAllAsync()],
  ['unbindAsync', true, (container, subject) => container.unbindAsync(subject)],
  ['rebindAsync', true, (container, subject) => container.rebindAsync(subject)],
])('%s', (_, isAsync, remove) => {
  test('runs the deactivation handlers and @preDestroy, once, while the rest is bound', async () => {
    const log = await both(async ({ container, log, bind }) => {
      const Dogs = logging(log, isAsync);
      container.bind('db').toConstantValue('db');
      const dogs = bind(Dogs)();
      container.onDeactivation(Dogs, (given) => void log.push(given === dogs, container.get('db')));
      await remove(container, Dogs);
      log.push('removed');
      await container.unbindAllAsync();
    });
    // Which comes first differs between versions of Inversify.
    expect(log?.slice(1, -1).sort()).toEqual(['closed Woof', 'db', true]);
  });

  test('builds nothing in order to destroy it', async () => {
    const log = await both(({ container, log, bind }) => {
      const Dogs = logging(log, isAsync);
      bind(Dogs);
      return remove(container, Dogs);
    });
    expect(log).toEqual([]);
  });
});

test("a module's unbind deactivates too", async () => {
  const log = await both(({ container, log, bind }) => {
    const Dogs = logging(log);
    container.onDeactivation(Dogs, () => void log.push('deactivated'));
    bind(Dogs)();
    container.load(
      new ContainerModule((options) => {
        // Inversify 7 has the synchronous form under this name.
        const either: typeof options & { unbindSync?: typeof options.unbind } = options;
        (either.unbindSync ?? either.unbind)(Dogs);
      }),
    );
  });
  expect(log?.sort()).toEqual(['closed Woof', 'deactivated', 'opened']);
});

test('unbindAllAsync waits for a build under way, and then destroys it', async () => {
  const log = await both(async ({ container, log, bind }) => {
    class Dogs {
      readonly type = Dog;
      @postConstruct() async open() {
        log.push(await tick('opened'));
      }
      @preDestroy() close() {
        log.push('closed');
      }
    }
    bind(Dogs);
    const building = container.getAsync(Dogs);
    await container.unbindAllAsync();
    log.push('removed');
    await building;
  });
  expect(log).toEqual(['opened', 'closed', 'removed']);
});

test('activation handlers run once, in order, and the last result is the singleton', async () => {
  const log = await both(({ container, log, bind }) => {
    const Dogs = logging(log);
    container.bind('suffix').toConstantValue('!');
    const louder: Parameters<typeof container.onActivation<InstanceType<typeof Dogs>>>[1] = (
      context,
      dogs,
    ) =>
      Object.assign(Object.create(dogs) as typeof dogs, {
        noise: dogs.noise + context.get<string>('suffix'),
      });
    container.onActivation(Dogs, louder);
    const dogs = bind(Dogs);
    container.onActivation(Dogs, louder);
    log.push(dogs().noise, dogs() === container.get(Dogs));
    container.onActivation(Dogs, louder);
    log.push(container.get(Dogs).noise);
    container.unbindAll();
  });
  expect(log).toEqual(['opened', 'Woof!!', true, 'Woof!!', 'closed Woof!!']);
});

test('an async activation handler is waited for, once', async () => {
  const log = await both(async ({ container, log, bind }) => {
    const Dogs = logging(log);
    const dogs = bind(Dogs);
    container.onActivation(Dogs, (_, given) => tick(given).finally(() => log.push('activated')));
    const [first, second] = await Promise.all([container.getAsync(Dogs), container.getAsync(Dogs)]);
    log.push(first === second, first === dogs());
  });
  expect(log).toEqual(['opened', 'activated', true, true]);
});

test('constraints see the class as the parent, beside any handler', async () => {
  const log = await both(({ container, log, bind }) => {
    class Vet {
      @inject('log') readonly log!: string;
    }
    class Dogs {
      readonly type = Dog;
      @inject(Vet) readonly vet!: Vet;
      @inject('log') readonly log!: string;
    }
    container.bind(Vet).toSelf();
    container.bind('log').toConstantValue('parent').whenParentIs(Dogs);
    container
      .bind('log')
      .toConstantValue('ancestor')
      .when((request) => request.getAncestor()?.getAncestor()?.serviceIdentifier === Dogs);
    container.onActivation(Dogs, (_, given) => (log.push(given.type), given));
    const dogs = bind(Dogs)();
    log.push(dogs.log, dogs.vet.log);
  });
  expect(log).toEqual([Dog, 'parent', 'ancestor']);
});

test('a property is assigned just when something is bound for it', async () => {
  const log = await both(({ container, log, bind }) => {
    class Dogs {
      readonly type = Dog;
      @inject('absent') @optional() readonly kept: unknown = 'default';
      @inject('nothing') readonly cleared: unknown = 'default';
      @multiInject('absent') readonly none: unknown = 'default';
    }
    container.bind('nothing').toConstantValue(undefined);
    const { kept, cleared, none } = bind(Dogs)();
    log.push(kept, cleared, none);
  });
  expect(log).toEqual(['default', undefined, []]);
});

test('the singleton answers for any name, and by toService', async () => {
  const log = await both(({ container, log, bind }) => {
    const Dogs = logging([]);
    const dogs = bind(Dogs);
    container.bind('alias').toService(Dogs);
    const routes = [
      container.get('alias'),
      container.get(Dogs, { name: 'any' }),
      container.get('alias', { tag: { key: 'any', value: 1 } }),
      ...container.getAll(Dogs),
    ];
    log.push(...routes.map((each) => each === dogs()));
  });
  expect(log).toEqual([true, true, true, true]);
});

test("a constructor of its own leaves the parent's dependencies untouched", async () => {
  const log = await both(({ container, log, bind }) => {
    class Stored {
      readonly type = Dog;
      constructor(@inject('db') readonly db: string) {}
    }
    class InMemory extends Stored {
      constructor() {
        super('in-memory');
      }
    }
    container.bind('db').toDynamicValue(() => {
      throw new Error('no network');
    });
    log.push(bind(InMemory)().db);
  });
  expect(log).toEqual(['in-memory']);
});

test.each([
  ['@injectFromBase', injectFromBase],
  ['@injectFromHierarchy', injectFromHierarchy],
])('%s is obeyed, with every choice of options', async (_, decorator) => {
  for (let choice = 0; choice < 16; choice++) {
    const [parameters, properties, setUp, tearDown] = [1, 2, 4, 8].map((bit) => (choice & bit) > 0);
    const log = await both(({ container, log, bind }) => {
      class Base {
        readonly type = Dog;
        @inject('property') readonly property: unknown;
        constructor(@inject('parameter') readonly parameter?: unknown) {}
        @postConstruct() open() {
          log.push('set up');
        }
        @preDestroy() close() {
          log.push('torn down');
        }
      }
      @decorator({
        extendConstructorArguments: parameters === true,
        extendProperties: properties === true,
        lifecycle: {
          extendPostConstructMethods: setUp === true,
          extendPreDestroyMethods: tearDown === true,
        },
      })
      class Heir extends Base {}
      for (const name of ['parameter', 'property']) container.bind(name).toConstantValue(name);
      const heir = bind(Heir)();
      log.push(heir.parameter, heir.property);
      container.unbindAll();
    });
    expect(log?.filter(Boolean)).toHaveLength(
      [parameters, properties, setUp, tearDown].filter(Boolean).length,
    );
  }
});

test('any order of handlers, requests and snapshots gives the same history', async () => {
  const steps = fc.array(
    fc.constantFrom('look up', 'get', 'child', 'activate', 'deactivate', 'snapshot', 'restore'),
    { maxLength: 12 },
  );
  const property = fc.asyncProperty(steps, async (sequence) => {
    await both(({ container, log, bind }) => {
      const Dogs = logging(log);
      const dogs = bind(Dogs);
      const seen: unknown[] = [];
      const see = (value: unknown) =>
        log.push(seen.includes(value) ? seen.indexOf(value) : seen.push(value) - 1);
      let snapshots = 0;
      for (const [id, step] of sequence.entries()) {
        if (step === 'look up') see(dogs());
        if (step === 'get') see(container.get(Dogs));
        if (step === 'child') see(new Container({ parent: container }).get(Dogs));
        if (step === 'deactivate') container.onDeactivation(Dogs, () => void log.push(`off ${id}`));
        if (step === 'activate') {
          container.onActivation(Dogs, (_, given) => (log.push(`on ${id}`), new Proxy(given, {})));
        }
        if (step === 'snapshot') snapshots += (container.snapshot(), 1);
        if (step === 'restore' && snapshots) snapshots -= (container.restore(), 1);
      }
      container.unbindAll();
    });
  });
  await fc.assert(property, { seed: 20_261_220, numRuns: 300 });
});
