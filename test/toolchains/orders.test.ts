import { execFile } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { Settings } from '../../examples/orders/kernel/settings.js';
import { startService } from '../../examples/orders/service.js';
import { sh } from '../install.fixture.js';
import { folderAmongTools, tool } from './project.fixture.js';

test("a client that is generated from the orders service's document compiles, and calls it", async () => {
  const folder = folderAmongTools();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const service = await startService(new Settings(folder, () => undefined));
  onTestFinished(() => service.close());

  writeFileSync(
    join(folder, 'api.json'),
    await (await fetch(`${service.url}/openapi.json`)).text(),
  );
  copyFileSync(join(import.meta.dirname, 'checks/orders.ts'), join(folder, 'client.ts'));
  const node = (...args: string[]) => sh(folder, process.execPath, ...args);
  node(tool('openapi-typescript/bin/cli.js'), 'api.json', '--output', 'api.d.ts');
  node(
    tool('ts59/bin/tsc'),
    ...'--strict --skipLibCheck --module nodenext --types node client.ts'.split(' '),
  );

  // Not synchronously, since the service runs in this process.
  const { stdout } = await promisify(execFile)(process.execPath, ['client.js', service.url], {
    cwd: folder,
  });
  expect(stdout).toBe('ok\n');
});
