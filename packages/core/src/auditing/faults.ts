// How `verify` words what it finds among the ordinary services.
import { type Binding, classOf, recipeOf } from '@inversify-companion/adapter';
import { CompanionError, reasonOf, show, showSome } from '@inversify-companion/errors';
import { buildFailed, labelOf, missingDependency } from '../building/failures.js';
import { labelsOf } from '../graph/tasks.js';

/** One service or descriptor on the way to a fault. */
export interface Step {
  readonly label: string;
  /** A descriptor has none. */
  readonly binding?: Binding;
  /** Whether it gets its services from its own container, whoever asks. */
  readonly isSingleton?: boolean;
}

/** One thing that is wrong, and all that cannot be built because of it. */
export class Fault {
  readonly #named: ReadonlySet<string | undefined>;
  readonly #blocked = new Set<string>();

  constructor(readonly error: CompanionError) {
    this.#named = new Set([error.member, ...(error.path ?? [])]);
  }

  blocks(step: Step): void {
    if (!this.#named.has(step.label)) this.#blocked.add(nameOf(step));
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
function nameOf({ label, binding }: Step): string {
  const type = binding && !recipeOf(binding) && classOf(binding);
  return type && type !== binding.serviceIdentifier ? `${show(type)} (bound as ${label})` : label;
}

interface Absence {
  readonly identifier: unknown;
  /** Whether it is bound, but only for other names, tags or parents. */
  readonly hasOthers?: boolean | undefined;
  /** Whether the container that is verified has it, and the one that resolves it does not. */
  readonly isBoundBelow: boolean;
}

export function missing(
  steps: readonly Step[],
  { identifier, hasOthers, isBoundBelow }: Absence,
): Fault {
  const holder = steps.findLast(({ isSingleton }) => isSingleton);
  if (holder && !holder.binding && !hasOthers)
    return new Fault(missingDependency(steps, identifier));
  const absent = labelOf(identifier);
  let remedy = `${nameOf(steps.at(-1) as Step)} needs ${absent}. Bind it in this container or in a parent.`;
  if (hasOthers)
    remedy = `No binding of ${absent} accepts the name, tags or parent that it is asked for with.`;
  else if (holder && isBoundBelow) {
    remedy =
      `${nameOf(holder)} is a singleton, so it must not get a child container's services. Make it ` +
      `transient, or bind ${absent} in its own container.`;
  }
  const path = [...labelsOf(steps), absent];
  const message = `A dependency is not bound: ${path.join(' -> ')}. ${remedy}`;
  return new Fault(
    new CompanionError('MISSING_DEPENDENCY', message, { member: path[0] as string, path }),
  );
}

/** Each step needs the next, and the last needs the first. */
export function circular(ring: readonly Step[]): Fault {
  const labels = labelsOf(ring);
  const member = labels[0] as string;
  const path = labels.length > 1 && labels.at(-1) === member ? labels : [...labels, member];
  const message =
    `Services need each other to be built: ${path.join(' -> ')}. Let one of them inject a factory ` +
    'or a registry, and get the other when it is used.';
  return new Fault(new CompanionError('CYCLE', message, { member, path }));
}

export function failed(step: Step, cause: unknown): Fault {
  const isWorded = !step.binding || (cause instanceof CompanionError && cause.member);
  if (isWorded) return new Fault(buildFailed(step.label, cause));
  const message = `Building ${nameOf(step)} failed: ${reasonOf(cause)}`;
  return new Fault(new CompanionError('BUILD_FAILED', message, { member: step.label, cause }));
}

export function outOfReach(step: Step): Fault {
  const message =
    `Cannot verify ${nameOf(step)}: it is a singleton of a parent container that was never passed to ` +
    "this library, and building it from here could give it a child's services. Call " +
    '`await verify(parent, { all: true })` first.';
  return new Fault(new CompanionError('BUILD_FAILED', message, { member: step.label }));
}
