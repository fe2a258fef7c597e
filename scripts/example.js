// Runs examples/NAME/main.ts with the remaining arguments, in the folder that npm was called from.
import './setup.js';
import { existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const examples = new URL('../examples/', import.meta.url);
const mainOf = (name) => new URL(`${name}/main.ts`, examples);
const names = readdirSync(examples).filter((name) => existsSync(mainOf(name)));
const [name] = process.argv.splice(2, 1);

if (names.includes(name)) {
  const { register } = await import('tsx/esm/api');
  register({ tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)) });
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(mainOf(name).href);
} else {
  if (name !== undefined) console.error(`There is no example "${name}".`);
  console.error(`Usage: npm run example NAME [ARGS]\nExamples: ${names.join(', ')}`);
  process.exitCode = 2;
}
