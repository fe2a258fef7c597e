import { CompanionError } from 'inversify-companion';
import { showPlace } from './errors.js';
import type { Key } from './schema.js';

/** The refusals that had to be thrown, to get through a descriptor's `encode`. */
const thrown = /* @__PURE__ */ new WeakMap<object, Refusal>();

/** What a shape returns for a value that it cannot write. It gains its path on the way up. */
export class Refusal {
  /** The innermost member that holds the value. */
  member: string | undefined;
  #path: readonly Key[] = [];
  /** The later parts of the path, as text. */
  #afterGaps = '';

  constructor(
    private readonly reason: string,
    private readonly cause?: unknown,
  ) {}

  static behind(error: unknown): Refusal | undefined {
    return thrown.get(error as object);
  }

  at(...keys: readonly Key[]): this {
    this.#path = [...keys, ...this.#path];
    return this;
  }

  /** A hand-written `encode` does not say where it puts a nested value, so the path has a gap. */
  afterGap(): this {
    this.#afterGaps = this.#place;
    this.#path = [];
    return this;
  }

  get text(): string {
    return this.#place + this.reason;
  }

  get #place(): string {
    return showPlace(this.#path) + this.#afterGaps;
  }

  /** The error for the program. */
  toError(): CompanionError {
    const { member, cause } = this;
    return new CompanionError(
      'ENCODE_FAILED',
      this.#place + (member ? `Cannot encode ${member}: ` : '') + this.reason,
      {
        path: this.#path.map(String),
        ...(member && { member }),
        ...(cause !== undefined && { cause }),
      },
    );
  }

  /** An error that becomes this refusal again once it has left `encode`. */
  toPassingError(): CompanionError {
    const error = this.toError();
    thrown.set(error, this);
    return error;
  }
}
