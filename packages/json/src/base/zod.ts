// What Standard Schema does not tell: whether a schema has a way back, and how to take it. Only zod 4 has one to offer.
import { reasonOf } from '@inversify-companion/errors';
import type { SchemaIssue, Verdict } from './schema.js';

/** zod's interface for libraries, which its mini form has too. */
interface Zod {
  readonly _zod?: {
    readonly def: Record<string, unknown>;
    /** What a lazy schema stands for. */
    readonly innerType?: unknown;
    readonly optin?: string;
    run?(payload: object, context: object): { value: unknown; issues?: Partial<SchemaIssue>[] };
  };
  safeEncode?(value: unknown): { data?: unknown; error?: { issues: SchemaIssue[] } };
}

const PARTS = 'in out innerType element items rest options left right keyType valueType catchall';

// A function can make new schemas for ever, and zod keeps each that is asked for. So the search ends
// at this many objects within each other. If it ends at this many parts, there may be a way back.
const DEEPEST = 64;
const MOST_PARTS = 10_000;

/** A schema, and all that it holds. */
function partsOf(schema: object): Zod[] {
  const depths = new Map<Zod, number>([[schema, 0]]);
  for (const [{ _zod }, depth] of depths) {
    if (!_zod || depth > DEEPEST || depths.size > MOST_PARTS) continue;
    const { def, innerType } = _zod;
    const held = [...PARTS.split(' ').map((key) => def[key]), Object.values(def.shape ?? {})];
    const below = def.type === 'object' || def.type === 'lazy' ? depth + 1 : depth;
    for (const part of [innerType, ...held.flat()])
      if (part && !depths.has(part)) depths.set(part, below);
  }
  return [...depths.keys()];
}

export function hasWayBack(schema: object): boolean {
  const parts = partsOf(schema);
  return parts.length > MOST_PARTS || parts.some(({ _zod }) => _zod?.def.reverseTransform);
}

/** Whether a prefault, which JSON Schema shows as a default, lies around a codec that may write nothing. */
export function mayOmitDefault(schema: object): boolean {
  const mayOmit = ({ _zod }: Zod): unknown => _zod?.def.reverseTransform && _zod.optin;
  return partsOf(schema).some(
    (part) => part._zod?.def.type === 'prefault' && partsOf(part).some(mayOmit),
  );
}

/** Something that a zod schema holds and cannot run, such as a class. */
export function strayIn(schema: object): unknown {
  return partsOf(schema).find((part) => part !== schema && !part._zod);
}

/** Whether its library lets it be absent only from an object of that library's. This knows valibot's too. */
export function isExactOptional(schema: object & Zod & { readonly type?: unknown }): boolean {
  return schema._zod?.optin === 'optional' || schema.type === 'exact_optional';
}

/** zod's `validate` gives a promise if a check throws too. This runs the schema again, and gives nothing if it may be async. */
export function thrownBy({ _zod }: Zod, json: unknown): { cause: unknown } | undefined {
  if (!_zod?.run) return undefined;
  try {
    // The code that zod generates for an object would crash on a promise.
    const result = _zod.run({ value: json, issues: [] }, { async: false, jitless: true });
    if (!(result instanceof Promise)) return { cause: new Error('It did not throw again.') };
    result.catch(() => undefined);
    return undefined;
  } catch (cause) {
    return reasonOf(cause).startsWith('Encountered Promise') ? undefined : { cause };
  }
}

/** Runs a schema from its output to its input. It throws what an `encode` throws. */
export function backwards(schema: object & Zod, value: unknown): Verdict<unknown> {
  const result = schema.safeEncode?.(value);
  if (result) return result.error ? { issues: result.error.issues } : { value: result.data };
  const mini = schema._zod?.run?.({ value, issues: [] }, { direction: 'backward', async: false });
  if (!mini?.issues) throw new Error('It is async, but encoding is synchronous.');
  const issues = mini.issues.map(({ message = 'Invalid input', path }) => ({ message, path }));
  return issues.length ? { issues } : { value: mini.value };
}
