import { once } from 'node:events';
import { measure } from 'mitata';

/** Where results go, so that the optimiser cannot drop the work. */
export const sink = { value: undefined };

/**
 * Nanoseconds for one of the `count` operations that `batch` performs: by default, the median. That
 * also warms it up. In a comparison, it then times a slice whenever its turn comes.
 */
export async function timed(count, batch, statistic = 'p50') {
  const samples = await measure(batch, { min_cpu_time: 400e6, min_samples: 4 });
  let slice;
  while (process.send) {
    process.send({ slice });
    const [order] = await once(process, 'message');
    if (order === 'end') break;
    slice = (await timedSlice(batch, statistic)) / count;
  }
  return { ns: samples[statistic] / count };
}

async function timedSlice(batch, statistic) {
  const times = [];
  for (const end = performance.now() + 20; performance.now() < end;) {
    const began = performance.now();
    await batch();
    times.push((performance.now() - began) * 1e6);
  }
  return statistic === 'min' ? Math.min(...times) : median(times);
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** The heap in use once everything unreachable is gone, weakly held objects too. */
export async function settledHeap() {
  for (let round = 0; round < 4; round++) {
    await new Promise((resolve) => setImmediate(resolve));
    globalThis.gc();
  }
  return process.memoryUsage().heapUsed;
}
