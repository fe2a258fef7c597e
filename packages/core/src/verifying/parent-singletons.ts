// Inversify builds a parent's singleton with the services of whichever child asks first. This keeps
// `verify` from leaving a sample request's services in one.
import {
  type Binding,
  discard,
  isBuilt,
  isDynamicValue,
  isSingleton,
  isUnstartedSingleton,
  needsOfBinding,
  onAccepted,
  type Request,
  takesContext,
} from '@inversify-companion/adapter';
import type { CompanionError } from '@inversify-companion/errors';
import { chosenIn } from '../building/dependencies.js';
import { bindingOf, creationOf, isNode, type Node, resolveNode } from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import { deactivationFailed } from './messages.js';

export class ParentSingletons {
  readonly #isSame = new Map<Node, boolean>();
  /** The singletons that some request has already planned. */
  readonly #met = new Set<Binding>();
  /** Those among them that could not be built in their owner, and so may have been given a child's services. */
  readonly #exposed = new Set<Binding>();
  readonly #listeners: (() => void)[] = [];
  /** Whether it is the library that consults the constraints, and not a request. */
  #isReading = false;

  constructor(private readonly graph: ServiceGraph) {}

  /** Whether this is a parent's singleton that could come out differently through the verified container. */
  couldDiffer(node: Node): boolean {
    const binding = bindingOf(node);
    if (!binding || !isUnstartedSingleton(binding) || !this.graph.isAbove(node)) return false;
    return !this.#reading(() => this.#comesOutSame(node));
  }

  /**
   * Watches the parents' singletons. If a dynamic value asks for one, it is built in its owner just before
   * that request would build it.
   */
  watch(): void {
    const { state, owners } = this.graph;
    const visible = state.adapter.allVisibleBindings();
    const above = new Set([
      ...visible,
      ...owners.states.flatMap(({ adapter }) => adapter.allOwnBindings()),
    ]);
    for (const own of state.adapter.allOwnBindings()) above.delete(own);
    for (const binding of above) this.#watch(binding);
    for (const { adapter } of owners.states.slice(1))
      this.#listeners.push(adapter.onInserted((binding) => this.#watch(binding)));
  }

  #watch(binding: Binding): void {
    if (!isUnstartedSingleton(binding)) return;
    if (needsOfBinding(binding).length || isDynamicValue(binding) || this.#seesCaller(binding))
      this.#listeners.push(
        onAccepted(binding, (request) => this.#beforeBuilding(binding, request)),
      );
  }

  /** Ends the watch, and discards each singleton that was built with a descendant's services all the same. */
  async end(): Promise<CompanionError[]> {
    for (const end of this.#listeners) end();
    const problems: CompanionError[] = [];
    for (const binding of this.#exposed) {
      const { adapter } = this.graph.owners.of(binding).state;
      await discard(adapter, binding).catch((cause: unknown) =>
        problems.push(deactivationFailed(binding, cause)),
      );
    }
    return problems;
  }

  #beforeBuilding(binding: Binding, request: Request): void {
    if (this.#isReading || this.#met.has(binding) || !isUnstartedSingleton(binding)) return;
    this.#met.add(binding);
    const node = this.#reading(() => this.graph.addBinding(binding, request));
    if (!this.couldDiffer(node)) return;
    const expose = (): void => void this.#exposed.add(binding);
    try {
      if (node.place.height !== undefined) expose();
      else Promise.resolve(resolveNode(node)).catch(expose);
    } catch {
      expose();
    }
  }

  #comesOutSame(root: Node): boolean {
    return depthFirst<Node, Visit<Node>>(root, (node) => {
      const { subject, dependencies } = node;
      if (subject.kind === 'cell') return creationOf(subject.cell)?.resolveIn !== 'caller';
      const binding = bindingOf(node) as Binding;
      if (isSingleton(binding) && isBuilt(binding)) return true;
      const known = this.#isSame.get(node);
      if (known !== undefined) return known;
      // A function with `...args` may use the context although its `length` is 0. So every dynamic value is
      // assumed to use it, if its owner can be reached to build it there.
      const mayUseContext = isDynamicValue(binding) && node.place.height === undefined;
      const isSame = !mayUseContext && !this.#seesCaller(binding) && this.#choosesSame(node);
      this.#isSame.set(node, isSame);
      const leave = (areSame: boolean): boolean => {
        this.#isSame.set(node, areSame);
        return areSame;
      };
      return isSame && { dependencies: dependencies.filter(isNode).values(), leave };
    });
  }

  #seesCaller(binding: Binding): boolean {
    return (
      takesContext(binding) ||
      this.graph.state.adapter.activations(binding.serviceIdentifier).length > 0
    );
  }

  #choosesSame({ place, queries }: Node): boolean {
    return queries.every((query) => {
      const [there, here] = [chosenIn(place, query), chosenIn({ state: this.graph.state }, query)];
      return there.length === here.length && there.every((binding, at) => binding === here[at]);
    });
  }

  #reading<T>(action: () => T): T {
    const outer = this.#isReading;
    this.#isReading = true;
    try {
      return action();
    } finally {
      this.#isReading = outer;
    }
  }
}
