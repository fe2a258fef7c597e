// What the compiler refuses is refused at run time too, for plain JavaScript and the open view.
import { copyWith, dataClass, jsonDescriptor, orAbsent } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { unchecked } from '../fields.fixture.js';
import { thrown } from '../shapes.fixture.js';
import { codecOf, Figure, Money, Square } from './figures.fixture.js';

const n = z.number();
class Base extends dataClass({ n, m: orAbsent(n) }) {}
const decoded = (type: unknown, json: object = { n: 1 }) =>
  codecOf({ one: type }).safeDecode({ type: 'one', ...json });

describe('a constructor that takes something else', () => {
  class Positional extends Base {
    constructor(value: number) {
      super({ n: value });
    }
  }
  class Renamed extends Base {
    constructor({ size }: { size: number }) {
      super({ n: size });
    }
  }
  class Forgetful extends Base {
    constructor(fields: { n: number }) {
      super({ n: fields.n });
    }
  }
  class Served extends Base {
    constructor(
      fields: { n: number },
      readonly service: object,
    ) {
      super(fields);
    }
  }
  class Below extends dataClass(unchecked(Positional) as typeof Base, {}) {}

  test.each([Positional, Renamed, Forgetful, Served, Below])(
    'is a fault of the program: %o',
    (type) => {
      for (let round = 0; round < 2; round++) {
        expect(thrown(() => decoded(type, { n: 1, m: 2 }))).toMatchObject({
          code: 'TYPE_MISMATCH',
          message: expect.stringContaining(
            `The constructor of ${type.name} must take one object`,
          ) as unknown,
        });
      }
    },
  );

  test('is found when a field is first given, however often it was absent', () => {
    const value = copyWith(new Forgetful({ n: 1 }), { n: 2 });
    expect(value.n).toBe(2);
    expect(() => copyWith(value, { m: 3 })).toThrow('pass them all to super()');
  });

  test('is no fault if jsonDescriptor has a create', () => {
    const positional = jsonDescriptor(Positional, { create: (f) => new Positional(f.n) });
    expect(decoded(positional)).toEqual({ ok: true, value: new Positional(1) });
  });
});

test('a constructor that takes the fields may check them, and change them', () => {
  class Rounded extends Base {
    constructor(fields: { n: number }) {
      if (fields.n < 0) throw new RangeError('Negative.');
      fields.n = Math.round(fields.n);
      super({ ...fields });
    }
  }
  expect(decoded(Rounded, { n: -1, m: 2 })).toMatchObject({
    error: { message: 'Cannot build "one": Negative.' },
  });
  expect(decoded(Rounded, { n: 1.2, m: 2 })).toMatchObject({ value: { n: 1, m: 2 } });
  expect(copyWith(new Rounded({ n: 1 }), { n: 2.7 }).n).toBe(3);
});

describe('a field that the class declares again', () => {
  // What `m!: number` and `m = 5` compile to.
  const redeclared = (value: unknown) =>
    class Again extends Base {
      readonly reset = Reflect.defineProperty(this, 'm', { value, enumerable: true });
    };
  const constructed = class extends redeclared(undefined) {
    constructor(fields: { n: number }) {
      super({ ...fields });
    }
  };

  test.each([redeclared(undefined), redeclared(5), constructed])(
    'is found by a codec and by copyWith: %#',
    (type) => {
      const remedy = /did not keep the value .* "m".*declare m/;
      expect(() => decoded(type, { n: 1, m: 2 })).toThrow(remedy);
      expect(() => copyWith(new type({ n: 1 }), { m: 2 })).toThrow(remedy);
    },
  );
});

test('an initial value is found though the first input happens to equal it', () => {
  class Again extends Base {
    override readonly n: number = 5;
  }
  const { decode } = codecOf({ one: Again });
  for (let round = 0; round < 3; round++)
    expect(decode({ type: 'one', n: 5 })).toBeInstanceOf(Again);
  expect(() => decode({ type: 'one', n: 6 })).toThrow('did not keep');
});

test('a field named like the tag is refused in that layout only', () => {
  class Typed extends dataClass({ type: z.string() }) {}
  const { decode, encode, verify } = codecOf({ one: Typed });
  const remedy = /any.one stores a field under "type".*jsonKeys/;
  expect(() => decode({ type: 'one' })).toThrow(remedy);
  expect(() => encode(new Typed({ type: 'one' }))).toThrow(remedy);
  expect(verify().join()).toMatch(remedy);
  expect(codecOf({ one: Typed }, { tag: 'kind' }).verify()).toEqual([]);
  expect(codecOf({ one: jsonDescriptor(Typed, { jsonKeys: { type: 'mime' } }) }).verify()).toEqual(
    [],
  );
});

