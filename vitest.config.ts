import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

// `--mode built` tests dist instead of the source, `--mode inversify7` and `--mode inversify80` test
// against the oldest supported Inversify 7 and 8, and the modes `toolchains`, `browser` and `redis` each run
// one slow set alone. `--mode quick` runs the unit tests with no type tests, in workers that load each dependency once.
export default defineConfig(({ mode }) => {
  const [core, others] =
    mode === 'built'
      ? ['dist/index.js', 'dist/$1.js']
      : ['packages/core/src/index.ts', 'packages/$1/src/index.ts'];
  const inversify = { find: /^inversify$/, replacement: path(`test/toolchains/${mode}.js`) };
  const slow: Record<string, string> = {
    toolchains: 'test/toolchains/*.test.ts',
    browser: 'examples/**/*.browser.test.ts',
    redis: 'examples/**/*.slow.test.ts',
  };
  return {
    resolve: {
      alias: [
        { find: /^@inversify-companion\/(\w+)$/, replacement: path('packages/$1/src/index.ts') },
        { find: /^inversify-companion$/, replacement: path(core) },
        { find: /^inversify-companion\/(\w+)$/, replacement: path(others) },
        ...(mode.startsWith('inversify') ? [inversify] : []),
      ],
    },
    test: {
      include: [slow[mode] ?? '**/*.test.ts'],
      exclude: [
        '**/node_modules',
        '.stryker-tmp',
        '**/.generated/project-*',
        ...(mode in slow ? [] : Object.values(slow)),
      ],
      globalSetup: mode === 'toolchains' ? ['test/toolchains/tarball.setup.ts'] : [],
      tags: [{ name: 'slow', description: 'A property test, or one on a huge input.' }],
      ...(mode === 'quick' && {
        include: ['packages/**/*.test.ts'],
        isolate: false,
        setupFiles: ['test/quick.setup.ts'],
        pool: 'threads',
        maxWorkers: '100%',
      }),
      testTimeout: 120_000,
      hookTimeout: 300_000,
      typecheck: { enabled: mode === 'test', include: ['{packages,examples}/**/*.test-d.ts'] },
    },
  };
});
