// A registry declares no dependencies, but whoever keeps one can ask it for any member.
import { needOf, requestFor } from '@inversify-companion/adapter';
import { type Cell, cellOf } from '../building/cell.js';
import { chosenIn } from '../building/dependencies.js';
import { bindingOf, type Node } from '../service-graph/nodes.js';
import type { ContainerState } from '../state/container-state.js';
import { boundSets } from '../state/member-tables.js';

export class RegistryMembers {
  /** The identifiers of each family's members, by the identifier of its registry. */
  readonly #byRegistry = new Map<unknown, Set<symbol>>();

  constructor({ adapter }: ContainerState) {
    for (const { family, members } of boundSets.chained(adapter)) {
      const identifiers = this.#byRegistry.get(family.registry) ?? new Set();
      for (const { type } of members) identifiers.add(family.of(type));
      this.#byRegistry.set(family.registry, identifiers);
    }
  }

  isRegistry(node: Node): boolean {
    return this.#byRegistry.has(bindingOf(node)?.serviceIdentifier);
  }

  /** The cells of the members that a node gives in its container. There are none unless it is a registry. */
  of(node: Node): Cell[] {
    const identifiers = this.#byRegistry.get(bindingOf(node)?.serviceIdentifier) ?? [];
    return [...identifiers].flatMap((identifier) => {
      const query = { identifier, need: needOf(identifier), request: requestFor(identifier) };
      return chosenIn(node.place, query).flatMap((binding) => cellOf(binding) ?? []);
    });
  }
}
