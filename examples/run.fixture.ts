import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const runner = fileURLToPath(new URL('../scripts/example.js', import.meta.url));

/** Runs an example as `npm run example` does. */
export function run(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [runner, ...args], {
    encoding: 'utf8',
    maxBuffer: 1e8,
    env: { ...process.env, FORCE_COLOR: undefined },
  });
  return { status, stdout, stderr, lines: stdout.trimEnd().split('\n') };
}
