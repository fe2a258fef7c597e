import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { install, sh } from '../install.fixture.js';
import { folderAmongTools, sectionOf, tool } from './project.fixture.js';

const configurations = {
  '7.11.0': "module.exports = { preset: 'ts-jest' };",
  '8.3.0': /```js\n(.*?)```/s.exec(sectionOf('Jest'))?.[1] ?? '',
};

describe.each(Object.entries(configurations))(
  'a CommonJS project on Inversify %s',
  (version, configuration) => {
    const folder = folderAmongTools();
    const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
    const node = (...args: string[]) => sh(folder, process.execPath, ...args);
    beforeAll(() => {
      install(folder, inject('tarball'), `inversify@${version}`);
      write('package.json', '{ "private": true }');
    });
    afterAll(() => rmSync(folder, { recursive: true }));

    test('runs under ts-jest', () => {
      const compilerOptions = {
        module: 'commonjs',
        target: 'es2022',
        strict: true,
        experimentalDecorators: true,
        types: ['jest'],
      };
      write('tsconfig.json', JSON.stringify({ compilerOptions }));
      write('jest.config.js', configuration);
      copyFileSync(join(import.meta.dirname, 'checks/jest.ts'), join(folder, 'dog.test.ts'));
      const result: unknown = JSON.parse(node(tool('jest/bin/jest.js'), '--json', '--no-cache'));
      expect(result).toMatchObject({ success: true, numPassedTests: 2 });
    });

    test('lets Jest and sinon mock the descriptor of a class alone', () => {
      write('jest.config.js', configuration);
      copyFileSync(join(import.meta.dirname, 'checks/mocks.cjs'), join(folder, 'mocks.spec.js'));
      const result: unknown = JSON.parse(node(tool('jest/bin/jest.js'), '--json', 'mocks.spec'));
      rmSync(join(folder, 'mocks.spec.js'));
      expect(result).toMatchObject({ success: true, numPassedTests: 4 });
    });

    test('gets one copy by require and by import, under Node and when bundled', () => {
      const names = ['', '/json', '/statics', '/testing'].map(
        (path) => `'inversify-companion${path}'`,
      );
      const pairs = names.map((name) => `[require(${name}), await import(${name})]`);
      write(
        'both.js',
        `(async () => console.log([${pairs.join()}].every(([a, b]) => Object.keys(b).every((key) => a[key] === b[key]))))();`,
      );
      buildSync({
        absWorkingDir: folder,
        entryPoints: ['both.js'],
        outfile: 'bundled.js',
        bundle: true,
        platform: 'node',
      });
      expect([node('both.js'), node('bundled.js')]).toEqual(['true\n', 'true\n']);
    });

    test('has one set of types, whichever way a file imports them', () => {
      write(
        'source.mts',
        "import { provide } from 'inversify-companion'; export const source = provide([], () => ({ type: Date }));",
      );
      write(
        'user.cts',
        "import { family } from 'inversify-companion'; import { source } from './source.mjs'; family('a').with({ date: [Date, source] });",
      );
      expect(
        node(
          tool('ts59/bin/tsc'),
          ...'--strict --noEmit --module nodenext --types node user.cts'.split(' '),
        ),
      ).toBe('');
    });
  },
);
