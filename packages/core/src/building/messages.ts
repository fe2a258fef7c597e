// The errors of a build that fails.
import { type Adapter, namesakeHint } from '@inversify-companion/adapter';
import { CompanionError, labelOf, reasonOf } from '@inversify-companion/errors';
import { labelsOf, type Task } from '../graph/tasks.js';
import { describeHolder, type Holder, remedyForHolder } from './holder.js';

/** An error that already names its member, such as a dependency's, is kept as it is. */
export function buildFailed(member: string, cause: unknown): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  return new CompanionError(
    'BUILD_FAILED',
    `Building ${member} failed: ${reasonOf(cause)}\nThe next look-up tries again.`,
    { member, cause },
  );
}

interface Absence {
  readonly identifier: unknown;
  /** The holder that is nearest to the missing identifier, on the path that leads to it. */
  readonly holder: Holder | undefined;
  /** Whether the container that is checked has it, while the holder's does not. */
  readonly isBoundBelow: boolean;
  /** The container that lacks it. */
  readonly adapter: Adapter;
}

export function missingDependency(
  needers: readonly Pick<Task, 'label'>[],
  absence: Absence,
  remedy = remedyFor(absence),
): CompanionError {
  const path = [...labelsOf(needers), labelOf(absence.identifier)];
  const message = `A dependency is not bound: ${path.join(' -> ')}. ${remedy}${namesakeOf(absence)}`;
  return new CompanionError('MISSING_DEPENDENCY', message, { member: path[0] as string, path });
}

export function namesakeOf({
  adapter,
  identifier,
}: Pick<Absence, 'adapter' | 'identifier'>): string {
  return typeof identifier === 'string'
    ? ''
    : namesakeHint(adapter, labelOf(identifier), identifier);
}

export function remedyFor({ identifier, holder, isBoundBelow }: Absence): string {
  if (identifier === undefined)
    return 'An undefined identifier usually comes from an import cycle.';
  if (holder && isBoundBelow) {
    return (
      `${describeHolder(holder)}, so it does not get the ${labelOf(identifier)} of a child container. For a request's ` +
      `service, ${remedyForHolder(holder)}. For a tenant's, bind ${holder.label} in the tenant instead.`
    );
  }
  const isOfSet = holder && holder.kind !== 'singleton';
  const bind = isOfSet
    ? 'Bind it in the container that holds the set, or in a parent. A binding in a child container is not used.'
    : 'Bind it in this container or in a parent.';
  const forRequest = holder
    ? remedyForHolder(holder)
    : 'verify a child container that binds a sample of it';
  return bind + (hintFor(identifier) || ` If each request has its own, ${forRequest}.`);
}

/** The library's own identifiers are symbols, which users do not bind by hand. */
function hintFor(identifier: unknown): string {
  const label = typeof identifier === 'symbol' ? labelOf(identifier) : '';
  if (label.endsWith('>')) return ' To bind an open generic, call bindGeneric().';
  return /\.(of\(.*\)|registry)$/.test(label) ? ' To bind a set, call bindDescriptors().' : '';
}

/** The error for a cycle. In `ring`, each task waits for the next, and the last waits for the first. */
export function cycle(ring: readonly Task[]): CompanionError {
  const path = labelsOf(ring);
  const member = path[0] as string;
  if (path.length === 1 || path.at(-1) !== member) path.push(member);
  const selfHint =
    path.length === 2 ? ' To inject a factory, list injected(Class) in a second family.' : '';
  return new CompanionError(
    'CYCLE',
    `Descriptors need each other to be built: ${path.join(' -> ')}. ` +
      `Let one of them inject the family's registry, and look the other up when it is used.${selfHint}`,
    { member, path },
  );
}
