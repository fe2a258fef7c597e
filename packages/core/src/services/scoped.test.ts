import { Container, ContainerModule, inject, optional, postConstruct } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  enableModules,
  family,
  openGeneric,
  start,
  type TypeInfo,
  unbindDescriptors,
  verify,
} from 'inversify-companion';
import { serviceOf, withContainer } from 'inversify-companion/statics';
import { fake, withFakes } from 'inversify-companion/testing';
import { describe, expect, test } from 'vitest';
import { isCollected } from '../memory.fixture.js';
import { thrown, unchecked } from '../zoo.fixture.js';

class User {
  readonly email = '';
}
class Group {
  readonly title = '';
}
class Repository<M> {
  constructor(
    readonly descriptor: TypeInfo<M>,
    readonly db: string,
  ) {}
}
class Audit<M> {
  constructor(
    readonly descriptor: TypeInfo<M>,
    readonly first: Repository<M>,
    readonly second: Repository<M>,
  ) {}
}
const Models = family('models');
const repositoryOf = openGeneric(Models, Repository, ['db']);
const auditOf = openGeneric(Models, Audit, [repositoryOf, repositoryOf]);
const groups = Models.with({ group: Group });

function requestOf(parent: Container, db = 'transaction') {
  const request = new Container({ parent });
  request.bind('db').toConstantValue(db);
  return request;
}

