import type { Binder, Binding, Context, Request } from '@inversify-companion/adapter';
import { type Cell, cellOf, cells } from '../building/cell.js';
import { noteDeactivations } from '../teardown/clean-up.js';
import { watchUnbinding } from '../teardown/deactivation.js';
import type { ContainerState } from '../state/container-state.js';
import { valueOfCell } from '../building/cell-builder.js';

interface Options {
  /** The requests that it answers. By default, it answers all. */
  readonly when?: (request: Request) => boolean;
  /**
   * What a request gets. By default, that is the cell's value. If it declares the parameter, `isPerCaller` is
   * true of the binding.
   */
  readonly resolve?: ((caller: Context) => unknown) | undefined;
}

/** Binds a cell under its identifier. */
export function bindCell(
  binder: Binder,
  cell: Cell,
  { when, resolve = () => valueOfCell(cell) }: Options = {},
): void {
  cells.set(resolve, cell);
  watchUnbinding(cell.state);
  cell.state.adapter.bindFunction(binder, cell.identifier, resolve, when);
}

/** Unbinds a cell's binding, and leaves its build to be disposed of later. Any other is left alone. */
export function unbindCell({ adapter }: ContainerState, binding: Binding): void {
  const cell = cellOf(binding);
  if (!cell) return;
  if (cell.build) noteDeactivations(cell.build);
  void adapter.unbind(binding);
  if (cell.build) cell.builds.review(cell.build);
}
