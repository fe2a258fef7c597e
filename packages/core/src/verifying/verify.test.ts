import { setImmediate as tick } from 'node:timers/promises';
import { Container, inject, multiInject, named, type ResolutionContext } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  expectForEach,
  family,
  injected,
  openGeneric,
  perType,
  provide,
  type TypeInfo,
  verify,
} from 'inversify-companion';
import { describe, expect, test, vi } from 'vitest';
import { rejected, unchecked } from '../zoo.fixture.js';
import { brief, check, fail, needing } from './checking.fixture.js';

class Order {}
const Things = family('things');
const handlerOf = perType(Things, 'handler');
class Store<T> {
  constructor(
    readonly descriptor: TypeInfo<T>,
    readonly db: string,
  ) {}
}
const storeOf = openGeneric(Things, Store, ['db']);
class Cache {
  constructor(@inject('user') readonly user: string) {}
}

function served(isKnown = true) {
  const app = new Container();
  if (isKnown) bindDescriptors(app, Things.with({ order: Order }));
  const request = new Container({ parent: app });
  request.bind('user').toConstantValue('sample');
  return { app, request };
}

test('each handler that cannot be built is found, and only with the option', async () => {
  class Notify {
    constructor(@inject('mailer') readonly mailer: unknown) {}
  }
  class Explode {
    readonly never = fail();
  }
  const { app, request } = served();
  for (const handler of [Notify, Cache, Explode]) app.bind(handlerOf(Order)).to(handler);
  needing(app, 'mailer', 'smtp');
  const problems = await verify(request, { all: true });
  expect(problems.map(brief)).toEqual([
    'MISSING_DEPENDENCY handler(Order) > mailer > smtp',
    'BUILD_FAILED handler(Order)',
  ]);
  expect(problems[1]).toMatchObject({
    message: 'Building Explode (bound as handler(Order)) failed: Broken',
    cause: new Error('Broken'),
  });
  expect(await Promise.all([app, request].map(verify))).toEqual([[], []]);
  expect(await verify(request, { all: false })).toEqual([]);
  expect((await rejected(verify(app, unchecked({ all: 'yes' })))).code).toBe('INVALID_ARGUMENT');
});

test('a fault is reported once, and names all that it keeps from being built', async () => {
  const container = new Container();
  needing(container, 'a', 'broken');
  needing(container, 'b', 'a', 'broken');
  container.bind('broken').toDynamicValue(fail);
  needing(container, 'c', 'absent', 'absent');
  needing(container, 'd', 'absent');
  bindDescriptors(
    container,
    Things.with({ order: [Order, provide(['c'], () => ({ type: Order }))] }),
  );
  const problems = await verify(container, { all: true });
  expect(problems.map(brief)).toEqual([
    'MISSING_DEPENDENCY things.order > c > absent',
    'BUILD_FAILED broken',
    'MISSING_DEPENDENCY d > absent',
  ]);
  expect(problems[1]).toMatchObject({
    cause: new Error('Broken'),
    message: expect.stringMatching(/either: a, b\.$/) as unknown,
  });
});

test.each(['Singleton', 'Transient', 'Request'] as const)(
  'a generic with the scope %s is covered',
  async (scope) => {
    const { app, request } = served();
    bindGeneric(app, storeOf, { scope });
    const problem = 'MISSING_DEPENDENCY Store<Order> > db';
    expect(await check(request)).toEqual([problem]);
    request.bind('db').toConstantValue('transaction');
    expect(await check(request)).toEqual(scope === 'Singleton' ? [problem] : []);
  },
);

test('async services are waited for', async () => {
  const { app, request } = served();
  app
    .bind('pool')
    .toDynamicValue(() => tick('open'))
    .inSingletonScope();
  app.bind('late').toDynamicValue(() => tick().then(fail));
  app
    .bind('closed')
    .toDynamicValue(() => tick().then(fail))
    .inSingletonScope();
  needing(app, 'query', 'pool', 'user');
  expect(await check(request)).toEqual(['BUILD_FAILED closed', 'BUILD_FAILED late']);
  expect(app.get('pool')).toBe('open');
});

