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

export const bbox = z
  .array(z.number())
  .refine(
    ({ length }) => length >= 4 && length % 2 === 0,
    'A bbox needs two numbers for each of two or more axes',
  );

export const id = z.union([z.string(), z.number(), z.bigint()], 'An id is a string or a number');
