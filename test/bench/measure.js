import { measure } from 'mitata';

/** Where results go, so that the optimiser cannot drop the work. */
export const sink = { value: undefined };

/** Nanoseconds for one of the `count` operations that `batch` performs: by default, the median. */
export async function timed(count, batch, statistic = 'p50') {
  const samples = await measure(batch, { min_cpu_time: 400e6 });
  return { ns: samples[statistic] / count };
}

/** The heap in use once everything unreachable is gone, weakly held objects too. */
export async function settledHeap() {
  for (let round = 0; round < 4; round++) {
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
