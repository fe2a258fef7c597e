import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root, sh } from '../install.fixture.js';

// Declaration emit changes some types, so the type tests must also meet what users get.
const folder = join(root, 'test/.generated/declarations');
const config = join(folder, 'tsconfig.json');

beforeAll(() => {
  // Not into dist, which other tests may be reading.
  sh(root, 'npx', 'tsup', '--silent', '--out-dir', join(folder, 'dist'));
  const paths = {
    'inversify-companion': ['./dist/index.d.ts'],
    'inversify-companion/*': ['./dist/*.d.ts'],
  };
  writeFileSync(
    config,
    JSON.stringify({
      extends: '../../../tsconfig.json',
      compilerOptions: { paths },
      include: ['../../../packages/**/*.test-d.ts', '../../../examples/**/*.test-d.ts'],
    }),
  );
});

test.each(['ts59', 'ts6', 'ts7'])('the type tests pass against the declarations: %s', (name) => {
  const tsc = join(import.meta.dirname, 'node_modules', name, 'bin/tsc');
  const files = sh(folder, process.execPath, tsc, '--project', config, '--listFiles');
  expect(files).toContain('declarations/dist/json.d.ts');
  expect(files).toContain('typing.test-d.ts');
  expect(files).not.toContain('packages/core/src/index.ts');
});
