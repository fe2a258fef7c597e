import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocksIn, read } from '../snippets.fixture.js';

export const tool = (path: string) => join(import.meta.dirname, 'node_modules', path);

/** An empty folder, from which the tools that are installed here can be imported. */
export function folderAmongTools(): string {
  const parent = join(import.meta.dirname, '.generated');
  mkdirSync(parent, { recursive: true });
  return mkdtempSync(join(parent, 'project-'));
}

const sections = ['frameworks', 'storage'].flatMap((page) =>
  read(`docs/${page}.md`).split(/^## /m),
);

export function sectionOf(title: string): string {
  const found = sections.find((section) => section.startsWith(`${title}\n`));
  if (!found) throw new Error(`No recipe has the title "${title}".`);
  return found;
}

/** The frameworks page's first program, and then that of one section. */
export const recipeFor = (title: string): string =>
  blocksIn((sections[0] ?? '') + sectionOf(title)).join('\n');

/** The files of docs/full-stack.md. Each block names its own in its first line. */
export const applicationFiles = new Map(
  Array.from(
    read('docs/full-stack.md').matchAll(/^```tsx\n\/\/ (\S+)\n(.*?)^```/gms),
    ([, path = '', text = '']) => [path, text],
  ),
);

export function writeFiles(folder: string, files: Iterable<readonly [string, string]>): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export const check = (name: string): string =>
  readFileSync(join(import.meta.dirname, 'checks', name), 'utf8');
