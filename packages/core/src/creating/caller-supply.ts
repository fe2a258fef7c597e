// Resolves an injected class's services in any container, and can wait for them.
import {
  type Context,
  isPlanningFailure,
  isThenable,
  resolverForCallers,
} from '@inversify-companion/adapter';
import { CompanionError } from '@inversify-companion/errors';
import type { Query } from '../building/dependencies.js';
import { labelOf } from '../building/failures.js';
import { isNode, type Node, ServiceGraph } from '../building/service-graph.js';
import { labelsOf } from '../graph/tasks.js';
import type { Creation } from '../model/sources.js';
import { settled } from '../recipes/eagerly.js';
import { nearestScope, type Scope } from '../state/scope.js';
import { type Made, missingInCaller, serviceFailed, serviceNotReady } from './failures.js';
import { explainInOwner } from './supply.js';

export class CallerSupply {
  readonly #resolve: (caller: Context) => unknown[];

  constructor(
    private readonly owner: Scope,
    private readonly made: Made,
    private readonly creation: Creation,
  ) {
    this.#resolve = resolverForCallers(owner.adapter, creation.needs, creation.parent);
  }

  get(caller: Context): readonly unknown[] {
    const values = this.#begin(caller);
    const late = this.creation.needs[values.findIndex(isThenable)];
    if (late) throw serviceNotReady(this.made, late);
    return values;
  }

  async getAsync(caller: Context): Promise<readonly unknown[]> {
    const values = this.#begin(caller);
    try {
      return await settled(values);
    } catch (cause) {
      throw isWorded(cause) ? cause : serviceFailed(this.made, cause);
    }
  }

  #begin(caller: Context): unknown[] {
    try {
      return this.#resolve(caller);
    } catch (cause) {
      const { owner, made, creation } = this;
      if (creation.resolveIn === 'owner') throw explainInOwner(owner, made, creation, cause);
      if (isWorded(cause)) throw cause;
      const path = isPlanningFailure(owner.container, cause) && this.#pathToMissing(caller);
      throw path ? missingInCaller(path, cause) : serviceFailed(made, cause);
    }
  }

  /** A request's own bindings cannot be read. So this follows the others, and asks it for each that they lack. */
  #pathToMissing(caller: Context): string[] | undefined {
    const graph = new ServiceGraph(nearestScope(caller) ?? this.owner);
    graph.addCreation(this.creation);
    for (const node of graph.nodes) {
      for (const dependency of node.dependencies) {
        if (isNode(dependency) || dependency.hasOthers || isBoundIn(caller, dependency.query))
          continue;
        return [...labelsOf(pathTo(node)), labelOf(dependency.query.identifier)];
      }
    }
    return undefined;
  }
}

function isWorded(error: unknown): boolean {
  return error instanceof CompanionError && error.member !== undefined;
}

function pathTo(last: Node): Node[] {
  const path = [last];
  for (const { dependents } of path) if (dependents[0]) path.push(dependents[0]);
  return path.reverse();
}

/** Resolving is the one way to see a binding in a descendant. */
function isBoundIn(caller: Context, { identifier, need }: Query): boolean {
  const [key, value] = [...(need.tags ?? [])][0] ?? [];
  const options = {
    ...(need.name !== undefined && { name: need.name }),
    ...(key !== undefined && { tag: { key, value } }),
  };
  try {
    return caller.getAll(identifier as symbol, options).length > 0;
  } catch {
    return true;
  }
}
