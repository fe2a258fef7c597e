import { DelayedError, type Job as Delivery, Queue, UnrecoverableError, Worker } from 'bullmq';
import { type Container, inject, injectable, preDestroy } from 'inversify';
import type { Registry } from 'inversify-companion';
import { type FamilyCodec, jsonCodec } from 'inversify-companion/json';
import { Redis } from 'ioredis';
import {
  type Carrier,
  type Job,
  type JobContract,
  JobRunner,
  Jobs,
  type Progress,
} from '../kernel/jobs.js';
import { Settings } from '../kernel/settings.js';

/** A connection that gets no answer in this time is reported, and made anew. */
const TIME_LIMIT_MS = 5000;
/** A worker's longest wait for a job is ten seconds, so its limit is longer. */
const WORKER_TIME_LIMIT_MS = 15_000;

/** Where the queues are. Services with different prefixes can share one Redis. */
export class Broker {
  constructor(
    readonly url: string,
    readonly prefix: string,
  ) {}

  /** A set of the jobs that workers have finished, and that the service has yet to hear of. */
  get finished(): string {
    return `${this.prefix}:finished`;
  }

  /** BullMQ would wait for Redis for ever, which hides a wrong address. */
  async check(): Promise<void> {
    const redis = new Redis(this.url, {
      lazyConnect: true,
      socketTimeout: TIME_LIMIT_MS,
      retryStrategy: () => null,
    });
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
export class BullCarrier implements Carrier {
  readonly queues = new Map<string, Queue>();
  readonly #codec: FamilyCodec<Job>;
  readonly #redis: Redis;

  constructor(
    @inject(Jobs.registry) private readonly jobs: Registry<JobContract>,
    @inject(JobRunner) private readonly runner: JobRunner,
    @inject(Broker) private readonly broker: Broker,
  ) {
    this.#codec = jsonCodec(jobs);
    // In an outage a command fails soon, and is not sent again. The outbox reports that, and asks anew.
    this.#redis = new Redis(broker.url, {
      commandTimeout: TIME_LIMIT_MS,
      socketTimeout: TIME_LIMIT_MS,
      maxRetriesPerRequest: 1,
      autoResendUnfulfilledCommands: false,
      retryStrategy: () => 500,
    });
    this.#redis.on('error', ignore);
  }

  async carry(job: Job): Promise<Progress> {
    const key = this.runner.keyOf(job);
    // A worker notes a job as finished before BullMQ drops it, so the state is asked for first.
    const state = await this.#queueOf(job).getJobState(key);
    if (state === 'completed' || (await this.#redis.sismember(this.broker.finished, key)))
      return 'finished';
    if (state === 'failed')
      return { failure: (await this.#queueOf(job).getJob(key))?.failedReason ?? '' };

    if (state === 'unknown') {
      const { attempts, pauseMs } = this.jobs.ofInstance(job).retry;
      const backoff = { type: 'exponential', delay: pauseMs };
      const options = { jobId: key, attempts, backoff, removeOnComplete: true };
      const data = { ...this.#codec.encode(job), redisRun: await runOf(this.#redis) };
      await this.#queueOf(job).add(this.jobs.nameOf(job), data, options);
    }
    return 'under way';
  }

  async forget(job: Job): Promise<void> {
    const key = this.runner.keyOf(job);
    await this.#queueOf(job).remove(key);
    await this.#redis.srem(this.broker.finished, key);
  }

  @preDestroy()
  async close(): Promise<void> {
    await Promise.all([...this.queues.values()].map((queue) => queue.close()));
    this.#redis.disconnect();
  }

  #queueOf(job: Job): Queue {
    const name = this.jobs.ofInstance(job).queue;
    // A Queue that began with either step would wait for ever in an outage, or stay broken after it.
    const atOnce = { skipWaitingForReady: true, skipVersionCheck: true };
    const options = { connection: this.#redis, prefix: this.broker.prefix, ...atOnce };
    const queue = this.queues.get(name) ?? new Queue(name, options).on('error', ignore);
    this.queues.set(name, queue);
    return queue;
  }
}

function ignore(): void {}

/** An id that changes whenever Redis starts, as it does to load a snapshot. */
async function runOf(redis: Redis): Promise<string | undefined> {
  return /^run_id:(\w+)/m.exec(await redis.info('server'))?.[1];
}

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
