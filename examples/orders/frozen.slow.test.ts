import { expect, onTestFinished, test } from 'vitest';
import { run } from '../run.fixture.js';
import { cluster, place, relayTo } from './cluster.fixture.js';
import { send } from './service.js';

const charges = ({ lines }: { lines: string[] }) =>
  lines.filter((line) => /^(Charged|Done)/.test(line)).sort();

test('a frozen Redis is reported by the service and a worker, and both go on when it thaws', async () => {
  const { work, serve, finished, redis, url } = await cluster();
  const [service, worker] = await Promise.all([serve(), work()]);
  onTestFinished(() => void redis.child.kill('SIGCONT'));
  // No job has been carried yet, so the service makes its queues during the freeze.
  redis.child.kill('SIGSTOP');
  expect((await send(service, place('a'))).status).toBe(200);
  await service.said(/^Jobs wait in the outbox: .*(timed out|timeout)/);
  expect(run('orders', '--redis', url)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot reach Redis: .*timeout/) as unknown,
  });
  await worker.said(/^Worker error: .*timeout/);

  redis.child.kill('SIGCONT');
  await service.said(/^Jobs move again/);
  await finished(2);
  expect(charges(worker)).toEqual(['Charged 1.00 EUR for a']);

  redis.child.kill('SIGSTOP');
  await send(service, place('b'));
  expect(await service.end()).toEqual([0, null]);
});

test('connections that never answer again are replaced', async () => {
  const { work, serve, finished, url } = await cluster();
  const relay = await relayTo(new URL(url).port);
  const [service, worker] = await Promise.all([
    serve('--redis', relay.url),
    work('--redis', relay.url),
  ]);
  await send(service, place('a'));
  await finished(2);

  relay.freeze();
  await send(service, place('b'));
  await service.said(/^Jobs wait in the outbox/);
  await finished(4);
  expect(charges(worker).filter((line) => line.startsWith('Charged'))).toEqual([
    'Charged 1.00 EUR for a',
    'Charged 1.00 EUR for b',
  ]);
});
