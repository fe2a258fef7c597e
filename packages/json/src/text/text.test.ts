import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { bigInteger, jsonCodec, listOf, orAbsent } from 'inversify-companion/json';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { codec, Label, refused, shapes, thrown } from '../shapes.fixture.js';

const text = '\r\n{"type":"label",\r\n"data":"Zürich 東京 😀"}\r\n';
const utf16 = (source: string) => Buffer.from(source, 'utf16le');

test.each(
  ['', '\uFEFF'].flatMap((mark) => [
    mark + text,
    Buffer.from(mark + text),
    new TextEncoder().encode(mark + text).buffer,
    Buffer.from(`junk${mark}${text}junk`).subarray(4, -4),
    utf16(mark + text),
    utf16(mark + text).swap16(),
  ]),
)('form %# of one text reads the same', (input) => {
  expect(codec.parse(input)).toStrictEqual(new Label('Zürich 東京 😀'));
});

test.each([
  [
    Buffer.from('{"type":"label","data":"Zürich"}', 'latin1'),
    /encoding is not valid UTF-8.*Windows-1252.*Save/,
  ],
  [utf16(`\uFEFF${text}`).subarray(0, -1), /encoding is not valid UTF-16LE.*cut short/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), /encoding looks like UTF-32/],
  [Buffer.from([0x7b, 0, 0, 0]), /UTF-32/],
  [Buffer.from([0, 0, 0xfe, 0xff, 0, 0, 0, 0x7b]), /UTF-32/],
  ['{"type":', /^The input is not JSON/],
  [' \n', /^The input is empty/],
  [new Uint8Array(), /^The input is empty/],
])('bad text %# names its cause', (input, message) => {
  const error = refused(() => codec.parse(input));
  expect(error.message).toMatch(message);
  expect(error.issues).toMatchObject([{ path: [] }]);
});

test('broken JSON keeps its cause, and the message stays short', () => {
  const error = refused(() => codec.parse('x'.repeat(1e6)));
  expect(error.cause).toBeInstanceOf(SyntaxError);
  expect(error.message.length).toBeLessThan(400);
});

test('parsed JSON is pointed to decode', () => {
  expect(thrown(() => codec.parse({} as never))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining('decode()') as unknown,
  });
});

test('a byte-order mark inside the text is data', () => {
  expect(codec.parse('{"type":"label","data":"\uFEFF"}')).toStrictEqual(new Label('\uFEFF'));
});

test.each([
  ['{"type":', 'line 1, column 9, expected a value, but found the end of the text'],
  ['{\r\n  "a": 1,\r\n}', 'line 3, column 1, expected a key in double quotes, but found "}"'],
  ['[1,\n 2 3]', 'line 2, column 4, expected "," or "]", but found "3"'],
  ["{\n'a': 1}", 'line 2, column 1, expected a key in double quotes'],
  ['{"a" 1}', 'line 1, column 6, expected ":"'],
  ['["C:\\dir"]', 'line 1, column 5, expected a closing quote or a valid escape'],
  ['\uFEFF[NaN]', 'line 1, column 2, expected a value, but found "N"'],
  ['{} {}', 'line 1, column 4, expected nothing more'],
  ['{}\n}', 'line 2, column 1, expected nothing more'],
  ['{"a":1}\r\n{"a":2}\r\n', 'JSON Lines, since a second value begins at line 2, column 1'],
])('a syntax error in %j has its place', (input, message) => {
  expect(refused(() => codec.parse(input)).message).toContain(message);
});

test('every text that JSON.parse refuses gets a place', () => {
  const pieces = fc.constantFrom(
    ...'{ } [ ] , : "a" " \\ 1 - . e 0 true nul'.split(' '),
    '\n',
    '\t',
  );
  const property = fc.property(fc.array(pieces, { minLength: 1 }), (parts) => {
    const { cause, message } = refused(() => codec.parse(parts.join('')));
    expect(/line \d+, column \d+|is empty/.test(message)).toBe(cause instanceof SyntaxError);
  });
  fc.assert(property, { seed: 8259, numRuns: 2000 });
});

test('valid UTF-8 that no string can hold is too large', { tags: ['slow'] }, () => {
  expect(refused(() => codec.parse(Buffer.alloc(600e6, ' '))).message).toMatch(
    /^The input is too large/,
  );
});

describe('exactIntegers', () => {
  const { parse, stringify } = jsonCodec(shapes, { exactIntegers: true }).of(z.unknown());
  const LONG = 9007199254740993n;

  test.each<[string, unknown]>([
    [`${LONG}`, LONG],
    [`{ "a" : [ 1 , "${LONG}" , -${LONG} ] }`, { a: [1, `${LONG}`, -LONG] }],
    [`{"\\u0061\\\\":${LONG},"\\":[":[[],{},${LONG}]}`, { 'a\\': LONG, '":[': [[], {}, LONG] }],
    [
      `[1e2,1E+20,1e-20,true,false,${LONG}.5,${LONG}]`,
      [100, 1e20, 1e-20, true, false, 2 ** 53 + 2, LONG],
    ],
    [`[${'9'.repeat(400)}]`, [10n ** 400n - 1n]],
    [`{"a":${LONG},"a":1}`, { a: 1 }],
    [`{"a":${LONG},"a":9007199254740992}`, { a: 2 ** 53 }],
    [`{"a":9007199254740992,"a":${LONG}}`, { a: LONG }],
    [`{"a":{"b":[${LONG}]},"a":null,"c":[${LONG}],"c":[]}`, { a: null, c: [] }],
  ])('reads %s', (text, value) => {
    expect(parse(text)).toStrictEqual(value);
  });

  test('reads back whatever it writes', () => {
    const integers = fc.bigInt(2n ** 53n, 2n ** 70n).map((integer) => integer | 1n);
    const { data } = fc.letrec((tie) => ({
      data: fc.oneof(
        integers,
        fc.jsonValue({ maxDepth: 0 }),
        fc.array(tie('data'), { maxLength: 3 }),
        fc.dictionary(fc.string(), tie('data'), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    const property = fc.property(data, (value) =>
      isDeepStrictEqual(parse(stringify(value, 1)), value),
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('reads millions of numbers, and refuses any depth', { tags: ['slow'] }, () => {
    expect((parse(`[${'1,'.repeat(5e6)}${LONG}]`) as unknown[]).at(-1)).toBe(LONG);
    expect(() => parse(`${'['.repeat(1e5)}${LONG}${']'.repeat(1e5)}`)).toThrow('256 levels');
  });
});

describe('an integer is exact by its own digits', () => {
  const exact = jsonCodec(shapes, { exactIntegers: true });
  const { safeParse } = exact.of({ id: bigInteger, ids: orAbsent(listOf(bigInteger)) });
  const DIGITS = '10000000000000000';

  test.each([
    `{"id":${DIGITS},"mass":1e16}`,
    `{"mass":{"id":${DIGITS}.5},"id":${DIGITS}}`,
    `{"id":1e16,"id":${DIGITS}}`,
  ])('%s', (text) => {
    expect(safeParse(text)).toEqual({ ok: true, value: { id: 10n ** 16n } });
  });

  test.each([
    [`{"id":1e16,"other":${DIGITS}}`, ['id']],
    [`{"id":${DIGITS},"id":${DIGITS}.5}`, ['id']],
    [`{"id":${DIGITS},"ids":[${DIGITS},1e16,${DIGITS}]}`, ['ids', 1]],
  ])('and rounded by them: %s', (text, path) => {
    expect(safeParse(text)).toMatchObject({ error: { issues: [{ path }] } });
  });
});
