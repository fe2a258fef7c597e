import { CompanionError, type Type } from 'inversify-companion';
import { depthMessage, tooDeep } from './depth.js';
import type { JsonDescriptor, NestedDecoder } from '../descriptor.js';
import { clip, DecodeError, invalid, type Issue, reasonOf, show, showPlace } from '../errors.js';
import { type Format, formatOf, incomplete } from '../format.js';
import { isObject, own, Refusal } from '../layouts.js';
import { type Key, keysOf, type Verdict } from '../schema.js';

type At = Key | readonly Key[];
type Expected = Type<unknown> | undefined;

const HERE: readonly Key[] = [];

/**
 * Errors on their way up through the descriptors' `decode` methods that are already right: the
 * decoder's own, with their whole path, and faults of the program. Any other is the descriptor's.
 */
const final = /* @__PURE__ */ new WeakSet<object>();

function finalise(error: unknown): unknown {
  final.add(error as object);
  return error;
}

/** Decodes a whole input: one member, or an array of them. */
export function decodeInput(
  format: Format,
  input: unknown,
  expected: Expected,
  many: boolean,
): unknown {
  try {
    if (expected !== undefined) requireClass(expected);
    const top = new Decoder(format, input, undefined, HERE, HERE);
    const path = typeof input === 'object' && input !== null && tooDeep(input, format.maxDepth);
    if (path) throw top.refuse(path, depthMessage(format.maxDepth));
    return many ? top.items(HERE, input, expected) : top.member(input, HERE, expected);
  } catch (cause) {
    if (final.delete(cause as object)) throw cause;
    // A getter in the input threw, or a raised depth limit let the stack overflow.
    throw new DecodeError([{ message: `The input cannot be read: ${reasonOf(cause)}`, path: [] }], {
      cause,
    });
  }
}

/** A place in the input. Paths are only worked out, from the chain of places, when there is an error. */
class Decoder implements NestedDecoder {
  constructor(
    private readonly format: Format,
    private readonly data: unknown,
    private readonly parent: Decoder | undefined,
    private readonly at: At,
    /** From the tagged value to its content. */
    private readonly inside: readonly Key[],
    /** The content before the schema saw it. */
    private readonly raw?: unknown,
  ) {}

