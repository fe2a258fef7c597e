import { setTimeout as pause } from 'node:timers/promises';
import { inject, injectable } from 'inversify';
import type { Registry } from 'inversify-companion';
import {
  type Carrier,
  type Job,
  type JobContract,
  JobRunner,
  Jobs,
  type Progress,
} from '../kernel/jobs.js';
import { Settings } from '../kernel/settings.js';

/** Runs one job at a time, under its retry policy. A job that has failed is run again at the next start. */
@injectable()
export class InProcessCarrier implements Carrier {
  readonly #outcomes = new Map<Job, Progress>();

  constructor(
    @inject(Jobs.registry) private readonly jobs: Registry<JobContract>,
    @inject(JobRunner) private readonly runner: JobRunner,
    @inject(Settings) private readonly settings: Settings,
  ) {}

  async carry(job: Job): Promise<Progress> {
    const outcome = this.#outcomes.get(job) ?? (await this.#run(job));
    this.#outcomes.set(job, outcome);
    return outcome;
  }

  forget(job: Job): Promise<void> {
    this.#outcomes.delete(job);
    return Promise.resolve();
  }

  async #run(job: Job): Promise<Progress> {
    const { attempts, pauseMs } = this.jobs.ofInstance(job).retry;
    for (let attempt = 1; ; attempt++) {
      try {
        await this.runner.run(job, attempt);
        return 'finished';
      } catch (error) {
        const failure = error instanceof Error ? error.message : String(error);
        this.settings.print(`Attempt ${attempt} of ${this.runner.keyOf(job)} failed: ${failure}`);
        if (attempt >= attempts) return { failure };
      }
      await pause(pauseMs * 2 ** (attempt - 1));
    }
  }
}
