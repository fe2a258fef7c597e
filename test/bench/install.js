// Installs a commit of this repository from its git URL, as a user would. It needs the network.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const repository = new URL('../..', import.meta.url).href.replace(/\/$/, '');

function installing(commit) {
  const folder = mkdtempSync(join(tmpdir(), 'companion-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    const began = process.hrtime.bigint();
    execFileSync('npm', ['install', '--loglevel=error', `git+${repository}#${commit}`], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 2],
    });
    const ns = Number(process.hrtime.bigint() - began);
    if (!existsSync(join(folder, 'node_modules/inversify-companion/dist/json.d.ts')))
      throw new Error('Not built.');
    return { ns };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export default {
  head: () => installing(execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim()),
  firstRelease: () => installing('0fc1e3e'),
};
