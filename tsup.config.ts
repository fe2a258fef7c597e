import { defineConfig } from 'tsup';

/**
 * Properties that only core's own internals have. A consumer's minifier cannot know that, so they
 * are shortened here. None may be a name that Inversify, the language or a user's object is asked
 * for; `npm run test:built` runs every test against the result.
 */
const internal = `awaitedBy begin boundAs build builds byName byType cell chain container
  fail findRecipe forget inherited internals madeFrom make mark names needs own owns recipe
  registries resolver retire roster rosters sets source tick time veto visible waiters`.split(
  /\s+/,
);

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
  minifySyntax: true,
  esbuildOptions(options) {
    options.mangleProps = new RegExp(`^(${internal.join('|')})$`);
  },
  removeNodeProtocol: false,
  // The other entries reach core by the package's own name, as a consumer does.
  external: ['inversify-companion'],
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
});
