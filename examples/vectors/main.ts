// One sum for every type that has a zero, also when there is no value to ask.
import { addables, sum } from './sum.js';
import { Vector2, Vector3 } from './vectors.js';

const { cartesian, polar } = addables.of(Vector2);

console.log(`no 2D vectors: ${sum(Vector2, []).toString()}`);
console.log(`no 3D vectors: ${sum(Vector3, []).toString()}`);
console.log(
  `cartesian + polar: ${sum(Vector2, [cartesian(1, 2), polar(3, Math.PI / 2)]).toString()}`,
);
console.log(`bigints: ${sum(BigInt, [2n ** 64n, 1n])}`);
