import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { codec } from './codec.js';

// A folder with `valid` and `invalid_structure` from github.com/chrieke/geojson-invalid-geometry.
const corpus = process.env.GEOJSON_CORPUS;

function filesIn(folder: string): Buffer[] {
  const files = readdirSync(join(corpus ?? '', folder));
  expect(files.length).toBeGreaterThan(0);
  return files.map((file) => readFileSync(join(corpus ?? '', folder, file)));
}

describe.runIf(corpus)('the public corpus', () => {
  test('every valid file round-trips', () => {
    for (const bytes of filesIn('valid'))
      expect(codec.encode(codec.parse(bytes))).toStrictEqual(JSON.parse(bytes.toString()));
  });

  test('every file with an invalid structure is refused', () => {
    expect(
      filesIn('invalid_structure')
        .filter((bytes) => codec.safeParse(bytes).ok)
        .map(String),
    ).toEqual([]);
  });
});
