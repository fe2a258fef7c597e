import { assertComplete } from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';
import { Model, Models } from './model.js';
import * as models from './models.js';
import { tables } from './tables.js';

const { Group, User } = models;

test('the statics are typed by their class', () => {
  expectTypeOf(User.filter()).resolves.toEqualTypeOf<models.User[]>();
  expectTypeOf(Group.find(1)).resolves.toEqualTypeOf<models.Group | undefined>();
  // @ts-expect-error -- a group has no age
  void Group.filter({ age: 1 });
});

test('a model with no descriptor, or a field with no column, fails the build', () => {
  class Invoice extends Model {
    total = 0;
  }
  // @ts-expect-error -- Invoice has no table
  assertComplete(tables, { ...models, Invoice }, Model);
  const create = () => new Invoice();
  // @ts-expect-error -- total has no column
  Models.with({ invoice: [Invoice, { type: Invoice, create, table: '', columns: {} }] });
});
