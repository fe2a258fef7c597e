import { rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const entry = {
  index: 'packages/core/src/index.ts',
  json: 'packages/json/src/index.ts',
  statics: 'packages/statics/src/index.ts',
  testing: 'packages/testing/src/index.ts',
};

/** The CommonJS entries borrow the one set of declarations, so that a program never has two `Family` types. */
function writeCommonJsTypes({ outDir = 'dist' }: Options): Promise<void> {
  for (const name of Object.keys(entry)) {
    const text = `// @ts-ignore -- with "module": "node16", TypeScript does not know that only types cross here\nexport * from './${name}.js';\n`;
    writeFileSync(`${outDir}/${name}.d.cts`, text);
  }
  return Promise.resolve();
}

// Node and bundlers take the ES modules for `require` too. CommonJS is for loaders such as Jest's.
export default defineConfig((given) => {
  const shared: Options = {
    entry,
    target: 'es2022',
    splitting: true,
    sourcemap: true,
    removeNodeProtocol: false,
    // The other entries reach core by the package's own name, as a consumer does.
    external: ['inversify-companion'],
  };
  // Every install from git waits for this, so it leaves the checking to `npm run typecheck`.
  const compilerOptions = {
    noCheck: true,
    lib: ['es2023', 'esnext.disposable'],
    ignoreDeprecations: '6.0',
  };
  rmSync(given.outDir ?? 'dist', { recursive: true, force: true });
  return [
    { ...shared, format: 'esm', dts: { compilerOptions } },
    { ...shared, format: 'cjs', onSuccess: () => writeCommonJsTypes(given) },
  ];
});
