// Which descriptors and singletons `verify` builds ahead of the services that need them, and in what order.
import { type Binding, isRequestScoped, takesContext } from '@inversify-companion/adapter';
import {
  bindingOf,
  dependenciesOfNode,
  hasValue,
  isSingletonNode,
  type Node,
} from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';

/**
 * The keys of the nodes that must not be built ahead, because a singleton among them or beneath them could come
 * out differently, depending on which request builds it. It can if a constraint reads its name or ancestors, or
 * if it shares a service that is `inRequestScope`.
 */
export function keysThatMustWait({ nodes }: ServiceGraph): Set<object> {
  const whose = (test: (binding: Binding) => boolean): Node[] =>
    nodes.filter(({ subject }) => subject.kind === 'binding' && test(subject.binding));
  const scoped = withDependents(whose(isRequestScoped));
  const sensitive = nodes.filter(
    (node) =>
      isSingletonNode(node) &&
      (node.request.matters || scoped.has(node) || isAskedForAsAnother(node)),
  );
  if (!sensitive.length) return new Set();
  // Another request for such a singleton would build it just as well, and so might any function with the context.
  const keys = new Set(sensitive.map(({ key }) => key));
  const askers = [...nodes.filter(({ key }) => keys.has(key)), ...whose(takesContext)];
  return new Set([...withDependents(askers)].map(({ key }) => key));
}

/** These nodes, and all that depend on one of them, directly or not. */
function withDependents(nodes: readonly Node[]): Set<Node> {
  const all = new Set(nodes);
  for (const { dependents } of all) for (const dependent of dependents) all.add(dependent);
  return all;
}

/** In older versions of Inversify, the dependencies of a `toService` target see the `toService` as their parent. */
function isAskedForAsAnother(node: Node): boolean {
  return (
    node.queries.length > 0 && node.request.serviceIdentifier !== bindingOf(node)?.serviceIdentifier
  );
}

/** The order in which requests for these nodes would build them, and all that they need, apart from what is skipped. */
export function inBuildingOrder(
  entries: readonly Node[],
  isSkipped?: (node: Node) => boolean,
): Node[] {
  const order: Node[] = [];
  const seen = new Set<Node>();
  for (const entry of entries) {
    depthFirst<Node, Visit<Node>>(entry, (node) => {
      if (seen.has(node) || hasValue(node) || isSkipped?.(node)) return true;
      seen.add(node);
      return { dependencies: dependenciesOfNode(node).values(), leave: () => order.push(node) > 0 };
    });
  }
  return order;
}
