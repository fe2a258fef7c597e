import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { install, root, scratch, sh } from '../install.fixture.js';
import { inBrowser } from './browser.fixture.js';
import { swc, toEs5 } from './compilers.fixture.js';
import { tool } from './project.fixture.js';
import { inWorkerd } from './workerd.fixture.js';

const runtimes = {
  'Node 20.19': tool('node20/bin/node'),
  'Node 22': tool('node22/bin/node'),
  'Node 24': tool('node24/bin/node'),
  Bun: tool('bun/bin/bun.exe'),
};
const expected = JSON.stringify([
  7,
  9,
  'NO_DESCRIPTOR',
  'NOT_STARTED',
  ['Woof!', 'Meow!', 'Blub'],
  2,
  false,
  7,
  '{"type":"dog","name":"Zoë"}',
  true,
  'DECODE_FAILED',
  '{"type":"thread","author_name":"Ann","size":{"lines":2},"replies":[]}',
]);

const work = scratch();
afterAll(() => rmSync(work, { recursive: true }));

describe.each(['8.3.0', '7.11.0'])('Inversify %s', (version) => {
  const folder = join(work, version);
  const node = (...args: string[]) => sh(folder, process.execPath, ...args).trim();

  /** Type-checks with the library's declarations included, and emits code and declarations. */
  function tsc(compiler: string, files: string[], options: object): void {
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      declaration: true,
      target: 'es2022',
      lib: ['esnext', 'dom'],
      types: [],
      module: 'nodenext',
      rewriteRelativeImportExtensions: true,
      rootDir: '.',
      outDir: 'out',
      ...options,
    };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }));
    node(tool(`${compiler}/bin/tsc`));
  }

  beforeAll(() => {
    mkdirSync(folder);
    install(folder, inject('tarball'), `inversify@${version}`, 'valibot@1.6.0');
    cpSync(join(root, 'test/consumer'), folder, { recursive: true });
    tsc('ts6', ['none.ts', 'legacy.ts', 'ambient.ts'], { experimentalDecorators: true });
  });

  test.each(Object.entries(runtimes))('runs on %s', (_, runtime) => {
    for (const file of ['out/none.js', 'out/legacy.js', 'plain.js'])
      expect(sh(folder, runtime, file).trim()).toBe(expected);
    expect(sh(folder, runtime, 'out/ambient.js')).toBe('Purr Meow!\n');
  });

  test.each(['Node 22', 'Node 24', 'Bun'] as const)('runs unbuilt on %s', (name) => {
    expect(sh(folder, runtimes[name], 'none.ts').trim()).toBe(expected);
  });

  describe.each(['ts59', 'ts6', 'ts7'])('compiler %s', (compiler) => {
    test.each([
      ['nodenext', { module: 'nodenext' }],
      ['bundler', { module: 'esnext', moduleResolution: 'bundler' }],
    ])('with %s resolution', (resolution, options) => {
      const outDir = `${compiler}-${resolution}`;
      // One resolution also covers emitDecoratorMetadata, and the other its absence.
      tsc(compiler, ['legacy.ts'], {
        ...options,
        outDir,
        experimentalDecorators: true,
        emitDecoratorMetadata: resolution === 'nodenext',
      });
      tsc(compiler, ['standard.ts', 'none.ts', 'ambient.ts'], { ...options, outDir });
      for (const style of ['legacy', 'standard', 'none'])
        expect(node(`${outDir}/${style}.js`)).toBe(expected);
      const declarations = readFileSync(join(folder, outDir, 'zoo.d.ts'), 'utf8');
      expect(declarations).toContain('export declare const cats');
      expect(declarations).not.toMatch(/\bany\b|node_modules/);
      const requests = readFileSync(join(folder, outDir, 'requests.d.ts'), 'utf8');
      expect(requests).toMatch(/const create: \(name: string\) => Promise<Parrot>/);
      expect(requests).not.toMatch(/\bany\b|node_modules/);
      // Neither a schema's type nor one of the library's unnamed types is spelt out.
      const dataClasses = readFileSync(join(folder, outDir, 'notes.d.ts'), 'utf8');
      expect(dataClasses).toMatch(/DataClass<\{\s*authorName: string;\s*\}/);
      expect(dataClasses).not.toMatch(/\bany\b|node_modules|~standard|Schema</);
      expect(dataClasses.length).toBeLessThan(1500);
    });
  });

  test.each(['legacy', 'standard', 'none'])('esbuild, minified, with decorators: %s', (style) => {
    const outfile = join(folder, `esbuild/${style}.mjs`);
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: style === 'legacy' } };
    buildSync({
      entryPoints: [join(folder, `${style}.ts`)],
      outfile,
      bundle: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      tsconfigRaw,
    });
    expect(node(outfile)).toBe(expected);
  });

  test('SWC, with legacy decorators', () => {
    mkdirSync(join(folder, 'swc'));
    for (const name of ['legacy', 'notes', 'program', 'requests', 'zoo']) {
      const code = swc(readFileSync(join(folder, `${name}.ts`), 'utf8'), 'es2022');
      writeFileSync(join(folder, `swc/${name}.js`), code.replaceAll(/\.ts(?=['"])/g, '.js'));
    }
    expect(node('swc/legacy.js')).toBe(expected);
  });

  test("an optional parameter survives SWC's minifier with @optional() or a list", () => {
    const code = swc(readFileSync(join(folder, 'optional.ts'), 'utf8'), 'es2022', true);
    writeFileSync(join(folder, 'optional.min.js'), code);
    expect(JSON.parse(node('optional.min.js'))).toEqual(['postgres', 'postgres', 'NOT_INJECTABLE']);
  });

  test.each(Object.entries(toEs5))(
    'descriptor classes that %s compiled to ES5',
    (name, compile) => {
      const code = compile(readFileSync(join(folder, 'inheritance.ts'), 'utf8'));
      expect(code).not.toMatch(/\bclass \w+ (extends|\{)/);
      writeFileSync(join(folder, `es5-${name}.js`), code);
      expect(JSON.parse(node(`es5-${name}.js`))).toEqual([
        'Woof',
        'postgres',
        'postgres',
        'in-memory',
        // tsc makes a parameter with a default look required, and then Inversify refuses it too.
        name === 'tsc' ? 'NOT_INJECTABLE' : 'Rex',
      ]);
    },
  );

  test('runs on Cloudflare Workers', () => {
    expect(inWorkerd(folder)).toContain(expected);
  });

  test('runs in Chromium, minified by Vite, where eval is forbidden', async () => {
    expect(await inBrowser(folder)).toEqual({ printed: expected, evalIsBlocked: true });
  });
});
