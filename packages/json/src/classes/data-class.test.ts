import { EventEmitter } from 'node:events';
import { copyWith, dataClass, listOf, orAbsent, type ShapeOf } from 'inversify-companion/json';
import { autorun, isObservableProp, makeObservable, observable, runInAction } from 'mobx';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { unchecked } from '../fields.fixture.js';
import { thrown } from '../shapes.fixture.js';
import { codecOf, Figure, Group, group, Money, Square, square } from './figures.fixture.js';

describe('the constructor', () => {
  test('sets the inherited fields, then its own, and nothing else', () => {
    const given = { side: 2, nodeId: 'a', other: 1 };
    expect(JSON.stringify(new Square(given))).toBe('{"nodeId":"a","colour":"black","side":2}');
    expect([square.area(), Square.dimensions, square instanceof Figure]).toEqual([4, 2, true]);
  });

  test('makes a default anew for each instance, and keeps null', () => {
    let count = 0;
    class Card extends dataClass({
      id: z.int().default(() => ++count),
      tags: z.array(z.string()).nullable().default([]),
    }) {}
    const [first, second] = [new Card(), new Card({})];
    expect([first.id, second.id]).toEqual([1, 2]);
    expect(first.tags).not.toBe(second.tags);
    expect(new Card({ tags: null }).tags).toBeNull();
  });

  test('names a field that is missing, whatever its shape, and checks nothing else', () => {
    class Frame extends dataClass({ inner: Figure }) {}
    expect(thrown(() => new Square(unchecked({ nodeId: 'a', sied: 1 })))).toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: 'Square needs the field "side". If it is optional, wrap its shape in orAbsent().',
      missing: ['side'],
    });
    expect(() => new Frame(unchecked({}))).toThrow('Frame needs the field "inner".');
    expect(() => new Group(unchecked({ nodeId: 'g' }))).toThrow('"items"');
    expect(() => new Square(unchecked(2))).toThrow(
      'new Square() needs an object of its fields, not 2.',
    );
    expect(new Square({ nodeId: '', side: -1 }).side).toBe(-1);
  });
});

describe('a subclass', () => {
  test("may narrow a field, and its base's constructor sees the new default", () => {
    const seen: string[] = [];
    class Base extends dataClass({ colour: z.string().default('black'), size: z.int() }) {
      readonly logged = seen.push(this.colour);
    }
    class Red extends dataClass(Base, {
      colour: z.literal('red').default('red'),
      size: z.int().default(1),
    }) {}
    class Plain extends dataClass(Base, { colour: z.enum(['grey']) }) {}
    expect(new Red()).toMatchObject({ colour: 'red', size: 1 });
    expect(seen).toEqual(['red']);
    expect(() => new Plain(unchecked({ size: 1 }))).toThrow('Plain needs the field "colour"');
    expect(() => codecOf({ red: Red }).decode({ type: 'red', colour: 'blue' })).toThrow('colour: ');
  });

  test('may extend Error, or another class that needs no argument', () => {
    class Denied extends dataClass(Error, { message: z.string(), status: z.int() }) {}
    class Feed extends dataClass(EventEmitter, { url: z.string() }) {}
    const { parse, stringify } = codecOf({ denied: Denied, feed: Feed });
    const text = stringify(new Denied({ message: 'No', status: 403 }));
    expect(text).toBe('{"type":"denied","message":"No","status":403}');
    expect(() => {
      throw parse(text, Denied);
    }).toThrow(Denied);
    expect(parse('{"type":"feed","url":"a"}', Feed).on('item', String).listenerCount('item')).toBe(
      1,
    );
  });

  test('may hold itself', () => {
    class Chain extends dataClass({
      get next(): ShapeOf<Chain | undefined> {
        return orAbsent(Chain);
      },
    }) {}
    const { decode, encode } = codecOf({ link: Chain });
    const json = { type: 'link', next: { type: 'link' } };
    expect(decode(json)).toStrictEqual(new Chain({ next: new Chain() }));
    expect(encode(decode(json))).toStrictEqual(json);
  });
});

describe('copyWith', () => {
  test("gives a shallow copy of the value's real class", () => {
    const figure: Figure = group;
    const copy = copyWith(figure, { colour: 'red' });
    expect(copy).toStrictEqual(
      new Group({ nodeId: 'g', colour: 'red', items: [square], listPrice: group.listPrice }),
    );
    expect((copy as Group).items).toBe(group.items);
    expect(group.colour).toBe('black');
  });

  test('clears an optional field, or restores a default, for undefined', () => {
    const red = copyWith(group, { colour: 'red' });
    expect(copyWith(red, { colour: undefined, listPrice: undefined })).toMatchObject({
      colour: 'black',
      listPrice: undefined,
    });
    expect(() => copyWith(new Money({ cents: 1 }), unchecked({ cents: undefined }))).toThrow(
      '"cents"',
    );
  });

  test('keeps the keys that no field lists', () => {
    class Open extends dataClass({ n: z.int() }, { otherKeys: { into: 'rest' } }) {}
    expect(copyWith(new Open({ n: 1, rest: { a: 1 } }), { n: 2 }).rest).toEqual({ a: 1 });
  });

  test('refuses a misspelt key that the compiler lets through', () => {
    const changes = { color: 'red', side: 1 };
    expect(() => copyWith(square, changes)).toThrow(
      '"color": Square has no such field. Its fields: nodeId, colour, side.',
    );
    expect(copyWith(square, group).nodeId).toBe('g');
  });

  test('needs an instance of a data class, and changes', () => {
    expect(() => copyWith(unchecked({ side: 1 }), {})).toThrow('not a plain object');
    expect(() => copyWith(unchecked(new Date()), {})).toThrow('not an instance of Date');
    expect(() => copyWith(square, unchecked(null))).toThrow('an object of changes');
  });
});

test('a MobX class can observe its fields, and is still read, written and copied', () => {
  class Todo extends dataClass({ done: z.boolean(), tags: listOf(z.string()) }) {
    declare done: boolean;
    readonly observed = Boolean(makeObservable<Todo>(this, { done: observable, tags: observable }));
  }
  const { decode, encode } = codecOf({ todo: Todo }, { readBack: 'equal' });
  const todo = decode({ type: 'todo', done: false, tags: ['a'] }, Todo);
  const saved: unknown[] = [];
  const end = autorun(() => saved.push(encode(todo).done));
  runInAction(() => (todo.done = true));
  end();
  expect(saved).toEqual([false, true]);
  expect(isObservableProp(copyWith(todo, { tags: [] }), 'tags')).toBe(true);
});
