// Finds what Inversify will resolve for a list of needs, without resolving anything.
import {
  accepts,
  type Adapter,
  type Binding,
  identifierOf,
  isManaged,
  isMultiple,
  isRedirect,
  isRedirectAParent,
  isRequired,
  type Need,
  needsOfBinding,
  type Request,
  requestFor,
  targetOf,
} from '@inversify-companion/adapter';
import { type Cell, cellOf } from './cell.js';
import type { ContainerState } from '../state/container-state.js';

/** The container in which something is resolved. */
export interface Place {
  readonly state: ContainerState;
  /** Set for an ancestor that the library was never given: how many containers above `scope` it is. */
  readonly height?: number;
  /** Set for a descendant of `scope` that is known only by its context. */
  readonly caller?: Adapter['candidates'];
}

/** One need, as Inversify asks for it. */
export interface Query {
  readonly identifier: unknown;
  readonly need: Need;
  /** What the bindings' constraints are shown. */
  readonly request: Request;
}

/** One of the user's own bindings, as one container resolves it. */
export interface BindingDependency {
  readonly kind: 'binding';
  readonly place: Place;
  readonly binding: Binding;
  readonly query: Query;
}

export interface MissingDependency {
  readonly kind: 'missing';
  readonly place: Place;
  readonly query: Query;
  /** Whether the identifier is bound, but only for other names, tags or parents. */
  readonly hasOthers: boolean;
}

export type Dependency =
  { readonly kind: 'cell'; readonly cell: Cell } | MissingDependency | BindingDependency;

export function* queriesOf(
  needs: readonly (Need | undefined)[],
  parent: Request,
): Generator<Query, void> {
  for (const need of needs.filter(isManaged)) {
    let identifier;
    try {
      identifier = identifierOf(need);
    } catch {
      // A lazy identifier threw. It will again, and that is a failed build.
      continue;
    }
    yield { identifier, need, request: requestFor(identifier, need, parent) };
  }
}

/** What a binding asks for in its turn. A `toService` passes on the need that it was asked with. */
export function queriesOfBinding({ place, binding, query }: BindingDependency): Iterable<Query> {
  const { need, request } = query;
  if (!isRedirect(binding)) return queriesOf(needsOfBinding(binding), request);
  const identifier = targetOf(binding);
  if (isRedirectAParent(place.state.adapter))
    return [{ identifier, need, request: requestFor(identifier, need, request) }];
  // Older versions show the target the same request, and fail without a target even if the need is optional.
  return [{ identifier, need: { ...need, optional: false }, request }];
}

/** Each query is answered only when its turn comes, since an earlier build may bind what it asks for. */
export function* dependenciesOf(
  place: Place,
  queries: Iterable<Query>,
): Generator<Dependency, void> {
  for (const query of queries) {
    try {
      yield* answerTo(place, query);
    } catch {
      // A constraint threw. It will again, and that is a failed build.
    }
  }
}

function answerTo(place: Place, query: Query): Dependency[] {
  const { need, request } = query;
  const candidates = candidatesIn(place, query);
  const chosen = candidates.filter((each) => each.isSatisfiedBy(request));
  if (!chosen.length && isRequired(need))
    return [{ kind: 'missing', place, query, hasOthers: candidates.length > 0 }];
  // What is ambiguous is left to Inversify.
  if (chosen.length > 1 && !isMultiple(need)) return [];
  return chosen.map((binding) => {
    const cell = cellOf(binding);
    return cell ? { kind: 'cell', cell } : { kind: 'binding', place, binding, query };
  });
}

/** The dependencies of a descriptor or of an injected class, which have no ancestors but `parent`. */
export function dependenciesOfNeeds(
  state: ContainerState,
  needs: readonly Need[],
  parent: unknown,
): Generator<Dependency, void> {
  return dependenciesOf({ state }, queriesOf(needs, requestFor(parent)));
}

/** The bindings that answer a query in one container. A constraint that throws does not accept it. */
export function chosenIn(place: Place, query: Query): Binding[] {
  return candidatesIn(place, query).filter((each) => accepts(each, query.request));
}

function candidatesIn({ state, height, caller }: Place, { identifier, need }: Query): Binding[] {
  if (caller) return caller(identifier, need);
  if (height === undefined) return state.adapter.candidates(identifier, need);
  return state.adapter.candidatesAbove(height, identifier, need);
}
