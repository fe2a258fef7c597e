// Which descriptors and singletons `verify` builds ahead of the services that need them, and in what order.
import { isRequestScoped } from '@inversify-companion/adapter';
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
 * Whether some singleton could come out differently, depending on which request builds it. It can if a
 * constraint reads its name or ancestors, or if it shares a service that is `inRequestScope`.
 */
export function firstRequestMatters({ nodes }: ServiceGraph): boolean {
  const scoped = new Set(
    nodes.filter((node) => {
      const binding = bindingOf(node);
      return binding && isRequestScoped(binding);
    }),
  );
  for (const { dependents } of scoped) for (const dependent of dependents) scoped.add(dependent);
  return nodes.some(
    (node) =>
      isSingletonNode(node) &&
      (node.request.matters || scoped.has(node) || isAskedForAsAnother(node)),
  );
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
