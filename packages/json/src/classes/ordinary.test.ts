// Ordinary declarations work, or the error names the remedy.
import { type } from 'arktype';
import {
  copyWith,
  dataClass,
  isoDate,
  jsonDescriptor,
  orAbsent,
  orDefault,
} from 'inversify-companion/json';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { unchecked, unwritable } from '../fields.fixture.js';
import { refused, thrown } from '../shapes.fixture.js';
import { codec, Square, square, squareJson } from './figures.fixture.js';

const orNothing = z
  .string()
  .nullable()
  .transform((text) => text ?? undefined);

test('a schema may give undefined for a value that is present', () => {
  class User extends dataClass({
    n: z.int().default(1),
    bio: orNothing,
    nick: z.string().nullable().default('x').pipe(orNothing),
  }) {}
  const { decode, encode } = codec.of(jsonDescriptor(User));
  const user = decode({ bio: null, nick: null });
  expect(copyWith(user, { n: 2 })).toEqual({ n: 2, bio: undefined, nick: undefined });
  // A transform has no way back.
  expect(unwritable(() => encode(user))).toMatch(/^bio: .*orAbsent/);
  expect(() => new User({ bio: undefined })).toThrow('orAbsent');
});

test('and if it is two-way, the field is optional in the constructor', () => {
  const bio = z.codec(z.string().nullable(), z.string().optional(), {
    decode: (text) => text ?? undefined,
    encode: (text) => text ?? null,
  });
  class User extends dataClass({ bio }) {}
  const { decode, encode } = codec.of(jsonDescriptor(User));
  expect([encode(new User({})), decode({ bio: null })]).toEqual([{ bio: null }, new User({})]);
});

test.each([z.string().exactOptional(), v.exactOptional(v.string())])(
  'exactOptional is told to use orAbsent: %#',
  (bio) => {
    expect(refused(() => codec.of({ bio }).decode({})).message).toMatch(/^bio: .*orAbsent/);
    expect(codec.of({ bio: orAbsent(bio) }).decode({})).toEqual({});
    class User extends dataClass({ bio }) {}
    expect(() => new User(unchecked({}))).toThrow(/needs the field "bio".*orAbsent/);
  },
);

test("a constructor's second parameter is told to have a default", () => {
  class Item extends dataClass({ id: z.int() }) {
    constructor(
      fields: { id: number },
      readonly parent?: Item,
    ) {
      super(fields);
    }
  }
  class Mended extends dataClass({ id: z.int() }) {
    constructor(
      fields: { id: number },
      readonly parent: Item | null = null,
    ) {
      super(fields);
    }
  }
  expect(() => jsonDescriptor(Item)).toThrow(/second parameter.*parent = null/);
  class Root extends Item {
    constructor(fields: { id: number }) {
      super(fields, new Item({ id: 0 }));
    }
  }
  expect(codec.of(jsonDescriptor(Root)).decode({ id: 1 }).parent?.id).toBe(0);
  expect(codec.of(jsonDescriptor(Mended)).decode({ id: 1 }).id).toBe(1);
});

test.each([
  [z.array(unchecked(Square)), [squareJson], [square]],
  [z.object({ a: z.optional(unchecked(Square)) }), { a: squareJson }, { a: square }],
  [z.object({ at: unchecked(isoDate) }), { at: '' }, { at: new Date() }],
])('a class or a shape inside a zod schema is told what to write: %#', (schema, json, value) => {
  const { safeDecode, encode, verify, input } = codec.of({ field: schema });
  const told = {
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining('listOf(...) instead of z.array') as unknown,
  };
  expect([
    thrown(() => safeDecode({ field: json })),
    thrown(() => encode({ field: unchecked(value) })),
    ...verify(),
  ]).toMatchObject([told, told, told]);
  expect(thrown(() => input['~standard'].jsonSchema.input({ target: 'draft-07' }))).toMatchObject({
    ...told,
    code: 'NO_JSON_SCHEMA',
  });
});

test("arktype's tuples are told which shape does their job", () => {
  const text = type('string');
  expect(() => dataClass({ a: unchecked(text.default('x')) })).toThrow('write orDefault(');
  expect(() => dataClass({ a: unchecked(text.optional()) })).toThrow('write orAbsent(');
  expect(codec.of({ a: orDefault(text, () => 'x'), b: orAbsent(text) }).decode({})).toEqual({
    a: 'x',
  });
});

test.each(['constructor', 'toString', '__proto__'])(
  'create finds an absent %s undefined',
  (name) => {
    class Team {
      constructor(readonly maker: unknown) {}
    }
    const team = jsonDescriptor(Team, {
      fields: { [name]: z.string().optional() },
      create: (f) => new Team(f[name]),
      toFields: ({ maker }) => ({ [name]: maker as string | undefined }),
    });
    const { decode, encode } = codec.of(team);
    expect([decode({}).maker, decode({ [name]: 'Lotus' }).maker]).toEqual([undefined, 'Lotus']);
    expect(encode(decode({}))).toEqual({});
  },
);
