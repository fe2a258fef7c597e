import { isBuilt, isSingleton } from '@inversify-companion/adapter';
import type { Creation } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import { isNode, type Node, resolveNode } from '../service-graph/nodes.js';
import { ServiceGraph } from '../service-graph/service-graph.js';

/**
 * Builds the singletons that members with `resolveIn: 'caller'` depend on, as far as one container has them.
 * A missing service is no error, since a request may bind it. Whatever needs that service is just not built.
 */
export class ReachableSingletons {
  readonly #graph: ServiceGraph;
  /** The nodes beneath which nothing is missing. */
  readonly #complete = new Set<Node>();

  constructor(state: ContainerState) {
    this.#graph = new ServiceGraph(state);
  }

  /** Begins to build those that no earlier call has, dependencies first. */
  build(creation: Creation): Promise<unknown>[] {
    const { nodes, state } = this.#graph;
    const known = nodes.length;
    this.#graph.addCreation(creation);
    return nodes.slice(known).flatMap((node) => {
      if (!node.dependencies.every((each) => isNode(each) && this.#complete.has(each))) return [];
      this.#complete.add(node);
      // A singleton of an ancestor that `Owners` does not know can only be built through a
      // descendant. Only the owner's services are safe for that.
      const canAsk = node.place.height === undefined || state.adapter === creation.owner;
      return canAsk && isUnbuiltSingleton(node)
        ? new Promise((resolve) => resolve(resolveNode(node)))
        : [];
    });
  }
}

function isUnbuiltSingleton({ subject }: Node): boolean {
  if (subject.kind !== 'binding') return subject.kind === 'cell';
  return isSingleton(subject.binding) && !isBuilt(subject.binding);
}
