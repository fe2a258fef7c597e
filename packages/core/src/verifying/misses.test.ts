// Faults that are easy to miss when only the entry points are asked for, and programs that only look faulty.
import { setImmediate as tick } from 'node:timers/promises';
import { Container, type ResolutionContext } from 'inversify';
import { bindDescriptors, family, injected, provide, verify } from 'inversify-companion';
import { expect, test } from 'vitest';
import { brief, check, fail, needing, sampled } from './checking.fixture.js';

const Things = family('things');

test('a cycle that closes after an await is found through a child', async () => {
  const { app, request } = sampled();
  const later = (context: ResolutionContext) =>
    tick().then(() => context.getAsync(Things.of(Date)));
  app.bind('pool').toDynamicValue(later).inSingletonScope();
  bindDescriptors(app, Things.with({ date: [Date, provide(['pool'], () => ({ type: Date }))] }));
  expect(await check(request)).toEqual(['CYCLE pool > things.date > pool']);
});

test("a transient is checked with a tenant's services, though a parent's singleton injects it", async () => {
  const { app, request: tenant } = sampled();
  app.bind('config').toConstantValue('good');
  tenant.bind('config').toConstantValue('bad');
  app.bind('repo').toResolvedValue((config: string) => config === 'good' || fail(), ['config']);
  needing(app, 'cache', 'repo').inSingletonScope();
  expect(await check(tenant)).toEqual(['BUILD_FAILED repo']);
});

test('so is one that only a built singleton injects', async () => {
  const app = new Container();
  app.bind('url').toConstantValue('postgres');
  needing(app, 'repo', 'url');
  needing(app, 'cache', 'repo').inSingletonScope();
  expect(await check(app)).toEqual([]);
  app.unbind('url');
  expect(await check(app)).toEqual(['MISSING_DEPENDENCY repo > url']);
});

test('an alias may lead to several bindings, but not to none, even where getAll would pass over it', async () => {
  const app = new Container();
  for (const plugin of [1, 2]) app.bind('plugin').toConstantValue(plugin);
  app.bind('extension').toService('plugin');
  app.bind('audit').toConstantValue('audit');
  for (const target of ['audit', 'charge']) app.bind('handler').toService(target);
  expect(await check(app)).toEqual(['MISSING_DEPENDENCY handler > charge']);
  app
    .bind('bus')
    .toResolvedValue(String, [{ serviceIdentifier: 'handler', isMultiple: true }] as never);
  expect(await check(app)).toEqual(['MISSING_DEPENDENCY handler > charge']);
});

test('a transient may rely on a singleton that is bound after it', async () => {
  const app = new Container();
  let isOpen = false;
  app.bind('route').toDynamicValue((context) => [isOpen || fail(), context.get('config')]);
  app
    .bind('config')
    .toDynamicValue(() => Promise.resolve((isOpen = true)))
    .inSingletonScope();
  expect(await check(app)).toEqual([]);
});

test('plain verify reports a missing service once, whoever meets it', async () => {
  class Reader {
    constructor(readonly dates: unknown) {}
  }
  const { app, request } = sampled();
  bindDescriptors(
    app,
    Things.with({
      reader: injected(Reader, [Things.of(Date)], { async: true }),
      url: [URL, provide(['dates'], () => ({ type: URL }))],
      date: [Date, provide(['user'], () => ({ type: Date }))],
    }),
  );
  app.bind('dates').toDynamicValue((context) => context.get(Things.of(Date)));
  const problems = (await verify(request)).map(brief);
  expect(problems).toEqual([...new Set(problems)]);
});

test('a binding that a built singleton passed over is still blamed for its own fault', async () => {
  const app = new Container();
  for (const id of ['report', 'orders']) needing(app, id, 'repo');
  needing(app, 'repo', 'db').inSingletonScope();
  needing(app, 'migrator', 'db');
  app.bind('db').toDynamicValue(fail).whenNoAncestorIs('report');
  app.bind('db').toConstantValue('replica').whenAnyAncestorIs('report');
  expect(await check(app)).toEqual(['BUILD_FAILED db']);
});

test("a singleton's kept rejection is not reported again for another request", async () => {
  const app = new Container();
  for (const id of ['orders', 'report']) needing(app, id, 'repo');
  needing(app, 'repo', 'db').inSingletonScope();
  app
    .bind('db')
    .toDynamicValue(() => tick().then(fail))
    .whenNoAncestorIs('report');
  app.bind('db').toConstantValue('replica').whenAnyAncestorIs('report');
  expect(await check(app)).toEqual(['BUILD_FAILED db']);
});

test('a singleton that is also bound by toService is wired as the first request would wire it', async () => {
  const wired = async (before: (app: Container) => unknown) => {
    const app = new Container();
    app.bind('handler').toResolvedValue((repo: unknown) => repo, ['repo']);
    app.bind('alias').toService('repo');
    app
      .bind('repo')
      .toResolvedValue((db: unknown) => db, ['db'])
      .inSingletonScope();
    app.bind('db').toConstantValue('other').whenNoParentIs('repo');
    app.bind('db').toConstantValue('own').whenParentIs('repo');
    await before(app);
    return app.get('handler');
  };
  expect([await wired(check), await wired(() => undefined)]).toEqual(['own', 'own']);
});
