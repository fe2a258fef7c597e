import { Container } from 'inversify';
import {
  family,
  getAllFor,
  getAllForAsync,
  getFor,
  getForAsync,
  perType,
} from 'inversify-companion';
import { expect, test, vi } from 'vitest';
import { thrown } from '../zoo.fixture.js';

class Command {}
class Move extends Command {}
class Nudge extends Move {}
const handlerOf = perType(family('commands'), 'handler');

function line() {
  const parent = new Container();
  const child = new Container({ parent });
  return { parent, child, grandchild: new Container({ parent: child }) };
}

test("getFor gives the nearest class's service, and builds no other", async () => {
  const { parent, child } = line();
  const others = vi.fn();
  child.bind(handlerOf(Command)).toDynamicValue(others);
  parent.bind(handlerOf(Move)).toConstantValue('move');
  expect([
    getFor(child, handlerOf, new Nudge()),
    await getForAsync(child, handlerOf, new Move()),
  ]).toEqual(['move', 'move']);
  expect(others).not.toHaveBeenCalled();
});

test("a child's binding wins, also one that comes after the first look-up", () => {
  const { parent, child, grandchild } = line();
  parent.bind(handlerOf(Move)).toConstantValue('parent');
  const all = () => [parent, child, grandchild].map((each) => getFor(each, handlerOf, new Move()));
  expect(all()).toEqual(['parent', 'parent', 'parent']);
  child.bind(handlerOf(Move)).toConstantValue('child');
  expect(all()).toEqual(['parent', 'child', 'child']);
  child.unbind(handlerOf(Move));
  expect(all()).toEqual(['parent', 'parent', 'parent']);
});

test("a binding for a name counts for nothing, and does not hide a parent's", async () => {
  const { parent, child } = line();
  parent.bind(handlerOf(Move)).toResolvedValue((user: string) => `for ${user}`, ['user']);
  child.bind('user').toConstantValue('Ann');
  for (const type of [Move, Nudge])
    child.bind(handlerOf(type)).toConstantValue('named').whenNamed('x');
  expect([
    getFor(child, handlerOf, new Nudge()),
    await getForAsync(child, handlerOf, new Nudge()),
  ]).toEqual(['for Ann', 'for Ann']);
});

test('nor does it keep the nearer of two ancestors from winning', () => {
  const { parent, child, grandchild } = line();
  parent.bind(handlerOf(Move)).toConstantValue('parent');
  child.bind(handlerOf(Move)).toConstantValue('child');
  grandchild.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
  expect(getFor(grandchild, handlerOf, new Move())).toBe('child');
});

test('none, or several, is an error that names the class', async () => {
  const { parent, child } = line();
  expect(thrown(() => getFor(child, handlerOf, new Move()))).toMatchObject({
    code: 'NO_SERVICE',
    message: 'Move has no handler. Bind one for its class, or for a base class.',
    family: 'commands',
    type: Move,
  });
  for (const each of [1, 2]) parent.bind(handlerOf(Move)).toConstantValue(each);
  await expect(getForAsync(child, handlerOf, new Nudge())).rejects.toMatchObject({
    code: 'TOO_MANY_SERVICES',
    message: expect.stringContaining('2 are bound as handler(Move)') as unknown,
    type: Nudge,
  });
  expect(thrown(() => getFor(child, handlerOf, Move)).code).toBe('INVALID_ARGUMENT');
});

test.each([false, true])('an async service needs getForAsync (hidden: %s)', async (isHidden) => {
  const { parent, child } = line();
  parent.bind(handlerOf(Move)).toDynamicValue(() => Promise.resolve('late'));
  if (isHidden) child.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
  expect(thrown(() => getFor(child, handlerOf, new Move()))).toMatchObject({
    code: 'NOT_STARTED',
    message: expect.stringContaining('getForAsync') as unknown,
  });
  expect(await getForAsync(child, handlerOf, new Move())).toBe('late');
});

test('baseFirst turns the classes round, but not the services of one class', async () => {
  const { parent, child } = line();
  for (const each of ['move 1', 'move 2']) parent.bind(handlerOf(Move)).toConstantValue(each);
  for (const each of ['any 1', 'any 2']) parent.bind(handlerOf(Command)).toConstantValue(each);
  const pipeline = ['any 1', 'any 2', 'move 1', 'move 2'];
  expect(getAllFor(child, handlerOf, new Move(), { baseFirst: true })).toEqual(pipeline);
  expect(await getAllForAsync(child, handlerOf, new Move(), { baseFirst: true })).toEqual(pipeline);
  expect(getAllFor(child, handlerOf, new Move(), {})).toEqual([
    'move 1',
    'move 2',
    'any 1',
    'any 2',
  ]);
  expect(thrown(() => getAllFor(child, handlerOf, new Move(), true as never)).code).toBe(
    'INVALID_ARGUMENT',
  );
});
