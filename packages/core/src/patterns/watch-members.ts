import type { AnyContainer, Binding } from '@inversify-companion/adapter';
import { invalid } from '@inversify-companion/errors';
import type { Contract } from '../typing/contracts.js';
import { type AnyFamily, type Family, requireFamily } from '../model/family.js';
import { Directory } from '../registry/directory.js';
import { boundSets } from '../state/member-tables.js';
import { type ContainerState, stateOf } from '../state/container-state.js';

/**
 * Calls `callback` after members of the family are bound, rebound or unbound, in the container or a
 * parent. Changes are batched, and the call comes in a microtask after them. It returns a function
 * that stops watching.
 *
 * @example
 * ```ts
 * const Values = family('values');
 * const container = new Container();
 * let calls = 0;
 * const end = watchMembers(container, Values, () => calls++);
 *
 * bindDescriptors(container, Values.with({ date: Date }));
 * bindDescriptors(container, Values.with({ url: URL }));
 * await Promise.resolve();
 * calls; // => 1
 * end();
 * ```
 */
export function watchMembers<C extends Contract>(
  container: AnyContainer,
  family: Family<C>,
  callback: () => unknown,
): () => void;
export function watchMembers(container: unknown, key: unknown, callback: unknown): () => void {
  const subject = 'watchMembers()';
  const state = stateOf(container, subject);
  const family = requireFamily(key, subject);
  if (typeof callback !== 'function')
    throw invalid(subject, 'a function as its last argument', callback);

  let wiring = wiringOf(state, family);
  let phase: 'idle' | 'due' | 'ended' = 'idle';
  const compare = (): void => {
    if (phase === 'ended') return;
    phase = 'idle';
    const earlier = wiring.facts;
    wiring = wiringOf(state, family);
    const isSame =
      earlier.length === wiring.facts.length &&
      wiring.facts.every((fact, at) => fact === earlier[at]);
    if (!isSame) Reflect.apply(callback, undefined, []);
  };
  const matters = (binding: Binding | undefined): boolean =>
    !binding ||
    boundSets.in(binding)?.family === family ||
    wiring.identifiers.has(binding.serviceIdentifier);

  const stopListening = state.listen((binding) => {
    if (phase !== 'idle' || !matters(binding)) return;
    phase = 'due';
    queueMicrotask(compare);
  });
  return () => {
    phase = 'ended';
    stopListening();
  };
}

interface Wiring {
  /** Each member's name, and the ids of the bindings that give its descriptor. */
  readonly facts: readonly unknown[];
  /** Those whose bindings could change the facts. */
  readonly identifiers: ReadonlySet<unknown>;
}

function wiringOf(state: ContainerState, family: AnyFamily): Wiring {
  const directory = new Directory(family, state);
  const routes = directory.members().map(({ name, type }) => ({
    name,
    route: state.adapter
      .visibleBindings(family.of(type))
      .flatMap((binding) => state.adapter.followRedirects(binding)),
  }));
  // A member that is unbound is still listed, and comes back with a binding of the user's.
  const listed = directory.tables.flatMap((table) => table.members());
  return {
    facts: routes.flatMap(({ name, route }) => [name, ...route.map(({ id }) => id)]),
    identifiers: new Set([
      ...listed.map(({ type }) => family.of(type)),
      ...routes.flatMap(({ route }) => route.map(({ serviceIdentifier }) => serviceIdentifier)),
    ]),
  };
}