test("a field that would hide the class's own method is refused", () => {
  class Hidden extends dataClass({ n }) {}
  Object.assign(Hidden.prototype, { n: () => 1 });
  expect(() => decoded(Hidden)).toThrow('In Hidden, "n" is both a field and a method');
  expect(codecOf({ one: Hidden }).verify()).toHaveLength(1);
});

test('a data class that is no member is told to be a value object', () => {
  class Offer extends dataClass({ price: Money }) {}
  const { decode, encode, verify } = codecOf({ offer: Offer });
  const remedy = 'the shape is jsonDescriptor(Money)';
  expect(() => decode({ type: 'offer', price: { cents: 1 } })).toThrow(remedy);
  expect(() => encode(new Offer({ price: new Money({ cents: 1 }) }))).toThrow(remedy);
  expect(verify().join()).toContain(remedy);
  expect(String(thrown(() => encode(new Offer({ price: new Money({ cents: 1 }) }))))).not.toContain(
    'MoneyDescriptor',
  );
});

test.each([z.string, String])('a function that is no schema is told so: %o', (text) => {
  class Note extends dataClass({ text: unchecked(text) }) {}
  expect(codecOf({ note: Note }).verify().join()).toContain(
    'the shape is a schema, such as z.string()',
  );
});

test.each<[string, () => unknown]>([
  ['"area" is both a field and a method', () => dataClass(unchecked(Square), { area: n })],
  ['"size" is both a field and a method or accessor', () => dataClass(unchecked(Map), { size: n })],
  ['"constructor" is both', () => dataClass({ constructor: n })],
  ['"__proto__" is both', () => dataClass({ ['__proto__']: n })],
  ['cannot have a field named __proto__', () => dataClass({ __proto__: n })],
  ['cannot have a field named __proto__', () => dataClass({ __proto__: Figure })],
  ['both "a" and "b" under the key "a"', () => dataClass({ a: n, b: n }, { jsonKeys: { b: 'a' } })],
  ['both "nodeId" and "nodeID" under the key "node_id"', () => dataClass(Figure, { nodeID: n })],
  ['lists "a_b" in "jsonKeys"', () => dataClass({ aB: n }, { jsonKeys: unchecked({ a_b: 'aB' }) })],
  ['a string for "n" in "jsonKeys"', () => dataClass({ n }, { jsonKeys: unchecked({ n: 1 }) })],
  ["to be 'snake_case'", () => dataClass({ n }, { jsonKeys: unchecked('kebab-case') })],
  ['"title" to be a string', () => dataClass({ n }, { title: unchecked(1) })],
  ['both a field and "otherKeys"', () => dataClass(Base, {}, { otherKeys: { into: 'n' } })],
  [
    'give { into } to dataClass()',
    () => jsonDescriptor(Base, { otherKeys: unchecked({ into: 'rest' }) }),
  ],
  ['pass its .shape', () => dataClass(unchecked(z.object({ n })))],
  ['an object of shapes, such as', () => dataClass(unchecked(Base))],
  ['an object of options', () => dataClass({ n }, unchecked('snake_case'))],
  ['a data class, or the options', () => jsonDescriptor(unchecked(Date))],
])('a declaration is told: %s', (text, call) => {
  expect(thrown(call)).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(text) as unknown,
  });
});

test('a base class that is undefined points to an import cycle', () => {
  expect(thrown(() => dataClass(unchecked(undefined), { n }))).toMatchObject({
    code: 'UNDEFINED_CLASS',
  });
});

test('a second copy of a class gets the advice that of() gives', () => {
  const load = () => {
    abstract class Shape extends dataClass({}) {}
    return { Shape, Square: class Square extends dataClass(Shape, { n }) {} };
  };
  const [first, second] = [load(), load()];
  const codec = codecOf({ square: first.Square });
  const json = { type: 'square', n: 1 };
  for (const call of [
    () => codec.decode(json, second.Square),
    () => codec.decode(json, second.Shape),
    () => codec.of(second.Square).encode(new second.Square({ n: 1 })),
  ]) {
    const message = String(thrown(call));
    expect(message).toMatch(/another class named S.*load its module only once/s);
    expect(message).not.toContain('jsonDescriptor');
  }
});
