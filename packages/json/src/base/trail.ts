import { depthMessage } from './errors.js';
import { Refusal } from './refusal.js';

/** A value that is being written, and the descriptor or shape that is writing it. */
interface Visit {
  readonly value: unknown;
  readonly by: object | undefined;
  readonly outer: Visit | undefined;
  readonly depth: number;
}

/** The values that are being encoded, from the top down. */
export class Trail {
  #current: Visit | undefined;

  constructor(private readonly maxDepth: number) {}

  /** What is writing the innermost value. */
  get writing(): object | undefined {
    return this.#current?.by;
  }

  /**
   * Notes that a value is being written until `leave`, unless that would never end. A value may be
   * its own field, as long as another descriptor writes it there.
   */
  enter(value: unknown, by?: object): Refusal | undefined {
    const outer = this.#current;
    for (let visit = outer; visit; visit = visit.outer) {
      if (visit.value === value && visit.by === by) {
        return new Refusal('The value is circular. Store an id in place of the reference back.');
      }
    }
    const depth = outer ? outer.depth + 1 : 0;
    // A member and the object that it returns are one level, so the exact count comes afterwards.
    if (depth >= 2 * this.maxDepth) return new Refusal(depthMessage(this.maxDepth));
    this.#current = { value, by, outer, depth };
    return undefined;
  }

  leave(): void {
    this.#current = this.#current?.outer;
  }
}
