// The declared dependencies of some services, with the bindings that Inversify would choose for
// them. Making the graph builds nothing.
import {
  type Binding,
  isRedirect,
  isSingleton,
  needOf,
  needOfAll,
  targetOf,
  requestFor,
} from '@inversify-companion/adapter';
import { labelOf } from '@inversify-companion/errors';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import type { Creation, ClassNeeds } from '../model/sources.js';
import { type ContainerState, stateOf } from '../state/container-state.js';
import { cellOf } from '../building/cell.js';
import {
  dependenciesOf,
  type Dependency,
  type Place,
  queriesOf,
  queriesOfBinding,
  type Query,
  type BindingDependency,
} from '../building/dependencies.js';
import { type CreationSubject, type Node, tryRecipeOf, type Subject } from './nodes.js';
import { Owners } from './owners.js';
import { TrackedRequest } from './tracked-request.js';

interface Open extends Visit<Dependency> {
  readonly node: Node;
}

export class ServiceGraph {
  /** Each comes after its dependencies, unless they form a cycle. */
  readonly nodes: Node[] = [];
  readonly owners: Owners;
  readonly #first = new Map<object, Node>();
  /** The nodes that can be reused for another dependent, by key and then by the name in their request. */
  readonly #shared = new Map<object, Map<unknown, Node[]>>();

  /** `state` is that of the container in which the requests are made. */
  constructor(readonly state: ContainerState) {
    this.owners = new Owners(state);
  }

  /** The first node of a cell, a binding or a creation. */
  nodeOf(key: object): Node | undefined {
    return this.#first.get(key);
  }

  /** Sorts nodes by their containers, the farthest ancestor's first. An unknown ancestor counts as that. */
  farthestFirst(nodes: readonly Node[]): Node[] {
    const { states } = this.owners;
    const distanceOf = ({ place }: Node): number =>
      place.height === undefined ? states.indexOf(place.state) : states.length;
    return [...nodes].sort((a, b) => distanceOf(b) - distanceOf(a));
  }

  /** Whether a node is resolved in an ancestor of the container that is asked. */
  isAbove({ place }: Node): boolean {
    return place.state !== this.state || place.height !== undefined;
  }

  /** Adds a binding of the container that is asked, by default as a bare `get` asks for it. */
  addBinding(binding: Binding, request = requestFor(binding.serviceIdentifier)): Node {
    const cell = cellOf(binding);
    if (cell) return this.add({ kind: 'cell', cell });
    const identifier = binding.serviceIdentifier;
    // A `toService` whose target has several bindings can only be resolved by `getAll`.
    const isForAll =
      isRedirect(binding) && this.state.adapter.visibleBindings(targetOf(binding)).length > 1;
    const query = { identifier, need: (isForAll ? needOfAll : needOf)(identifier), request };
    return this.add({ kind: 'binding', place: { state: this.state }, binding, query });
  }

  /** Adds what the `create` of an injected class resolves, if its descriptor is asked for in `caller`. */
  addCreation(creation: Creation, caller: Place = { state: this.state }): Node {
    const place =
      creation.resolveIn === 'caller'
        ? caller
        : { state: stateOf(creation.owner.container, 'injected()') };
    return this.add({ kind: 'creation', creation, place });
  }

  /** Adds a subject, and all that it needs. */
  add(root: Subject): Node {
    let top: Node | undefined;
    depthFirst<Dependency | CreationSubject, Open>(root, (next, path) => {
      const dependent = path.at(-1)?.node;
      if (next.kind === 'missing') {
        dependent?.dependencies.push(next);
        return true;
      }
      const fresh = this.#nodeFor(next);
      const alike = this.#sharedLike(fresh);
      const node = alike.find((other) => isSameRequest(fresh, other)) ?? fresh;
      top ??= node;
      dependent?.dependencies.push(node);
      if (dependent) node.dependents.push(dependent);
      return node === fresh ? this.#open(node, alike) : true;
    });
    return top as Node;
  }

  #open(node: Node, alike: Node[]): Open {
    alike.push(node);
    if (!this.#first.has(node.key)) this.#first.set(node.key, node);
    const { subject, place, queries } = node;
    const source = subject.kind === 'cell' && subject.cell.source;
    return {
      node,
      dependencies: source
        ? [{ kind: 'cell', cell: source } as const].values()
        : dependenciesOf(place, queries),
      leave: () => {
        this.nodes.push(node);
        // If a constraint looked at this node's ancestors, another dependent needs a node of its own, as in
        // Inversify's plans.
        if (subject.kind === 'binding' && node.request.wasLookedPast)
          alike.splice(alike.indexOf(node), 1);
        return true;
      },
    };
  }

  #sharedLike({ key, request }: Node): Node[] {
    const byName = this.#shared.get(key) ?? new Map<unknown, Node[]>();
    const nodes = byName.get(request.original.name) ?? [];
    this.#shared.set(key, byName.set(request.original.name, nodes));
    return nodes;
  }

  #nodeFor(subject: Subject): Node {
    if (subject.kind === 'binding') return this.#bindingNode(subject);
    if (subject.kind === 'creation') {
      const { creation, place } = subject;
      return rootNode(subject, creation, creation.member, place, creation);
    }
    const { cell } = subject;
    const classNeeds = { needs: tryRecipeOf(cell)?.needs ?? [], requester: cell.requester };
    return rootNode(subject, cell, cell.label, { state: cell.state }, classNeeds);
  }

  #bindingNode(subject: BindingDependency): Node {
    const { binding, query } = subject;
    const place = isSingleton(binding) ? this.owners.of(binding) : subject.place;
    const request = new TrackedRequest(query.request);
    let queries: Query[] | undefined;
    return {
      subject,
      label: labelOf(binding.serviceIdentifier),
      key: binding,
      place,
      request,
      // Lazy, since a node that turns out to be known already is dropped.
      get queries() {
        queries ??= [...queriesOfBinding({ ...subject, query: { ...query, request } })];
        return queries;
      },
      dependencies: [],
      dependents: [],
    };
  }
}

/** The node of a descriptor or an injected class. Its dependencies see no ancestor above it. */
function rootNode(
  subject: Subject,
  key: object,
  label: string,
  place: Place,
  { needs, requester }: ClassNeeds,
): Node {
  const request = new TrackedRequest(requestFor(requester));
  const queries = [...queriesOf(needs, request)];
  return { subject, key, label, place, request, queries, dependencies: [], dependents: [] };
}

/** Whether two nodes of one key and name have the same dependencies. */
function isSameRequest(one: Node, other: Node): boolean {
  const [mine, theirs] = [one.request.original, other.request.original];
  return (
    one.place.state === other.place.state &&
    one.place.height === other.place.height &&
    mine.serviceIdentifier === theirs.serviceIdentifier &&
    mine.tags.size === theirs.tags.size &&
    [...mine.tags].every(
      ([tag, value]) => theirs.tags.has(tag) && theirs.tags.get(tag) === value,
    ) &&
    redirectKeyOf(one) === redirectKeyOf(other)
  );
}

/** A `toService` asks for its target in the way that it was asked for: for one or all, optional or not. */
function redirectKeyOf({ subject }: Node): string | undefined {
  if (subject.kind !== 'binding' || !isRedirect(subject.binding)) return undefined;
  const { kind, optional = false, chained = false } = subject.query.need;
  return [kind, optional, chained].join();
}
