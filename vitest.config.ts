import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

const toSource = [
  { find: /^inversify-companion$/, replacement: path('packages/core/src/index.ts') },
  { find: /^inversify-companion\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
];
const toBuilt = [
  { find: /^inversify-companion$/, replacement: path('dist/index.js') },
  { find: /^inversify-companion\/(\w+)$/, replacement: path('dist/$1.js') },
];

// `--mode built` tests dist instead of the source. INVERSIFY names another version to test against.
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: [
      ...(mode === 'built' ? toBuilt : toSource),
      { find: /^inversify$/, replacement: process.env.INVERSIFY ?? 'inversify' },
    ],
  },
  test: {
    include: ['{packages,examples,test}/**/*.test.ts'],
    testTimeout: 60_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc'],
    typecheck: { enabled: true, include: ['packages/**/*.test-d.ts'] },
  },
}));
