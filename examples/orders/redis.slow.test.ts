import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../run.fixture.js';
import { cluster, freePort, patiently, place } from './cluster.fixture.js';
import { releaseWithRenamedCharge } from './release.fixture.js';
import { send } from './service.js';

test('1,000 jobs take effect once each, though one of three workers is killed mid-job', async () => {
  const { work, serve, payments, finished } = await cluster();
  // The provider acts for the victim, but never answers it.
  const [service, victim, ...survivors] = await Promise.all([
    serve(),
    work('--latency', '600000'),
    work(),
    work(),
  ]);
  const ids = Array.from({ length: 500 }, (_, index) => `o${index}`);
  for (const id of ids) expect((await send(service, place(id))).status).toBe(200);
  await victim.said(/^Charged/);
  await victim.kill();

  await finished(1000);
  await Promise.all(survivors.map(({ kill }) => kill()));
  const starting = (pattern: RegExp, ...workers: { lines: string[] }[]) =>
    workers.flatMap(({ lines }) => lines.filter((line) => pattern.test(line))).sort();
  expect(starting(/^(Charged|Sent)/, victim, ...survivors)).toEqual(
    ids
      .flatMap((id) => [`Charged 1.00 EUR for ${id}`, `Sent a receipt for ${id} to a@example.com`])
      .sort(),
  );
  const interrupted = starting(/^Charged/, victim).map((line) =>
    line.replace(/.* for /, 'Done before: charge-'),
  );
  expect(starting(/^Done before/, ...survivors)).toEqual(expect.arrayContaining(interrupted));
  expect(survivors.map((worker) => starting(/^Charged/, worker).length > 0)).toEqual([true, true]);

  // A restarted service replays its log, and adds no job a second time.
  await service.kill();
  expect((await serve()).lines).toContain('Events replayed: 500');
  expect(await payments.getJobCountByTypes('waiting', 'active', 'delayed', 'failed')).toBe(0);
});

test('an older worker leaves a job that it does not know, and a newer one completes it', async () => {
  const { work, serve, payments, finished } = await cluster();
  const [service, older] = await Promise.all([serve(), work('--without', 'refunds')]);
  await send(service, place('a'));
  await send(service, { type: 'cancel', orderId: 'a' });
  await older.said(/^Charged/);
  await vi.waitUntil(
    () => older.lines.filter((line) => line === 'Left for a newer worker: refund-a').length > 1,
    patiently,
  );
  expect(await payments.getJob('refund-a')).toMatchObject({
    attemptsMade: 0,
    data: { type: 'refund' },
  });

  const newer = await work();
  await newer.said(/^Refunded 1.00 EUR for a$/);
  await finished(3);
});

test('a job with bad data is kept among the failed ones, with the path', async () => {
  const { work, payments } = await cluster();
  await payments.add('charge', { type: 'charge', orderId: 'a' }, { jobId: 'bad', attempts: 5 });
  await (await work()).said(/^bad failed: total: /);
  expect(await payments.getJob('bad')).toMatchObject({ attemptsMade: 1 });
  expect(await payments.getJobState('bad')).toBe('failed');
});

test('so is a job whose data is null, with no second attempt', async () => {
  const { work, payments } = await cluster();
  await payments.add('charge', null, { jobId: 'empty', attempts: 5 });
  await (await work()).said(/^empty failed: type: The tag is missing/);
  expect(await payments.getJobState('empty')).toBe('failed');
});

test('the demo runs its jobs in other processes', async () => {
  const { status, stderr, lines } = run('orders', '--redis', (await cluster()).url);
  expect([status, stderr]).toEqual([0, '']);
  expect(lines.filter((line) => /^(Charged|Refunded|Done)/.test(line)).sort()).toEqual([
    'Charged 19.99 EUR for a1',
    'Charged 5.00 USD for b2',
    'Refunded 19.99 EUR for a1',
  ]);
  expect(lines).toContain('Working on payments, mail');
});

