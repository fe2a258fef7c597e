// Inversify does not tell a module which container is loading it. So `enableModules` binds a marker in the
// container. The library calls the module's `isBound` with a tag, and the marker's `when` constraint writes
// its container into that tag.
import { type Binder, ignore, isContainer, type Request } from '@inversify-companion/adapter';
import { CompanionError, invalid, TWO_COPIES } from '@inversify-companion/errors';
import type { Container } from 'inversify';
import { ContainerState, stateOf } from './container-state.js';

/** Where something is to be bound. */
interface Destination {
  /** The state of the container that will own the bindings. */
  readonly state: ContainerState;
  /** The container, or the options of a module. What a module binds goes when it is unloaded. */
  readonly binder: Binder;
}

/** Every installed copy of the library uses this identifier, and this key for the tag. */
const MARKER = /* @__PURE__ */ Symbol.for('inversify-companion/modules');

interface Question {
  /**
   * Bound only in the loading container. It tells that container's marker from its ancestors', which are
   * asked too.
   */
  readonly token: symbol;
  readonly owners: unknown[];
}

/** Inversify 7 has `unbindSync` and an async `unbind`. */
type Options = Pick<Container, 'bind' | 'isBound' | 'unbind'> & {
  readonly unbindSync?: (identifier: symbol) => void;
};

/** Binds the marker in this container, and binds it again after `unbindAll` or `restore`. */
export function answerModules(state: ContainerState): void {
  const { adapter, container } = state;
  const answer = ({ tags }: Request): boolean => {
    const question = tags.get(MARKER) as Question | undefined;
    if (question && container.isCurrentBound(question.token)) question.owners.push(state);
    return false;
  };
  const mark = (): void => {
    if (adapter.ownBindings(MARKER).some(({ isSatisfiedBy }) => isSatisfiedBy === answer)) return;
    container.bind(MARKER).toDynamicValue(ignore).when(answer);
  };
  mark();
  state.listen((binding) => {
    if (!binding) mark();
  });
}

export function destinationOf(target: unknown, subject: string): Destination {
  if (isContainer(target)) return { state: stateOf(target, subject), binder: target };
  const { bind, isBound, unbind } = Object(target) as Record<string, unknown>;
  if (![bind, isBound, unbind].every((method) => typeof method === 'function')) {
    throw invalid(subject, "an Inversify Container, or all of a ContainerModule's options", target);
  }
  const options = target as Options;
  const owners = ownersOf(options);
  const state = owners.find((owner) => owner instanceof ContainerState);
  if (state) return { state, binder: options };
  const problem = owners.length
    ? `Another copy enabled modules in its container. ${TWO_COPIES}`
    : 'Call enableModules(container) before container.load(...). Each container that loads such a ' +
      'module needs that call, even a child of one that has it.';
  throw new CompanionError(
    'MODULES_NOT_ENABLED',
    `${subject} cannot tell which container is loading this module. ${problem}`,
  );
}

function ownersOf(options: Options): unknown[] {
  const question: Question = { token: Symbol('module'), owners: [] };
  options.bind(question.token).toDynamicValue(ignore);
  options.isBound(MARKER, { tag: { key: MARKER, value: question } });
  (options.unbindSync ?? options.unbind)(question.token);
  return question.owners;
}
