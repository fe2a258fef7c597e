import type { Binder, Binding, Request } from '@inversify-companion/adapter';
import { type Cell, cellOf, cells } from '../building/cell.js';
import { noteDeactivations } from '../teardown/clean-up.js';
import { watchUnbinding } from '../teardown/deactivation.js';
import type { Scope } from '../state/scope.js';
import { valueOf } from '../building/walk.js';

/** Binds a cell under its identifier: for every request, or for those that `when` accepts. */
export function bindCell(binder: Binder, cell: Cell, when?: (request: Request) => boolean): void {
  const resolve = (): unknown => valueOf(cell);
  cells.set(resolve, cell);
  watchUnbinding(cell.scope);
  cell.scope.adapter.bindFunction(binder, cell.identifier, resolve, when);
}

/** Unbinds a cell's binding, and leaves its build to be disposed of later. Any other is left alone. */
export function unbindCell({ adapter }: Scope, binding: Binding): void {
  const cell = cellOf(binding);
  if (!cell) return;
  if (cell.build) noteDeactivations(cell.build);
  void adapter.unbind(binding);
  if (cell.build) cell.builds.review(cell.build);
}
