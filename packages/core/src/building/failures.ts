// How the ways in which a build can fail are worded.
import { CompanionError, reasonOf, show } from '@inversify-companion/errors';
import { labelsOf, type Task } from '../graph/tasks.js';

/** An error that already names its member, such as a dependency's, is kept as it is. */
export function buildFailed(member: string, cause: unknown): CompanionError {
  if (cause instanceof CompanionError && cause.member) return cause;
  return new CompanionError(
    'BUILD_FAILED',
    `Building ${member} failed: ${reasonOf(cause)}\nThe next look-up tries again.`,
    { member, cause },
  );
}

export function missingDependency(
  needers: readonly Pick<Task, 'label'>[],
  identifier: unknown,
): CompanionError {
  const path = [...labelsOf(needers), labelOf(identifier)];
  const remedy =
    identifier === undefined
      ? 'An undefined identifier usually comes from an import cycle.'
      : 'Bind it in the container that holds the set, or in a parent. A binding in a child container is not used.';
  return new CompanionError(
    'MISSING_DEPENDENCY',
    `A dependency is not bound: ${path.join(' -> ')}. ${remedy}${hintFor(identifier)}`,
    { member: path[0] as string, path },
  );
}

/** The library's own identifiers are symbols, which users do not bind by hand. */
function hintFor(identifier: unknown): string {
  const label = typeof identifier === 'symbol' ? labelOf(identifier) : '';
  if (label.endsWith('>')) return ' To bind an open generic, call bindGeneric().';
  return /\.(of\(.*\)|registry)$/.test(label) ? ' To bind a set, call bindDescriptors().' : '';
}

/** Each task waits for the next, and the last for the first. */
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

export function labelOf(identifier: unknown): string {
  if (typeof identifier === 'string') return identifier;
  return (typeof identifier === 'symbol' && identifier.description) || show(identifier);
}
