import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Container } from 'inversify';
import { expect, onTestFinished, test } from 'vitest';
import { loadPlugins, pipeline } from './host.js';

test('bad plugins are refused, and bad settings are found before any processor exists', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'plugins-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const plugin = (defaults: string) => `export default class {
    static description = '';
    static parameters() { return ${defaults}; }
    constructor() { throw new Error('created'); }
  }`;
  const files = {
    'a.mjs': 'export default 1',
    'b.mjs': plugin('{ size: "big" }'),
    'c.mjs': 'throw new Error("boom")',
    'good.mjs': plugin('{ size: 1 }'),
  };
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);

  const refused: string[] = [];
  const processors = await loadPlugins(new Container(), folder, (file) => refused.push(file));
  expect(refused).toEqual(['a.mjs', 'b.mjs', 'c.mjs']);
  expect(() =>
    pipeline(processors, [
      ['good', {}],
      ['good', { sise: 2 }],
    ]),
  ).toThrow('good takes size, not sise.');
  expect(() => pipeline(processors, [['good', {}]])).toThrow('created');
});
