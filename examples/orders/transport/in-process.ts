import { setTimeout as pause } from 'node:timers/promises';
import { inject, injectable } from 'inversify';
import type { Registry } from 'inversify-companion';
import { type Job, type JobContract, JobRunner, Jobs, type Scheduler } from '../kernel/jobs.js';
import { Settings } from '../kernel/settings.js';

/** Runs each job at once, under its retry policy. A job that fails for good is run again at the next start. */
@injectable()
export class InProcessScheduler implements Scheduler {
  constructor(
    @inject(Jobs.registry) private readonly jobs: Registry<JobContract>,
    @inject(JobRunner) private readonly runner: JobRunner,
    @inject(Settings) private readonly settings: Settings,
  ) {}

  async schedule(job: Job): Promise<void> {
    const { attempts, pauseMs } = this.jobs.ofInstance(job).retry;
    for (let attempt = 1; attempt <= attempts; attempt++) {
      if (attempt > 1) await pause(pauseMs * 2 ** (attempt - 2));
      try {
        await this.runner.run(job, attempt);
        return;
      } catch (error) {
        this.settings.print(
          `Attempt ${attempt} of ${this.runner.keyOf(job)} failed: ${String(error)}`,
        );
      }
    }
  }
}
