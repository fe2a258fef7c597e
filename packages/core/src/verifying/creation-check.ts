import { isThenable, resolveNeeds } from '@inversify-companion/adapter';
import { asyncSetUp, serviceNotReady } from '../injected/messages.js';
import type { Creation } from '../model/sources.js';
import { hooksOf } from '../reflection/inheritance.js';
import type { ContainerState } from '../state/container-state.js';

/** Resolves an injected class's services, and throws if its `create` could never work. It makes no instance. */
export async function checkCreation(
  { adapter }: ContainerState,
  creation: Creation,
): Promise<void> {
  const { member, type, needs, requester, isAsync } = creation;
  const values = resolveNeeds(adapter, needs, requester);
  await Promise.all(values);
  if (isAsync) return;

  // The singletons are ready by now, so what still gives a promise always will.
  const late = needs.filter((_, at) => isThenable(values[at]));
  const again = late.length ? resolveNeeds(adapter, late, requester) : [];
  await Promise.all(again);
  const never = late[again.findIndex(isThenable)];
  if (never) throw serviceNotReady({ member, type }, never);

  const method = hooksOf(type, 'postConstruct').find((key) =>
    isAsyncFunction(Reflect.get(type.prototype as object, key)),
  );
  if (method !== undefined) throw asyncSetUp({ member, type }, method);
}

function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}
