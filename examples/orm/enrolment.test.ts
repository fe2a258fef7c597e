import { inject } from 'inversify';
import { bindDescriptors, type Contract, family, injected } from 'inversify-companion';
import { descriptorOf } from 'inversify-companion/statics';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { container, db, transaction } from './app.js';
import { repositoryOf } from './model.js';
import { User } from './models.js';
import { Database, type Repository } from './repository.js';

/** It writes through its own connection, and through a repository. */
class Enrolment {
  constructor(
    readonly name: string,
    @inject(Database) private readonly db: Database,
    @inject(repositoryOf(User)) private readonly users: Repository<User>,
  ) {}

  async save() {
    await this.db.query('insert into enrolments values ($1)', [this.name]);
    await this.users.insert({ name: this.name, age: 30 });
  }
}
interface Action extends Contract {
  readonly create: (name: string) => this['T'];
}
const Actions = family<Action>('actions');

beforeAll(async () => {
  bindDescriptors(container, Actions.with({ enrol: injected(Enrolment, { resolveIn: 'caller' }) }));
  await db.exec('create table enrolments (name text)');
  await container.get(repositoryOf(User)).createTable();
});
afterAll(() => db.close());

test("what an object with the caller's services writes rolls back with the request", async () => {
  const enrol = (name: string) =>
    transaction(async () => {
      await descriptorOf(Actions, Enrolment).create(name).save();
      if (name === 'Ada') throw new Error(`Undo ${(await User.filter()).length} user`);
    });
  expect(await Promise.allSettled([enrol('Ada'), enrol('Bob')])).toMatchObject([
    { reason: new Error('Undo 1 user') },
    { status: 'fulfilled' },
  ]);
  expect([(await db.query('select name from enrolments')).rows, await User.filter()]).toMatchObject(
    [[{ name: 'Bob' }], [{ name: 'Bob' }]],
  );
});
