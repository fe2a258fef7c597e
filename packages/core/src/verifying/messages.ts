// The errors that `verify` reports for ordinary services.
import {
  type Binding,
  classOf,
  isPlanningError,
  recipeOfBinding,
} from '@inversify-companion/adapter';
import { CompanionError, labelOf, reasonOf, show, showSome } from '@inversify-companion/errors';
import { chosenIn, type MissingDependency } from '../building/dependencies.js';
import { buildFailed, missingDependency, remedyFor } from '../building/messages.js';
import { bindingOf, holderOf, type Node } from '../service-graph/nodes.js';
import type { ServiceGraph } from '../service-graph/service-graph.js';
import { labelsOf } from '../graph/tasks.js';
import type { ContainerState } from '../state/container-state.js';

/** One thing that is wrong, and all that cannot be built because of it. */
export class RootCause {
  readonly #named: ReadonlySet<string | undefined>;
  readonly #blocked = new Set<string>();

  constructor(readonly error: CompanionError) {
    this.#named = new Set([error.member, ...(error.path ?? [])]);
  }

  blocks(node: Node): void {
    if (!this.#named.has(node.label)) this.#blocked.add(nameOf(node));
  }

  toError(): CompanionError {
    if (!this.#blocked.size) return this.error;
    const { code, message, name, stack, cause, ...facts } = this.error;
    const others = `\nBecause of that, these cannot be built either: ${showSome([...this.#blocked])}.`;
    return new CompanionError(
      code,
      message + others,
      'cause' in this.error ? { ...facts, cause } : facts,
    );
  }
}

/** Several handlers may share an identifier, and only their classes tell them apart. */
export function nameOf(node: Node): string {
  const binding = bindingOf(node);
  const type = binding && !recipeOfBinding(binding) && classOf(binding);
  return type && type !== binding.serviceIdentifier
    ? `${show(type)} (bound as ${node.label})`
    : node.label;
}

export function missingService(
  path: readonly Node[],
  { place, query, hasOthers }: MissingDependency,
  verified: ContainerState,
): CompanionError {
  const { identifier } = query;
  const [holding, needer] = [path.findLast(holderOf), path.at(-1) as Node];
  const kept = holding && holderOf(holding);
  const holder = holding && kept && { ...kept, label: nameOf(holding) };
  const absence = {
    identifier,
    holder,
    adapter: place.state.adapter,
    isBoundBelow: chosenIn({ state: verified }, query).length > 0,
  };
  const absent = labelOf(identifier);
  if (hasOthers && !(holder && absence.isBoundBelow))
    return missingDependency(
      path,
      absence,
      `No binding of ${absent} accepts the name, tags or parent that it is asked for with.`,
    );
  const who = nameOf(needer) === needer.label ? '' : `${nameOf(needer)} needs ${absent}. `;
  return missingDependency(path, absence, who + remedyFor(absence));
}

/** The error for a cycle. In `ring`, each service needs the next, and the last needs the first. */
export function serviceCycle(ring: readonly Pick<Node, 'label'>[]): CompanionError {
  const labels = labelsOf(ring);
  const member = labels[0] as string;
  const path = labels.length > 1 && labels.at(-1) === member ? labels : [...labels, member];
  const message =
    `Services need each other to be built: ${path.join(' -> ')}. Let one of them inject a factory ` +
    'or a registry, and get the other when it is used.';
  return new CompanionError('CYCLE', message, { member, path });
}

export function serviceFailure(node: Node, cause: unknown, graph: ServiceGraph): CompanionError {
  const isBinding = node.subject.kind === 'binding';
  if (cause instanceof CompanionError && cause.code === 'CYCLE' && isBinding)
    return cycleFrom(node, cause);
  if (!isBinding || (cause instanceof CompanionError && cause.member))
    return buildFailed(node.label, cause);
  const lacksInParent = graph.isAbove(node) && isPlanningError(graph.state.container, cause);
  const hint = lacksInParent
    ? "\nIt is a parent's singleton or part of one, so it gets none of a child container's services. If it needs a request's, give that singleton another scope."
    : '';
  const message = `Building ${nameOf(node)} failed: ${reasonOf(cause)}${hint}`;
  return new CompanionError('BUILD_FAILED', message, { member: node.label, cause });
}

/**
 * Rewrites a descriptor's `CYCLE` error so that its path starts at `service`, whose own code asked for that
 * descriptor.
 */
function cycleFrom(service: Node, error: CompanionError): CompanionError {
  const ring = error.path?.slice(0, -1) ?? [];
  // The services between `service` and the descriptor, which the descriptor's own error may not list.
  const unseen: string[] = [];
  const dependents = new Set([service]);
  for (const {
    label,
    dependents: [first],
  } of dependents) {
    if (ring.includes(label)) {
      const at = ring.indexOf(label) + (unseen.length ? 1 : 0);
      const labels = [
        ...unseen.slice(0, 1),
        ...ring.slice(at),
        ...ring.slice(0, at),
        ...unseen.slice(1).reverse(),
      ];
      return serviceCycle(labels.map((each) => ({ label: each })));
    }
    unseen.push(label);
    if (first) dependents.add(first);
  }
  return error;
}

export function parentOutOfReach(node: Node): CompanionError {
  const message =
    `Cannot verify ${nameOf(node)}: it is a singleton of a parent container that this library ` +
    "cannot reach, and building it from here could give it a child's services. Call " +
    '`await verify(parent, { all: true })` first.';
  return new CompanionError('BUILD_FAILED', message, { member: node.label });
}

export function deactivationFailed({ serviceIdentifier }: Binding, cause: unknown): CompanionError {
  const member = labelOf(serviceIdentifier);
  const message = `The singleton ${member} was built with a child container's services, and closing it again failed: ${reasonOf(cause)}`;
  return new CompanionError('DISPOSE_FAILED', message, { member, cause });
}
