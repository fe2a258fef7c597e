import { type Context, oncePerCaller } from '@inversify-companion/adapter';
import type { Build } from '../building/build.js';
import type { Cell } from '../building/cell.js';
import { valueOf } from '../building/walk.js';
import type { Creation } from '../model/sources.js';
import { after } from '../recipes/eagerly.js';

/**
 * Gives the descriptor of a member with `resolveIn: 'caller'`. The owner gets that of the cell, and
 * each descendant one of its own, which lasts as long as the owner's.
 */
export function perCaller(member: Cell): (caller: Context) => unknown {
  const { scope, identifier } = member;
  let current:
    { build: Build | undefined; descriptorFor: (caller: Context) => unknown } | undefined;
  return (caller) => {
    const owners = valueOf(member);
    if (caller === scope.context()) return owners;
    if (!current || current.build !== member.build) {
      const { descriptorFor } = member.source?.recipe.creation as Creation;
      current = {
        build: member.build,
        descriptorFor: oncePerCaller(scope.adapter, identifier, descriptorFor),
      };
    }
    const { descriptorFor } = current;
    return after(owners, () => descriptorFor(caller));
  };
}
