import {
  type Adapter,
  adapterOf,
  type AnyContainer,
  type Binding,
  isAsyncServiceError,
  isThenable,
  nearestBindings,
  resolveHidden,
} from '@inversify-companion/adapter';
import { CompanionError, labelOf, show } from '@inversify-companion/errors';
import { constructorOf } from '../reflection/classes.js';
import {
  builtAsynchronously,
  identifiersFor,
  namesakeAlong,
  type PerType,
  requireKind,
  type ServiceContract,
  type ServiceKind,
  type ServiceOf,
} from './per-type.js';

/**
 * Resolves the one service of the nearest class that has any: the value's real class, or else a
 * base class. For that class, the container's own binding wins over a parent's. It builds nothing else.
 *
 * @example
 * ```ts
 * interface Reporting extends ServiceContract<Error> {
 *   readonly service: (error: this['T']) => string;
 * }
 * const reporterOf = perType<Reporting>(family('errors'), 'reporter');
 *
 * const container = new Container();
 * container.bind(reporterOf(Error)).toConstantValue(({ name }) => `Failed: ${name}`);
 * const error = new RangeError();
 * getFor(container, reporterOf, error)(error); // => 'Failed: RangeError'
 * ```
 */
export function getFor<S extends ServiceContract, T extends S['T']>(
  container: AnyContainer,
  serviceOf: PerType<S>,
  value: T,
): ServiceOf<S, T>;
export function getFor(container: unknown, serviceOf: unknown, value: unknown): unknown {
  const adapter = adapterOf(container, 'getFor()');
  const { binding, isHidden } = choose(adapter, serviceOf, value, 'getFor()');
  const identifier = binding.serviceIdentifier;
  let service: unknown;
  try {
    service = isHidden ? resolveHidden(adapter, binding) : adapter.container.get(identifier);
  } catch (cause) {
    throw isAsyncServiceError(adapter.container, cause)
      ? builtAsynchronously(identifier, 'getForAsync', cause)
      : cause;
  }
  if (isThenable(service)) throw builtAsynchronously(identifier, 'getForAsync');
  return service;
}

/** Like `getFor`, for a service that is built asynchronously. */
export function getForAsync<S extends ServiceContract, T extends S['T']>(
  container: AnyContainer,
  serviceOf: PerType<S>,
  value: T,
): Promise<ServiceOf<S, T>>;
export async function getForAsync(
  container: unknown,
  serviceOf: unknown,
  value: unknown,
): Promise<unknown> {
  const adapter = adapterOf(container, 'getForAsync()');
  const { binding, isHidden } = choose(adapter, serviceOf, value, 'getForAsync()');
  return await (isHidden
    ? resolveHidden(adapter, binding)
    : adapter.container.getAsync(binding.serviceIdentifier));
}

interface Choice {
  readonly binding: Binding;
  readonly isHidden: boolean;
}

function choose(adapter: Adapter, serviceOf: unknown, value: unknown, subject: string): Choice {
  const kind = requireKind(serviceOf, subject);
  for (const identifier of identifiersFor(kind, value, subject)) {
    const { bindings, isHidden } = nearestBindings(adapter, identifier);
    const [binding] = bindings;
    if (bindings.length > 1) throw tooMany(kind, value, identifier, bindings.length);
    if (binding) return { binding, isHidden };
  }
  const facts = factsOf(kind, value);
  const message = `${facts.type ? show(facts.type) : 'This value'} has no ${kind.label}. Bind one for its class, or for a base class.`;
  const hint = namesakeAlong(adapter, kind, Object.getPrototypeOf(value));
  throw new CompanionError('NO_SERVICE', message + hint, facts);
}

function tooMany(
  kind: ServiceKind,
  value: unknown,
  identifier: symbol,
  count: number,
): CompanionError {
  const message = `One ${kind.label} is expected, but ${count} are bound as ${labelOf(identifier)}. Remove all but one, or call getAllFor().`;
  return new CompanionError('TOO_MANY_SERVICES', message, factsOf(kind, value));
}

function factsOf({ family }: ServiceKind, value: unknown): { family: string; type?: object } {
  const type = constructorOf(Object.getPrototypeOf(value));
  return { family: family.label, ...(type && { type }) };
}
