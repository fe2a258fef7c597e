import { expect, test } from 'vitest';
import { run } from './run.fixture.js';

test.each(
  Object.entries({
    animals: [
      'A dog says Woof!',
      'Rex (tag 1) says Woof!',
      'Tom (9 lives) says Meow!',
      'Polly (ring 2) says Hello!',
    ],
    connector: ['Child: 0', 'Child2: 3', 'Child3: 1'],
    spells: [
      'attack: 50 spells, from "deals 1 damage" to "deals 50 damage"',
      'heal: 30 spells, from "restores 1 health" to "restores 30 health"',
      "This spell's class goes up to 30",
      'RangeError: Heal goes up to 30, not 40',
    ],
    vectors: [
      'no 2D vectors: (0, 0)',
      'no 3D vectors: (0, 0, 0)',
      'cartesian + polar: (1, 5)',
      'bigints: 18446744073709551617',
    ],
    'file-types': ['Plain text (.txt)', 'Markdown document (.md)', 'Opened as Plain text: 9 words'],
    orm: [
      'Created users',
      'Created groups',
      '[',
      "  User { id: 1, name: 'Ada', age: 36 },",
      `  User { id: 2, name: "O'Brien", age: 41 }`,
      ']',
      `[ User { id: 2, name: "O'Brien", age: 41 } ]`,
      "User { id: 1, name: 'Ada', age: 36 }",
      `"Admins"'); drop table users; --`,
    ],
    plugins: [
      'Refused incomplete.js: Incomplete lacks description, parameters. Add what is missing: its family requires it.',
      'clamp: Keeps values within bounds {"min":0,"max":100}',
      'scale: Multiplies each value {"factor":1}',
      '[ 0, 20, 25 ]',
    ],
    tenants: [
      '/de/invoice?user=a: Rechnung (de db) for a',
      '/fr/invoice?user=b: Facture (fr db) for b',
      '/uk/invoice: Invoice (shared db) for guest',
      '/de/quote: Quote (shared db) for guest',
    ],
  }),
)('%s prints its values', (name, lines) => {
  expect(run(name)).toMatchObject({ status: 0, stderr: '', lines });
});

test('file-types opens a given path, or says why not', () => {
  expect(run('file-types', `${import.meta.dirname}/../README.md`).lines.at(-1)).toMatch(
    /^Opened as Markdown document: [1-9]\d* headings$/,
  );
  expect(run('file-types', 'a.pdf')).toMatchObject({
    status: 1,
    stderr: 'Cannot open a.pdf: its extension is none of the above\n',
  });
});

test('an unknown example lists the known ones', () => {
  expect(run('nope')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('animals, connector') as unknown,
  });
});
