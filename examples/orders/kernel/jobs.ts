import { Container, inject, injectable } from 'inversify';
import {
  type Contract,
  family,
  getFor,
  perType,
  type Registry,
  type ServiceContract,
} from 'inversify-companion';
import { dataClass } from 'inversify-companion/json';
import { orderId } from './values.js';

/** Work that may be done later, on another machine, and more than once. */
export abstract class Job extends dataClass({ orderId }) {
  declare private readonly job: never;
}

export interface JobContract extends Contract<Job> {
  /** Begins each job's key. Keys are stored, here and at the provider, so never change it, even with the job's name. */
  readonly keyPrefix: string;
  readonly queue: string;
  /** The pause doubles after each failed attempt. */
  readonly retry: { readonly attempts: number; readonly pauseMs: number };
}

export interface JobHandler<J> {
  handle(job: J): Promise<void>;
}
interface Handling extends ServiceContract<Job> {
  readonly service: JobHandler<this['T']>;
}

export const Jobs = family<JobContract>('jobs');
export const jobHandlerOf = perType<Handling>(Jobs, 'job handler');

/** Of two jobs with one key, only one would run. */
export function clashingKeys(jobs: Registry<JobContract>): Error[] {
  const kinds = jobs
    .entries()
    .map(({ name, descriptor }) => ({ name, start: `${descriptor.keyPrefix}-` }));
  return kinds.flatMap((kind) =>
    kinds
      .filter((other) => other !== kind && other.start.startsWith(kind.start))
      .map(
        (other) =>
          new Error(
            `The keys of the jobs ${kind.name} and ${other.name} can clash. Give the newer one another keyPrefix.`,
          ),
      ),
  );
}

/** How a job stands. */
export type Progress = 'under way' | 'finished' | { readonly failure: string };

/** Gets jobs run: in this process, or through a queue. */
export abstract class Carrier {
  /** Starts a job, unless it has been started. It is asked again and again, until the job is finished. */
  abstract carry(job: Job): Promise<Progress>;
  /** Drops all trace of a job that has finished or failed, so that `carry` would start it anew. */
  abstract forget(job: Job): Promise<void>;
}

/** One run of one job. It is bound only in that run's own container. */
export class Attempt {
  constructor(
    /** The same for every run of the job. */
    readonly key: string,
    readonly number: number,
  ) {}
}

@injectable()
export class JobRunner {
  constructor(@inject(Container) private readonly container: Container) {}

  /** An order has at most one job of each kind. */
  keyOf(job: Job): string {
    return `${this.container.get(Jobs.registry).ofInstance(job).keyPrefix}-${job.orderId}`;
  }

  async run(job: Job, attempt: number): Promise<void> {
    const child = new Container({ parent: this.container });
    child.bind(Attempt).toConstantValue(new Attempt(this.keyOf(job), attempt));
    try {
      await getFor(child, jobHandlerOf, job).handle(job);
    } finally {
      await child.unbindAllAsync();
    }
  }
}