  one<T>(at: At, expected: Type<T>): T {
    return this.member(this.#read(at), at, requireClass(expected)) as T;
  }

  nullable<T>(at: At, expected: Type<T>): T | null {
    return (this.#read(at) ?? null) === null ? null : this.one(at, expected);
  }

  list<T>(at: At, expected: Type<T>): T[] {
    return this.items(at, this.#read(at), requireClass(expected)) as T[];
  }

  record<T>(at: At, expected: Type<T>): Record<string, T> {
    const record = this.#read(at);
    if (!isObject(record)) throw this.refuse(at, `Expected an object, not ${show(record)}.`);
    const keys = Object.keys(record);
    const values = this.#each(at, Object.values(record), requireClass(expected), keys);
    // `fromEntries` defines its keys, so `__proto__` is a key like any other.
    return Object.fromEntries(keys.map((key, index) => [key, values[index] as T]));
  }

  using(codec: unknown): NestedDecoder {
    try {
      return new Decoder(formatOf(codec), this.data, this.parent, this.at, this.inside, this.raw);
    } catch (error) {
      throw finalise(error);
    }
  }

  items(at: At, items: unknown, expected: Expected): unknown[] {
    if (Array.isArray(items)) return this.#each(at, items, expected);
    throw this.refuse(at, `Expected an array, not ${show(items)}.`);
  }

  /** Decodes the tagged value that lies at `at`. */
  member(json: unknown, at: At, expected: Expected): unknown {
    const { registry, layout } = this.format;
    let tag: unknown;
    let content = json;
    let inside = HERE;
    if (layout.field !== undefined && isObject(json)) {
      tag = json[layout.field];
    } else {
      try {
        ({ name: tag, content, path: inside = HERE } = layout.read(json));
      } catch (cause) {
        if (cause instanceof Refusal) throw this.refuse(at, cause.message);
        throw this.refuse(at, `Cannot read the tag: ${reasonOf(cause)}`, cause);
      }
    }

    let descriptor, name;
    try {
      descriptor = registry.tryNamed(tag);
      name = descriptor && registry.nameOf(descriptor.type);
    } catch (error) {
      if (!(error instanceof CompanionError)) throw error;
      // The alias of a member whose name a child container gave to another class.
      if (error.code !== 'UNNAMED_CLASS' || !descriptor) throw finalise(error);
      descriptor = undefined;
    }
    if (!descriptor) return this.#stranger(json, tag, at, expected);
    if (expected && !isUnder(descriptor.type, expected)) {
      throw this.#badTag(at, `The tag ${show(tag)} does not belong here.`, expected);
    }
    // A schema need not know its member's former names.
    if (name !== tag && layout.field !== undefined) {
      content = { ...(json as object), [layout.field]: name };
    }

    try {
      const verdict = descriptor.schema['~standard'].validate(content);
      if ('then' in verdict || verdict.issues) throw this.#rejected(verdict, at, inside);
      return descriptor.decode(
        verdict.value,
        new Decoder(this.format, verdict.value, this, at, inside, content),
      );
    } catch (cause) {
      throw this.#failed(descriptor, at, cause);
    }
  }

  refuse(at: At, message: string, cause?: unknown): unknown {
    return finalise(new DecodeError([{ message, path: this.#path(at) }], { cause }));
  }

  #path(at: At): Key[] {
    return (this.parent ? this.parent.#path(this.at) : []).concat(this.inside, at);
  }

  #read(at: At): unknown {
    const value = Array.isArray(at)
      ? (at as Key[]).reduce(own, this.data)
      : own(this.data, at as Key);
    if (value !== undefined) return value;
    // Before the input is blamed, or a member is lost, rule out the descriptor's own mistakes.
    const keys = HERE.concat(at);
    if (keys.some((key) => typeof key !== 'string' && typeof key !== 'number')) {
      throw finalise(invalid('nested', 'the key or path of a value', at));
    }
    if (keys.reduce(own, this.raw) === undefined) return undefined;
    const message = `${showPlace(this.#path(at))}The schema dropped this value. Let it through, as z.unknown() does.`;
    throw finalise(new CompanionError('INVALID_ARGUMENT', message));
  }

  #each(
    at: At,
    items: readonly unknown[],
    expected: Expected,
    keys?: readonly string[],
  ): unknown[] {
    const holder = new Decoder(this.format, items, this, at, HERE);
    const values: unknown[] = [];
    const errors: DecodeError[] = [];
    let count = 0;
    let index = 0;
    for (; index < items.length && count < this.format.maxIssues; index++) {
      try {
        values.push(holder.member(items[index], keys?.[index] ?? index, expected));
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        errors.push(error);
        count += error.issues.length;
      }
    }
    if (!errors.length) return values;
    throw this.#capped(
      errors.flatMap(({ issues }) => issues),
      {
        cause: errors.find(({ cause }) => cause !== undefined)?.cause,
        truncated: index < items.length || errors.some(({ truncated }) => truncated),
        code: errors.some(({ code }) => code === 'ASYNC_SCHEMA') ? 'ASYNC_SCHEMA' : 'DECODE_FAILED',
      },
    );
  }

  #capped(
    issues: readonly Issue[],
    options: ConstructorParameters<typeof DecodeError>[1] = {},
  ): unknown {
    const { maxIssues } = this.format;
    const truncated = Boolean(options.truncated) || issues.length > maxIssues;
    return finalise(new DecodeError(issues.slice(0, maxIssues), { ...options, truncated }));
  }

  #rejected(verdict: Verdict<unknown> | Promise<unknown>, at: At, inside: readonly Key[]): unknown {
    const base = this.#path(at).concat(inside);
    if ('then' in verdict) {
      verdict.then(undefined, () => undefined);
      const message =
        'The schema returned a promise, but decoding is synchronous. Either it is async (run such ' +
        'checks after decoding), or one of its checks threw, which zod reports this way.';
      return this.#capped([{ message, path: base }], { code: 'ASYNC_SCHEMA' });
    }
    const found = Array.from(verdict.issues ?? []).slice(0, this.format.maxIssues + 1);
    const issues = found.map((issue) => ({
      message: clip(issue.message, 300),
      path: base.concat(keysOf(issue)),
    }));
    return this.#capped(
      issues.length ? issues : [{ message: 'The schema refused it.', path: base }],
    );
  }

  #failed(descriptor: JsonDescriptor<unknown>, at: At, cause: unknown): unknown {
    if (final.has(cause as object)) return cause;
    // A member that cannot be built is no fault of the input.
    if (cause instanceof CompanionError && cause.member) return finalise(cause);
    const fault = incomplete(this.format, descriptor);
    if (fault) return finalise(fault);
    const name = this.format.registry.nameOf(descriptor.type);
    return this.refuse(at, `Cannot build ${show(name)}: ${reasonOf(cause)}`, cause);
  }

  /** A value whose tag names no member. */
  #stranger(json: unknown, tag: unknown, at: At, expected: Expected): unknown {
    const { fallback, layout } = this.format;
    if (typeof tag !== 'string') {
      const absent = (layout.field === undefined ? tag : own(json, layout.field)) === undefined;
      const problem = absent
        ? 'The tag is missing.'
        : `The tag must be a string, not ${show(tag)}.`;
      throw this.#badTag(at, problem, expected);
    }
    if (!fallback || (expected && !isUnder(fallback.type, expected))) {
      throw this.#badTag(at, `Unknown tag ${show(tag)}.`, expected, tag);
    }
    try {
      return fallback.decode(json, tag);
    } catch (cause) {
      throw this.refuse(at, `The fallback refused ${show(tag)}: ${reasonOf(cause)}`, cause);
    }
  }

  #badTag(at: At, problem: string, expected: Expected, tag?: string): unknown {
    const { registry, layout } = this.format;
    const valid = (expected ? registry.entries(expected) : registry.entries()).map(
      ({ name }) => name,
    );
    const lower = tag?.toLowerCase();
    const meant = valid.find((name) => name.toLowerCase() === lower);
    const hint =
      meant === undefined ? '' : ` Did you mean ${show(meant)}? Tags are case-sensitive.`;
    const more = valid.length > 20 ? ` and ${valid.length - 20} more` : '';
    const list = valid.slice(0, 20).join(', ') || 'none';
    return this.refuse(
      HERE.concat(at, layout.tagPath),
      `${problem}${hint} Valid tags: ${list}${more}.`,
    );
  }
}

function isUnder(type: Type<unknown>, base: Type<unknown>): boolean {
  return (
    type === base || Object.prototype.isPrototypeOf.call(base.prototype, type.prototype as object)
  );
}

function requireClass(expected: unknown): Type<unknown> {
  if (typeof expected === 'function' && expected.prototype) return expected;
  throw finalise(invalid('Decoding', 'the class that is expected', expected));
}
