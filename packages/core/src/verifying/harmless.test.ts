import { setImmediate as tick } from 'node:timers/promises';
import {
  Container,
  inject,
  named,
  postConstruct,
  preDestroy,
  type ResolutionContext,
} from 'inversify';
import { bindDescriptors, family, injected, provide, verify } from 'inversify-companion';
import { describe, expect, test, vi } from 'vitest';
import { check, fail, needing, sampled } from './checking.fixture.js';

const Things = family('things');

describe("a parent's singleton that only a dynamic value asks for", () => {
  function pooled(url?: string) {
    const { app, request } = sampled();
    const log: string[] = [];
    class Pool {
      constructor(@inject('user') readonly user: string) {
        log.push(`open for ${user}`);
      }
      @preDestroy() close() {
        log.push('close');
      }
    }
    if (url) app.bind('user').toConstantValue(url);
    app.bind('pool').to(Pool).inSingletonScope().whenNamed('main');
    app.onDeactivation('pool', () => void log.push('handler'));
    needing(app, 'unused').inSingletonScope().whenNamed('unused').onActivation(fail);
    return { app, request, log };
  }

  test('is built once, in its owner', async () => {
    const { app, request, log } = pooled('system');
    request
      .bind('repo')
      .toDynamicValue((context) => context.get('pool', { name: 'main' }))
      .inSingletonScope();
    expect(await check(request)).toEqual([]);
    expect([request.get('repo') === app.get('pool', { name: 'main' }), log]).toEqual([
      true,
      ['open for system'],
    ]);
  });

  test('is closed and emptied if it can be built only with the sample, and so is one that holds it', async () => {
    const { app, request, log } = pooled();
    app
      .bind('holder')
      .toResolvedValue((pool: unknown) => pool, [{ serviceIdentifier: 'pool', name: 'main' }])
      .inSingletonScope()
      .whenNamed('x');
    app.bind('repo').toDynamicValue((context) => context.get('holder', { name: 'x' }));
    expect([await check(request), log.toSorted()]).toEqual([
      [],
      ['close', 'handler', 'open for sample'],
    ]);
    app.bind('user').toConstantValue('later');
    expect(app.get('repo')).toEqual({ user: 'later' });
    app.unbind('pool');
    expect(log.slice(3).toSorted()).toEqual(['close', 'handler', 'open for later']);
  });

  test('is built in its owner if autobind supplies it, too', async () => {
    class Cache {
      constructor(@inject('user') readonly user: string) {}
    }
    const app = new Container({ autobind: true, defaultScope: 'Singleton' });
    bindDescriptors(app, Things.with({}));
    app.bind('user').toConstantValue('system');
    app
      .bind('repo')
      .toDynamicValue((context) => context.get(Cache))
      .inTransientScope();
    const request = new Container({ parent: app });
    request.bind('user').toConstantValue('sample');
    expect([await check(request), app.get(Cache).user]).toEqual([[], 'system']);
  });

  test('is not left rejected if it is async, and fails in its owner', async () => {
    const { app, request } = sampled();
    app
      .bind('pool')
      .toDynamicValue((context) => context.getAsync('user'))
      .inSingletonScope()
      .whenNamed('x');
    app.bind('repo').toDynamicValue((context) => context.getAsync('pool', { name: 'x' }));
    expect([await check(request), await request.getAsync('repo')]).toEqual([
      ['BUILD_FAILED repo'],
      'sample',
    ]);
  });

  test('stays one object if a tenant wraps it', async () => {
    const { app, request: tenant } = sampled();
    app
      .bind('cache')
      .toDynamicValue((context) => ({ context }))
      .inSingletonScope();
    tenant
      .bind('cache')
      .toDynamicValue(() => ({ inner: app.get('cache') }))
      .inSingletonScope();
    expect(await check(tenant)).toEqual([]);
    expect(tenant.get<{ inner: unknown }>('cache').inner).toBe(app.get('cache'));
  });
});

