// Installs the workspace unless it already matches the lock file. Standard output stays empty.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock.yaml', root);
const lock = readFileSync(new URL('pnpm-lock.yaml', root), 'utf8');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  // Over an older install, pnpm can leave a hoisted tool out.
  rmSync(new URL('node_modules', root), { recursive: true, force: true });
  const { status } = spawnSync(
    'npx --yes --loglevel=error pnpm@10.34.10 install --frozen-lockfile --loglevel=info --config.confirmModulesPurge=false',
    { cwd: root, shell: true, stdio: ['ignore', process.stderr, process.stderr] },
  );
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}
