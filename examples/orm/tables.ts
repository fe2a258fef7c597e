import { assertComplete } from 'inversify-companion';
import { Model, Models } from './model.js';
import * as models from './models.js';

const { Group, User } = models;

export const tables = Models.with({
  user: [
    User,
    {
      type: User,
      create: () => new User(),
      table: 'users',
      columns: { name: 'text', age: 'integer' },
    },
  ],
  group: [
    Group,
    { type: Group, create: () => new Group(), table: 'groups', columns: { title: 'text' } },
  ],
});

// A model that is exported but has no table above fails the build here.
assertComplete(tables, models, Model);
