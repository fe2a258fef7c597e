import { setTimeout as sleep } from 'node:timers/promises';
import { Container } from 'inversify';
import { start } from 'inversify-companion';
import { setContainer, withContainer } from 'inversify-companion/statics';
import { afterEach, expect, test } from 'vitest';
import { Group, Model, Models, tenant, User } from './models.fixture.js';

afterEach(() => setContainer(undefined));

test('a static method reaches the class that it was called on', () => {
  setContainer(tenant(''));
  expect([User.table(), Group.table()]).toEqual(['users', 'groups']);
  expect(User.find(1)).toStrictEqual(Object.assign(new User(), { id: 1 }));
  expect(Group.find(2)).toBeInstanceOf(Group);
});

test('parallel call trees never mix, and leave the app-wide container in place', async () => {
  setContainer(tenant('app.'));
  const seen = await Promise.all(
    [3, 1, 2].map((delay) =>
      withContainer(tenant(`${delay}.`), async () => {
        await sleep(delay);
        const inner = withContainer(tenant('inner.'), () => User.table());
        await sleep(delay);
        return [inner, User.table()];
      }),
    ),
  );
  expect(seen).toEqual([3, 1, 2].map((delay) => ['inner.users', `${delay}.users`]));
  expect(User.table()).toBe('app.users');
});

test('with no container, the error says how to set one', () => {
  expect(() => User.find(1)).toThrow(expect.objectContaining({ code: 'NO_CONTAINER' }) as Error);
  expect(() => User.table()).toThrow(/setContainer\(container\).*withContainer/);
});

test('the abstract base, an undescribed subclass and an empty container are errors', () => {
  class Admin extends User {}
  const base = Model as typeof User;
  setContainer(tenant(''));
  expect(() => base.table()).toThrow(/Model has no descriptor.*base class.*such as User/);
  expect(() => base.find(1)).toThrow(/Model has no service.*base class/);
  expect(() => Admin.table()).toThrow(/No descriptor for Admin.*User has one/);
  setContainer(new Container());
  expect(() => User.table()).toThrow(
    /User has no descriptor in family "models" in the ambient container/,
  );
});

test('an async service that is not ready names start', async () => {
  const container = tenant('');
  container
    .rebind(Models.of(User))
    .toDynamicValue(() => sleep(0, { type: User, table: '', create: () => new User() }))
    .inSingletonScope();
  setContainer(container);
  expect(() => User.find(1)).toThrow(/service for User .*await start/);
  await start(container);
  expect(User.find(1).id).toBe(1);
});

test('bad arguments are refused', () => {
  setContainer(tenant(''));
  expect(() => User.find.call(undefined as never, 1)).toThrow('lost its class');
  expect(() => setContainer({} as never)).toThrow('needs an Inversify Container');
  expect(() => withContainer(undefined as never, () => 1)).toThrow('needs an Inversify Container');
  expect(() => withContainer(new Container(), 1 as never)).toThrow('needs a function');
});
