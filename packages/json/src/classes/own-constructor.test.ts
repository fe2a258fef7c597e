// What a data class's own constructor may do to the fields that a codec or `copyWith` gives it.
import { copyWith, dataClass, jsonDescriptor } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { thrown } from '../shapes.fixture.js';
import { codecOf } from './figures.fixture.js';

const decoded = (type: unknown, json: object) =>
  codecOf({ one: type }).decode({ type: 'one', ...json });
const mismatch = (text: string) => ({
  code: 'TYPE_MISMATCH',
  message: expect.stringContaining(text) as unknown,
});

describe('a constructor that does not read a field', () => {
  class Note extends dataClass({ id: z.string(), text: z.string() }) {
    constructor({ text }: { text: string }) {
      super({ text, id: 'new' });
    }
  }
  class Late extends dataClass({ id: z.string().optional(), text: z.string() }) {
    constructor({ text }: { text: string }) {
      super({ text });
      Object.assign(this, { id: 'new' });
    }
  }
  class Inheriting extends Note {}
  class Extending extends dataClass(Note, { n: z.int().default(0) }) {}
  class Narrowing extends dataClass(Note, { text: z.string().min(1) }) {}
  class NarrowingIt extends dataClass(Note, { id: z.string().min(1) }) {}

  test.each([Note, Late, Inheriting, Extending, Narrowing, NarrowingIt])(
    'must not replace it: %o',
    (type) => {
      const told = mismatch('never reads "id"');
      expect(thrown(() => decoded(type, { id: 'n1', text: 't' }))).toMatchObject(told);
      const made = decoded(type, { id: 'new', text: 't' }) as Note;
      expect(made).toMatchObject({ id: 'new', text: 't' });
      expect(thrown(() => copyWith(made, { id: 'n2' }))).toMatchObject(told);
    },
  );

  test('may fill it in where it is missing', () => {
    expect(decoded(Late, { text: 't' })).toEqual({ id: 'new', text: 't' });
  });

  test('is judged anew at each call', () => {
    class Draft extends dataClass({ id: z.string(), isSaved: z.boolean() }) {
      constructor(fields: { id: string; isSaved: boolean }) {
        super(fields.isSaved ? fields : { id: 'new', isSaved: false });
      }
    }
    const { decode } = codecOf({}).of(jsonDescriptor(Draft));
    for (const id of ['a', 'b', 'c']) expect(decode({ id, isSaved: true }).id).toBe(id);
    expect(thrown(() => decode({ id: 'd', isSaved: false }))).toMatchObject(mismatch('"id"'));
  });
});

describe('a constructor that reads a field', () => {
  class Base extends dataClass({
    colour: z.string().default('black'),
    note: z.string().optional(),
  }) {}
  type Fields = { colour?: string | undefined; note?: string | undefined };
  const unlessEmpty = (text?: string) => (text === '' ? undefined : text);
  const changing = (change: (fields: Fields) => Fields) =>
    class extends Base {
      constructor(fields: Fields) {
        super(change(fields));
      }
    };

  test.each<[string, (fields: Fields) => Fields]>([
    ['in a copy', ({ colour, note }) => ({ colour: unlessEmpty(colour), note: unlessEmpty(note) })],
    ['in place', (fields) => Object.assign(fields, { colour: undefined, note: undefined })],
    [
      'by deleting it',
      (fields) => {
        delete fields.colour;
        delete fields.note;
        return fields;
      },
    ],
  ])('may let it fall back to its default, %s', (_, change) => {
    const type = changing(change);
    const expected = { colour: 'black', note: undefined };
    expect(decoded(type, { colour: '', note: '' })).toEqual(expected);
    expect(copyWith(new type({}), { colour: '', note: '' })).toEqual(expected);
  });

  test.each([structuredClone, Object.freeze])('may pass its argument to %o', (change) => {
    const fields = { colour: 'red', note: 'n' };
    expect(decoded(changing(change), fields)).toEqual(fields);
  });

  test.each<[string, (fields: Fields) => Fields]>([
    ['a proxy', (fields) => new Proxy(fields, {})],
    ['an heir', (fields) => Object.create(fields) as Fields],
    [
      'a copy of its properties',
      (fields) => Object.defineProperties({}, Object.getOwnPropertyDescriptors(fields)),
    ],
    [
      'a copy of one property',
      (fields) =>
        Object.defineProperty(
          {},
          'colour',
          Object.getOwnPropertyDescriptor(fields, 'colour') ?? {},
        ),
    ],
    [
      'a proxy that expects only its fields',
      (fields) =>
        new Proxy(fields, {
          get: (_, key, self) =>
            key === 'colour' ? Reflect.get(fields, key, self) : expect.unreachable(),
        }),
    ],
  ])('may read it through %s, also later', (_, through) => {
    const kept: Fields[] = [];
    const type = changing((fields) => {
      kept.push(through(fields));
      return { colour: kept.at(-1)?.colour?.toUpperCase() };
    });
    expect(['red', 'blue'].map((colour) => decoded(type, { colour }))).toEqual([
      { colour: 'RED' },
      { colour: 'BLUE' },
    ]);
    expect(kept.map(({ colour }) => colour)).toEqual(['red', 'blue']);
  });

  test('may be the base of a class that gives that field another default', () => {
    class Narrow extends dataClass(
      changing(({ colour }) => ({ colour: colour?.toUpperCase() })),
      { colour: z.string().default('grey') },
    ) {}
    expect([
      decoded(Narrow, { colour: 'red' }),
      copyWith(new Narrow({ colour: 'red' }), { colour: undefined }),
    ]).toEqual([{ colour: 'RED' }, { colour: 'GREY' }]);
  });

  test('may change it after super()', () => {
    class Loud extends Base {
      constructor(fields: Fields) {
        super(fields);
        Object.assign(this, { colour: this.colour.toUpperCase() });
      }
    }
    expect(decoded(Loud, { colour: 'red' })).toEqual({ colour: 'RED' });
  });
});

