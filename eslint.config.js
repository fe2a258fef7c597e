import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The folders of core and json. Each may import only those before it, types included. */
const layers = {
  core: [
    'graph',
    'reflection',
    'typing',
    'class-view',
    'model',
    'recipes',
    'state',
    'building',
    'service-graph',
    'starting',
    'injected',
    'verifying',
    'teardown',
    'registry',
    'binding',
    'services',
    'patterns',
  ],
  json: ['base', 'format', 'text', 'reading', 'writing', 'json-schema', 'shapes', 'classes'],
};
const notSource = ['**/*.test.ts', '**/*.test-d.ts', '**/*.fixture.ts'];
const forbid = (...patterns) => ({
  'no-restricted-imports': ['error', { patterns: ['node:*', '**/src/*', ...patterns] }],
});

export default defineConfig(
  { ignores: ['dist', 'reports', '.stryker-tmp', '**/.generated'] },
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/no-invalid-void-type': ['error', { allowAsThisParameter: true }],
      // It cannot see a base class through a mixin, which `dataClass(Base, …)` is.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // Empty and static-only classes are this library's subject.
      '@typescript-eslint/no-extraneous-class': 'off',
    },
  },
  {
    files: ['packages/**/*.ts'],
    ignores: notSource,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Core and json run in browsers, and no package reaches into another's files.
    files: ['packages/{adapter,core,errors,json}/**/*.ts'],
    ignores: notSource,
    rules: forbid(),
  },
  Object.entries(layers).flatMap(([name, folders]) =>
    folders.map((folder, at) => ({
      files: [`packages/${name}/src/${folder}/*.ts`],
      ignores: notSource,
      rules: forbid(
        // The files at the top of a package come last.
        '../*.js',
        ...folders.slice(at + 1).map((later) => `../${later}/*`),
        ...(folder === 'graph' ? ['inversify', '@inversify-companion/*'] : []),
      ),
    })),
  ),
  {
    // A call that must not compile has no type to lint.
    files: ['**/*.test-d.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-argument': 'off',
      '@typescript-eslint/no-unsafe-call': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  {
    files: ['**/*.js', 'test/consumer/**', 'test/toolchains/checks/**'],
    extends: [tseslint.configs.disableTypeChecked],
  },
  {
    // These are appended to a recipe and to each other, and read the tools' raw requests.
    files: ['test/toolchains/checks/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
