import { Redis } from 'ioredis';

/** A connection that gets no answer in this time is reported, and made anew. */
export const TIME_LIMIT_MS = 5000;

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

export function ignore(): void {}

/** An id that changes whenever Redis starts, as it does to load a snapshot. */
export async function runOf(redis: Redis): Promise<string | undefined> {
  return /^run_id:(\w+)/m.exec(await redis.info('server'))?.[1];
}
