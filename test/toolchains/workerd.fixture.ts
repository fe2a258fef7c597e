import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const config = `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [(name = "main", esModule = embed "workerd.js")],
  compatibilityDate = "2026-01-01",
  compatibilityFlags = ["nodejs_compat"],
))]);`;

/** Runs a folder's `legacy.ts` as the test of a Cloudflare Worker, which opens no socket. */
export function inWorkerd(folder: string): string {
  buildSync({
    stdin: {
      contents: "export default { async test() { await import('./legacy.ts'); } };",
      resolveDir: folder,
    },
    outfile: join(folder, 'workerd.js'),
    bundle: true,
    format: 'esm',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  writeFileSync(join(folder, 'workerd.capnp'), config);
  const workerd = (createRequire(import.meta.url)('workerd') as { default: string }).default;
  const { status, stdout, stderr } = spawnSync(workerd, ['test', 'workerd.capnp'], {
    cwd: folder,
    encoding: 'utf8',
  });
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout + stderr;
}
