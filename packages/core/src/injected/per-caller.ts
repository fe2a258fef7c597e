import { type Context, oncePerCaller } from '@inversify-companion/adapter';
import type { Cell } from '../building/cell.js';
import { valueOfCell } from '../building/cell-builder.js';
import type { Creation } from '../model/sources.js';

/**
 * The descriptors that descendants have been given. A `stop` gives the owner a new `original` descriptor, and a
 * `restore` gives it a new `context`. After either, a new generation replaces this one.
 */
interface Generation {
  readonly original: unknown;
  readonly context: Context;
  readonly descriptorFor: (caller: Context) => unknown;
}

/**
 * Makes the function that resolves a member with `resolveIn: 'caller'`. The owner gets the cell's descriptor,
 * and each descendant container gets one of its own.
 */
export function perCaller(memberCell: Cell, sourceCell: Cell): (caller: Context) => unknown {
  const { state, identifier } = memberCell;
  let generation: Generation | undefined;
  return (caller) => {
    const context = state.context();
    if (caller === context) return valueOfCell(memberCell);
    const original = valueOfCell(sourceCell);
    if (!generation || generation.original !== original || generation.context !== context) {
      // This checks the family's `required` option, and runs no `onActivation` handler.
      memberCell.recipe.make([original]);
      const { descriptorFor } = sourceCell.recipe.creation as Creation;
      generation = {
        original,
        context,
        descriptorFor: oncePerCaller(state.adapter, identifier, descriptorFor),
      };
    }
    return generation.descriptorFor(caller);
  };
}
