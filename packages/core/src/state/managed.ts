import { CompanionError, TWO_COPIES } from '@inversify-companion/errors';
import { type Scope, scopeOf } from './container-state.js';

/** A container's scope, unless all that is bound there is beyond this copy of the library. */
export function managedScopeOf(container: unknown, subject: string): Scope {
  const scope = scopeOf(container, subject);
  if (scope.chain().length || !scope.hasAnotherCopy()) return scope;
  throw new CompanionError(
    'INVALID_ARGUMENT',
    `${subject} cannot reach this container's descriptors, which another copy bound. ${TWO_COPIES}`,
  );
}
