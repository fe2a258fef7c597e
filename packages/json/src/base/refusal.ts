import { CompanionError } from 'inversify-companion';
import { carrying, showPath } from './errors.js';
import type { Key } from './schema.js';

/**
 * What a shape returns for a value that it cannot write. It gains its path on the way up, and each
 * step makes a new refusal, so that one can be remembered and given again.
 */
export class Refusal {
  /** The refusal that this one grew from. */
  origin: Refusal = this;
  /** How many steps lead to the value. */
  depth = 0;
  /** Whether `anyOf` must try no other shape, which would store the value in a form that was not meant. */
  isFinal = false;
  /** The innermost member that holds the value. */
  #member: string | undefined;
  #inner: Refusal | undefined;
  /** The keys that lead to `#inner`. `undefined` is a gap in the path. */
  #keys: readonly (Key | undefined)[] = [];

  constructor(
    readonly reason: string,
    private readonly cause?: unknown,
  ) {}

  /** The JSON, or else throws an error that becomes the refusal again once it has left `encode`. */
  static orThrow(json: unknown): unknown {
    if (json instanceof Refusal) throw carrying(json.toError(), json);
    return json;
  }

  /** The keys that lead to the value, as far as they are known. */
  get path(): Key[] {
    return this.#stretches()[0] ?? [];
  }

  at(...keys: readonly Key[]): Refusal {
    return this.#after(keys);
  }

  /** A hand-written `encode` does not say where it puts a nested value, so the path has a gap. */
  afterGap(): Refusal {
    return this.#after([undefined]);
  }

  final(): Refusal {
    return Object.assign(this.#after([]), { isFinal: true });
  }

  inMember(label: string): Refusal {
    const refusal = this.#after([]);
    refusal.#member ??= label;
    return refusal;
  }

  /** The error for the program. */
  toError(): CompanionError {
    const { cause } = this;
    const member = this.#member;
    const place = this.#stretches().map(showPath).join('');
    const message = place + (member ? `Cannot encode ${member}: ` : '') + this.reason;
    return new CompanionError('ENCODE_FAILED', message, {
      path: this.path.map(String),
      ...(member && { member }),
      ...(cause !== undefined && { cause }),
    });
  }

  #after(keys: readonly (Key | undefined)[]): Refusal {
    const refusal = new Refusal(this.reason, this.cause);
    refusal.origin = this.origin;
    refusal.depth = this.depth + keys.length;
    refusal.isFinal = this.isFinal;
    refusal.#member = this.#member;
    refusal.#inner = this;
    refusal.#keys = keys;
    return refusal;
  }

  /** The parts of the path between its gaps. */
  #stretches(): Key[][] {
    const keys = [...this.#keys];
    for (let inner = this.#inner; inner; inner = inner.#inner) keys.push(...inner.#keys);
    const stretches: Key[][] = [[]];
    for (const key of keys) {
      if (key === undefined) stretches.push([]);
      else stretches.at(-1)?.push(key);
    }
    return stretches;
  }
}
