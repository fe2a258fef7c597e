// What Standard Schema does not tell: whether a schema has a way back, and how to take it. Only zod 4 has one to offer.
// If zod renames any one of the names below, a codec is still found, or else nothing is written.
import { reasonOf } from '@inversify-companion/errors';
import type { Key, Schema, SchemaIssue, Verdict } from './schema.js';
import { type Fields, isPlainObject, own } from './values.js';

/** zod's interface for libraries, which its mini form has too. */
interface Zod extends Partial<Schema<unknown>> {
  readonly _zod?: {
    readonly def?: Fields;
    readonly traits?: ReadonlySet<string>;
    /** What a lazy schema stands for. */
    readonly innerType?: unknown;
    readonly optin?: string;
    run?(payload: object, context: object): { value: unknown; issues?: Partial<SchemaIssue>[] };
  };
  safeEncode?(value: unknown): { data?: unknown; error?: { issues: SchemaIssue[] } };
}

const PARTS = /^(in|out|innerType|element|items|rest|options|left|right|(key|value)Type|catchall)$/;

// A function can make new schemas for ever, and zod keeps each that is asked for. So the search ends
// at this many objects within each other. If it ends at this many parts, there may be a way back.
const DEEPEST = 64;
const MOST_PARTS = 10_000;

/** A schema, and all that it holds. */
function partsOf(schema: Zod): Zod[] {
  const depths = new Map([[schema, 0]]);
  for (const [{ _zod }, depth] of depths) {
    if (!_zod?.def || depth > DEEPEST || depths.size > MOST_PARTS) continue;
    const { def, innerType } = _zod;
    const below = def.type === 'object' || def.type === 'lazy' ? depth + 1 : depth;
    for (const part of [innerType, ...Object.keys(def).flatMap((key) => heldBy(def, key))])
      if (part && !depths.has(part)) depths.set(part, below);
  }
  return [...depths.keys()];
}

/** All that lies where a schema is known to belong, and the schemas that lie anywhere else. */
function heldBy(def: Fields, key: string): unknown {
  // Reading a default would call the user's function.
  if (key === 'defaultValue' || key === 'checks') return [];
  if (PARTS.test(key)) return def[key];
  const held = isPlainObject(def[key]) ? Object.values(def[key]) : [def[key]].flat();
  return key === 'shape' ? held : held.filter((each) => (each as Zod | undefined)?._zod);
}

function isCodec({ _zod }: Zod): boolean {
  return Boolean(_zod?.def?.reverseTransform ?? _zod?.traits?.has('$ZodCodec'));
}

const kindOf = (part: unknown): string => String((part as Zod | undefined)?._zod?.def?.type);
const isOneWay = (part: Zod): boolean => !isCodec(part) && /^(pipe|transform)$/.test(kindOf(part));

/** Whether it is zod 4's, but does not show what it holds. */
function isOpaque(part: Zod & { readonly def?: unknown }): boolean {
  const { _zod } = part;
  if (!_zod) return part.def !== undefined && part['~standard']?.vendor === 'zod';
  return !_zod.def || (_zod.def.type === 'lazy' && !_zod.innerType);
}

/** A schema's first codec, whether it has one or may hide one, and whether it has a transform or a plain pipe. */
type Finding = Readonly<{ codec: Zod | undefined; isTwoWay: boolean; hasOneWay: boolean }>;
const findings = /* @__PURE__ */ new WeakMap<Zod, Finding>();

function search(schema: Zod): Finding {
  const known = findings.get(schema);
  if (known) return known;
  const parts = partsOf(schema);
  const codec = parts.find(isCodec);
  const isTwoWay = !!codec || parts.length > MOST_PARTS || parts.some(isOpaque);
  const finding = { codec, isTwoWay, hasOneWay: parts.some(isOneWay) };
  findings.set(schema, finding);
  return finding;
}

export const hasWayBack = (schema: Zod): boolean => search(schema).isTwoWay;

/** In a schema with a one-way step, the part that writes the whole value: what a wrapper holds, or what follows a step with no codec. */
export function innerOf(schema: Zod): Zod | undefined {
  if (!search(schema).hasOneWay) return undefined;
  const { def = {}, innerType = def.innerType } = schema._zod ?? {};
  const isPreprocess = def.in && !isCodec(schema) && !hasWayBack(def.in);
  return (isPreprocess ? def.out : innerType) as Zod | undefined;
}

type PartAt = (key: Key) => Zod | undefined;

/** For such a schema that is an array or a tuple, or else an object or a record with plain keys: what gives the part for each key. */
export function partsByKey(schema: Zod, isList: boolean): PartAt | undefined {
  const { shape, catchall, element, items, rest, keyType, valueType } = schema._zod?.def ?? {};
  const listed = isList ? items : shape;
  const forAll = isList ? element : keyType && !hasWayBack(keyType) ? valueType : undefined;
  if (!(listed ?? forAll) || !search(schema).hasOneWay) return undefined;
  return (key) => (own(listed, key) ?? catchall ?? rest ?? forAll) as Zod | undefined;
}

/** Whether a missing key meets a default, or is handed as `undefined` to the user's own transform. */
export function expectsMissing({ _zod }: Zod): boolean {
  const { type, innerType, in: first = innerType, out } = _zod?.def ?? {};
  if (kindOf(first) === 'optional' && kindOf(out) === 'transform') return true;
  return type === 'default' || type === 'prefault' || (!!first && expectsMissing(first));
}

/** Whether a prefault, which JSON Schema shows as a default, lies around a codec that may write nothing. */
export function mayOmitDefault(schema: Zod): boolean {
  const prefaults = partsOf(schema).filter((part) => kindOf(part) === 'prefault');
  return prefaults.some((part) => search(part).codec?._zod?.optin);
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
export function backwards(schema: Zod, value: unknown): Verdict<unknown> {
  const result = schema.safeEncode?.(value);
  if (result) return result.error ? { issues: result.error.issues } : { value: result.data };
  // The mini form has no such method, and would run forwards if it did not ask for the direction.
  const context = {
    async: false,
    wasAsked: false,
    get direction() {
      context.wasAsked = true;
      return 'backward';
    },
  };
  const mini = schema._zod?.run?.({ value, issues: [] }, context);
  // The value may have reached no codec. One always asks, and with an issue it goes no further.
  const { codec } = search(schema);
  if (!context.wasAsked) codec?._zod?.run?.({ issues: [{}] }, context);
  if (!mini || (codec && !context.wasAsked))
    throw new Error('This version of zod/mini is not supported. Use version 4.6.');
  if (!mini.issues) throw new Error('It is async, but encoding is synchronous.');
  const issues = mini.issues.map(({ message = 'Invalid input', path }) => ({ message, path }));
  return issues.length ? { issues } : { value: mini.value };
}
