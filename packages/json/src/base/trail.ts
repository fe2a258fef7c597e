import { depthMessage } from '../base/errors.js';
import { Refusal } from '../base/refusal.js';

/** The values that are being encoded, from the top down. */
export class Trail {
  #depth = 0;
  /** Kept apart, so that a value with nothing nested in it needs no array. */
  #top: unknown;
  #below: unknown[] | undefined;

  constructor(private readonly maxDepth: number) {}

  /** Notes that a value is being encoded until `leave`, unless that would never end. */
  enter(value: unknown): Refusal | undefined {
    if (this.#depth === 0) {
      this.#top = value;
    } else {
      this.#below ??= [];
      if (value === this.#top || this.#below.includes(value)) {
        return new Refusal('The value is circular. Store an id in place of the reference back.');
      }
      // A member and the object that it returns are one level, so the exact count comes afterwards.
      if (this.#depth >= 2 * this.maxDepth) return new Refusal(depthMessage(this.maxDepth));
      this.#below.push(value);
    }
    this.#depth++;
    return undefined;
  }

  leave(): void {
    if (--this.#depth > 0) this.#below?.pop();
  }
}
