import { expectTypeOf, test } from 'vitest';
import { addables, sum } from './sum.js';
import { Vector2, Vector3 } from './vectors.js';

test('2D and 3D do not mix', () => {
  const [flat, solid] = [addables.of(Vector2).zero(), Vector3.zero()];
  expectTypeOf(sum(Vector2, [flat])).toEqualTypeOf<Vector2>();
  expectTypeOf(sum(BigInt, [])).toEqualTypeOf<bigint>();
  // @ts-expect-error -- a 3D vector in a 2D sum
  sum(Vector2, [flat, solid]);
  // @ts-expect-error -- the same, in add
  addables.of(Vector3).add(solid, flat);
});
