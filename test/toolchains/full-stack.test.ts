// The application of docs/full-stack.md, installed outside the checkout, built and driven as its users would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { launchChromium } from '../chromium.fixture.js';
import { install, scratch, sh } from '../install.fixture.js';
import { read } from '../snippets.fixture.js';
import { applicationFiles, check, tool, writeFiles } from './project.fixture.js';

const folder = scratch();
const node = (...args: string[]) => sh(folder, process.execPath, ...args);
const generate = (...args: string[]) => node('--import', 'tsx', 'json-types.mts', ...args);
const NEXT = join(folder, 'node_modules/next/dist/bin/next');
const MINUTES = 60_000;

function edit(path: string, from: string, to: string): void {
  const text = applicationFiles.get(path) ?? '';
  expect(text).toContain(from);
  writeFiles(folder, [[path, text.replace(from, to)]]);
  onTestFinished(() => writeFiles(folder, [[path, text]]));
}

/** What a new Next.js project has, and what the page says to install, in the versions that are pinned here. */
function packages(): string[] {
  const pinned = ['test/package.json', 'test/toolchains/package.json'].reduce<
    Record<string, string>
  >(
    (all, file) => ({
      ...all,
      ...(JSON.parse(read(file)) as { devDependencies: object }).devDependencies,
    }),
    {},
  );
  const listed =
    read('docs/full-stack.md').match(/(?<=^npm install (--save-dev )?)[\w@].*/gm) ?? [];
  return ['next react react-dom typescript @types/node @types/react @types/react-dom', ...listed]
    .flatMap((line) => line.split(' '))
    .map((name) => `${name}@${pinned[name] ?? expect.fail(`${name} is not pinned.`)}`);
}

beforeAll(() => {
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  install(folder, inject('tarball'), 'inversify@8.3.0', ...packages());
  writeFiles(folder, [
    ...applicationFiles,
    ['app/layout.tsx', check('layout.tsx')],
    ['mistakes.ts', check('full-stack.ts')],
    [
      'tsconfig.json',
      JSON.stringify({
        compilerOptions: { strict: true, target: 'es2022', moduleResolution: 'bundler' },
      }),
    ],
  ]);
  generate();
});
afterAll(() => rmSync(folder, { recursive: true }));

/** Starts Next.js on an empty database, and opens its page. */
async function open(command: 'start' | 'dev'): Promise<Page> {
  rmSync(join(folder, 'data'), { recursive: true, force: true });
  const { NODE_ENV, ...env } = process.env;
  const server = spawn(
    process.execPath,
    [NEXT, command, '--hostname', '127.0.0.1', '--port', '0'],
    { cwd: folder, env },
  );
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (data) => (output += String(data)));
  const browser = await launchChromium();
  const errors: unknown[] = [];
  onTestFinished(async () => {
    await browser.close();
    if (server.kill()) await once(server, 'exit');
    expect(errors, output).toEqual([]);
  });
  await expect.poll(() => output, { timeout: MINUTES }).toContain('Ready');
  const page = await browser.newPage();
  page.setDefaultTimeout(2 * MINUTES);
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(/http:\/\/127\S+/.exec(output)?.[0] ?? '', { waitUntil: 'networkidle' });
  return page;
}

async function submit(page: Page, side: string, cents: string): Promise<void> {
  await page.getByLabel('Side').fill(side);
  await page.getByLabel('Cents').fill(cents);
  await page.getByRole('button', { name: 'Save' }).click();
}

const texts = (page: Page, selector: string) =>
  expect.poll(
    async () =>
      (await page.locator(selector).allTextContents()).map((text) =>
        text.replace(/\s+/g, ' ').trim(),
      ),
    { timeout: 2 * MINUTES },
  );

async function drive(page: Page): Promise<void> {
  await submit(page, '3', '0');
  await texts(page, 'label').toEqual(['Side', 'Cents Too cheap', 'Made']);
  await submit(page, '-1', '5');
  await texts(page, 'label').toEqual(['Side Too small', 'Cents', 'Made']);
  await submit(page, '3', '5');
  await texts(page, 'main > p').toEqual(['Area 9 for 5 cents Quote']);
  await page.getByRole('button', { name: 'Quote' }).click();
  const both = ['Area 9 for 5 cents Quote', 'Area 9 for 900 cents Quote'];
  await texts(page, 'main > p').toEqual(both);
  await page.reload({ waitUntil: 'networkidle' });
  await texts(page, 'main > p').toEqual(both);
}

test('it has no cast and no any', () => {
  expect(applicationFiles.size).toBeGreaterThan(8);
  expect([...applicationFiles.values()].join()).not.toMatch(/\bas\b|\bany\b|@ts-|\w!/);
});

test('--check fails once the generated file is stale', () => {
  generate('--check');
  edit('lib/figures.ts', 'colour:', 'color:');
  expect(() => generate('--check')).toThrow('figures.generated.ts is stale');
});

test(
  'it works after next build, which also checks its types',
  { timeout: 10 * MINUTES },
  async () => {
    sh(folder, 'env', '-u', 'NODE_ENV', process.execPath, NEXT, 'build');
    node(tool('ts7/bin/tsc'), '--noEmit', '--incremental', 'false');
    const page = await open('start');
    await drive(page);
    await page.getByLabel('Made').fill('2030-01-31');
    await submit(page, '1', '2');
    await texts(page, 'main > p').toContain('Area 1 for 2 cents 2030-01-31 Quote');
  },
);

test('and in next dev, also after a class is edited', { timeout: 10 * MINUTES }, async () => {
  const page = await open('dev');
  await drive(page);
  edit('lib/figures.ts', 'this.side ** 2', 'this.side * 10');
  await texts(page, 'main > p').toEqual([
    'Area 30 for 5 cents Quote',
    'Area 30 for 900 cents Quote',
  ]);
  await submit(page, '2', '7');
  await texts(page, 'main > p').toContain('Area 20 for 7 cents Quote');
  await page.getByRole('button', { name: 'Quote' }).last().click();
  await texts(page, 'main > p').toContain('Area 20 for 2000 cents Quote');
});
