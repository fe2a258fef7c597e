// Finds the services that an application asks for itself: those that nothing else injects.
import {
  acceptsDefault,
  type Adapter,
  type Binding,
  functionOf,
  isAutobound,
  isFunctionTarget,
  isRedirect,
  needsOfBinding,
  requestFor,
  targetOf,
} from '@inversify-companion/adapter';
import { cellOf } from '../building/cell.js';
import { queriesOf } from '../building/dependencies.js';
import {
  bindingOf,
  creationOf,
  dependenciesOfNode,
  hasValue,
  isSingletonNode,
  isNode,
  type Node,
} from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import { isRecord } from '../state/records.js';

/** A binding that a bare `get` or `getAll` could choose. */
export interface Candidate {
  readonly binding: Binding;
  /** Its node as an entry point. It has none if it is checked only as another service's dependency. */
  node?: Node;
  /** For an injected class: the services of its `create`. */
  creation?: Node;
}

/** Adds all that the container can see to the graph, and gives its candidates in binding order. */
export function addEntryPoints(graph: ServiceGraph): Candidate[] {
  const { adapter } = graph.state;
  const identifiers = [...adapter.identifiers()];
  const byIdentifier = new Map<unknown, Candidate[]>();
  for (const identifier of identifiers) {
    const bindings = adapter
      .visibleBindings(identifier)
      .filter((each) => isCandidate(adapter, each));
    byIdentifier.set(
      identifier,
      bindings.map((binding) => ({ binding })),
    );
  }
  const candidates = [...byIdentifier.values()].flat();
  for (const candidate of candidates) addDescriptor(graph, candidate);

  const needed = new Map<unknown, unknown[]>();
  // With `autobind`, an identifier that is not bound yet has needs too.
  const all = new Set<unknown>(identifiers);
  for (const identifier of all) {
    needed.set(identifier, neededBy(adapter, identifier));
    for (const each of needed.get(identifier) ?? []) all.add(each);
  }
  const reached = new ReachedBindings(graph);
  for (const { node, creation } of candidates)
    for (const each of [node, creation]) if (each) reached.addBeneath(each);
  const declared = new Set(
    graph.nodes.flatMap(({ queries }) => queries.map((query) => query.identifier)),
  );
  for (const identifier of dependentsFirst(needed)) {
    for (const candidate of byIdentifier.get(identifier) ?? []) {
      if (
        candidate.node ??
        (reached.has(candidate.binding) && !leadsNowhere(adapter, candidate.binding))
      )
        continue;
      const node = graph.addBinding(candidate.binding);
      if ((declared.has(identifier) && needsItsDependent(node)) || needsAName(node)) continue;
      candidate.node = node;
      reached.addBeneath(node);
    }
    for (const each of needed.get(identifier) ?? []) declared.add(each);
  }
  return candidates;
}

/** The bindings that some entry point's request would build, in the container that is verified or as a singleton. */
class ReachedBindings {
  readonly #nodes = new Set<Node>();
  readonly #keys = new Set<object>();

  constructor(private readonly graph: ServiceGraph) {}

  has(binding: Binding): boolean {
    return this.#keys.has(binding);
  }

  addBeneath(entry: Node): void {
    const fresh = [entry];
    for (const node of fresh) {
      if (this.#nodes.has(node)) continue;
      this.#nodes.add(node);
      if (isSingletonNode(node) || !this.graph.isAbove(node)) this.#keys.add(node.key);
      if (!hasValue(node)) for (const each of dependenciesOfNode(node)) fresh.push(each);
    }
  }
}

/**
 * Whether to skip a binding whose only dependents are never asked for, such as those that are bound for a
 * name. Asking for it alone could raise a false alarm if its result depends on who asks, so then it is skipped.
 * A dependency that has no binding at all is a fault whoever asks, so then it is checked.
 */
function needsItsDependent(node: Node): boolean {
  if (node.dependencies.some((each) => !isNode(each) && !each.hasOthers)) return false;
  return node.request.matters || isRedirect(bindingOf(node) as Binding);
}

/**
 * Whether it is a `toService` whose target is bound only for a name, a tag or a parent. It passes its own request
 * on, so it works only where it is asked for in that way.
 */
function needsAName(node: Node): boolean {
  const aliases = new Set([node]);
  for (const alias of aliases) {
    const binding = bindingOf(alias);
    if (!binding || !isRedirect(binding)) continue;
    if (alias.dependencies.some((each) => !isNode(each) && each.hasOthers)) return true;
    for (const target of dependenciesOfNode(alias)) aliases.add(target);
  }
  return false;
}

/**
 * Whether it is a `toService` with no target. `getAll` and an optional need skip those silently, so it is
 * checked as an entry point.
 */
function leadsNowhere(adapter: Adapter, binding: Binding): boolean {
  return isRedirect(binding) && !adapter.visibleBindings(targetOf(binding)).length;
}

/**
 * Leaves out the library's own bindings, which are checked through their members, and the classes that
 * `autobind` has bound.
 */
function isCandidate(adapter: Adapter, binding: Binding): boolean {
  if (isRecord(binding) || isFunctionTarget(binding) || isAutobound(adapter, binding)) return false;
  const cell = cellOf(binding);
  const isMemberOrGeneric =
    cell?.identifier === binding.serviceIdentifier && cell.role !== 'source';
  return (isMemberOrGeneric || !functionOf(binding)) && acceptsDefault(binding);
}

/** A descriptor is the same wherever it is injected, so each is an entry point. */
function addDescriptor(graph: ServiceGraph, candidate: Candidate): void {
  const cell = cellOf(candidate.binding);
  if (!cell) return;
  candidate.node = graph.addBinding(candidate.binding);
  const creation = creationOf(cell);
  if (creation) candidate.creation = graph.addCreation(creation);
}

/** The identifiers that the bindings of one identifier declare. */
function neededBy(adapter: Adapter, identifier: unknown): unknown[] {
  const needs = adapter.visibleBindings(identifier).flatMap(needsOfBinding);
  return [...queriesOf(needs, requestFor(identifier))].map((query) => query.identifier);
}

/** Each identifier comes before those that it needs. In a cycle, the one that was bound first leads. */
function dependentsFirst(needed: ReadonlyMap<unknown, readonly unknown[]>): unknown[] {
  const order: unknown[] = [];
  const seen = new Set<unknown>();
  for (const first of needed.keys()) {
    depthFirst<unknown, Visit<unknown>>(first, (identifier) => {
      if (seen.has(identifier)) return true;
      seen.add(identifier);
      return {
        dependencies: (needed.get(identifier) ?? []).values(),
        leave: () => order.push(identifier) > 0,
      };
    });
  }
  return order.reverse();
}
