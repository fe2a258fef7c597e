import { CompanionError, TWO_COPIES } from '@inversify-companion/errors';
import { type ContainerState, stateOf } from './container-state.js';

/** A container's state. It throws if another installed copy of the library bound all the descriptors there. */
export function managedStateOf(container: unknown, subject: string): ContainerState {
  const state = stateOf(container, subject);
  if (state.chain().length || !state.hasAnotherCopy()) return state;
  throw new CompanionError(
    'INVALID_ARGUMENT',
    `${subject} cannot reach this container's descriptors, which another copy bound. ${TWO_COPIES}`,
  );
}
