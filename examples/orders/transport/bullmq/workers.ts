import { DelayedError, type Job as Delivery, UnrecoverableError, Worker } from 'bullmq';
import type { Container } from 'inversify';
import { jsonCodec } from 'inversify-companion/json';
import { Redis } from 'ioredis';
import { JobRunner, Jobs } from '../../kernel/jobs.js';
import { Settings } from '../../kernel/settings.js';
import { type Broker, ignore, runOf } from './broker.js';

/** A worker's longest wait for a job is ten seconds, so its limit is longer. */
const WORKER_TIME_LIMIT_MS = 15_000;

/** Starts a worker for each queue that this container's jobs name. */
export function startWorkers(
  container: Container,
  broker: Broker,
): { names: string[]; close(): Promise<void> } {
  const jobs = container.get(Jobs.registry);
  const codec = jsonCodec(jobs);
  const runner = container.get(JobRunner);
  const { print } = container.get(Settings);
  const { url, prefix } = broker;
  const patient = { maxRetriesPerRequest: null, socketTimeout: WORKER_TIME_LIMIT_MS };
  const redis = new Redis(url, patient).on('error', ignore);

  async function handle(
    delivery: Delivery<{ redisRun?: string } | null>,
    token?: string,
  ): Promise<void> {
    const { redisRun, ...json } = delivery.data ?? {};
    if (redisRun !== undefined && redisRun !== (await runOf(redis))) {
      // It may have finished since the snapshot. If not, the outbox adds it again.
      print(`Dropped, since Redis has restarted: ${String(delivery.id)}`);
      return;
    }
    if (!jobs.has(delivery.name)) {
      // A newer release made it. Putting it back uses up none of its attempts.
      await delivery.moveToDelayed(Date.now() + 1000, token);
      print(`Left for a newer worker: ${String(delivery.id)}`);
      throw new DelayedError();
    }
    const result = codec.safeDecode(json);
    // No retry can mend bad data. BullMQ keeps the job among the failed ones.
    if (!result.ok) throw new UnrecoverableError(result.error.message);
    await runner.run(result.value, delivery.attemptsMade + 1);
    await redis.sadd(broker.finished, runner.keyOf(result.value));
  }

  // A job whose worker has been silent for five seconds goes to another.
  const timing = { lockDuration: 5000, stalledInterval: 2500, maxStalledCount: 5 };
  const names = [...new Set(jobs.entries().map(({ descriptor }) => descriptor.queue))];
  const workers = names.map((queue) =>
    new Worker(queue, handle, {
      connection: { url, ...patient },
      prefix,
      ...timing,
      concurrency: 4,
    })
      .on('failed', (delivery, error) => print(`${String(delivery?.id)} failed: ${error.message}`))
      .on('error', (error) => print(`Worker error: ${error.message}`)),
  );
  return {
    names,
    async close() {
      await Promise.all(workers.map((worker) => worker.close()));
      redis.disconnect();
    },
  };
}
