import { type BindingConstraints, Container } from 'inversify';
import {
  bindDescriptors,
  type CompanionError,
  expectForEach,
  family,
  getAllFor,
  getAllForAsync,
  getFor,
  getForAsync,
  perType,
  verify,
} from 'inversify-companion';
import { expect, test, vi } from 'vitest';
import { isCollected } from '../memory.fixture.js';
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

test.each(['own', 'hidden'])('an error from a when() is reported: %s', async (where) => {
  const { parent, child } = line();
  const failure = new Error('no flags yet');
  parent.bind(handlerOf(Command)).toConstantValue('base');
  parent
    .bind(handlerOf(Move))
    .toConstantValue('own')
    .when(() => {
      throw failure;
    });
  if (where === 'hidden') child.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
  for (const get of [getFor, getAllFor])
    expect(() => get(child, handlerOf, new Move())).toThrow(failure);
  for (const get of [getForAsync, getAllForAsync])
    await expect(get(child, handlerOf, new Move())).rejects.toThrow(failure);
});

test.each([
  [['parent'], ['child'], [], 'child'],
  [['parent', 'parent'], ['child'], [], 'child'],
  [['parent'], ['child'], ['named'], 'child'],
  [['parent'], ['child', 'child'], [], 'TOO_MANY_SERVICES'],
  [['parent'], ['child', 'child'], ['named'], 'TOO_MANY_SERVICES'],
  [[], [], ['named'], 'NO_SERVICE'],
])("expectForEach('one') agrees with getFor: %j, %j, %j", async (top, middle, named, answer) => {
  const { parent, child, grandchild } = line();
  const Commands = family('commands');
  const runnerOf = perType(Commands, 'runner');
  bindDescriptors(parent, Commands.with({ move: Move }));
  for (const each of top) parent.bind(runnerOf(Move)).toConstantValue(each);
  for (const each of middle) child.bind(runnerOf(Move)).toConstantValue(each);
  for (const each of named) grandchild.bind(runnerOf(Move)).toConstantValue(each).whenNamed('x');
  expectForEach(grandchild, runnerOf, 'one');
  const codes = (await verify(grandchild)).map(({ code }) => code);
  const got = await getForAsync(grandchild, runnerOf, new Move()).catch(
    (error: unknown) => (error as CompanionError).code,
  );
  expect([got, codes]).toEqual([answer, answer === 'child' ? [] : [answer]]);
});

test('a hidden service is planned once, and still follows every change', () => {
  const { parent, child } = line();
  // Inversify asks a dependency's constraint whenever it plans, and keeps a part of each such plan.
  const planned = vi.fn((request: BindingConstraints) => request.getAncestor() !== undefined);
  child.bind('user').toConstantValue('Ann').when(planned);
  parent.bind(handlerOf(Move)).toResolvedValue((user: string) => `for ${user}`, ['user']);
  child.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
  const both = () => [
    getFor(child, handlerOf, new Move()),
    getAllFor(child, handlerOf, new Move()),
  ];
  both();
  planned.mockClear();
  for (let call = 0; call < 20; call++) expect(both()).toEqual(['for Ann', ['for Ann']]);
  expect(planned).not.toHaveBeenCalled();

  child.rebind('user').toConstantValue('Bob');
  expect(both()).toEqual(['for Bob', ['for Bob']]);
  parent.rebind(handlerOf(Move)).toConstantValue('new');
  expect(both()).toEqual(['new', ['new']]);
});

test('a hidden service may ask for itself while it is built', () => {
  const { parent, child } = line();
  let depth = 0;
  parent
    .bind(handlerOf(Move))
    .toDynamicValue(() => (depth++ < 2 ? [getFor(child, handlerOf, new Move())] : 'core'));
  child.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
  expect(getFor(child, handlerOf, new Move())).toEqual([['core']]);
});

test('a hidden service is freed when it is unbound', async () => {
  const { parent, child } = line();
  child.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
  const once = () => {
    parent.bind(handlerOf(Move)).toConstantValue({});
    const service = getFor(child, handlerOf, new Move()) as object;
    parent.unbind(handlerOf(Move));
    return new WeakRef(service);
  };
  expect(await isCollected(once())).toBe(true);
  expect(child.isBound(handlerOf(Move), { name: 'x' })).toBe(true);
});

test.each(['parent', 'child'] as const)(
  'a hidden service gets an onActivation that the %s adds later',
  (where) => {
    const containers = line();
    const { parent, child } = containers;
    child.bind(handlerOf(Move)).toConstantValue('named').whenNamed('x');
    parent.bind(handlerOf(Move)).toResolvedValue(() => 'bare');
    const seen = [getFor(child, handlerOf, new Move())];
    for (const wrapper of ['logged', 'timed']) {
      containers[where].onActivation(
        handlerOf(Move),
        (_, inner) => `${wrapper} ${inner as string}`,
      );
      seen.push(getFor(child, handlerOf, new Move()));
    }
    expect(seen).toEqual(['bare', 'logged bare', 'timed logged bare']);
  },
);
