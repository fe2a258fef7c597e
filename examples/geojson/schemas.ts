// The structural rules of RFC 7946. What it only advises against is accepted.
import { z } from 'zod';

export const position = z.array(z.number()).min(2, 'A position needs two or more numbers');
export const line = z.array(position).min(2, 'A line needs two or more positions');
const ring = z
  .array(position)
  .min(4, { error: 'A ring needs four or more positions', abort: true })
  .refine(
    (positions) => positions.at(0)?.join() === positions.at(-1)?.join(),
    'A ring must end where it starts',
  );
export const polygon = z.array(ring);

const bbox = z
  .array(z.number())
  .refine(
    ({ length }) => length >= 4 && length % 2 === 0,
    'A bbox needs two numbers for each of two or more axes',
  );

/** Lets a value through as it is: `z.record` would drop a `__proto__` key. */
const isObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const properties = z.custom<object | null>(
  (value) => value === null || isObject(value),
  'A feature needs properties: an object or null',
);

/** Section 7.1: the members that define one kind of object must not appear in another. */
const DEFINING = {
  geometry: ['coordinates', 'geometries'],
  feature: ['geometry', 'properties'],
  collection: ['features'],
};

/** An object with these members and `bbox`. Any others are gathered under `foreign`. */
export function geoObject<Members extends z.ZodRawShape>(
  kind: keyof typeof DEFINING,
  members: Members,
) {
  const forbidden = Object.entries(DEFINING).flatMap(([owner, keys]) =>
    owner === kind ? [] : keys,
  );
  const known = new Set(['type', 'bbox', ...Object.keys(members)]);
  return z.preprocess(
    (json: object, context) => {
      for (const key of forbidden.filter((each) => each in json)) {
        context.addIssue({
          code: 'custom',
          path: [key],
          message: `A ${kind} must not have this member`,
        });
      }
      return {
        ...json,
        foreign: Object.fromEntries(Object.entries(json).filter(([key]) => !known.has(key))),
      };
    },
    z
      .object({ bbox: bbox.optional(), foreign: z.custom<Record<string, unknown>>() })
      .extend(members),
  );
}
