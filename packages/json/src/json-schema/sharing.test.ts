// `codec.input` and `codec.output`, whose definitions a framework merges into one document.
import fc from 'fast-check';
import {
  bigInteger,
  dataClass,
  jsonDescriptor,
  type JsonDescriptor,
  listOf,
  orNull,
} from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codecOf } from '../classes/figures.fixture.js';
import {
  anOrder,
  Book,
  Bundle,
  codec,
  Item,
  Order,
  shopCodec,
  unchecked,
} from '../fields.fixture.js';
import { Box, boxOf, builtInLayouts, samples, type Shape } from '../shapes/random.fixture.js';
import { checkerOf, type Described, targets } from './ajv.fixture.js';

const schemaOf = (described: Described, target = 'draft-2020-12') =>
  described['~standard'].jsonSchema.input({ target });
const definitionsOf = (described: Described) =>
  (schemaOf(described).$defs ?? {}) as Record<string, object>;
const namesIn = (described: Described) => Object.keys(definitionsOf(described));

describe('input and output', () => {
  const order = anOrder(new Book('Emma'));

  test('are bare Standard Schemas, one for each direction', () => {
    for (const [each, value] of [
      [codec, order],
      [codec.list, [order]],
      [codec.of({ order: Order }), { order }],
    ] as const) {
      const json = each.encode(unchecked(value));
      expect([each.input, each.output].map(Object.keys)).toEqual([['~standard'], ['~standard']]);
      expect(each.input['~standard'].validate(json)).toStrictEqual({ value });
      expect(each.output['~standard'].validate(value)).toStrictEqual({ value: json });
    }
  });

  test('output passes what is encoded already, and reports a value that cannot be written', () => {
    const { validate } = codec.output['~standard'];
    expect(validate(anOrder(new Book('')))).toMatchObject({
      issues: [{ path: ['items', '0', 'title'] }],
    });
    const json = codec.encode(order) as object;
    expect(validate(json)).toEqual({ value: json });
    for (const wrong of [{ ...json, extra: 1 }, null, new Date()])
      expect(validate(wrong)).toMatchObject({ issues: { length: 1 } });
    expect(codec.list.output['~standard'].validate(order)).toMatchObject({ issues: { length: 1 } });
  });

  test('output passes encoded JSON whose seal differs each time, but no other key', () => {
    let count = 0;
    const pin = z.codec(z.string(), z.string(), {
      decode: (text) => text.replace(/^\d+:/, ''),
      encode: (text) => `${++count}:${text}`,
    });
    const { encode, output } = codec.of({ pin, book: Book });
    const json = encode({ pin: 'a', book: new Book('Emma') }) as object;
    expect(output['~standard'].validate(json)).toMatchObject({
      value: { book: { title: 'Emma' } },
    });
    expect(output['~standard'].validate({ ...json, extra: 1 })).toHaveProperty('issues');
  });

  test('output lets out nothing but what it checked', () => {
    const euros = z.codec(z.int(), z.number().max(100), {
      decode: (cents) => cents / 100,
      encode: (amount) => Math.round(amount * 100),
    });
    const validate = (shape: Shape, value: unknown) =>
      codec.of(shape).output['~standard'].validate(value);
    expect(validate({ prices: listOf(euros) }, { prices: [250] })).toHaveProperty('issues');
    // With a member's JSON beside it, it is no value.
    const sale = { price: 250, book: { type: 'book', title: 'Emma' } };
    expect(validate({ price: euros, book: Book }, sale)).toEqual({ value: sale });

    const sly = Object.defineProperty({ ...sale.book }, 'toJSON', { value: () => 'secret' });
    expect(JSON.stringify(validate(Book, sly))).toBe(JSON.stringify({ value: sale.book }));
    let reads = 0;
    const shifty = {
      get n() {
        return reads++ ? 'secret' : 1;
      },
    };
    expect(validate(z.object({ n: z.int() }), shifty)).not.toEqual({ value: { n: 'secret' } });
  });

  test('both JSON Schemas of output describe what is written', () => {
    const { input, output } = codec.output['~standard'].jsonSchema;
    expect(input({ target: 'draft-07' })).toEqual(output({ target: 'draft-07' }));
    expect(namesIn(codec.output)).toEqual(['shop.book', 'shop.bundle.output', 'shop.order.output']);
  });

  test('parse points to them', () => {
    expect(() => codec.parse(unchecked({}))).toThrow('tRPC takes codec.input or codec.output');
  });

  test('one member needs no oneOf, and a mapping points to components', () => {
    expect(schemaOf(codec.of(Book).output)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: {
        type: { type: 'string', const: 'book' },
        title: { type: 'string', minLength: 1 },
      },
      required: ['type', 'title'],
    });
    expect(schemaOf(codec.of(Bundle))).toHaveProperty('oneOf');
    expect(schemaOf(codec.of(Item).output, 'openapi-3.0')).toMatchObject({
      oneOf: [{ $ref: '#/definitions/shop.book' }, { $ref: '#/definitions/shop.bundle.output' }],
      discriminator: { mapping: { book: '#/components/schemas/shop.book' } },
    });
  });
});