test('says so if Redis is not there', async () => {
  expect(run('orders', '--redis', `redis://127.0.0.1:${await freePort()}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Cannot reach Redis: .*ECONNREFUSED[^\n]*\n$/) as unknown,
  });
});

test('a finished job leaves Redis, and is never added again', async () => {
  const { work, serve, payments, finished, folder, url } = await cluster();
  // The jobs finish while the service is down, and the provider then forgets them.
  const first = await serve();
  await send(first, place('a'));
  await vi.waitUntil(async () => (await payments.getWaitingCount()) === 1, patiently);
  await first.kill();
  const worker = await work();
  await worker.said(/^Charged/);
  await vi.waitUntil(async () => (await payments.getJobState('charge-a')) === 'unknown', patiently);
  rmSync(join(folder, 'provider', 'charge-a'));

  const second = await serve();
  await finished(2);
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  await vi.waitUntil(
    async () => !(await redis.keys('*-a')).length && !(await redis.exists('orders:finished')),
    patiently,
  );

  await second.kill();
  await send(await serve(), place('b'));
  await finished(4);
  expect(worker.lines.filter((line) => line.startsWith('Charged'))).toEqual([
    'Charged 1.00 EUR for a',
    'Charged 1.00 EUR for b',
  ]);
});

test('commands are answered while Redis is down, and their jobs run when it is back, though it lost all', async () => {
  const { work, serve, payments, finished, redis, startRedis } = await cluster();
  const service = await serve();
  await send(service, place('a'));
  await vi.waitUntil(async () => (await payments.getWaitingCount()) === 1, patiently);
  await redis.kill();

  for (const id of ['b', 'c']) expect((await send(service, place(id))).status).toBe(200);
  await service.said(/^Jobs wait in the outbox/);
  await startRedis();
  const worker = await work();
  await finished(6);
  expect(worker.lines.filter((line) => line.startsWith('Charged'))).toHaveLength(3);
});

test('a worker outlasts an outage of Redis, and the service can be stopped during one', async () => {
  const { work, serve, finished, redis, startRedis } = await cluster();
  const [service] = await Promise.all([serve(), work()]);
  await redis.kill();
  await send(service, place('a'));
  await service.said(/^Jobs wait in the outbox/);
  const again = await startRedis();
  await finished(2);

  await again.kill();
  await send(service, place('b'));
  expect(await service.end()).toEqual([0, null]);
});

test('after Redis is restored from an older snapshot, only the unfinished jobs run', async () => {
  const { work, serve, payments, finished, redis, startRedis, folder, url } = await cluster();
  const service = await serve();
  await send(service, place('a'));
  await send(service, { type: 'cancel', orderId: 'a' });
  await vi.waitUntil(async () => (await payments.getWaitingCount()) === 2, patiently);
  const client = new Redis(url);
  await client.save();
  client.disconnect();

  // The charge and the receipt finish, and the provider forgets them. The refund does not.
  const before = await work('--without', 'refunds');
  await finished(2);
  await Promise.all([before.kill(), redis.kill()]);
  rmSync(join(folder, 'provider'), { recursive: true });

  await startRedis();
  const after = await work();
  await after.said(/^Dropped, since Redis has restarted: charge-a$/);
  await finished(3);
  await after.end();
  expect(after.lines.filter((line) => /^(Charged|Sent|Refunded|Done)/.test(line))).toEqual([
    'Refunded 1.00 EUR for a',
  ]);
});

test('a job that has used up its attempts is reported, and can be run again', async () => {
  const { work, serve, finished, folder } = await cluster();
  writeFileSync(join(folder, 'outage'), '');
  const [service, worker] = await Promise.all([serve(), work('--without', 'receipts')]);
  await send(service, place('a'));
  await service.said(/^Gave up on charge-a: The provider is down.$/);
  expect(await (await fetch(`${service.url}/jobs/failed`)).json()).toEqual([
    { key: 'charge-a', failure: 'The provider is down.' },
  ]);

  rmSync(join(folder, 'outage'));
  expect(
    (await fetch(`${service.url}/jobs/failed/charge-a/retry`, { method: 'POST' })).status,
  ).toBe(202);
  await finished(1);
  expect(worker.lines).toContain('Charged 1.00 EUR for a');
});

test('a job that waits under its old name runs once after it is renamed', async () => {
  const { serve, payments, finished, folder, url } = await cluster();
  const first = await serve();
  await send(first, place('a'));
  await vi.waitUntil(async () => (await payments.getWaitingCount()) === 1, patiently);
  await first.kill();

  const next = await releaseWithRenamedCharge();
  const lines: string[] = [];
  const settings = new next.Settings(folder, (line) => lines.push(line));
  const broker = new next.Broker(url, 'orders');
  const service = await next.startService(settings, broker);
  onTestFinished(() => service.close());
  await send(service, place('b'));
  await vi.waitUntil(() => payments.getJob('charge-b'), patiently);
  expect((await payments.getWaiting()).map(({ name }) => name)).toEqual(['charge', 'payment']);

  const workers = next.startWorkers(await next.createApp(settings), broker);
  onTestFinished(() => workers.close());
  await finished(4);
  expect(lines.filter((line) => /^(Charged|Done)/.test(line)).sort()).toEqual([
    'Charged 1.00 EUR for a',
    'Charged 1.00 EUR for b',
  ]);
});
