import { type Context, oncePerCaller } from '@inversify-companion/adapter';
import type { Cell } from '../building/cell.js';
import { valueOfCell } from '../building/cell-builder.js';
import type { Creation } from '../model/sources.js';

/** The descendants' descriptors. They last until the owner is stopped or restored, each of which replaces one of these two. */
interface Generation {
  readonly original: unknown;
  readonly context: Context;
  readonly descriptorFor: (caller: Context) => unknown;
}

/** Gives the descriptor of a member with `resolveIn: 'caller'`. The owner gets that of the cell, and each descendant one of its own. */
export function perCaller(member: Cell, source: Cell): (caller: Context) => unknown {
  const { state, identifier } = member;
  let generation: Generation | undefined;
  return (caller) => {
    const context = state.context();
    if (caller === context) return valueOfCell(member);
    const original = valueOfCell(source);
    if (!generation || generation.original !== original || generation.context !== context) {
      // This holds it to its family's demands, and runs no handler.
      member.recipe.make([original]);
      const { descriptorFor } = source.recipe.creation as Creation;
      generation = {
        original,
        context,
        descriptorFor: oncePerCaller(state.adapter, identifier, descriptorFor),
      };
    }
    return generation.descriptorFor(caller);
  };
}