describe("a base class's constructor", () => {
  class Entity extends dataClass({ id: z.string() }) {
    constructor(fields: { id: string }) {
      super({ id: fields.id.trim() });
    }
  }
  class Counted extends dataClass(Entity, { hits: z.number().optional() }) {}
  class Counter extends Counted {
    override readonly hits: number = 0;
  }
  class Below extends dataClass(Counter, { name: z.string().optional() }) {}

  test('may change its own fields in a subclass', () => {
    expect(decoded(Counted, { id: ' c ', hits: 5 })).toEqual({ id: 'c', hits: 5 });
  });

  test.each([Counter, Below])('does not hide a later field that is declared again: %o', (type) => {
    const told = mismatch('declare hits');
    expect(thrown(() => decoded(type, { id: 'c', hits: 5 }))).toMatchObject(told);
    expect(thrown(() => copyWith(new type({ id: 'c' }), { hits: 5 }))).toMatchObject(told);
  });

  test('leaves a subclass free to change what it passes to super()', () => {
    class Capped extends Counted {
      constructor(fields: { id: string; hits?: number } = { id: '' }) {
        super({ ...fields, hits: Math.min(fields.hits ?? 0, 3) });
      }
    }
    expect(decoded(Capped, { id: 'c', hits: 5 })).toEqual({ id: 'c', hits: 3 });
  });
});

describe('a constructor that derives a field from the others', () => {
  const Fields = dataClass({ price: z.number(), qty: z.number(), total: z.number() });
  const deriving = (totalOf: (price: number, qty: number) => number) =>
    class extends Fields {
      constructor({ price, qty }: { price: number; qty: number; total?: number }) {
        super({ price, qty, total: totalOf(price, qty) });
      }
    };
  const Line = deriving((price, qty) => price * qty);
  const line = new Line({ price: 2, qty: 3 });

  test('does so again in copyWith', () => {
    expect(copyWith(line, { qty: 4 })).toStrictEqual(new Line({ price: 2, qty: 4 }));
    expect(copyWith(line, { qty: 4, total: line.total }).total).toBe(8);
  });

  test('may not ignore a change, nor replace what was stored', () => {
    expect(thrown(() => copyWith(line, { qty: 4, total: 1 }))).toMatchObject(mismatch('"total"'));
    expect(thrown(() => decoded(Line, { price: 2, qty: 3, total: 1 }))).toMatchObject(
      mismatch('"total"'),
    );
  });

  test('leaves its links to `this` at the copy', () => {
    const latest: unknown[] = [];
    class Linked extends Line {
      constructor(fields: { price: number; qty: number }) {
        super(fields);
        latest[0] = this;
      }
    }
    expect(copyWith(new Linked(line), { qty: 4 })).toBe(latest[0]);
  });

  test('may not make up a new value, as it would an id', () => {
    let serial = 0;
    const Numbered = deriving(() => ++serial);
    expect(thrown(() => copyWith(new Numbered(line), { qty: 4 }))).toMatchObject(
      mismatch('"total"'),
    );
  });
});
