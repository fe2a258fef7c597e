import { open, truncate } from 'node:fs/promises';

/** Adds to the end of a file, and leaves nothing of a write that fails, as on a full disk. Calls must take turns. */
export class Appender {
  /** The size before a write that has not succeeded, until the file has been cut back to it. */
  #goodSize: number | undefined;

  constructor(readonly path: string) {}

  async append(data: string | Buffer): Promise<void> {
    await this.#cutBack();
    try {
      await this.#write(data);
      this.#goodSize = undefined;
    } catch (error) {
      // If this fails too, the next call tries again before it writes.
      await this.#cutBack().catch(() => undefined);
      throw error;
    }
  }

  async #write(data: string | Buffer): Promise<void> {
    const file = await open(this.path, 'a');
    try {
      this.#goodSize = (await file.stat()).size;
      await file.appendFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
  }

  async #cutBack(): Promise<void> {
    if (this.#goodSize !== undefined) await truncate(this.path, this.#goodSize);
    this.#goodSize = undefined;
  }
}
