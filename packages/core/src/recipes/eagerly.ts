// Building and cleaning up stay synchronous for as long as the user's code does.
import { isThenable } from '@inversify-companion/adapter';

/** Like `then`, but calls `next` synchronously if `value` is not a promise. */
export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Like `Promise.all`, but it keeps the holes of a sparse array, which stand for unbound optional needs. */
export async function awaitAll(needed: readonly unknown[]): Promise<unknown[]> {
  const values = await Promise.all(needed);
  return needed.map((_, at) => values[at]);
}

/** A generator that yields what an async function would await. */
export type Work = Generator<unknown, void, undefined>;

/** Runs work as an async function would run, but gives a promise only if it has to wait for one. */
export function eagerly(work: Work, step = work.next()): Promise<void> | undefined {
  for (let next = step; !next.done; next = work.next()) {
    if (!isThenable(next.value)) continue;
    return Promise.resolve(next.value).then(
      () => eagerly(work),
      (error: unknown) => eagerly(work, work.throw(error)),
    );
  }
  return undefined;
}
