// The installed declarations, as the oldest and the newest compiler see them.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { mistakes, prelude } from '../first-mistakes.fixture.js';
import { install, sh } from '../install.fixture.js';
import { check, folderAmongTools, tool } from './project.fixture.js';

const folder = folderAmongTools();
beforeAll(() => install(folder, inject('tarball'), 'inversify@8.3.0'));
afterAll(() => rmSync(folder, { recursive: true }));

const s3 = createRequire(import.meta.url)('@aws-sdk/client-s3') as object;
const commands = Object.keys(s3).filter((name) => /^\w+Command$/.test(name));

describe.each(['ts59', 'ts7'])('%s', (compiler) => {
  /** Compiles one program to main.js, and gives each error as its lines. */
  function errorsIn(source: string): string[][] {
    const compilerOptions = {
      strict: true,
      skipLibCheck: true,
      module: 'nodenext',
      types: ['node'],
      declaration: true,
    };
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: ['main.ts'] }),
    );
    writeFileSync(join(folder, 'main.ts'), source);
    const { stdout, stderr } = spawnSync(process.execPath, [tool(`${compiler}/bin/tsc`)], {
      cwd: folder,
      encoding: 'utf8',
    });
    return (stdout + stderr)
      .split(/^(?=\S)/m)
      .filter(Boolean)
      .map((error) => error.split('\n'));
  }

  test('each first mistake gets its sentence in the first lines', () => {
    const errors = errorsIn(prelude + mistakes.map(([code]) => `${code};`).join('\n'));
    expect(errors.map((lines) => lines.slice(0, 3).join())).toEqual(
      mistakes.map(([, words]): unknown => expect.stringContaining(words)),
    );
  });

  test('a detached of() of a large set can be exported, and a set may have a label', () => {
    const names = Array.from({ length: 100 }, (_, at) => `Command${at}`);
    const source = `${prelude}
      ${names.map((name) => `export class ${name} { static verb = 'GET'; is${name} = true; }`).join('\n')}
      const labelled = Object.assign(family('many').with({ ${names.join()} }), { label: 'plugin' });
      export const { of } = bindDescriptors(new Container(), labelled);`;
    expect(errorsIn(source)).toEqual([]);
  });

  test('sets, registries and generic helpers can be exported, in text that grows with the models', () => {
    const statics = Array.from(
      { length: 25 },
      (_, at) =>
        `static find${at}<M extends Model>(this: Newable<M>, query?: Query): Promise<M[]> { return Promise.resolve(query ? [new this()] : []); }`,
    );
    writeFileSync(
      join(folder, 'model.ts'),
      `import type { Newable } from 'inversify';
      interface Query { limit?: number }
      export abstract class Model { id = 0; ${statics.join('\n')} }`,
    );
    const textFor = (count: number): number => {
      const names = Array.from({ length: count }, (_, at) => `Model${1000 + at}`);
      const source = check('exports.ts')
        .replace(
          '/* classes */',
          names
            .map((name) => `export class ${name} extends Model { is${name} = true; }`)
            .join('\n'),
        )
        .replace('/* alone */', names.join())
        .replace('/* injected */', names.map((name) => `${name}: injected(${name})`).join());
      expect(errorsIn(source)).toEqual([]);
      return readFileSync(join(folder, 'main.d.ts'), 'utf8').length;
    };
    expect(textFor(300)).toBeLessThanOrEqual(10 * textFor(30));
  }, 300_000);

  test("of(Class) is exact for each of S3's commands", () => {
    expect(commands.length).toBeGreaterThan(110);
    const source = check('s3.ts')
      .replace('/* members */', commands.map((name) => `${name}: s3.${name},`).join('\n'))
      .replace(
        '/* look-ups */',
        commands.map((name) => `same(commands.of(s3.${name}).type, s3.${name}, true);`).join('\n'),
      );
    expect(errorsIn(source)).toEqual([]);
    expect(sh(folder, process.execPath, 'main.js')).toBe('ok\n');
  });
});
