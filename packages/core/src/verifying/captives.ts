// Finds a long-lived service that holds what belongs to a request. It reads the graph, and builds nothing.
import { isRequestScoped, isRequired, isSingleton } from '@inversify-companion/adapter';
import { CompanionError, labelOf } from '@inversify-companion/errors';
import type { Cell } from '../building/cell.js';
import { chosenIn, type Query } from '../building/dependencies.js';
import { type Holder, describeHolder, remedyForHolder } from '../building/holder.js';
import {
  bindingOf,
  creationOf,
  dependenciesOfNode,
  holderOf,
  type Node,
} from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import { nameOf } from './messages.js';
import { RegistryMembers } from './registry-members.js';

/** The path from a service to a dependency that it must not keep, as a linked list. */
interface Trail {
  readonly label: string;
  readonly next?: Trail;
}

interface Captive {
  readonly identifier: unknown;
  /**
   * A `scoped` service is `inRequestScope`. A `rebound` one is also bound in a nearer container, and an
   * `absent` one is bound only there.
   */
  readonly kind: 'scoped' | 'rebound' | 'absent';
  readonly trail: Trail;
  /** Whether the trail passes a service that is `inRequestScope`, which is then the one to report. */
  readonly isBehindScoped?: boolean;
  /** The label of the first registry on the trail. Its holder may never create the member that follows. */
  readonly registry?: string;
}

export class CaptiveFinder {
  /** What each node gets, directly or through transient services. */
  readonly #found = new Map<Node, readonly Captive[]>();
  readonly #registryMembers: RegistryMembers;

  constructor(private readonly graph: ServiceGraph) {
    this.#registryMembers = new RegistryMembers(graph.state);
  }

  /** An `absent` service of a `broken` node is left out, since it has already been reported as missing. */
  problems(broken: ReadonlySet<Node>): CompanionError[] {
    const { adapter } = this.graph.state;
    // A singleton that is asked for by a name may not be in the graph yet.
    for (const binding of adapter.allVisibleBindings())
      if (isSingleton(binding) && !this.graph.nodeOf(binding)) this.graph.addBinding(binding);

    const reported = new Map<object, Set<unknown>>();
    return this.graph.farthestFirst(this.graph.nodes).flatMap((node) => {
      const holder = holderOf(node);
      if (!holder) return [];
      const known = reported.get(node.key) ?? new Set();
      reported.set(node.key, known);
      return this.#of(node)
        .filter(
          (captive) =>
            isHeldBy(holder, captive) && !(captive.kind === 'absent' && broken.has(node)),
        )
        .filter(({ identifier }) => !known.has(identifier) && known.add(identifier))
        .map((captive) => captiveDependency(node, holder, captive));
    });
  }

  #of(root: Node): readonly Captive[] {
    const updates: (() => boolean)[] = [];
    depthFirst<Node, Visit<Node>>(root, (node) => {
      if (this.#found.has(node)) return true;
      this.#found.set(node, []);
      const rebound = node.queries.flatMap((query) => this.#rebound(node, query) ?? []);
      const passed = this.#transientsOf(node, new Set(rebound.map(({ identifier }) => identifier)));
      const update = (): boolean =>
        this.#add(node, [...rebound, ...passed.flatMap((each) => this.#through(each))]);
      return { dependencies: passed.values(), leave: () => updates.push(update) > 0 };
    });
    // A member may lead back to its own registry, so it can take several rounds to reach every node.
    let hasGrown = true;
    while (hasGrown) hasGrown = updates.map((update) => update()).includes(true);
    return this.#found.get(root) ?? [];
  }

  /** Adds to what a node gets, and returns whether any of it was new. */
  #add(node: Node, captives: readonly Captive[]): boolean {
    const before = this.#found.get(node) ?? [];
    const after = distinct([...before, ...captives]);
    this.#found.set(node, after);
    return after.some((captive, at) => captive !== before[at]);
  }

