import { defineConfig } from 'tsup';

export default defineConfig({
  entry: {
    index: 'packages/core/src/index.ts',
    json: 'packages/json/src/index.ts',
    statics: 'packages/statics/src/index.ts',
    testing: 'packages/testing/src/index.ts',
  },
  format: 'esm',
  target: 'es2022',
  splitting: true,
  clean: true,
  removeNodeProtocol: false,
  // The other entries reach core by the package's own name, as a consumer does.
  external: ['inversify-companion'],
  // Every install from git waits for this, so it leaves the checking to `npm run typecheck`.
  dts: {
    compilerOptions: {
      noCheck: true,
      lib: ['es2023', 'esnext.disposable'],
      ignoreDeprecations: '6.0',
    },
  },
});
