import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type * as Inversify from 'inversify';
import { expect } from 'vitest';
import { root } from './install.fixture.js';

/** All the code behind these packages, as one module that exports what they export. */
export function bundleOf(...packages: string[]): string {
  const contents = packages.map((name) => `export * from '${name}';`).join('\n');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    write: false,
  });
  return outputFiles[0]?.text ?? '';
}

/** Imports code as a module of its own. */
export async function importCopy<Module>(name: string, code: string): Promise<Module> {
  const folder = join(root, 'test/.generated/copies');
  mkdirSync(folder, { recursive: true });
  const path = join(folder, `${name.replace(/\W+/g, '-')}.mjs`);
  writeFileSync(path, code);
  return (await import(path)) as Module;
}

/** A container of an Inversify in whose code a word, or each match of a pattern, is replaced. */
export async function alteredContainer(
  code: string,
  word: string | RegExp,
  replacement: string,
): Promise<Inversify.Container> {
  const pattern = typeof word === 'string' ? new RegExp(`(?<!\\w)${word}(?!\\w)`, 'g') : word;
  const altered = code.replace(pattern, replacement);
  expect(altered).not.toBe(code);
  const { Container } = await importCopy<typeof Inversify>(`inversify ${replacement}`, altered);
  const container = new Container();
  // The altered copy still works by itself.
  container.bind('db').toResolvedValue((url: string) => url, ['url']);
  container.bind('url').toConstantValue('postgres');
  expect(container.get('db')).toBe('postgres');
  return container;
}
