import { setTimeout as sleep } from 'node:timers/promises';
import { Container } from 'inversify';
import { bindGeneric, verify } from 'inversify-companion';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { container, db, transaction } from './app.js';
import { repositoryOf } from './model.js';
import { Group, User } from './models.js';
import { Database } from './repository.js';

beforeEach(async () => {
  await db.exec('drop table if exists users, groups');
  await container.get(repositoryOf(User)).createTable();
  await container.get(repositoryOf(Group)).createTable();
});
afterAll(() => db.close());

const stored = async () => [
  (await User.filter()).map(({ name }) => name),
  (await Group.filter()).map(({ title }) => title),
];

/** Each resolves to the users that its transaction saw. */
const enrol = (name: string, fails = false) =>
  transaction(async () => {
    await User.insert({ name, age: 30 });
    await sleep(5);
    await Group.insert({ title: `${name}'s` });
    if (fails) throw new Error(`No room for ${name}`);
    return (await User.filter()).map((user) => user.name);
  });

test('two models are committed together', async () => {
  expect(await enrol('Ada')).toEqual(['Ada']);
  expect(await stored()).toEqual([['Ada'], ["Ada's"]]);
});

test('and rolled back together', async () => {
  await User.insert({ name: 'Before', age: 1 });
  await expect(enrol('Ada', true)).rejects.toThrow('No room for Ada');
  expect(await stored()).toEqual([['Before'], []]);
});

test('of two transactions that are started at once, each has its own outcome', async () => {
  const [first, second] = await Promise.allSettled([
    enrol('Ada', true),
    enrol('Bob'),
    User.insert({ name: 'Outside', age: 1 }),
  ]);
  expect([first.status, second]).toEqual(['rejected', { status: 'fulfilled', value: ['Bob'] }]);
  expect(await stored()).toEqual([['Bob', 'Outside'], ["Bob's"]]);
});

test('verify catches a repository that is made a singleton, and would write outside the transaction', async () => {
  const check = () =>
    db.transaction((tx) => {
      const sample = new Container({ parent: container });
      sample.bind(Database).toConstantValue(tx);
      return verify(sample, { all: true, lifetimes: true });
    });
  expect(await check()).toEqual([]);

  container.snapshot();
  bindGeneric(container, repositoryOf, { scope: 'Singleton' });
  const problems = await check();
  container.restore();
  expect(problems).toMatchObject([
    { code: 'CAPTIVE_DEPENDENCY', path: ['Repository<User>', 'Database'] },
    { code: 'CAPTIVE_DEPENDENCY', path: ['Repository<Group>', 'Database'] },
  ]);
  expect(problems[0]?.message).toContain("scope: 'Transient'");
});
