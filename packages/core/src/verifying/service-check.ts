import { type Binding, isMultiple, pendingOf } from '@inversify-companion/adapter';
import {
  bindingOf,
  dependenciesOfNode,
  hasValue,
  isNode,
  isSingletonNode,
  type Node,
  resolveNode,
} from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { runAs } from '../building/tracing.js';
import { singletonsUnderWay } from '../building/cell-builder.js';
import { RequestRunner } from './request-runner.js';
import { inBuildingOrder, keysThatMustWait } from './building-order.js';
import { checkCreation } from './creation-check.js';
import type { Candidate } from './entry-points.js';
import { parentOutOfReach } from './messages.js';
import type { ParentSingletons } from './parent-singletons.js';

/**
 * The check of `verify` with `all`. It makes the requests that an application would make, and finds the
 * service to blame for each that fails.
 */
export class ServiceCheck {
  /** What was thrown, for each node that failed although its dependencies did not. */
  readonly causes = new Map<Node, unknown>();
  /** The nodes in `causes`, and all that depend on one of them. */
  readonly broken = new Set<Node>();
  readonly #brokenKeys = new Set<unknown>();
  readonly #checked = new Set<Node>();
  readonly #runner: RequestRunner;

  constructor(
    private readonly graph: ServiceGraph,
    private readonly parents: ParentSingletons,
  ) {
    this.#runner = new RequestRunner(graph.state.adapter);
  }

  async run(candidates: readonly Candidate[]): Promise<void> {
    await this.#buildAhead(candidates);
    for (const group of byIdentifier(candidates)) await this.#askAll(group);
    for (const { node, creation } of candidates)
      if (node && creation && !this.broken.has(node)) await this.#ask(creation);
  }

  /** The bindings that cannot be built, or whose `create` cannot work. */
  failedAmong(candidates: readonly Candidate[]): Set<Binding> {
    const failed = candidates.filter(({ binding, node, creation }) =>
      [binding, node?.key, creation?.key].some((key) => this.#brokenKeys.has(key)),
    );
    return new Set(failed.map(({ binding }) => binding));
  }

  /**
   * Builds the descriptors, and the parents' singletons that must not get a child's services. It also builds
   * the other singletons, as an application may do before it serves, apart from those that could depend on
   * which request builds them.
   */
  async #buildAhead(candidates: readonly Candidate[]): Promise<void> {
    const { graph } = this;
    const entries = candidates.flatMap(({ node, creation }) => [node ?? [], creation ?? []].flat());
    const needed = inBuildingOrder(entries);
    const waiting = keysThatMustWait(graph);
    const mayGoFirst = (node: Node): boolean =>
      (node.subject.kind === 'cell' || isSingletonNode(node)) && !waiting.has(node.key);
    const byKey = new Map(needed.map((node) => [node.key, node]));
    const singletons = candidates
      .flatMap(({ binding, node }) => node ?? byKey.get(binding) ?? [])
      .filter(mayGoFirst);
    // Each still comes after its dependencies, which are never in a nearer container.
    for (const node of graph.farthestFirst(inBuildingOrder([...singletons, ...entries]))) {
      if (this.#checked.has(node)) continue;
      if (this.parents.couldDiffer(node)) await this.#askInOwner(node);
      else if (node.subject.kind === 'cell' || mayGoFirst(node)) await this.#ask(node);
    }
  }

  /**
   * Builds a parent's singleton in that parent. If `Owners` does not know the parent, that is
   * impossible, and this reports either what is missing there or that the parent must be verified first.
   */
  async #askInOwner(singleton: Node): Promise<void> {
    if (singleton.place.height === undefined) return this.#ask(singleton);
    const isInside = (node: Node): boolean =>
      node.place.height !== undefined && !this.#checked.has(node) && !hasValue(node);
    for (const node of reachedFrom([singleton], isInside)) {
      this.#checked.add(node);
      if (!node.dependencies.every(isNode)) this.#blame(node, undefined);
    }
    if (!this.broken.has(singleton)) this.#blame(singleton, parentOutOfReach(singleton));
  }

