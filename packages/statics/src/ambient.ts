import { AsyncLocalStorage } from 'node:async_hooks';
import { adapterOf, type AnyContainer } from '@inversify-companion/adapter';
import type { Container } from 'inversify';
import { CompanionError } from 'inversify-companion';

let appWide: Container | undefined;
let scoped: AsyncLocalStorage<Container> | undefined;

/**
 * Sets the container that static methods use wherever `withContainer` has not set another.
 * `undefined` clears it.
 */
export function setContainer(container: AnyContainer | undefined): void {
  appWide = container === undefined ? undefined : checked(container, 'setContainer()');
}

/**
 * Runs `action`, and everything that it awaits or schedules, so that static methods use this
 * container. Calls that run in parallel never see each other's container.
 *
 * @example
 * ```ts
 * const tenant = new Container();
 * bindDescriptors(tenant, family('values').with({}));
 * await withContainer(tenant, () => Promise.resolve('done')); // => 'done'
 * ```
 */
export function withContainer<Result>(container: AnyContainer, action: () => Result): Result {
  if (typeof action !== 'function') {
    throw new CompanionError('INVALID_ARGUMENT', 'withContainer() needs a function to run.');
  }
  return (scoped ??= new AsyncLocalStorage()).run(checked(container, 'withContainer()'), action);
}

export function ambientContainer(): Container {
  const container = scoped?.getStore() ?? appWide;
  if (container) return container;
  throw new CompanionError(
    'NO_CONTAINER',
    'No container is set for static methods. Call setContainer(container) at start-up, or run ' +
      'this code inside withContainer(container, () => ...); both are in inversify-companion/statics.',
  );
}

function checked(container: AnyContainer, subject: string): Container {
  return adapterOf(container, subject).container;
}
