import { DelayedError, type Job as Delivery, Queue, UnrecoverableError, Worker } from 'bullmq';
import { type Container, inject, injectable, preDestroy } from 'inversify';
import type { Registry } from 'inversify-companion';
import { type FamilyCodec, jsonCodec } from 'inversify-companion/json';
import { Redis } from 'ioredis';
import { type Job, type JobContract, JobRunner, Jobs, type Scheduler } from '../kernel/jobs.js';
import { Settings } from '../kernel/settings.js';

/** Where the queues are. Services with different prefixes can share one Redis. */
export class Broker {
  constructor(
    readonly url: string,
    readonly prefix: string,
  ) {}

  get options(): { connection: { url: string }; prefix: string } {
    return { connection: { url: this.url }, prefix: this.prefix };
  }

  /** BullMQ would wait for Redis for ever, which hides a wrong address. */
  async check(): Promise<void> {
    const redis = new Redis(this.url, { lazyConnect: true, retryStrategy: () => null });
    let reason: unknown;
    redis.on('error', (error) => (reason = error));
    try {
      await redis.connect();
      await redis.quit();
    } catch (cause) {
      throw new Error(`Cannot reach Redis: ${String(reason ?? cause)}`, { cause });
    }
  }
}

@injectable()
export class BullScheduler implements Scheduler {
  readonly queues = new Map<string, Queue>();
  readonly #codec: FamilyCodec<Job>;

  constructor(
    @inject(Jobs.registry) private readonly jobs: Registry<JobContract>,
    @inject(JobRunner) private readonly runner: JobRunner,
    @inject(Broker) private readonly broker: Broker,
  ) {
    this.#codec = jsonCodec(jobs);
  }

  async schedule(job: Job): Promise<void> {
    const { queue: name, retry } = this.jobs.ofInstance(job);
    const queue = this.queues.get(name) ?? new Queue(name, this.broker.options);
    this.queues.set(name, queue);
    await queue.add(this.jobs.nameOf(job), this.#codec.encode(job), {
      // BullMQ ignores an id that it holds already, so a replay adds only the jobs that are missing.
      jobId: this.runner.keyOf(job),
      attempts: retry.attempts,
      backoff: { type: 'exponential', delay: retry.pauseMs },
    });
  }

  @preDestroy()
  async close(): Promise<void> {
    await Promise.all([...this.queues.values()].map((queue) => queue.close()));
  }
}

/** Starts a worker for each queue that this container's jobs name. */
export function startWorkers(container: Container, broker: Broker): Worker[] {
  const jobs = container.get(Jobs.registry);
  const codec = jsonCodec(jobs);
  const runner = container.get(JobRunner);
  const { print } = container.get(Settings);

  async function handle(delivery: Delivery<unknown>, token?: string): Promise<void> {
    if (!jobs.has(delivery.name)) {
      // A newer release made it. Putting it back uses up none of its attempts.
      await delivery.moveToDelayed(Date.now() + 1000, token);
      print(`Left for a newer worker: ${String(delivery.id)}`);
      throw new DelayedError();
    }
    const result = codec.safeDecode(delivery.data);
    // No retry can mend bad data. BullMQ keeps the job among the failed ones.
    if (!result.ok) throw new UnrecoverableError(result.error.message);
    await runner.run(result.value, delivery.attemptsMade + 1);
  }

  // A job whose worker has been silent for five seconds goes to another.
  const timing = { lockDuration: 5000, stalledInterval: 2500, maxStalledCount: 5 };
  const queues = new Set(jobs.entries().map(({ descriptor }) => descriptor.queue));
  return [...queues].map((queue) =>
    new Worker(queue, handle, { ...broker.options, ...timing, concurrency: 4 })
      .on('failed', (delivery, error) => print(`${String(delivery?.id)} failed: ${error.message}`))
      .on('error', (error) => print(`Worker error: ${error.message}`)),
  );
}