test('cycles are found among services, and through descriptors', async () => {
  const container = new Container();
  needing(container, 'a', 'b');
  needing(container, 'b', 'a');
  needing(container, 'self', 'self').inSingletonScope();
  container.bind('owner').toResolvedValue((order: unknown) => order, [Things.of(Order)]);
  bindDescriptors(
    container,
    Things.with({ order: [Order, provide(['owner'], () => ({ type: Order }))] }),
  );
  expect(await check(container)).toEqual([
    'CYCLE self > self',
    'CYCLE things.order > owner > things.order',
    'CYCLE a > b > a',
  ]);
});

test('so is one that closes after an await, as without the option', async () => {
  const container = new Container();
  const later = async (context: ResolutionContext) => {
    await tick();
    return context.getAsync(Things.of(Order));
  };
  container.bind('pool').toDynamicValue(later).inSingletonScope();
  bindDescriptors(
    container,
    Things.with({ order: [Order, provide(['pool'], () => ({ type: Order }))] }),
  );
  expect(await check(container)).toEqual(['CYCLE pool > things.order > pool']);
});

test("the members' own checks still run, and an injected class's services are covered once", async () => {
  const { app, request } = served();
  expectForEach(app, handlerOf, 'one');
  bindDescriptors(app, family('caches').with({ cache: injected(Cache) }));
  expect(await check(request)).toEqual([
    'MISSING_DEPENDENCY caches.cache > user',
    'NO_SERVICE things.order',
  ]);
});

test('a binding for a name or a parent is built only for a service that asks for it', async () => {
  class Reader {
    constructor(
      @inject('db') @named('replica') readonly db: unknown,
      @inject('log') readonly log: unknown,
    ) {}
  }
  class Writer {
    constructor(@inject('db') @named('primary') readonly db: unknown) {}
  }
  const container = new Container();
  container.bind('db').toDynamicValue(fail).whenNamed('unused');
  container.bind('db').toConstantValue(1).whenNamed('replica');
  container
    .bind('log')
    .toDynamicValue(() => 1)
    .whenParentIs(Reader);
  container.bind(Reader).toSelf();
  container.bind(Writer).toSelf();
  container.bind('alias').toService('nowhere');
  expect(await check(container)).toEqual([
    'MISSING_DEPENDENCY Writer > db',
    'MISSING_DEPENDENCY alias > nowhere',
  ]);
});

test('a chained list has each service once, and transient services stay transient', async () => {
  const seen = vi.fn();
  class Router {
    constructor(@multiInject('route', { chained: true }) routes: string[]) {
      seen(routes);
    }
  }
  const { app, request } = served();
  app.bind('route').toDynamicValue(() => 'app');
  request.bind('route').toDynamicValue(() => 'request');
  app.bind(Router).toSelf();
  expect([await check(request), seen.mock.calls]).toEqual([[], [[['request', 'app']]]]);
  expect(request.get(Router)).not.toBe(request.get(Router));
});

test('autobind works, and a later binding may still come before its dependencies', async () => {
  class Helper {}
  const container = new Container({ autobind: true });
  container
    .bind('a')
    .toResolvedValue((helper: Helper) => helper, [Helper])
    .inSingletonScope();
  expect(await check(container)).toEqual([]);
  expect(() => needing(container, 'a', 'not yet')).not.toThrow();
});

