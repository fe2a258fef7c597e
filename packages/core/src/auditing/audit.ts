import { type Binding, isBuilt, isSingleton } from '@inversify-companion/adapter';
import {
  bindingOf,
  isNode,
  type Node,
  resolveNode,
  type ServiceGraph,
} from '../building/service-graph.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import { Attempts } from './attempt.js';
import { checkCreation } from './creation-check.js';
import type { Candidate } from './entry-points.js';
import { outOfReach } from './faults.js';
import type { ParentSingletons } from './parent-singletons.js';

/** Makes the requests that an application would make, and finds the service to blame for each that fails. */
export class Audit {
  /** What was thrown, for each node that failed although its dependencies did not. */
  readonly causes = new Map<Node, unknown>();
  /** Those nodes, and all that need one of them. */
  readonly broken = new Set<Node>();
  readonly #checked = new Set<Node>();
  readonly #attempts: Attempts;

  constructor(
    private readonly graph: ServiceGraph,
    private readonly parents: ParentSingletons,
  ) {
    this.#attempts = new Attempts(graph.scope.adapter);
  }

  async run(candidates: readonly Candidate[]): Promise<void> {
    const entries = candidates.flatMap(({ node, creation }) => [node ?? [], creation ?? []].flat());
    // Each still comes after its dependencies, which are never in a nearer container.
    for (const node of this.graph.farthestFirst(inBuildingOrder(entries))) {
      if (node.subject.kind === 'cell') await this.#ask(node);
      else if (!this.#checked.has(node) && this.parents.couldDiffer(node))
        await this.#askInOwner(node);
    }
    for (const rivals of byIdentifier(candidates)) await this.#askAll(rivals);
    for (const { node, creation } of candidates)
      if (node && creation && !this.broken.has(node)) await this.#ask(creation);
  }

  /** The bindings that cannot be built, or whose `create` cannot work. */
  failedAmong(candidates: readonly Candidate[]): Set<Binding> {
    const keys = new Set<unknown>([...this.broken].map(({ key }) => key));
    const failed = candidates.filter(({ binding, node, creation }) =>
      [binding, node?.key, creation?.key].some((key) => keys.has(key)),
    );
    return new Set(failed.map(({ binding }) => binding));
  }

  /** An ancestor that the library was never given cannot be asked, so only what is missing there can be told. */
  async #askInOwner(singleton: Node): Promise<void> {
    if (singleton.place.height === undefined) return this.#ask(singleton);
    const isInside = (node: Node): boolean =>
      node.place.height !== undefined && !this.#checked.has(node) && !hasValue(node);
    for (const node of reachedFrom([singleton], isInside)) {
      this.#checked.add(node);
      if (!node.dependencies.every(isNode)) this.#blame(node, undefined);
    }
    if (!this.broken.has(singleton)) this.#blame(singleton, outOfReach(singleton));
  }

  /** Asks for the bindings of one identifier with `get` or `getAll`, if all of them are to be built. */
  async #askAll(rivals: readonly Candidate[]): Promise<void> {
    const nodes = rivals.flatMap(({ node }) => node ?? []);
    const [first, second] = nodes;
    const areAllDue =
      nodes.length === rivals.length &&
      !nodes.some((node) => this.#checked.has(node) || this.broken.has(node));
    if (!first || !areAllDue) {
      for (const node of nodes) await this.#ask(node);
      return;
    }
    const { container } = this.graph.scope;
    const identifier = first.request.serviceIdentifier;
    if (!second) return this.#ask(first, () => container.getAsync(identifier));
    const failure = await this.#attempts.run(() => container.getAllAsync(identifier));
    if (!failure) return this.#markBuilt(nodes);
    for (const node of nodes) await this.#findCause(node);
    if (!nodes.some((node) => this.broken.has(node))) this.#blame(first, failure.cause);
  }

  /** If it is known to be broken, this asks for what it needs instead, which may have other faults. */
  async #ask(node: Node, request = this.#requestFor(node)): Promise<void> {
    if (!(await this.#begin(node))) return;
    if (this.broken.has(node)) {
      for (const dependency of dependenciesOf(node)) await this.#ask(dependency);
      return;
    }
    const failure = await this.#attempts.run(request);
    if (!failure) return this.#markBuilt(dependenciesOf(node));
    for (const dependency of dependenciesOf(node)) await this.#findCause(dependency);
    if (!this.broken.has(node)) this.#blame(node, failure.cause);
  }

  /** Works from the bottom up, so that what fails is not run again for each service above it. */
  async #findCause(node: Node): Promise<void> {
    if (hasValue(node) || !(await this.#begin(node))) return;
    for (const dependency of dependenciesOf(node)) await this.#findCause(dependency);
    const failure = this.broken.has(node)
      ? undefined
      : await this.#attempts.run(this.#requestFor(node));
    if (failure) this.#blame(node, failure.cause);
  }

  /** Says whether the node is new. Waiting for this empties the stack, so that no chain is too long. */
  #begin(node: Node): Promise<boolean> {
    const isNew = !this.#checked.has(node);
    this.#checked.add(node);
    return Promise.resolve(isNew);
  }

  #requestFor(node: Node): () => unknown {
    const { subject, place } = node;
    if (subject.kind === 'creation') return () => checkCreation(place.scope, subject.creation);
    return () => hasValue(node) || resolveNode(node);
  }

  #markBuilt(nodes: readonly Node[]): void {
    for (const node of reachedFrom(nodes, (each) => !this.#checked.has(each)))
      this.#checked.add(node);
  }

  #blame(culprit: Node, cause: unknown): void {
    this.causes.set(culprit, cause);
    const nodes = new Set([culprit]);
    for (const node of nodes) {
      this.broken.add(node);
      for (const dependent of node.dependents)
        if (!this.broken.has(dependent) && !hasValue(dependent)) nodes.add(dependent);
    }
  }
}

function dependenciesOf(node: Node): Node[] {
  return node.dependencies.filter(isNode);
}

/** Whether it is a singleton that is built already, so that its dependencies will not be. */
function hasValue(node: Node): boolean {
  const { subject } = node;
  if (subject.kind === 'cell') return subject.cell.build?.isDone ?? false;
  const binding = bindingOf(node);
  return binding !== undefined && isSingleton(binding) && isBuilt(binding);
}

/** The order in which requests for these nodes would build them, and all that they need. */
function inBuildingOrder(entries: readonly Node[]): Node[] {
  const order: Node[] = [];
  const seen = new Set<Node>();
  for (const entry of entries) {
    depthFirst<Node, Visit<Node>>(entry, (node) => {
      if (seen.has(node) || hasValue(node)) return true;
      seen.add(node);
      return { dependencies: dependenciesOf(node).values(), leave: () => order.push(node) > 0 };
    });
  }
  return order;
}

function reachedFrom(roots: readonly Node[], isOpen: (node: Node) => boolean): Set<Node> {
  const nodes = new Set(roots.filter(isOpen));
  for (const node of nodes)
    for (const each of dependenciesOf(node)) if (isOpen(each)) nodes.add(each);
  return nodes;
}

function byIdentifier(candidates: readonly Candidate[]): Iterable<Candidate[]> {
  const groups = new Map<unknown, Candidate[]>();
  for (const candidate of candidates) {
    const identifier = candidate.binding.serviceIdentifier;
    const group = groups.get(identifier) ?? [];
    group.push(candidate);
    groups.set(identifier, group);
  }
  return groups.values();
}