describe('definitions that people read', () => {
  class Money extends dataClass(
    { cents: z.int() },
    { title: 'Money', description: 'An amount.' },
  ) {}
  const address = z
    .object({ city: z.string(), country: z.string().default('NL') })
    .meta({ id: 'Address' });
  class Sale extends dataClass(
    {
      price: jsonDescriptor(Money),
      tip: orNull(jsonDescriptor(Money, {})),
      to: address,
      via: z.array(address),
      from: address.optional(),
    },
    { title: 'A sale', description: 'It is final.' },
  ) {}
  class Refund extends dataClass({ amount: jsonDescriptor(Money), count: z.int().default(1) }) {}
  const sales = (options?: object) => codecOf({ sale: Sale, refund: Refund }, options);

  test('a title or an id names one shared definition', () => {
    for (const each of [sales(), sales().input])
      expect(namesIn(each)).toEqual(['any.sale', 'Money', 'Address', 'any.refund']);
    expect(definitionsOf(sales()).Money).toMatchObject({
      title: 'Money',
      description: 'An amount.',
    });
  });

  test.each([
    ['type', 'any.sale'],
    ['kind', 'any.sale.by-kind'],
    [{ field: 't', content: 'c' }, 'any.sale.by-t-c'],
    [{ wrapper: true }, 'any.sale.wrapped'],
  ])("a member's name shows the layout %j, and its notes are at its top", (tag, name) => {
    expect(definitionsOf(sales({ tag }).input)).toMatchObject({
      [name]: { title: 'A sale', description: 'It is final.' },
      Money: {},
    });
  });

  test('the output requires a field that has a default, inside a schema too', () => {
    expect(definitionsOf(sales().output)).toMatchObject({
      'any.refund.output': { required: ['type', 'amount', 'count'] },
      'Address.output': { required: ['city', 'country'] },
    });
    expect(definitionsOf(sales().input)['any.refund']).toMatchObject({
      required: ['type', 'amount'],
    });
  });

  test('but not where it may be left out', () => {
    const noted = z.object({ n: z.int().optional().meta({ default: 1 }) });
    const byHand: JsonDescriptor<Book> = {
      type: Book,
      schema: address,
      decode: () => new Book(''),
      encode: () => ({ city: '' }),
    };
    const both = codec.of({ noted, byHand });
    expect(
      checkerOf(both.output, 'draft-07')(both.encode({ noted: {}, byHand: new Book('') })),
    ).toBe(true);
  });

  test('two things with one title stay apart', () => {
    class Coins extends dataClass({ coins: z.int() }, { title: 'Money' }) {}
    const short = jsonDescriptor(Money, { jsonKeys: { cents: 'c' } });
    const all = codec.of({ a: jsonDescriptor(Money), b: jsonDescriptor(Coins), c: short }).input;
    expect(namesIn(all)).toEqual(['Money', expect.stringMatching(/^Money\.\w+$/)]);
    expect(checkerOf(all, 'draft-07')({ a: { cents: 1 }, b: { coins: 1 }, c: { c: 1 } })).toBe(
      true,
    );
  });

  test('names that OpenAPI cannot spell stay apart', () => {
    const { of } = codecOf({ 東京: Sale, 大阪: Refund });
    const [first, second] = [Sale, Refund].map((type) => namesIn(of(listOf(type)).input)[0]);
    expect(first).toMatch(/^[\w.-]+$/);
    expect(first).not.toBe(second);
  });
});

test.each(targets)('a simple type or null needs no anyOf in %s', (target) => {
  const { input } = codec.of({
    n: orNull(z.number()),
    e: orNull(z.enum(['a'])),
    c: orNull(z.literal(1)),
    l: orNull(listOf(z.int())),
    z: z.int().nullable(),
  });
  expect(JSON.stringify(schemaOf(input, target))).not.toContain('anyOf');
  const nulls = { n: null, e: null, c: null, l: null, z: null };
  const cases = [
    nulls,
    { n: 1, e: 'a', c: 1, l: [1], z: 1 },
    { ...nulls, e: 'b' },
    { ...nulls, c: 2 },
  ];
  expect(cases.map(checkerOf(input, target))).toEqual([true, true, false, false]);
});

test('libraryOptions reaches the schema library', () => {
  const { input } = codec.of({ at: z.date() }).input['~standard'].jsonSchema;
  expect(() => input({ target: 'draft-07' })).toThrow('zod cannot describe');
  expect(
    input({ target: 'draft-07', libraryOptions: { unrepresentable: 'any' } }).properties,
  ).toEqual({ at: {} });
});

