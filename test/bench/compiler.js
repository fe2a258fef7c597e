import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const here = fileURLToPath(new URL('.', import.meta.url));
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');

const classes = `
import { Container } from 'inversify';
import { bindDescriptors, family, type Contract, type TypeDescriptor } from 'inversify-companion';
abstract class Base { id = 0; }
interface Described<T> extends TypeDescriptor<T> { readonly label: string }
${lines(
  1000,
  (n) => `class C${n} extends Base { p${n} = ${n}; }
class D${n} implements Described<C${n}> { readonly type = C${n}; readonly label = '${n}'; create(): C${n} { return new C${n}(); } }`,
)}
`;
const lookUps = `
interface Things extends Contract<Base> { readonly label: string; create(): this['T'] }
const things = bindDescriptors(new Container(), family<Things>('things').with({
${lines(1000, (n) => `m${n}: [C${n}, D${n}],`)}
}));
${lines(100, (n) => `things.of(C${n * 10}).create().p${n * 10};`)}
`;

const keys = [...'abcdefgh'];
const typeOf = (key) => (key < 'e' ? 'string' : 'number');
const fields = `{ ${keys.map((key) => `${key}$: z.${typeOf(key)}()`).join(', ')} }`;
const create = `(f) => new C$(${keys.map((key) => `f.${key}$`).join(', ')})`;

const use = `new C$({ ${keys.map((key) => `${key}$: ${typeOf(key) === 'string' ? "''" : 0}`).join(', ')} }).a$.length;`;

/** 300 classes of 8 fields, each with the descriptor that `template` gives. `$` is its number. */
const described = (template) => `
import { jsonDescriptor, type JsonDescriptor } from 'inversify-companion/json';
import { z } from 'zod';
${lines(300, (n) =>
  `class C$ { constructor(${keys.map((key) => `readonly ${key}$: ${typeOf(key)}`).join(', ')}) {} }
${template}`.replaceAll('$', n),
)}`;

const dataClasses = `
import { dataClass } from 'inversify-companion/json';
import { z } from 'zod';
${lines(300, (n) => `export class C$ extends dataClass(${fields}) {}\n${use}`.replaceAll('$', n))}`;

const effectFields = fields
  .replaceAll('z.string()', 'Schema.String')
  .replaceAll('z.number()', 'Schema.Number');
const effectClasses = `
import { Schema } from 'effect';
${lines(300, (n) => `export class C$ extends Schema.Class<C$>('C$')(${effectFields}) {}\n${use}`.replaceAll('$', n))}`;

/** The wall time of a whole `tsc` run, which must succeed. */
function typeCheck(source) {
  const folder = mkdtempSync(join(here, '../node_modules/.bench-'));
  try {
    writeFileSync(join(folder, 'main.mts'), source);
    const options =
      '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --lib es2022,dom main.mts';
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    const began = process.hrtime.bigint();
    execFileSync(process.execPath, [tsc, ...options.split(' ')], {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    });
    return { ns: Number(process.hrtime.bigint() - began) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function sizeOf(contents, plugins = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // From the source, where JSON Schema has a folder of its own.
    tsconfig: join(here, '../../tsconfig.json'),
    plugins,
  });
  return { bytes: gzipSync(outputFiles[0].contents).length };
}

const FIRST = "export { bindDescriptors, family } from 'inversify-companion';";
const CODEC = `${FIRST} export { dataClass, jsonCodec } from 'inversify-companion/json';`;
const INVERSIFY = "export { Container, inject, injectable } from 'inversify';";
const withoutJsonSchema = {
  name: 'without JSON Schema',
  setup: ({ onResolve }) =>
    onResolve({ filter: /json-schema/ }, () => ({ path: 'left-out', external: true })),
};

export default {
  classes: () => typeCheck(classes),
  set: () => typeCheck(classes + lookUps),
  byFields: () =>
    typeCheck(
      described(`export const d$ = jsonDescriptor(C$, { fields: ${fields}, create: ${create} });`),
    ),
  byHand: () =>
    typeCheck(
      described(`const s$ = z.object(${fields});
export const d$: JsonDescriptor<C$, z.infer<typeof s$>> = {
  type: C$, schema: s$, decode: ${create}, encode: (v) => ({ ${keys.map((key) => `${key}$: v.${key}$`).join(', ')} }),
};`),
    ),
  dataClasses: () => typeCheck(dataClasses),
  effectClasses: () => typeCheck(effectClasses),
  size: () => sizeOf(FIRST),
  shipped: () => sizeOf(FIRST + INVERSIFY),
  codecShipped: () => sizeOf(CODEC + INVERSIFY),
  codecSize: () => sizeOf(CODEC),
  bareCodecSize: () => sizeOf(CODEC, [withoutJsonSchema]),
};
