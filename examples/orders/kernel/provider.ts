import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { inject, injectable } from 'inversify';
import { Attempt } from './jobs.js';
import { Settings } from './settings.js';

/**
 * Stands in for a payment or mail provider. Like a real one it takes an idempotency key, and acts
 * only the first time that it sees it. That is what makes it safe to run a job again. It is
 * down for as long as the folder has a file named `outage`.
 */
@injectable()
export class Provider {
  constructor(
    @inject(Settings) private readonly settings: Settings,
    @inject(Attempt) private readonly attempt: Attempt,
  ) {}

  async perform(action: string): Promise<void> {
    const { folder, print, latencyMs } = this.settings;
    if (existsSync(join(folder, 'outage'))) throw new Error('The provider is down.');
    mkdirSync(join(folder, 'provider'), { recursive: true });
    const record = join(folder, 'provider', this.attempt.key);
    try {
      writeFileSync(record, action, { flag: 'wx' });
      print(action);
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      // This call made the file, but could not fill it. It must not pass for a record.
      if (syscall === 'write') rmSync(record);
      if (code !== 'EEXIST') throw error;
      print(`Done before: ${this.attempt.key}`);
    }
    await pause(latencyMs);
  }
}
