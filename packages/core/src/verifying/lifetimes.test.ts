import { Container, inject, multiInject, optional } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  family,
  injected,
  openGeneric,
  provide,
  type TypeInfo,
  verify,
} from 'inversify-companion';
import { describe, expect, test } from 'vitest';
import { rejected, unchecked } from '../zoo.fixture.js';
import { brief, check, needing, sampled } from './checking.fixture.js';

class Order {
  constructor(@inject('user') readonly user: unknown) {}
}
class Store<T> {
  constructor(
    readonly descriptor: TypeInfo<T>,
    readonly user: unknown,
  ) {}
}
const Things = family('things');
const storeOf = openGeneric(Things, Store, ['user']);

/** Each binds something in the application that needs the user, and keeps the application's. */
const holders: [member: string, remedy: string, bind: (app: Container) => unknown][] = [
  ['cache', 'inTransientScope()', (app) => needing(app, 'cache', 'user').inSingletonScope()],
  [
    'things.order',
    "resolveIn: 'caller'",
    (app) => bindDescriptors(app, Things.with({ order: injected(Order) })),
  ],
  [
    'things.date',
    "injected(Class, { resolveIn: 'caller' })",
    (app) =>
      bindDescriptors(
        app,
        Things.with({ date: [Date, provide(['user'], () => ({ type: Date }))] }),
      ),
  ],
  [
    'Store<Date>',
    "scope: 'Transient'",
    (app) => {
      bindDescriptors(app, Things.with({ date: Date }));
      bindGeneric(app, storeOf);
    },
  ],
];

describe.each(holders)('%s', (member, remedy, bind) => {
  const problem = (code: string) => ({
    code,
    member,
    path: [member, 'user'],
    message: expect.stringContaining(remedy) as unknown,
  });

  test('is reported if a request binds its service anew, also once it is built', async () => {
    const { app, request } = sampled();
    app.bind('user').toConstantValue('system');
    bind(app);
    expect([await check(request), await check(app, true)]).toEqual([[], []]);
    expect(await verify(request, { all: true, lifetimes: true })).toMatchObject([
      problem('CAPTIVE_DEPENDENCY'),
    ]);
  });

  test('is told the same remedy if only the request has that service, and is not told to bind it', async () => {
    const { app, request } = sampled();
    bind(app);
    const found = [await verify(request, { all: true, lifetimes: true })];
    if (member !== 'cache') found.push(await verify(request));
    for (const problems of found) {
      expect(problems).toMatchObject([problem('MISSING_DEPENDENCY')]);
      expect(problems[0]?.message).not.toContain('Bind it in');
    }
  });

  test('may have a service that is inRequestScope only if it is injected', async () => {
    const app = new Container();
    app
      .bind('user')
      .toDynamicValue(() => 'user')
      .inRequestScope();
    bind(app);
    expect(await verify(app, { all: true, lifetimes: true })).toMatchObject(
      member === 'things.order' ? [] : [problem('CAPTIVE_DEPENDENCY')],
    );
  });
});

test('the path leads through transients and aliases, from the nearest holder, once', async () => {
  const { app, request } = sampled();
  app.bind('user').toConstantValue('system');
  needing(app, 'outer', 'cache').inSingletonScope();
  needing(app, 'cache', 'repository', 'alias').inSingletonScope();
  needing(app, 'repository', 'alias');
  app.bind('alias').toService('user');
  needing(app, 'handler', 'repository', 'outer');
  needing(request, 'own', 'repository').inSingletonScope();
  expect(await check(request, true)).toEqual([
    'CAPTIVE_DEPENDENCY cache > repository > alias > user',
  ]);
});

test('it ends at a service that is inRequestScope, unless each create gets a new one', async () => {
  const { app, request } = sampled();
  app.bind('user').toConstantValue('system');
  needing(app, 'work', 'user').inRequestScope();
  needing(app, 'cache', 'work').inSingletonScope();
  bindDescriptors(app, Things.with({ order: injected(Order, ['work']) }));
  expect((await check(request, true)).sort()).toEqual([
    'CAPTIVE_DEPENDENCY cache > work',
    'CAPTIVE_DEPENDENCY things.order > work > user',
  ]);
});

test("a member with the caller's services is free, but a singleton that keeps its descriptor is not", async () => {
  const { app, request } = sampled();
  app.bind('user').toConstantValue('system');
  bindDescriptors(app, Things.with({ order: injected(Order, { resolveIn: 'caller' }) }));
  expect(await check(request, true)).toEqual([]);
  app
    .bind('shop')
    .toResolvedValue((orders: unknown) => orders, [Things.of(Order)])
    .inSingletonScope();
  expect(await check(request, true)).toEqual(['CAPTIVE_DEPENDENCY shop > things.order > user']);
});

