import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './install.fixture.js';

/** Writes modules to `test/.generated/NAME`, and returns each one's path and compiler errors. Others can import one whose title is a file's name. */
export function compile(
  name: string,
  sources: Record<string, string>,
  options: ts.CompilerOptions = {},
) {
  const folder = join(root, 'test/.generated', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = Object.entries(sources).map(([title, source], index) => {
    const path = join(folder, /^\w+\.ts$/.test(title) ? title : `${index}.ts`);
    writeFileSync(path, source);
    return { title, path };
  });
  writeFileSync(
    join(folder, 'tsconfig.json'),
    '{ "extends": "../../../tsconfig.json", "include": ["*.ts"] }',
  );
  const config: unknown = ts.readConfigFile(join(root, 'tsconfig.json'), (path) =>
    ts.sys.readFile(path),
  ).config;
  const program = ts.createProgram(
    files.map(({ path }) => path),
    { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, ...options },
  );
  return new Map(
    files.map(({ title, path }) => {
      const found = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
      return [
        title,
        {
          path,
          errors: found.map(({ messageText }) =>
            ts.flattenDiagnosticMessageText(messageText, '\n'),
          ),
        },
      ];
    }),
  );
}
