// The script of docs/full-stack.md, on every kind of shape and each built-in layout.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { install, sh } from '../install.fixture.js';
import { applicationFiles, check, folderAmongTools, tool, writeFiles } from './project.fixture.js';

const folder = folderAmongTools();
const node = (...args: string[]) => sh(folder, process.execPath, ...args);
beforeAll(() => install(folder, inject('tarball'), 'inversify@8.3.0'));
afterAll(() => rmSync(folder, { recursive: true }));

const square = `list_price: null, side_length: 1, sizes: [['a', 1]], stock: { a: 1 }, serial: '1', finish: null`;

describe.each([
  {
    tag: 'type',
    tagged: (tag: string, fields: string) => `{ type: '${tag}', ${fields} }`,
    narrow: "json.type === 'square' ? json : undefined",
  },
  {
    tag: { field: 't', content: 'c' },
    tagged: (tag: string, fields: string) => `{ t: '${tag}', c: { ${fields} } }`,
    narrow: "json.t === 'square' ? json.c : undefined",
  },
  {
    tag: { wrapper: true },
    tagged: (tag: string, fields: string) => `{ ${tag}: { ${fields} } }`,
    narrow: "'square' in json ? json.square : undefined",
  },
])('with the tag $tag', ({ tag, tagged, narrow }) => {
  beforeAll(() => {
    writeFiles(folder, [
      ['json-types.mts', applicationFiles.get('json-types.mts') ?? ''],
      ['lib/figures.ts', check('every-shape.ts').replace("'type'", JSON.stringify(tag))],
    ]);
    node('--import', 'tsx', 'json-types.mts');
    const print =
      "import { codec, sample } from './lib/figures'; console.log(codec.stringify(sample));";
    const written = node('--import', 'tsx', '--input-type=module', '-e', print);
    const group = (item: string) =>
      tagged('group', `list_price: null, cover: 'none', items: [${item}]`);
    const wrong = [
      tagged('sqare', square),
      tagged('square', square.replace('side_length', 'sideLength')),
      tagged('square', `${square}, color: 'red'`),
      tagged('square', square.replace('side_length: 1,', '')),
      tagged('square', square.replace("['a', 1]", "[1, 'a']")),
      tagged('square', square.replace('list_price: null', "list_price: { cents: '1' }")),
    ];
    const lines = [
      "import { codec, sample } from './lib/figures';",
      "import type { FigureInput, FigureJson, Money, MoneyOutput } from './lib/figures.generated';",
      `const written: FigureJson = ${written};`,
      `const read: FigureInput[] = [written, ${group(tagged('square', square))}];`,
      `const json = codec.encode(sample), found = ${narrow};`,
      'const always: [string, MoneyOutput] | undefined = found && [found.colour, found.fee];',
      'const money: Money = { cents: 1 };',
      '// @ts-expect-error: what has a default is always written',
      `const partly: FigureJson = ${tagged('square', square)};`,
      ...wrong
        .flatMap((each) => [each, group(each)])
        .map((each) => `// @ts-expect-error\nread.push(${each});`),
    ];
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2022',
      module: 'preserve',
      types: [],
    };
    writeFiles(folder, [
      ['main.ts', lines.join('\n')],
      ['tsconfig.json', JSON.stringify({ compilerOptions, files: ['main.ts'] })],
    ]);
  });

  test.each(['ts59', 'ts7'])(
    '%s takes what encode writes, and refuses each mistake',
    (compiler) => {
      expect(node(tool(`${compiler}/bin/tsc`))).toBe('');
    },
  );

  test('the types are plain to read', () => {
    const text = readFileSync(join(folder, 'lib/figures.generated.ts'), 'utf8');
    expect(text).toMatch(/export type FigureInput = FiguresSquare\w* \| FiguresGroup\w*;/);
    expect(text).toContain('fee?: Money;');
    expect(text).not.toMatch(/unknown|\bany\b|&|Money\d/);
  });
});
