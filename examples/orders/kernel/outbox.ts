import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { inject, injectable } from 'inversify';
import { Appender } from './appender.js';
import { type Carrier, type Job, JobRunner } from './jobs.js';
import { Settings } from './settings.js';

interface Waiting {
  readonly job: Job;
  failure?: string | undefined;
  mustRetry?: boolean;
}

/**
 * The jobs that are not finished. The event log gives every job again at each start, so only the
 * keys of the finished ones are stored.
 */
@injectable()
export class Outbox {
  readonly waiting = new Map<string, Waiting>();
  readonly #file: Appender;
  #finished = new Set<string>();

  constructor(
    @inject(JobRunner) private readonly runner: JobRunner,
    @inject(Settings) private readonly settings: Settings,
  ) {
    this.#file = new Appender(join(settings.folder, 'finished.txt'));
  }

  /** A key counts only with both of its quotes, so one that a crash cut short is no other job's. */
  async open(): Promise<void> {
    const text = await readFile(this.#file.path, { encoding: 'utf8', flag: 'a+' });
    this.#finished = new Set(text.match(/(?<=^\uFEFF?").+(?="$)/gm));
  }

  add(job: Job): void {
    const key = this.runner.keyOf(job);
    if (!this.#finished.has(key)) this.waiting.set(key, { job });
  }

  /** Has a failed job run again, and says whether there is one with this key. */
  retry(key: string): boolean {
    const entry = this.waiting.get(key);
    if (entry?.failure === undefined) return false;
    entry.mustRetry = true;
    return true;
  }

  /** Goes over the waiting jobs again and again until the signal fires, through any outage. */
  async deliver(carrier: Carrier, signal: AbortSignal): Promise<void> {
    let isStuck = false;
    while (!signal.aborted) {
      try {
        for (const [key, entry] of this.waiting) {
          signal.throwIfAborted();
          await this.#advance(key, entry, carrier);
        }
        if (isStuck) this.settings.print('Jobs move again.');
        isStuck = false;
      } catch (error) {
        if (error === signal.reason) return;
        if (!isStuck) this.settings.print(`Jobs wait in the outbox: ${String(error)}`);
        isStuck = true;
      }
      await pause(100);
    }
  }

  async #advance(key: string, entry: Waiting, carrier: Carrier): Promise<void> {
    if (entry.mustRetry) {
      await carrier.forget(entry.job);
      Object.assign(entry, { mustRetry: false, failure: undefined });
    }
    const progress = this.#finished.has(key) ? 'finished' : await carrier.carry(entry.job);
    const failure = typeof progress === 'object' ? progress.failure : undefined;
    if (failure !== undefined && entry.failure === undefined)
      this.settings.print(`Gave up on ${key}: ${failure}`);
    entry.failure = failure;
    if (progress !== 'finished') return;

    if (!this.#finished.has(key)) await this.#file.append(`\n"${key}"`);
    this.#finished.add(key);
    await carrier.forget(entry.job);
    this.waiting.delete(key);
  }
}
