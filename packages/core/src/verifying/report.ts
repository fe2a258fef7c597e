// Turns the nodes that `ServiceCheck` found broken into errors: each once, in a fixed order, with its path.
import { isSingleton } from '@inversify-companion/adapter';
import type { CompanionError } from '@inversify-companion/errors';
import type { MissingDependency } from '../building/dependencies.js';
import { bindingOf, holderOf, isNode, type Node } from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { depthFirst, type Visit } from '../graph/depth-first.js';
import type { ServiceCheck } from './service-check.js';
import type { Candidate } from './entry-points.js';
import { serviceCycle, serviceFailure, RootCause, missingService } from './messages.js';

interface Open extends Visit<Node | MissingDependency> {
  readonly node: Node;
  /** The first root cause among its dependencies. */
  rootCause?: RootCause;
}

const OWN = /* @__PURE__ */ Symbol('its own failure');

export class ProblemReport {
  readonly #rootCauses: RootCause[] = [];
  /**
   * The root causes so far, by the key of their node and then by the missing identifier. One binding may have many
   * nodes.
   */
  readonly #known = new Map<unknown, Map<unknown, RootCause>>();
  /** The problems of injected classes themselves. They block nothing, and come last. */
  readonly #ofCreations: CompanionError[] = [];
  readonly #outcomes = new Map<Node, RootCause | 'open' | undefined>();

  constructor(
    private readonly graph: ServiceGraph,
    private readonly check: ServiceCheck,
  ) {}

  /** The singletons and descriptors come first, from the farthest container on. Then all follow in binding order. */
  problems(candidates: readonly Candidate[]): CompanionError[] {
    const alone = this.#brokenAlone();
    const starts = candidates.flatMap(({ binding, node, creation }) => {
      const start = node ?? alone.get(binding);
      return start && this.check.broken.has(start) ? start : (creation ?? []);
    });
    const singletons = starts.filter((node) => node.subject.kind !== 'creation' && holderOf(node));
    for (const node of [...this.graph.farthestFirst(singletons), ...starts]) this.#visit(node);
    return [...this.#rootCauses.map((rootCause) => rootCause.toError()), ...this.#ofCreations];
  }

  /** For bindings that are no entry points: a broken node that a bare `get` of that binding would give too. */
  #brokenAlone(): Map<object, Node> {
    const isAlone = (node: Node): boolean => {
      const binding = bindingOf(node);
      return (
        binding !== undefined &&
        !node.request.matters &&
        (isSingleton(binding) || !this.graph.isAbove(node))
      );
    };
    return new Map([...this.check.broken].filter(isAlone).map((node) => [node.key, node]));
  }

  #visit(start: Node): void {
    depthFirst<Node | MissingDependency, Open>(start, (next, path) => {
      const dependent = path.at(-1);
      const note = (rootCause: RootCause | undefined): true => {
        if (dependent && rootCause) dependent.rootCause ??= rootCause;
        return true;
      };
      const nodes = (): Node[] => path.map(({ node }) => node);
      if (!isNode(next))
        return note(
          this.#once(dependent?.node.key, next.query.identifier, () =>
            missingService(nodes(), next, this.graph.state),
          ),
        );
      if (!this.check.broken.has(next)) return true;
      const outcome = this.#outcomes.get(next);
      if (outcome === 'open') return note(this.#cycle(nodes(), next));
      if (this.#outcomes.has(next)) return note(outcome);

      this.#outcomes.set(next, 'open');
      const open: Open = {
        node: next,
        dependencies: next.dependencies.values(),
        leave: () => note(this.#leave(open)),
      };
      return open;
    });
  }

  #leave({ node, rootCause }: Open): RootCause | undefined {
    const { causes } = this.check;
    if (!rootCause && node.subject.kind === 'creation') {
      this.#ofCreations.push(serviceFailure(node, causes.get(node), this.graph));
      this.#outcomes.set(node, undefined);
      return undefined;
    }
    const outcome =
      rootCause ??
      (causes.has(node)
        ? this.#once(node.key, OWN, () => serviceFailure(node, causes.get(node), this.graph))
        : undefined);
    this.#outcomes.set(node, outcome);
    outcome?.blocks(node);
    return outcome;
  }

  #cycle(path: readonly Node[], first: Node): RootCause {
    const ring = path.slice(path.indexOf(first));
    const labels = [...new Set(ring.map(({ label }) => label))].sort();
    return this.#once('cycle', labels.join(), () => serviceCycle(ring));
  }

  #once(subject: unknown, detail: unknown, word: () => CompanionError): RootCause {
    const known = this.#known.get(subject) ?? new Map<unknown, RootCause>();
    let rootCause = known.get(detail);
    if (!rootCause) {
      rootCause = new RootCause(word());
      this.#known.set(subject, known.set(detail, rootCause));
      this.#rootCauses.push(rootCause);
    }
    return rootCause;
  }
}
