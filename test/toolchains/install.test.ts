// The README's first commands, under each major version of npm.
import { appendFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, inject, test, vi } from 'vitest';
import { install, root, runBothWays, scratch, sh } from '../install.fixture.js';
import { firstScreen, read } from '../snippets.fixture.js';
import { tool } from './project.fixture.js';

vi.setConfig({ testTimeout: 600_000 });

const NPM = { 10: '10.9.11', 11: '11.21.3', 12: '12.2.3' };
type Major = keyof typeof NPM;

const work = scratch();
const repository = join(work, 'repository');
afterAll(() => rmSync(work, { recursive: true }));

// A repository of the working tree, so that uncommitted changes are tested too.
beforeAll(() => {
  sh(work, 'git', 'init', '--quiet', repository);
  const places = ['--git-dir', join(repository, '.git'), '--work-tree', root];
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  sh(root, 'git', ...places, 'add', '--all');
  sh(root, 'git', ...places, ...author, 'commit', '--quiet', '--message', 'Snapshot');
});

beforeAll(() => {
  for (const [major, version] of Object.entries(NPM)) {
    const folder = join(work, `npm${major}`);
    mkdirSync(folder);
    install(folder, `npm@${version}`);
    symlinkSync(tool('node24/bin/node'), join(folder, 'node_modules/.bin/node'));
  }
});

/** Runs a command line with Node 24 and that npm, and with nothing of the npm that runs the tests. */
function typed(major: Major, folder: string, line: string): string {
  const path = `PATH=${join(work, `npm${major}/node_modules/.bin`)}:${process.env.PATH}`;
  const unset = Object.keys(process.env).filter((name) =>
    /^npm_(?!config_(registry|cache)$)/.test(name),
  );
  return sh(folder, 'env', ...unset.flatMap((name) => ['-u', name]), path, 'sh', '-c', line);
}

function emptyProject(name: string): string {
  const folder = join(work, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

const readme = read('README.md');
const installLine = (/^npm install .*$/m.exec(readme)?.[0] ?? '').replace(
  '<URL of this repository>',
  pathToFileURL(repository).href,
);

test.each([10, 11, 12] as const)("npm %i installs with the README's line", (major) => {
  const folder = emptyProject(`from-git-${major}`);
  expect(typed(major, folder, 'npm --version').trim()).toBe(NPM[major]);
  typed(major, folder, installLine);
  expect(runBothWays(folder, firstScreen())).toEqual(['ok\n', 'ok\n']);
  expect(runBothWays(folder, read('examples/animals/main.ts'))).toEqual([
    expect.stringContaining('Rex (tag 1) says Woof!'),
    expect.stringContaining('Rex (tag 1) says Woof!'),
  ]);
});

test("npm 12 installs again from the lock file, once .npmrc has the README's setting", () => {
  const folder = emptyProject('again');
  typed(12, folder, installLine);
  expect(() => typed(12, folder, 'npm ci')).toThrow('EALLOWGIT');
  appendFileSync(join(folder, '.npmrc'), /`(\S+)` in your `\.npmrc`/.exec(readme)?.[1] ?? '');
  typed(12, folder, 'npm ci');
  expect(runBothWays(folder, firstScreen())).toEqual(['ok\n', 'ok\n']);
});

test('npm 12 installs the tarball with no setting', () => {
  const folder = emptyProject('from-tarball');
  typed(12, folder, `npm install ${inject('tarball')}`);
  expect(runBothWays(folder, firstScreen())).toEqual(['ok\n', 'ok\n']);
});

test('under npm 12, a fresh clone runs the example, and then packs', () => {
  const clone = join(work, 'clone');
  sh(work, 'git', 'clone', '--quiet', repository, clone);
  expect(typed(12, clone, 'npm start')).toContain('Rex (tag 1) says Woof!');
  expect(typed(12, clone, 'npm pack --dry-run 2>&1')).toContain('dist/index.d.ts');
});
