import { isBuilt, isSingleton } from '@inversify-companion/adapter';
import type { Creation } from '../model/sources.js';
import type { ContainerState } from '../state/container-state.js';
import { isNode, type Node, resolveNode, ServiceGraph } from '../service-graph/service-graph.js';

/**
 * Builds the singletons that members with `resolveIn: 'caller'` can reach from one container. What is
 * missing there may come with a request, so it only keeps its dependents from being built.
 */
export class ReachableSingletons {
  readonly #graph: ServiceGraph;
  /** The nodes beneath which nothing is missing. */
  readonly #complete = new Set<Node>();

  constructor(state: ContainerState) {
    this.#graph = new ServiceGraph(state);
  }

  /** Begins those that no earlier member has reached, dependencies first. */
  build(creation: Creation): Promise<unknown>[] {
    const { nodes, state } = this.#graph;
    const known = nodes.length;
    this.#graph.addCreation(creation);
    return nodes.slice(known).flatMap((node) => {
      if (!node.dependencies.every((each) => isNode(each) && this.#complete.has(each))) return [];
      this.#complete.add(node);
      // An ancestor that the library does not know can only be asked through a descendant.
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
