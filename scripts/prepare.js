// Builds the package, unless `dist` is newer than all that it is made from. npm runs `prepare` twice
// for one install from a git URL.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const inside = (folder, recursive) =>
  readdirSync(join(root, folder), { recursive }).map((name) => join(folder, name));

const sources = inside('packages', false)
  .map((folder) => join(folder, 'src'))
  .filter(changedAt)
  .flatMap((folder) => [folder, ...inside(folder, true)]);
const inputs = [...sources, 'package.json', 'tsconfig.json', 'tsup.config.ts'];
const builtAt = Math.min(changedAt('dist/index.js'), changedAt('dist/index.d.ts'));

if (inputs.some((path) => changedAt(path) >= builtAt)) {
  const { status } = spawnSync('tsup --silent', { cwd: root, shell: true, stdio: 'inherit' });
  process.exitCode = status ?? 1;
}
