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

/** The container in which something is resolved. By default it is the container of `state`. */
export interface Place {
  readonly state: ContainerState;
  /** Set if it is an ancestor that is not in `state.chain()`: how many levels above `state` it is. */
  readonly height?: number;
  /**
   * Set if it is a descendant of `state` that is known only by its context: finds that descendant's bindings.
   */
  readonly candidatesOfCaller?: Adapter['candidates'];
}

/** One need, as Inversify asks for it. */
export interface Query {
  readonly identifier: unknown;
  readonly need: Need;
  /** The argument that each binding's `when` constraint gets. */
  readonly request: Request;
}

/**
 * An ordinary Inversify binding, which has no cell, with the container and the query that it is resolved for.
 */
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
      // A lazy identifier threw. It will throw again during the build, which reports it.
      continue;
    }
    yield { identifier, need, request: requestFor(identifier, need, parent) };
  }
}

/**
 * The queries for a binding's own dependencies. A `toService` binding passes on the need that it was resolved
 * for.
 */
export function queriesOfBinding({ place, binding, query }: BindingDependency): Iterable<Query> {
  const { need, request } = query;
  if (!isRedirect(binding)) return queriesOf(needsOfBinding(binding), request);
  const identifier = targetOf(binding);
  if (isRedirectAParent(place.state.adapter))
    return [{ identifier, need, request: requestFor(identifier, need, request) }];
  // Older versions show the target the same request, and fail without a target even if the need is optional.
  return [{ identifier, need: { ...need, optional: false }, request }];
}

/**
 * Finds the bindings for each query. It is lazy, since building one dependency may bind what a later one
 * needs.
 */
export function* dependenciesOf(
  place: Place,
  queries: Iterable<Query>,
): Generator<Dependency, void> {
  for (const query of queries) {
    try {
      yield* answerTo(place, query);
    } catch {
      // A constraint threw. It will throw again during the build, which reports it.
    }
  }
}

function answerTo(place: Place, query: Query): Dependency[] {
  const { need, request } = query;
  const candidates = candidatesIn(place, query);
  const chosen = candidates.filter((each) => each.isSatisfiedBy(request));
  if (!chosen.length && isRequired(need))
    return [{ kind: 'missing', place, query, hasOthers: candidates.length > 0 }];
  // Several bindings match a single need. Inversify reports that itself.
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

function candidatesIn(
  { state, height, candidatesOfCaller }: Place,
  { identifier, need }: Query,
): Binding[] {
  if (candidatesOfCaller) return candidatesOfCaller(identifier, need);
  if (height === undefined) return state.adapter.candidates(identifier, need);
  return state.adapter.candidatesAbove(height, identifier, need);
}