describe.each(['Transient', 'Request'] as const)('a generic with the scope %s', (scope) => {
  function served() {
    const app = new Container({ defaultScope: 'Singleton' });
    bindGeneric(app, repositoryOf, { scope });
    bindDescriptors(app, Models.with({ user: User }));
    return { app, request: requestOf(app) };
  }

  test("gets the asker's services and descriptor", () => {
    const { app, request } = served();
    app.bind('db').toConstantValue('pool');
    const own = { type: User };
    request.bind(Models.of(User)).toConstantValue(own);
    const [first, second, third] = [request, app, request].map((each) =>
      each.get(repositoryOf(User)),
    );
    expect([first?.db, second?.db, first?.descriptor === own, first === third]).toEqual([
      'transaction',
      'pool',
      true,
      false,
    ]);
    expect(withContainer(request, () => serviceOf(repositoryOf, User).db)).toBe('transaction');
  });

  test("has Inversify's meaning within one get, also for a generic that needs it", () => {
    const { app, request } = served();
    bindGeneric(app, auditOf, { scope: 'Transient' });
    const { first, second } = request.get(auditOf(User));
    expect([first.db, first === second]).toEqual(['transaction', scope === 'Request']);
  });

  test('is left alone by start and verify', async () => {
    const { app } = served();
    await start(app);
    expect(await verify(app)).toEqual([]);
  });

  test('follows members, also into plans that were made without them', async () => {
    const { app, request } = served();
    const seen = () => request.get(repositoryOf(Group), { optional: true })?.db;
    const history = [seen(), app.get(repositoryOf(Group), { optional: true })];
    bindDescriptors(app, groups);
    history.push(seen());
    await unbindDescriptors(app, groups);
    expect([...history, seen()]).toEqual([undefined, undefined, 'transaction', undefined]);
  });

  test('comes and goes with a module, or a snapshot', () => {
    const app = new Container();
    enableModules(app);
    bindDescriptors(app, groups);
    const plugin = new ContainerModule((options) => bindGeneric(options, repositoryOf, { scope }));
    app.load(plugin);
    app.snapshot();
    app.unload(plugin);
    expect(app.isBound(repositoryOf(Group))).toBe(false);
    app.restore();
    expect(requestOf(app).get(repositoryOf(Group)).db).toBe('transaction');
  });

  test('gives way to an explicit binding, and only for the requests that this takes', () => {
    const { app, request } = served();
    const db = () => request.get(repositoryOf(User)).db;
    const history = [db()];
    app
      .bind(repositoryOf(User))
      .toConstantValue(new Repository({ type: User }, 'named'))
      .whenNamed('x');
    history.push(db(), request.get(repositoryOf(User), { name: 'x' }).db);
    app.rebind(repositoryOf(User)).toConstantValue(new Repository({ type: User }, 'explicit'));
    history.push(db(), app.get(repositoryOf(User)).db);
    app.rebind(Models.of(User)).toConstantValue({ type: User });
    history.push(db());
    app.unbind(repositoryOf(User));
    expect([...history, db()]).toEqual([
      'transaction',
      'transaction',
      'named',
      'explicit',
      'explicit',
      'explicit',
      'transaction',
    ]);
  });

  test("covers a tenant's own members, and sees a fake", () => {
    const { app, request } = served();
    const tenant = new Container({ parent: app });
    bindDescriptors(tenant, groups);
    expect(requestOf(tenant, 'own').get(repositoryOf(Group)).db).toBe('own');
    const faked = [fake(Models, User, { table: 'fakes' })];
    const table = withFakes(app, faked, (): unknown =>
      Reflect.get(request.get(repositoryOf(User)).descriptor, 'table'),
    );
    expect(table).toBe('fakes');
  });

  test('can have decorators, and be async', async () => {
    class Slow<M> {
      @inject('absent') @optional() readonly kept: string = 'default';
      isOpen = false;
      constructor(
        readonly descriptor: TypeInfo<M>,
        @inject('db') readonly db: string,
      ) {}
      @postConstruct() async open() {
        this.isOpen = await Promise.resolve(true);
      }
    }
    const { app, request } = served();
    const slowOf = openGeneric(Models, Slow);
    bindGeneric(app, slowOf, { scope });
    expect(await request.getAsync(slowOf(User))).toMatchObject({
      db: 'transaction',
      kept: 'default',
      isOpen: true,
    });
  });

  test('that cannot be injected says so when it is asked for', () => {
    const { app, request } = served();
    const bareOf = openGeneric(Models, Repository);
    bindGeneric(app, bareOf, { scope });
    expect(thrown(() => request.get(bareOf(User)))).toMatchObject({
      code: 'NOT_INJECTABLE',
      member: 'Repository<User>',
    });
  });

  test('keeps nothing of a dropped request', async () => {
    const { app } = served();
    const once = () => {
      const request = requestOf(app);
      const repository = withContainer(request, () => serviceOf(repositoryOf, User));
      return [new WeakRef(request), new WeakRef(repository)];
    };
    for (const reference of once()) expect(await isCollected(reference)).toBe(true);
    expect(app.isBound(repositoryOf(User))).toBe(true);
  });
});

test("the last call in the nearest container decides the scope, and the default keeps the owner's services", () => {
  const app = new Container();
  app.bind('db').toConstantValue('pool');
  bindDescriptors(app, groups);
  const request = requestOf(app);
  const dbOf = (asker: Container) => asker.get(repositoryOf(Group)).db;
  [repositoryOf].forEach(bindGeneric.bind(undefined, app));
  const history = [dbOf(request)];
  bindGeneric(app, repositoryOf, { scope: 'Transient' });
  history.push(dbOf(request));
  bindGeneric(request, repositoryOf, {});
  expect([...history, dbOf(requestOf(request, 'inner'))]).toEqual([
    'pool',
    'transaction',
    'transaction',
  ]);
});

test('an unknown scope is refused, and nothing is bound', () => {
  const app = new Container();
  bindDescriptors(app, groups);
  const refusal = (options: unknown) =>
    thrown(() => bindGeneric(app, repositoryOf, unchecked(options)));
  expect(refusal({ scope: 'transient' })).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining("'Singleton', 'Transient' or 'Request'") as unknown,
  });
  expect(refusal('Transient').message).toContain("{ scope: 'Transient' }");
  expect(app.isBound(repositoryOf(Group))).toBe(false);
});
