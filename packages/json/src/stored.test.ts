import { readFileSync } from 'node:fs';
import { jsonCodec } from 'inversify-companion/json';
import { expect, test } from 'vitest';
import * as format2 from './format-2.fixture.js';
import * as format3 from './format-3.fixture.js';
import { Circle, Group, Label, shapes } from './shapes.fixture.js';

// Releases wrote these files. They must open in every later one, so never change them.
const linesOf = (format: number) =>
  readFileSync(new URL(`format-${format}.fixture.jsonl`, import.meta.url), 'utf8').split('\n');
const lines = linesOf(1);
const data = { at: '1970-01-01T00:00:00.000Z', text: 'Zoë "東京" 😀\n', big: 2 ** 60, none: null };
const value = new Group(
  [new Circle(-0), new Group([new Circle(1e21)]), new Label(data)],
  new Circle(0.1),
  Object.fromEntries([['__proto__', new Label(undefined)]]),
);

test.each([
  [0, 'type'],
  [1, { field: 't', content: 'c' }],
  [2, { wrapper: true }],
] as const)('format 1, line %i, opens whole and is written the same', (at, tag) => {
  const { parse, stringify } = jsonCodec(shapes, { tag });
  expect(parse(lines[at] ?? '')).toStrictEqual(value);
  expect(stringify(value)).toBe(lines[at]);
});

test.each([...format2.codecs.entries()])(
  'format 2, line %i, opens whole and is written the same',
  (at, { parse, stringify }) => {
    const line = linesOf(2)[at] ?? '';
    expect(parse(line)).toStrictEqual(format2.value);
    expect(stringify(format2.value)).toBe(line);
  },
);

test.each([...format3.codecs.entries()])(
  'format 3, line %i, opens whole and is written the same, but for the pin that it left in clear',
  (at, { parse, stringify }) => {
    const line = linesOf(3)[at] ?? '';
    expect(parse(line)).toStrictEqual(format3.value);
    expect(stringify(format3.value)).toBe(line.replace('"1234"', '"v1:MTIzNA=="'));
  },
);