describe.each([true, false])(
  "a parent's singleton (the library knows the parent: %s)",
  (isKnown) => {
    const userOf = (app: Container, name?: string) => {
      const next = new Container({ parent: app });
      next.bind('user').toConstantValue('next');
      return next.get(Cache, name ? { name } : {}).user;
    };

    test("is reported as missing a request's service, and does not keep it", async () => {
      const { app, request } = served(isKnown);
      app.bind(Cache).toSelf().inSingletonScope();
      app.bind('declared').toResolvedValue((cache: Cache) => cache, [Cache]);
      app.bind('hidden').toDynamicValue((context) => context.get(Cache));
      request
        .bind('kept')
        .toDynamicValue((context) => context.get(Cache))
        .inSingletonScope();
      bindDescriptors(
        request,
        family('own').with({ order: [Order, provide([Cache], () => ({ type: Order }))] }),
      );
      const problems = await verify(request, { all: true });
      expect(problems.map(brief)).toEqual(['MISSING_DEPENDENCY Cache > user']);
      expect(problems[0]?.message).toMatch(/Cache is a singleton.*either: own\.order, declared/s);
      expect(userOf(app)).toBe('next');
    });

    test.each(['declared', 'hidden'])(
      'does not keep it if it has a name either, and the need is %s',
      async (how) => {
        const { app, request } = served(isKnown);
        app.bind(Cache).toSelf().inSingletonScope().whenNamed('x');
        if (how === 'hidden')
          app.bind('it').toDynamicValue((context) => context.get(Cache, { name: 'x' }));
        else
          app
            .bind('it')
            .toResolvedValue((cache: Cache) => cache, [{ serviceIdentifier: Cache, name: 'x' }]);
        expect(await check(request)).toEqual(
          how === 'hidden' ? [] : ['MISSING_DEPENDENCY it > Cache > user'],
        );
        expect(userOf(app, 'x')).toBe('next');
      },
    );

    test('is built once, and kept', async () => {
      const { app, request } = served(isKnown);
      const connect = vi.fn(() => tick('pool'));
      app.bind('pool').toDynamicValue(connect).inSingletonScope();
      app.bind('url').toConstantValue('postgres');
      needing(app, 'client', 'pool', 'url').inSingletonScope();
      expect([await check(request), await check(request)]).toEqual([[], []]);
      expect([app.get('client'), connect.mock.calls.length]).toEqual([
        { values: ['pool', 'postgres'] },
        1,
      ]);
    });

    test("gets its own container's service where the request has another", async () => {
      const { app, request } = served(isKnown);
      app.bind('user').toConstantValue('system');
      app.bind(Cache).toSelf().inSingletonScope();
      app.bind<() => unknown>('factory').toFactory((context) => () => context.get('user'));
      if (!isKnown) {
        const problems = await verify(request, { all: true });
        expect(problems.map(({ member }) => member)).toEqual(['Cache', 'factory']);
        expect(problems[0]?.message).toContain('verify(parent, { all: true })');
        expect(await check(app)).toEqual([]);
      }
      expect(await check(request)).toEqual([]);
      expect([userOf(app), request.get<() => string>('factory')()]).toEqual(['system', 'system']);
    });
  },
);

describe('work grows no faster than the bindings', () => {
  // No `get` could finish a long ladder of transient services, since it builds each once for every path.
  const sizeOf = (graph: string) => (graph === 'ladder' ? 15 : 200);
  const graphs: Record<string, (at: number) => number[]> = {
    chain: (at) => [at - 1],
    ladder: (at) => [at - 1, at - 2],
    'many on one chain': (at) => [Math.min(at - 1, 100)],
  };
  const cases = Object.keys(graphs).flatMap((graph) =>
    ['declared', 'dynamic'].flatMap((kind) =>
      [false, true].map((fails) => [graph, kind, fails] as const),
    ),
  );

  test.each(cases)('%s, %s, failing: %s', async (graph, kind, fails) => {
    const container = new Container();
    const size = sizeOf(graph);
    let calls = 0;
    for (let at = size - 1; at >= 0; at--) {
      const needs = (graphs[graph]?.(at) ?? [])
        .filter((each) => each >= 0)
        .map((each) => `s${each}`);
      const make: (...values: unknown[]) => number = () =>
        ++calls && fails && at === 0 ? fail() : at;
      const binding = container.bind(`s${at}`);
      if (kind === 'declared') binding.toResolvedValue(make, needs);
      else binding.toDynamicValue((context) => [make(), ...needs.map((need) => context.get(need))]);
    }
    const { length } = await check(container);
    const verifying = calls;
    expect(length).toBe(fails ? (kind === 'declared' ? 1 : size) : 0);
    // What fails runs once for the first request, and once more to show that it is the cause.
    if (fails && kind === 'declared') expect(verifying).toBe(2);

    calls = 0;
    for (let at = 0; at < size; at++) await container.getAsync(`s${at}`).catch(String);
    expect(verifying).toBeLessThanOrEqual(calls);
  });
});
