// What `readBack: 'equal'` takes for the same value, and what not.
import { anyOf, dataClass, jsonDescriptor, type JsonDescriptor } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { type Options, shopCodec, unchecked, unwritable } from '../fields.fixture.js';

class Holder {
  constructor(readonly held: unknown) {}
}
class Point {
  readonly x = 1;
}
class Pixel extends Point {}

/** Writes a holder of `original`, which is read back as a holder of `read`. */
function write(original: unknown, read: unknown, options?: Options) {
  const holder: JsonDescriptor<Holder> = {
    type: Holder,
    schema: z.unknown(),
    decode: () => new Holder(read),
    encode: () => ({}),
  };
  return shopCodec({ ...options, readBack: 'equal' })
    .of(holder)
    .encode(new Holder(original));
}

test.each<[string, unknown, unknown]>([
  ['held', [1], [1, undefined]],
  ['held', { 0: 1, length: 1 }, [1]],
  ['held', new Point(), { x: 1 }],
  ['held', { x: 1 }, new Point()],
  ['held', new Pixel(), new Point()],
  ['held', [1], new Set([1])],
  ['held', new Uint8Array([1]), new Set([1])],
  ['held[1]', new Set([1, 2]), new Set([1, 3])],
  ['held', new URL('https://example.com/a'), new URL('https://example.com/b')],
  ['held.added', {}, { added: 1 }],
  ['held', 1, String],
  ['held', String, 1],
  ['held', '', {}],
  ['held', {}, 1],
])('a difference is found at %s: %o and %o', (place, original, read) => {
  expect(unwritable(() => write(original, read))).toContain(`${place}: It would be read back`);
});

test('the message shows what lies inside a collection', () => {
  expect(unwritable(() => write(new Set([1, 2]), new Set([1, 3])))).toContain('read back as 3,');
});

test.each<[unknown, unknown]>([
  [{}, { absent: undefined }],
  [() => 1, () => 2],
  [new URL('https://example.com/a'), new URL('https://example.com/a')],
])('no difference is found between %o and %o', (original, read) => {
  expect(write(original, read)).toEqual({});
});

test('a subclass passes for its class only under `nearest`, and no other class does', () => {
  const lookAlike = new (class {
    readonly x = 1;
  })();
  expect(write(new Pixel(), new Point(), { nearest: true })).toEqual({});
  expect(unwritable(() => write(lookAlike, new Point(), { nearest: true }))).toContain('held: ');
});

test('a getter that throws, or that makes a new object, is passed over', () => {
  class Wary {
    get fails(): never {
      throw new Error('Not now.');
    }
    get copy(): object {
      return {};
    }
  }
  expect(write(new Wary(), new Wary())).toEqual({});
});

describe('a toJSON', () => {
  const hiding = (base: unknown) =>
    class extends (base as new (fields: object) => object) {
      balance = 0;
      toJSON() {
        return { name: 'Ann' };
      }
      override valueOf() {
        return 1;
      }
      override toString() {
        return 'Ann';
      }
    };
  const Data = hiding(dataClass({ name: z.string() }));
  const Other = hiding(Point);
  const equal = shopCodec({ readBack: 'equal' });

  test.each([
    ['a data class', Data, jsonDescriptor(unchecked(Data))],
    [
      'a class by fields',
      Other,
      jsonDescriptor(Other, { fields: {}, create: () => new Other({}) }),
    ],
    [
      "a schema's class",
      Other,
      z.codec(z.null(), z.instanceof(Other), { decode: () => new Other({}), encode: () => null }),
    ],
  ])('hides no loss in %s', (_, type, shape) => {
    const { encode } = equal.of(shape);
    expect(encode(new type({ name: 'Ann' }))).toBeDefined();
    const changed = Object.assign(new type({ name: 'Ann' }), { balance: 5 });
    expect(unwritable(() => encode(changed))).toMatch(/^balance: /);
  });

  test('may show a loss of private state', () => {
    class Safe {
      readonly #code: number;
      constructor(code: number) {
        this.#code = code;
      }
      toJSON() {
        return this.#code;
      }
    }
    expect(write(new Safe(1), new Safe(1))).toEqual({});
    expect(unwritable(() => write(new Safe(1), new Safe(2)))).toContain('held: ');
  });

  test("is not needed to pass over a getter's cache", () => {
    class Route {
      private cached?: string[];
      get steps() {
        return (this.cached ??= ['a', 'b']);
      }
    }
    const used = new Route();
    expect([used.steps.length, write(used, new Route())]).toEqual([2, {}]);
  });

  test("may call the codec, also a value object's inside anyOf", () => {
    class Money extends dataClass({ cents: z.int() }) {
      toJSON(): unknown {
        return encode(this);
      }
    }
    const old = jsonDescriptor(Money, {
      fields: { cents: z.int() },
      create: (f) => new Money(f),
      readOnly: true,
    });
    const { encode } = equal.of(anyOf(old, jsonDescriptor(Money)));
    expect(JSON.stringify([new Money({ cents: 5 })])).toBe('[{"cents":5}]');
  });
});
