import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

/** A later release: a copy of the example, with one edit to billing's source. */
export async function releaseWith(from: string, to: string) {
  const folder = await mkdtemp(join(import.meta.dirname, '../.orders-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await cp(import.meta.dirname, folder, {
    recursive: true,
    filter: (path) => !/(main|\.test)\.ts$/.test(path),
  });
  const billing = join(folder, 'features/billing/index.ts');
  const source = await readFile(billing, 'utf8');
  expect(source).toContain(from);
  await writeFile(
    billing,
    `import { fromStatics } from 'inversify-companion';\n${source.replace(from, to)}`,
  );
  const modules = [
    'service',
    'app',
    'kernel/settings',
    'transport/bullmq/broker',
    'transport/bullmq/workers',
  ].map((name): Promise<unknown> => import(join(folder, `${name}.ts`)));
  return Object.assign({}, ...(await Promise.all(modules))) as typeof import('./service.js') &
    typeof import('./app.js') &
    typeof import('./kernel/settings.js') &
    typeof import('./transport/bullmq/broker.js') &
    typeof import('./transport/bullmq/workers.js');
}

/** As docs/orders.md advises. */
export const releaseWithRenamedCharge = () =>
  releaseWith(
    '{ charge: ChargeCard }',
    "{ payment: [...fromStatics(ChargeCard), { aliases: ['charge'] }] }",
  );