test("a function that hides its parameter does not give a parent's singleton the sample", async () => {
  const { app, request } = sampled();
  app.bind('user').toConstantValue('system');
  app.bind('repo').toDynamicValue((...args) => args[0].get('user'));
  needing(app, 'cache', 'repo').inSingletonScope();
  expect([await check(request), app.get('cache')]).toEqual([[], { values: ['system'] }]);
});

test("a parent's singleton is wired for the dependent that was bound first", async () => {
  const { app, request } = sampled();
  for (const id of ['reports', 'orders']) needing(app, id, 'repo');
  needing(app, 'repo', 'db').inSingletonScope();
  app
    .bind('db')
    .toDynamicValue(() => 'replica')
    .whenAnyAncestorIs('reports');
  app
    .bind('db')
    .toDynamicValue(() => 'primary')
    .whenNoAncestorIs('reports');
  expect([await check(request), app.get('repo')]).toEqual([[], { values: ['replica'] }]);
});

test.each(['alias', 'mailer'])(
  'a fault is found though only a named service declares the %s',
  async (id) => {
    const app = new Container();
    needing(app, 'job', id).whenNamed('nightly');
    app.bind('alias').toService('mailer');
    needing(app, 'mailer', 'log', 'smtp');
    app.bind('log').toConstantValue('log').whenNoAncestorIs('other');
    expect(await check(app)).toHaveLength(1);
  },
);

test("a parent's singleton that lacks a request's service is told so, however it asks", async () => {
  const { app, request } = sampled();
  app.bind('db').toConstantValue('pool').whenNamed('main');
  request.bind('db').toConstantValue('transaction').whenNamed('tx');
  app
    .bind('named')
    .toResolvedValue(String, [{ serviceIdentifier: 'db', name: 'tx' }] as never)
    .inSingletonScope();
  app
    .bind('dynamic')
    .toDynamicValue((context) => context.get('user'))
    .inSingletonScope();
  const messages = (await verify(request, { all: true })).map(({ message }) => message);
  expect(messages).toEqual(Array(2).fill(expect.stringContaining('another scope')));
});

