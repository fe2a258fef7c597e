// Each recipe of docs/frameworks.md and docs/storage.md is compiled and run, with its file in checks/ appended to it.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { install, sh } from '../install.fixture.js';
import { check, folderAmongTools, recipeFor, tool } from './project.fixture.js';

const recipes = {
  tRPC: 'trpc',
  oRPC: 'orpc',
  NestJS: 'nest',
  Fastify: 'fastify',
  'Tools for language models': 'models',
  'Strict tool schemas': 'strict',
  MCP: 'mcp',
  TypeORM: 'typeorm',
  "Give TypeORM a family's entities": 'entities',
  Prisma: 'prisma',
  Immer: 'immer',
  Vue: 'vue',
  'Limits with other tools': 'limits',
};
const folder = folderAmongTools();
const node = (...args: string[]) => sh(folder, process.execPath, ...args);

function compile(...files: string[]): void {
  const options = '--strict --skipLibCheck --module nodenext --target es2023 --types node';
  node(
    tool('ts59/bin/tsc'),
    ...options.split(' '),
    '--experimentalDecorators',
    '--emitDecoratorMetadata',
    ...files,
  );
}

beforeAll(() => {
  install(folder, inject('tarball'), 'inversify@8.3.0');
  // Without this, it would call home.
  process.env.CHECKPOINT_DISABLE = '1';
  writeFileSync(join(folder, 'schema.prisma'), check('schema.prisma'));
  node(tool('prisma/build/index.js'), 'generate');
  for (const [title, name] of Object.entries(recipes))
    writeFileSync(
      join(folder, `${name}.ts`),
      recipeFor(title) + check('samples.ts') + check(`${name}.ts`),
    );
  compile(...Object.values(recipes).map((name) => `${name}.ts`));
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each(Object.entries(recipes))('the recipe works: %s', (_, name) => {
  expect(node(`${name}.js`)).toBe('ok\n');
});

test.each(['nest', 'fastify'])(
  "%s's document passes Redocly, and gives a client that narrows by tag",
  (name) => {
    node(`${name}.js`);
    // Without these, it would call home.
    process.env.REDOCLY_TELEMETRY = 'off';
    process.env.REDOCLY_SUPPRESS_UPDATE_NOTICE = 'true';
    node(tool('@redocly/cli/bin/cli.js'), 'lint', '--extends', 'spec', `${name}.json`);

    node(tool('openapi-typescript/bin/cli.js'), `${name}.json`, '--output', 'api.d.ts');
    writeFileSync(join(folder, 'client.ts'), check('client.ts'));
    compile('client.ts');
  },
);

test('Inversify 6 is told that it is not supported', () => {
  const program = `
    import { Container } from 'inversify6';
    import { bindDescriptors, family } from 'inversify-companion';
    try { bindDescriptors(new Container(), family('any').with({})); } catch (error) { console.log(error.code, error.message); }`;
  expect(node('--input-type=module', '-e', program)).toMatch(
    /^UNSUPPORTED_INVERSIFY Inversify 6 and earlier are not supported/,
  );
});