describe('a service that injects a registry', () => {
  const shopIn = (container: Container) =>
    container.bind('shop').toResolvedValue((things: unknown) => ({ things }), [Things.registry]);
  const orders = Things.with({ date: Date, order: injected(Order, { resolveIn: 'caller' }) });

  test.each([true, false])(
    "is reported if it is a singleton, and a member takes the caller's user (the application has one: %s)",
    async (hasUser) => {
      const { app, request } = sampled();
      if (hasUser) app.bind('user').toConstantValue('system');
      bindDescriptors(app, orders);
      shopIn(app).inSingletonScope();
      expect(await check(request, true)).toEqual([
        'CAPTIVE_DEPENDENCY shop > things.registry > things.order > user',
      ]);
    },
  );

  test("is free if it is transient, or the request's own, or no member takes the request's services", async () => {
    const [transient, own, plain] = [sampled(), sampled(), sampled()];
    bindDescriptors(transient.app, orders);
    shopIn(transient.app);
    bindDescriptors(own.app, orders);
    shopIn(own.request).inSingletonScope();
    plain.app.bind('clock').toConstantValue('clock');
    bindDescriptors(
      plain.app,
      Things.with({ date: Date, order: injected(Order, ['clock'], { resolveIn: 'caller' }) }),
    );
    shopIn(plain.app).inSingletonScope();
    for (const { request } of [transient, own, plain])
      expect(await check(request, true)).toEqual([]);
  });

  test.each([
    ['seeder', 'importer'],
    ['importer', 'seeder'],
  ])(
    'is reported if a member leads back to that registry (%s is bound first)',
    async (...names) => {
      class Folder {
        constructor(
          @inject(Things.registry) readonly things: unknown,
          @inject('user') readonly user: string,
        ) {}
      }
      const { app, request } = sampled();
      app.bind('user').toConstantValue('system');
      bindDescriptors(app, Things.with({ folder: injected(Folder, { resolveIn: 'caller' }) }));
      for (const name of names) {
        const need = name === 'seeder' ? Things.of(Folder) : Things.registry;
        app
          .bind(name)
          .toResolvedValue((value: unknown) => ({ value }), [need])
          .inSingletonScope();
      }
      expect((await check(request, true)).toSorted()).toEqual([
        'CAPTIVE_DEPENDENCY importer > things.registry > things.folder > user',
        'CAPTIVE_DEPENDENCY seeder > things.folder > user',
      ]);
    },
  );

  test('is told, if it is a descriptor, to hand over the registry or to filter the problem out', async () => {
    const { app, request } = sampled();
    bindDescriptors(app, orders);
    bindDescriptors(
      app,
      Things.with({ url: [URL, provide([Things.registry], () => ({ type: URL }))] }),
    );
    const [problem] = await verify(request, { all: true, lifetimes: true });
    expect(problem?.message).toMatch(
      /let the instances take things\.registry instead.* If it creates no such member through things\.registry, filter/,
    );
  });

  test('may itself be created through that registry', async () => {
    class Basket {
      constructor(@inject(Things.registry) readonly things: unknown) {}
    }
    const { app, request } = sampled();
    bindDescriptors(app, Things.with({ basket: injected(Basket, { resolveIn: 'caller' }) }));
    bindDescriptors(app, orders);
    expect(await check(request, true)).toEqual([]);
    shopIn(app).inSingletonScope();
    expect(await check(request, true)).toEqual([
      'CAPTIVE_DEPENDENCY shop > things.registry > things.order > user',
    ]);
  });
});

test.each([true, false])(
  'optional, listed and named services count (the library knows the parent: %s)',
  async (isKnown) => {
    class Audit {
      constructor(
        @inject('user') @optional() readonly user: unknown,
        @multiInject('hook', { chained: true }) readonly hooks: unknown[],
        @inject('url') readonly url: unknown,
      ) {}
    }
    const app = isKnown ? sampled().app : new Container();
    for (const id of ['hook', 'url']) app.bind(id).toConstantValue(id);
    app.bind(Audit).toSelf().inSingletonScope().whenNamed('main');
    const request = new Container({ parent: app });
    for (const id of ['user', 'hook']) request.bind(id).toConstantValue(id);
    expect(await check(request, true)).toEqual([
      'CAPTIVE_DEPENDENCY Audit > user',
      'CAPTIVE_DEPENDENCY Audit > hook',
    ]);
  },
);

test("a singleton that has already kept a request's service is reported", async () => {
  const { app, request } = sampled();
  needing(app, 'cache', 'user').inSingletonScope();
  request.get('cache');
  expect((await verify(request, { all: true, lifetimes: true })).map(brief)).toEqual([
    'CAPTIVE_DEPENDENCY cache > user',
  ]);
});

test.each([
  [{ lifetimes: true }, '{ all: true, lifetimes: true }'],
  [{ all: true, lifetimes: 'yes' }, 'true or false'],
])('%j is refused', async (options, words) => {
  expect(await rejected(verify(new Container(), unchecked(options)))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(words) as unknown,
  });
});