  /** Asks for the bindings of one identifier with `get` or `getAll`, if all of them are to be built. */
  async #askAll(group: readonly Candidate[]): Promise<void> {
    const nodes = group.flatMap(({ node }) => node ?? []);
    const [first, second] = nodes;
    const isDue = (node: Node): boolean =>
      !this.#checked.has(node) &&
      !this.broken.has(node) &&
      !hasValue(node) &&
      node.dependencies.every(isNode);
    const areAllDue = nodes.length === group.length && nodes.every(isDue);
    if (!first || !areAllDue) {
      for (const node of nodes) await this.#ask(node);
      return;
    }
    const { container } = this.graph.state;
    const identifier = first.request.serviceIdentifier;
    const isForAll =
      second !== undefined ||
      (first.subject.kind === 'binding' && isMultiple(first.subject.query.need));
    if (!isForAll) return this.#ask(first, () => container.getAsync(identifier));
    const included = this.#builtWith(nodes);
    const failure = await this.#runner.run(() => container.getAllAsync(identifier));
    if (!failure) {
      for (const node of included) this.#checked.add(node);
      return;
    }
    for (const node of nodes) await this.#findCause(node);
    if (!nodes.some((node) => this.broken.has(node))) this.#blame(first, failure.cause);
  }

  /**
   * Resolves one node. If it is already known to be broken, this resolves its dependencies instead, which may
   * have other faults.
   */
  async #ask(node: Node, request = this.#requestFor(node)): Promise<void> {
    if (hasValue(node) || !(await this.#begin(node))) return;
    if (this.broken.has(node)) {
      for (const dependency of dependenciesOfNode(node)) await this.#ask(dependency);
      return;
    }
    const included = this.#builtWith(dependenciesOfNode(node));
    const failure = await this.#runner.run(request);
    if (!failure) {
      for (const each of included) this.#checked.add(each);
      return;
    }
    for (const dependency of dependenciesOfNode(node)) await this.#findCause(dependency);
    if (!this.broken.has(node)) this.#blame(node, failure.cause);
  }

  /**
   * Resolves a node after its dependencies, to find the deepest one that fails. That one is then not run
   * again for each service above it.
   */
  async #findCause(node: Node): Promise<void> {
    if (hasValue(node) || !(await this.#begin(node))) return;
    for (const dependency of dependenciesOfNode(node)) await this.#findCause(dependency);
    const failure = this.broken.has(node)
      ? undefined
      : await this.#runner.run(this.#requestFor(node));
    if (failure) this.#blame(node, failure.cause);
  }

  /**
   * Marks a node as checked, and says whether it was not yet. It returns a promise because awaiting that
   * unwinds the call stack, so that a long chain cannot overflow it.
   */
  #begin(node: Node): Promise<boolean> {
    const isNew = !this.#checked.has(node);
    this.#checked.add(node);
    return Promise.resolve(isNew);
  }

  #requestFor(node: Node): () => unknown {
    const { subject, place } = node;
    if (subject.kind === 'creation') return () => checkCreation(place.state, subject.creation);
    return () => (isSingletonNode(node) ? buildSingleton(node) : resolveNode(node));
  }

  /** The unchecked nodes that a request for these will build. A singleton may have several nodes, and is built by the first. */
  #builtWith(nodes: readonly Node[]): Node[] {
    const singletons = new Set<object>();
    return inBuildingOrder(nodes, (node) => {
      if (this.#checked.has(node) || singletons.has(node.key)) return true;
      if (isSingletonNode(node)) singletons.add(node.key);
      return false;
    });
  }

  #blame(culprit: Node, cause: unknown): void {
    // A singleton keeps its rejection, so it fails in the same way for every other request.
    const binding = bindingOf(culprit);
    const isRepeat = binding && pendingOf(binding) && this.#brokenKeys.has(binding);
    if (!isRepeat) this.causes.set(culprit, cause);
    const nodes = new Set([culprit]);
    for (const node of nodes) {
      this.broken.add(node);
      this.#brokenKeys.add(node.key);
      for (const dependent of node.dependents)
        if (!this.broken.has(dependent) && !hasValue(dependent)) nodes.add(dependent);
    }
  }
}

/** Builds an ordinary singleton as a task, so that a cycle between it and a descriptor can be detected. */
async function buildSingleton(node: Node): Promise<void> {
  const binding = bindingOf(node) as Binding;
  const task = { label: node.label, waiters: new Set<never>() };
  singletonsUnderWay.set(binding, task);
  try {
    await runAs(task, () => resolveNode(node));
  } finally {
    singletonsUnderWay.delete(binding);
  }
}

function reachedFrom(roots: readonly Node[], isOpen: (node: Node) => boolean): Set<Node> {
  const nodes = new Set(roots.filter(isOpen));
  for (const node of nodes)
    for (const each of dependenciesOfNode(node)) if (isOpen(each)) nodes.add(each);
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
