import { expectTypeOf, test } from 'vitest';
import { Group, Model, User } from './models.fixture.js';

test('a static that is declared once returns the class that it is called on', () => {
  expectTypeOf(User.find(1)).toEqualTypeOf<User>();
  expectTypeOf(Group.find(1)).toEqualTypeOf<Group>();
  // @ts-expect-error -- the base is abstract
  Model.find(1);
});
