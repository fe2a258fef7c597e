import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import ts from 'typescript';

export const root = resolve(import.meta.dirname, '..');

/** Runs a command as a stranger would, without this project's npm settings, and returns its output. */
export function sh(cwd: string, command: string, ...args: string[]): string {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^npm_(package|lifecycle|config_(loglevel|local_prefix))|^(NODE_PATH|FORCE_COLOR)$/.test(
        name,
      ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: Object.fromEntries(inherited),
    encoding: 'utf8',
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

export const scratch = (): string => mkdtempSync(join(tmpdir(), 'companion-'));

/** Builds and packs the library into `folder`. */
export function pack(folder: string): string {
  sh(root, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder).find((name) => name.endsWith('.tgz')) ?? '');
}

/** Makes `folder` a project that depends on these packages. */
export function install(folder: string, ...packages: string[]): void {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  sh(folder, 'npm', 'install', '--prefer-offline', ...packages);
}

/** Runs TypeScript source in `folder`, through `import` and then through `require`. */
export function runBothWays(folder: string, source: string): string[] {
  return Object.entries({
    'main.mjs': ts.ModuleKind.ES2022,
    'main.cjs': ts.ModuleKind.CommonJS,
  }).map(([file, module]) => {
    const compilerOptions = {
      module,
      target: ts.ScriptTarget.ES2022,
      experimentalDecorators: true,
    };
    writeFileSync(join(folder, file), ts.transpileModule(source, { compilerOptions }).outputText);
    return sh(folder, process.execPath, file);
  });
}