describe('no false alarm', () => {
  test.each(['declared', 'out of reach'])(
    'for a service that works only under a name, if its dependent is %s',
    async (how) => {
      class Robot {
        constructor(@inject('leg') @named('left') readonly leg: unknown) {}
      }
      const app = new Container();
      needing(app, 'leg', 'foot');
      const robot = app.bind(Robot).toSelf();
      if (how !== 'declared') robot.whenNamed('x');
      app.bind('foot').toConstantValue('left foot').whenParentNamed('left');
      expect(await check(app)).toEqual([]);
    },
  );

  test('for an alias of a named binding, unless a service asks for it without the name', async () => {
    const app = new Container();
    app.bind('db').toConstantValue('replica').whenNamed('replica');
    app.bind('database').toService('db');
    app.bind('store').toService('database');
    expect([await check(app), app.get('store', { name: 'replica' })]).toEqual([[], 'replica']);
    needing(app, 'report', 'store');
    // Where the path begins depends on whether this Inversify gives an alias a request of its own.
    expect(await check(app)).toEqual([
      expect.stringMatching(/^MISSING_DEPENDENCY (report > store > )?database > db$/),
    ]);
  });

  test('for a class that a sample binds under a parent with autobind', async () => {
    class User {
      constructor(@inject('absent') readonly name: string) {}
    }
    const app = new Container({ autobind: true });
    const sample = new Container({ parent: app });
    sample.bind(User).toConstantValue(new User('Ann'));
    expect(await check(sample)).toEqual([]);
  });

  test('for a service that is bound while an earlier one is built', async () => {
    const app = new Container();
    app
      .bind('plugins')
      .toDynamicValue(() => app.bind('plugin').toConstantValue(1))
      .inSingletonScope();
    needing(app, 'host', 'plugin');
    expect(await check(app)).toEqual([]);
  });

  test('for a function that gets an async singleton which the application awaits first', async () => {
    const app = new Container();
    app.bind('repo').toDynamicValue((context) => context.get('pool'));
    app
      .bind('pool')
      .toDynamicValue(() => tick('open'))
      .inSingletonScope();
    expect(await check(app)).toEqual([]);
  });

  test('for an async singleton that does so, which stays usable', async () => {
    const app = new Container({ defaultScope: 'Singleton' });
    app.bind('pool').toDynamicValue(() => tick('open'));
    app.bind('repo').toDynamicValue((context) => tick().then(() => context.get('pool')));
    needing(app, 'later', 'pool');
    expect([await check(app), await app.getAsync('repo')]).toEqual([[], 'open']);
  });

  describe('beside a singleton that depends on which request builds it', () => {
    function application() {
      const app = new Container({ defaultScope: 'Singleton' });
      needing(app, 'log').inRequestScope();
      needing(app, 'mailer', 'log');
      app.bind('url').toConstantValue('open');
      return app;
    }
    const pools = {
      'is slow': () => tick('open'),
      'opens at once': () => Promise.resolve('open'),
      'is slow, and takes the context': (context: ResolutionContext) =>
        tick(context.get<string>('url')),
      'opens at once, and takes the context': (context: ResolutionContext) =>
        Promise.resolve(context.get('url')),
    };

    test.each(Object.entries(pools))(
      'for a singleton that creates an object, whose pool %s',
      async (_, open) => {
        class Job {
          constructor(readonly pool: unknown) {}
        }
        const app = application();
        app.bind('pool').toDynamicValue(open);
        const things = bindDescriptors(app, Things.with({ job: injected(Job, ['pool']) }));
        const schedule = async () => tick(things.of(Job).create());
        app.bind('scheduler').toResolvedValue(schedule);
        expect([await check(app), await app.getAsync('scheduler')]).toEqual([[], { pool: 'open' }]);
      },
    );

    test.each(Object.entries(pools))(
      'for a function that wraps the error of get, whose pool %s',
      async (_, open) => {
        const app = application();
        app.bind('pool').toDynamicValue(open);
        app
          .bind('session')
          .toDynamicValue((context) => {
            try {
              return context.get('pool');
            } catch (cause) {
              throw new Error('No session', { cause });
            }
          })
          .inRequestScope();
        needing(app, 'migrator', 'session');
        needing(app, 'server', 'pool');
        expect([await check(app), app.get('migrator')]).toEqual([[], { values: ['open'] }]);
      },
    );

    test('for singletons that rely on their binding order', async () => {
      const app = application();
      const built: string[] = [];
      for (const name of ['schema', 'seed']) app.bind(name).toDynamicValue(() => built.push(name));
      needing(app, 'server', 'seed', 'schema');
      expect([await check(app), built]).toEqual([[], ['schema', 'seed']]);
    });
  });

  test('for a recursion that a constraint ends', async () => {
    const app = new Container();
    needing(app, 'service', 'log');
    needing(app, 'wrapper', 'service').whenParentIs('log');
    needing(app, 'log', 'wrapper').whenNoAncestorIs('wrapper');
    app.bind('log').toConstantValue('plain').whenAnyAncestorIs('wrapper');
    expect(await check(app)).toEqual([]);
  });
});

test.each(['bound', 'autobound'])(
  "a parent's singleton gets its real ancestors, through a class that is %s",
  async (how) => {
    class Service {
      constructor(@inject('repo') readonly repo: unknown) {}
    }
    const app = new Container({ autobind: true });
    bindDescriptors(app, Things.with({}));
    app.bind('reports').toResolvedValue((service: Service) => service.repo, [Service]);
    if (how === 'bound') app.bind(Service).toSelf();
    needing(app, 'repo', 'db', 'user').inSingletonScope();
    app.bind('db').toConstantValue('replica').whenAnyAncestorIs('reports');
    app.bind('db').toConstantValue('primary').whenNoAncestorIs('reports');
    app.bind('user').toConstantValue('system');
    const request = new Container({ parent: app });
    request.bind('user').toConstantValue('sample');
    expect([await check(request), app.get('reports')]).toEqual([
      [],
      { values: ['replica', 'system'] },
    ]);
  },
);

