import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  family,
  type Registry,
  type Type,
} from 'inversify-companion';
import { Vector2, Vector3 } from './vectors.js';

interface Addable extends Contract {
  readonly zero: () => this['T'];
  readonly add: (a: this['T'], b: this['T']) => this['T'];
}

export const addables = bindDescriptors(
  new Container(),
  family<Addable>('addables').with({
    vector2: [Vector2, Vector2.descriptor],
    vector3: Vector3,
    bigint: [BigInt, { type: BigInt, zero: () => 0n, add: (a: bigint, b: bigint) => a + b }],
  }),
);
const open: Registry<Addable> = addables;

/** `NoInfer` lets the class alone decide `V`; otherwise a mixed list would widen it to a union. */
export function sum<V>(type: Type<V>, values: readonly NoInfer<V>[]): V {
  const { zero, add } = open.of(type);
  return values.reduce((total, value) => add(total, value), zero());
}