  /**
   * The dependencies that are resolved in the same container as this node, so that it holds their services
   * too. Those in `rebound` are left out.
   */
  #transientsOf(node: Node, rebound: ReadonlySet<unknown>): Node[] {
    const createdBy = (cell: Cell): Node[] => {
      const creation = rebound.has(cell.identifier) ? undefined : creationOf(cell);
      return creation?.resolveIn === 'caller' ? [this.graph.addCreation(creation, node.place)] : [];
    };
    const declared = dependenciesOfNode(node).flatMap((dependency) => {
      const { subject } = dependency;
      if (subject.kind === 'binding')
        return holderOf(dependency) || rebound.has(subject.query.identifier) ? [] : dependency;
      return subject.kind === 'cell' ? createdBy(subject.cell) : [];
    });
    return [...declared, ...this.#registryMembers.of(node).flatMap(createdBy)];
  }

  #rebound(node: Node, query: Query): Captive | undefined {
    if (!this.graph.isAbove(node)) return undefined;
    const own = new Set(chosenIn(node.place, query));
    if (chosenIn({ state: this.graph.state }, query).every((binding) => own.has(binding)))
      return undefined;
    const { identifier } = query;
    return {
      identifier,
      kind: own.size || !isRequired(query.need) ? 'rebound' : 'absent',
      trail: { label: labelOf(identifier) },
    };
  }

  /** What the dependent of a transient node gets through it. */
  #through(node: Node): Captive[] {
    const { label } = node;
    const binding = bindingOf(node);
    const beyond = (this.#found.get(node) ?? []).map((captive) => ({
      ...captive,
      trail: { label, next: captive.trail },
      ...(this.#registryMembers.isRegistry(node) && { registry: label }),
    }));
    // This is a descriptor's `create`. Each call is a request of its own, so it keeps no `inRequestScope`
    // service.
    if (!binding)
      return beyond
        .filter(({ kind }) => kind !== 'scoped')
        .map((captive) => ({ ...captive, isBehindScoped: false }));
    if (!isRequestScoped(binding)) return beyond;
    const itself = {
      identifier: binding.serviceIdentifier,
      kind: 'scoped',
      trail: { label },
    } as const;
    return [itself, ...beyond.map((captive) => ({ ...captive, isBehindScoped: true }))];
  }
}

/** An injected class resolves its services at each `create`, so it keeps none from an earlier request. */
function isHeldBy(holder: Holder, { kind, isBehindScoped }: Captive): boolean {
  return holder.kind === 'injected' ? kind !== 'scoped' : !isBehindScoped;
}

/** Keeps one trail to each service, and prefers one that passes nothing `inRequestScope`. */
function distinct(captives: readonly Captive[]): Captive[] {
  const byKind = { scoped: new Map<unknown, Captive>(), other: new Map<unknown, Captive>() };
  for (const captive of captives) {
    const known = captive.kind === 'scoped' ? byKind.scoped : byKind.other;
    const earlier = known.get(captive.identifier);
    if (!earlier || (earlier.isBehindScoped && !captive.isBehindScoped))
      known.set(captive.identifier, captive);
  }
  return [...byKind.scoped.values(), ...byKind.other.values()];
}

function captiveDependency(
  node: Node,
  holder: Holder,
  { kind, trail, registry }: Captive,
): CompanionError {
  const path = [node.label];
  for (let step: Trail | undefined = trail; step; step = step.next) path.push(step.label);
  const named = { ...holder, label: nameOf(node) };
  const service = path.at(-1) as string;
  const effect =
    kind === 'scoped'
      ? `it keeps one ${service} for good, although that is bound inRequestScope()`
      : `it never gets the ${service} that a nearer container binds`;
  const excuse = registry
    ? `If it creates no such member through ${registry}`
    : 'If it is intended';
  const message =
    `A long-lived service holds what belongs to a request: ${path.join(' -> ')}. ${describeHolder(named)}, so ` +
    `${effect}. To mend that, ${remedyForHolder(named, registry)}. ${excuse}, filter this problem out by its member.`;
  return new CompanionError('CAPTIVE_DEPENDENCY', message, { member: node.label, path });
}
