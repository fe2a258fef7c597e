import { Queue } from 'bullmq';
import { inject, injectable, preDestroy } from 'inversify';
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
} from '../../kernel/jobs.js';
import { Broker, ignore, runOf, TIME_LIMIT_MS } from './broker.js';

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
