import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (name: string): string =>
  fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^inversify-companion$/, replacement: source('core') },
      { find: /^inversify-companion\/(\w+)$/, replacement: source('$1') },
    ],
  },
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc'],
    typecheck: { enabled: true, include: ['packages/**/*.test-d.ts'] },
  },
});
