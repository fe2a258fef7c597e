import { clip, reasonOf, SECOND_COPY, show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import type { Key } from './schema.js';
import { classOf, isList, isObject, isPlain, prototypesOf } from './values.js';

/** One thing that is wrong with the input, and where. */
type Issue = {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to it from the top of the input. */
  readonly path: readonly Key[];
};

/**
 * The error for bad input. Its `code` is `DECODE_FAILED`, or `ASYNC_SCHEMA` if a schema is async.
 *
 * @example
 * ```ts
 * const error = new DecodeError([{ message: 'Too small', path: ['shapes', 2, 'radius'] }]);
 * error.message; // => 'shapes[2].radius: Too small'
 * ```
 */
export class DecodeError extends CompanionError {
  override readonly name: string = 'DecodeError';
  /** What is wrong, in the order of the input. */
  readonly issues: readonly Issue[];
  /** Whether decoding stopped at `maxIssues`, so there may be more issues. */
  readonly truncated: boolean;

  constructor(
    issues: readonly Issue[],
    options: {
      readonly cause?: unknown;
      readonly truncated?: boolean;
      readonly code?: 'DECODE_FAILED' | 'ASYNC_SCHEMA';
    } = {},
  ) {
    const { cause, truncated = false, code = 'DECODE_FAILED' } = options;
    const lines = issues.slice(0, 10).map(({ message, path }) => showPath(path) + message);
    const more = issues.length - lines.length;
    if (more || truncated) lines.push(truncated ? '…and more.' : `…and ${more} more.`);
    super(code, lines.join('\n'), cause === undefined ? {} : { cause });
    this.issues = issues;
    this.truncated = truncated;
  }

  /** Makes `instanceof` work for errors from another installed copy of the library too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const isSubclass = Object.getPrototypeOf(this) !== CompanionError;
    if (isSubclass) return super[Symbol.hasInstance](value);
    return value instanceof CompanionError && 'issues' in value;
  }
}

/** `features[3].geometry: `, or nothing at the top. A long path loses its middle. */
export function showPath(path: readonly Key[]): string {
  const steps = path.map((key) => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[A-Za-z_$][\w$]{0,59}$/.test(key) ? `.${key}` : `[${show(key)}]`;
  });
  if (steps.length > 40) steps.splice(20, steps.length - 40, '…');
  return steps.length ? `${steps.join('').replace(/^\./, '')}: ` : '';
}

/** A value of the program's, as a message shows it. Its class matters. */
export function showInstance(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null || isList(value)) return show(value);
  return isPlain(value) ? 'a plain object' : `an instance of ${showClassOf(value)}`;
}

/** Says that a value is no instance of some classes or, if there are none, no member. */
export function notAnInstance(types: readonly object[], value: unknown): string {
  const names = types.map(show);
  const type = isObject(value) && classOf(value);
  const classes = type ? prototypesOf(type).map(({ constructor }) => constructor) : [];
  const isNamesake = classes.some((each) => names.includes(show(each)) && !types.includes(each));
  const wanted = types.length ? `an instance of ${names.join(' or ')}` : 'a member';
  return `Expected ${wanted}, not ${showInstance(value)}.${isNamesake ? ` ${SECOND_COPY}` : ''}`;
}

/** A part of the input, as a message shows it. */
export function showInput(json: unknown): string {
  return isObject(json) && !isPlain(json) ? showInstance(json) : show(json);
}

export function showClassOf(value: object): string {
  const type = classOf(value);
  return type ? show(type) : '(anonymous)';
}

/** Why something threw. It is cut short, because it may quote input of any size. */
export function briefly(cause: unknown): string {
  return clip(reasonOf(cause), 300);
}

/** What an action gives, or `undefined` if it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function depthMessage(maxDepth: number): string {
  return `Nested more than ${maxDepth} levels deep, or circular. If that is intended, raise the option "maxDepth".`;
}

/**
 * What an error stands for, if the library threw it through a descriptor's own method: the `Report` or
 * `Refusal` of a nested value, or a fault of the program. Any other error is that descriptor's refusal.
 */
export const carried = /* @__PURE__ */ new WeakMap<object, object | 'fault'>();

export function carrying<E extends object>(error: E, load: object | 'fault'): E {
  carried.set(error, load);
  return error;
}

export function fault(...parts: ConstructorParameters<typeof CompanionError>): CompanionError {
  return carrying(new CompanionError(...parts), 'fault');
}

export function isFault(error: unknown): boolean {
  return carried.get(error as object) === 'fault';
}

/** Makes a fault of any of the library's own errors that an action throws. */
export function asFault<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof CompanionError ? carrying(error, 'fault') : error;
  }
}
