import { createRequire } from 'node:module';
import type ts from 'typescript';

// These are installed for the matrix alone, so the type checker and the linter do not see them.
const require = createRequire(import.meta.url);
type Transformer = { transformSync(source: string, options: object): { code: string } };

export function swc(source: string, target: string, minify = false): string {
  const jsc = {
    target,
    ...(minify && { minify: { compress: true, mangle: true } }),
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true },
  };
  return (require('@swc/core') as Transformer).transformSync(source, { jsc, minify }).code;
}

function tsc(source: string, target: 'ES5' | 'ES2022'): string {
  const { transpileModule, ModuleKind, ScriptTarget } = require('ts59') as typeof ts;
  const compilerOptions = {
    target: ScriptTarget[target],
    module: ModuleKind.ES2022,
    experimentalDecorators: true,
  };
  return transpileModule(source, { compilerOptions }).outputText;
}

export const toEs5: Record<string, (source: string) => string> = {
  SWC: (source) => swc(source, 'es5'),
  tsc: (source) => tsc(source, 'ES5'),
  Babel: (source) =>
    (require('@babel/core') as Transformer).transformSync(tsc(source, 'ES2022'), {
      configFile: false,
      presets: [[require('@babel/preset-env'), { targets: 'ie 11', modules: false }]],
    }).code,
};
