import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as core from 'inversify-companion';
import * as json from 'inversify-companion/json';
import * as statics from 'inversify-companion/statics';
import * as testing from 'inversify-companion/testing';
import { expect, test } from 'vitest';
import { compile } from './compile.fixture.js';
import { root } from './install.fixture.js';
import { blocksIn, read, withAssertions } from './snippets.fixture.js';

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file))
    .map((file) => `${folder}/${file}`);
const pages = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /^[\w-]+\.md$/)];
const packages = ['core', 'json', 'statics', 'testing'];
const exportsOf = (name: string) =>
  Array.from(read(`packages/${name}/src/index.ts`).matchAll(/export (type )?\{(.*?)\}/gs)).flatMap(
    ([, kind = '', names = '']) =>
      names
        .split(',')
        .map((each) => each.trim())
        .filter(Boolean)
        .map((each) => kind + each),
  );

// Examples in doc comments leave out their imports.
const prelude = [
  "import { Container, ContainerModule, inject, type Newable } from 'inversify';",
  "import { z } from 'zod';",
  ...packages.map(
    (name) =>
      `import { ${exportsOf(name).join(', ')} } from 'inversify-companion${name === 'core' ? '' : `/${name}`}';`,
  ),
].join('\n');

/** A page is one program, in which later snippets build on earlier ones. But a snippet that begins with a file's name is that file. */
function programsIn(page: string) {
  const nameOf = (code: string) => /^\/\/ (\w+\.ts)\n/.exec(code)?.[1] ?? page;
  const blocks = blocksIn(read(page));
  return [...new Set(blocks.map(nameOf))].map(
    (name) => [name, blocks.filter((code) => nameOf(code) === name).join('\n')] as const,
  );
}

const programs = [
  ...pages
    // They need the frameworks, so test/toolchains runs them.
    .filter((page) => !['docs/frameworks.md', 'docs/storage.md'].includes(page))
    .flatMap(programsIn),
  ...[...packages, 'errors']
    .flatMap((name) => filesIn(`packages/${name}/src`, /\.ts$/))
    .flatMap((file) =>
      blocksIn(read(file).replace(/^ *\* ?/gm, '')).map(
        (code, index) => [`${file}, example ${index + 1}`, `${prelude}\n${code}`] as const,
      ),
    ),
];
const compiled = compile(
  'docs',
  Object.fromEntries(programs.map(([title, code]) => [title, withAssertions(code)])),
);

test.each(programs)('%s compiles, and gives the results that it shows', async (title, code) => {
  expect(compiled.get(title)?.errors).toEqual([]);
  if (/\/\/ (=>|throws) /.test(code)) await import(compiled.get(title)?.path ?? '');
});

test('the reference has every export and every error code', () => {
  const codes =
    /type ErrorCode =(.*?);/s.exec(read('packages/errors/src/error.ts'))?.[1]?.match(/[A-Z_]+/g) ??
    [];
  const names = packages.flatMap(exportsOf).map((name) => name.replace('type ', ''));
  expect(names).toEqual(
    expect.arrayContaining(Object.keys({ ...core, ...json, ...statics, ...testing })),
  );
  expect(codes).toContain('CYCLE');
  expect(
    [...codes, ...names].filter(
      (name) => !new RegExp(`\`${name}\\b`).test(read('docs/reference.md')),
    ),
  ).toEqual([]);
});

test.each(pages)('every link in %s leads somewhere', (page) => {
  const broken = Array.from(read(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g)).filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(root, target))) return true;
      const slugs = () =>
        read(target)
          .match(/^#+ .*/gm)
          ?.map((line) =>
            line
              .replace(/^#+ /, '')
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
      return anchor !== undefined && !slugs()?.includes(anchor);
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
