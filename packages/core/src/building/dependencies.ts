// Finds what Inversify will resolve for a list of needs, without resolving anything.
import {
  type Binding,
  identifierOf,
  isManaged,
  isMultiple,
  isRequired,
  type Need,
  type Request,
  requestFor,
} from '@inversify-companion/adapter';
import { type Cell, cellOf } from './cell.js';
import type { Scope } from '../state/scope.js';

/** One of the user's own bindings, as one container resolves it. */
export interface Service {
  readonly kind: 'service';
  readonly scope: Scope;
  readonly binding: Binding;
  /** Unknown behind a `toService`, where versions of Inversify differ. */
  readonly request: Request | undefined;
}

export type Dependency =
  | { readonly kind: 'cell'; readonly cell: Cell }
  /** With `hasOthers`, the identifier is bound, but only for other names, tags or parents. */
  | { readonly kind: 'missing'; readonly identifier: unknown; readonly hasOthers?: boolean }
  | Service;

/** Each need is looked at only when its turn comes, since an earlier build may bind what it asks for. */
export function* dependenciesOf(
  scope: Scope,
  needs: readonly (Need | undefined)[],
  parent: Request | undefined,
): Generator<Dependency, void> {
  for (const need of needs.filter(isManaged)) {
    try {
      yield* resolving(scope, need, parent);
    } catch {
      // A lazy identifier or a constraint threw. It will again, and that is a failed build.
    }
  }
}

function resolving(scope: Scope, need: Need, parent: Request | undefined): Dependency[] {
  const identifier = identifierOf(need);
  const candidates = scope.adapter.candidates(identifier, need);
  if (!candidates.length) return isRequired(need) ? [{ kind: 'missing', identifier }] : [];

  const request = parent && requestFor(identifier, need, parent);
  const chosen = request ? candidates.filter((each) => each.isSatisfiedBy(request)) : candidates;
  if (!chosen.length && isRequired(need)) return [{ kind: 'missing', identifier, hasOthers: true }];
  // What is ambiguous or uncertain is left to Inversify.
  const isCertain = request !== undefined || isRequired(need);
  if (!isCertain || (chosen.length > 1 && !isMultiple(need))) return [];
  return chosen.map((binding) => {
    const cell = cellOf(binding);
    return cell ? { kind: 'cell', cell } : { kind: 'service', scope, binding, request };
  });
}
