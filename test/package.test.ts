import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { gzipSync } from 'node:zlib';
import { install, pack, root, runBothWays, scratch, sh } from './install.fixture.js';
import { firstScreen } from './snippets.fixture.js';

const folder = scratch();
beforeAll(() => {
  install(folder, pack(folder), 'inversify@8.3.0', 'valibot@1.6.0');
  cpSync(join(root, 'test/consumer'), folder, { recursive: true });
});
afterAll(() => rmSync(folder, { recursive: true }));

function bundle(contents: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['node:*'],
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

test('the first screen runs through import and through require', () => {
  expect(runBothWays(folder, firstScreen())).toEqual(['ok\n', 'ok\n']);
});

test.each(['js', 'cjs'])('a stack trace from dist/*.%s leads to the installed source', (ending) => {
  const script = `
    const load = (name) => import(\`./node_modules/inversify-companion/dist/\${name}.${ending}\`);
    const [{ family }, { anyOf }] = await Promise.all(['index', 'json'].map(load));
    for (const fail of [() => family(), () => anyOf()])
      try { fail(); } catch ({ stack }) { console.log(stack.split('\\n')[2]); }`;
  const frames = sh(
    folder,
    process.execPath,
    '--enable-source-maps',
    '--input-type=module',
    '-e',
    script,
  );
  const places = Array.from(frames.matchAll(/([^( ]+\.ts):(\d+):/g), ([, path = '', line]) => [
    path.split('node_modules/inversify-companion/')[1],
    readFileSync(path, 'utf8').split('\n')[Number(line) - 1],
  ]);
  expect(places).toEqual([
    ['packages/core/src/model/family.ts', expect.stringContaining("throw invalid('family()'")],
    ['packages/json/src/shapes/any-of.ts', expect.stringContaining("throw invalid('anyOf()'")],
  ]);
});

test('the source is shipped without its tests', () => {
  const files = readdirSync(join(folder, 'node_modules/inversify-companion/packages'), {
    recursive: true,
    encoding: 'utf8',
  });
  expect(files).toContain(join('json', 'src', 'codec.ts'));
  expect(files.filter((file) => /test\.|test-d|fixture|\.json$/.test(file))).toEqual([]);
});

test('the package brings no dependency but its peers', () => {
  const manifest: unknown = JSON.parse(
    readFileSync(join(folder, 'node_modules/inversify-companion/package.json'), 'utf8'),
  );
  expect(manifest).not.toHaveProperty('dependencies');
  expect(manifest).toHaveProperty('peerDependencies', {
    inversify: expect.any(String) as unknown,
    'reflect-metadata': expect.any(String) as unknown,
  });
});

test('importing changes no global', () => {
  const script = `
    const keys = () => [globalThis, Reflect, Object, Symbol].flatMap(Reflect.ownKeys).map(String);
    const before = keys();
    for (const path of ['', '/json', '/statics', '/testing']) await import('inversify-companion' + path);
    console.log(keys().filter((key) => !before.includes(key)));`;
  expect(sh(folder, process.execPath, '--input-type=module', '-e', script)).toBe('[]\n');
});

test('what is not imported costs nothing', () => {
  const first = bundle("export { bindDescriptors, family } from 'inversify-companion';");
  // Only to catch an accident, such as a bundled dependency. The benchmarks print the size.
  expect(gzipSync(first).length).toBeLessThanOrEqual(23_000);
  expect(first).toContain('NO_DESCRIPTOR');
  // A remedy may name a function that is left out. Only the function itself has its name as a whole string.
  const whole = bundle("export * from 'inversify-companion';");
  for (const text of [
    'START_FAILED',
    'STOP_FAILED',
    'INCOMPLETE_SET',
    'openGeneric',
    '"withDefaults()"',
    '"fromStatics()"',
  ])
    expect([text, first.includes(text), whole.includes(text)]).toEqual([text, false, true]);
  expect(bundle("export { jsonCodec } from 'inversify-companion/json';")).not.toMatch(
    /anyOf\(\)|mapOf\(\)|date-time/,
  );
  expect(bundle("export { CompanionError } from 'inversify-companion';").length).toBeLessThan(400);
});

test('minified, instances cross to a worker and back as their own classes', () => {
  const outfile = join(folder, 'worker.min.mjs');
  buildSync({
    entryPoints: [join(folder, 'worker.ts')],
    outfile,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
  });
  expect(readFileSync(outfile, 'utf8')).not.toMatch(/class Dog\b/);
  expect(JSON.parse(sh(folder, process.execPath, outfile))).toEqual({
    inWorker: [true, true],
    backHome: [true, true],
    text: '[{"type":"dog","name":"Rex"},{"type":"cat","name":"Tom"}]',
  });
});