test('a rejection beside a throw is reported, and not left unhandled', async () => {
  const app = new Container();
  needing(app, 'top', 'repo', 'config');
  needing(app, 'repo', 'pool');
  app
    .bind('pool')
    .toDynamicValue(() => tick().then(fail))
    .inSingletonScope();
  app.bind('config').toDynamicValue(fail);
  expect(await check(app)).toEqual(['BUILD_FAILED pool', 'BUILD_FAILED config']);
  await tick();
});

test('a cycle that closes after an await is found through any kind of binding', async () => {
  const app = new Container();
  needing(app, 'top', 'pool');
  app
    .bind('pool')
    .toResolvedValue(() => tick().then(() => app.getAsync(Things.of(Date))))
    .inSingletonScope();
  needing(app, 'repo', 'pool');
  bindDescriptors(app, Things.with({ date: [Date, provide(['repo'], () => ({ type: Date }))] }));
  expect(await check(app)).toEqual(['CYCLE pool > things.date > repo > pool']);
});

describe('a member whose create can never work', () => {
  const made = vi.fn();
  class Client {
    constructor(@inject('token') token: unknown) {
      made(token);
    }
  }
  class Socket extends Client {
    @postConstruct() async open() {
      await tick();
    }
  }

  test.each([
    ['Transient', ['NOT_STARTED things.client', 'NOT_STARTED things.socket']],
    ['Request', ['NOT_STARTED things.client', 'NOT_STARTED things.socket']],
    ['Singleton', ['NOT_INJECTABLE things.socket']],
  ] as const)(
    'is reported unless it is async, with a secret of the scope %s',
    async (defaultScope, wanted) => {
      for (const async of [false, true]) {
        const app = new Container({ defaultScope });
        needing(app, 'token', 'secret').inTransientScope();
        app.bind('secret').toDynamicValue(() => tick('secret'));
        bindDescriptors(
          app,
          Things.with({ client: injected(Client, { async }), socket: injected(Socket, { async }) }),
        );
        expect([await check(app), await verify(app)]).toEqual([async ? [] : wanted, []]);
      }
      expect(made).not.toHaveBeenCalled();
    },
  );
});

describe.each([false, true])(
  'ten times the handlers take ten times the work (one fails: %s)',
  (fails) => {
    test.each(['Transient', 'Singleton'] as const)('with the scope %s', async (defaultScope) => {
      const workFor = async (count: number) => {
        const app = new Container({ defaultScope });
        bindDescriptors(app, Things.with({}));
        const request = new Container({ parent: app });
        let work = 0;
        app
          .bind('user')
          .toConstantValue('system')
          .when(() => ++work > 0);
        request.bind('user').toConstantValue('sample');
        for (let at = 0; at < count; at++) {
          const make = (user: unknown) => (++work && fails && at === 5 ? fail() : user);
          app
            .bind('handler')
            .toResolvedValue(make, ['user'])
            .when(() => ++work > 0);
        }
        expect(await check(request)).toEqual(fails ? ['BUILD_FAILED handler'] : []);
        return work;
      };
      expect(await workFor(200)).toBeLessThan(11 * (await workFor(20)));
    });
  },
);

test('a ladder of singletons is walked once, however many paths it has', async () => {
  const { app, request } = sampled();
  let asked = 0;
  for (let at = 200; at >= 0; at--) {
    const needs = at > 1 ? [`s${at - 1}`, `s${at - 2}`] : ['absent'];
    needing(app, `s${at}`, ...needs)
      .inSingletonScope()
      .when(() => ++asked > 0);
  }
  expect([(await check(request, true)).length, asked < 200 * 12]).toEqual([2, true]);
});