test('no two codecs put different schemas under one name', { tags: ['slow'] }, () => {
  class Unknown extends Item {}
  const options = fc
    .record(
      {
        tag: fc.constantFrom(...builtInLayouts, 'kind', '$type', '@type'),
        tagValues: fc.constantFrom({ book: 1 }, { book: 2 }, { box: 'b' }),
        defaultTag: fc.constantFrom('box', 'novel'),
        fallback: fc.constant({ type: Unknown, decode: () => new Unknown(), encode: () => ({}) }),
        exactIntegers: fc.boolean(),
      },
      { requiredKeys: [] },
    )
    .filter(({ tag, defaultTag }) => !(defaultTag && typeof tag === 'object' && 'wrapper' in tag));
  const { object, sample } = samples(fc.constantFrom('a', 'b'), 0);
  const use = fc.record({
    outer: options,
    inner: options,
    side: fc.constantFrom('input', 'output'),
    top: sample,
  });
  class Count extends dataClass({ n: bigInteger, of: Item }, { title: 'Count' }) {}

  let shared = 0;
  const property = fc.property(
    object,
    fc.array(use, { minLength: 6, maxLength: 6 }),
    ({ shape }, uses) => {
      const document = new Map<string, object>();
      for (const { outer, inner, side, top } of uses) {
        const box = boxOf({
          ...shape,
          count: jsonDescriptor(Count),
          other: codecOf(
            { count: jsonDescriptor(Book, { fields: {}, create: () => new Book('') }) },
            inner,
          ),
        });
        const described = shopCodec(outer, { box: [Box, box] }).of({ top: top.shape, box: Box })[
          side
        ];
        for (const [name, schema] of Object.entries(definitionsOf(described))) {
          if (document.has(name)) shared++;
          expect(schema, name).toEqual(document.get(name) ?? schema);
          document.set(name, schema);
        }
      }
    },
  );
  fc.assert(property, {
    seed: 20_261_221,
    numRuns: Number(process.env.MODEL_RUNS ?? 150),
    endOnFailure: true,
  });
  expect(shared).toBeGreaterThan(100);
});

test('a name that a schema library made up is not shared, and a choice of two types keeps both', () => {
  const treeOf = (leaf: z.ZodType) => {
    const tree: z.ZodType = z.lazy(() => z.union([leaf, z.array(tree)]));
    return codec.of({ trees: z.array(tree) }).input;
  };
  const [numbers, strings] = [treeOf(z.int()), treeOf(z.string())];
  expect(new Set([...namesIn(numbers), ...namesIn(strings)]).size).toBe(2);
  expect([[1, [2]], [null]].map((trees) => checkerOf(numbers, 'draft-07')({ trees }))).toEqual([
    true,
    false,
  ]);
});

test("zod's own nullable enum needs no anyOf either", () => {
  expect(
    schemaOf(codec.of({ e: z.enum(['a']).nullable().describe('An e.') }).input).properties,
  ).toEqual({
    e: { type: ['string', 'null'], enum: ['a', null], description: 'An e.' },
  });
});

describe('one name stands for one definition', () => {
  const namesOf = (...all: Described[]) => {
    const entries = all.flatMap((each) => Object.entries(definitionsOf(each)));
    const merged = Object.fromEntries(entries);
    for (const [name, schema] of entries) expect(merged[name], name).toEqual(schema);
    return Object.keys(merged);
  };

  test.each([
    ['job.output', {}],
    ['job.by-kind', { tag: 'kind' }],
    ['job.output.wrapped', { tag: { wrapper: true } }],
  ])('though a member is named %s', (name, options) => {
    class Job extends dataClass({ tries: z.int().default(1) }) {}
    class Other extends dataClass({ text: z.string() }) {}
    const codecs = [{}, options].map((each) => codecOf({ job: Job, [name]: Other }, each));
    expect(namesOf(...codecs.flatMap(({ input, output }) => [input, output]))).toContain(
      'any.job.output',
    );
  });

  test('though two members differ in a space, or a title ends in a word', () => {
    class Fee extends dataClass({ n: z.int().default(1) }, { title: 'Fee' }) {}
    class Out extends dataClass({ text: z.string() }, { title: 'Fee.output' }) {}
    const { of } = codecOf({ 'a b': Fee, a_b: Out });
    const shapes = [Fee, Out, jsonDescriptor(Fee), jsonDescriptor(Out)];
    expect(namesOf(...shapes.map((shape) => of(listOf(shape)).output))).toHaveLength(4);
  });

  test.each(targets)("whatever characters zod's ids hold, in %s", (target) => {
    const ids = ['a b', 'a%20b', '%E0', 'a/b', 'a~1b', '#', 'é', '100%'];
    const fields = ids.map(
      (id, at) => [`f${at}`, z.object({ n: z.literal(at) }).meta({ id })] as const,
    );
    const accepts = checkerOf(
      codec.of({ all: z.object(Object.fromEntries(fields)) }).input,
      target,
    );
    const all = Object.fromEntries(ids.map((_, n) => [`f${n}`, { n }]));
    expect(accepts({ all })).toBe(true);
    for (const key in all) expect(accepts({ all: { ...all, [key]: { n: -1 } } }), key).toBe(false);
  });
});
