import {
  adapterOf,
  type AnyContainer,
  ChainedGetAll,
  isAsyncServiceError,
} from '@inversify-companion/adapter';
import { invalid } from '@inversify-companion/errors';
import type { Container } from 'inversify';
import {
  builtAsynchronously,
  identifiersFor,
  type PerType,
  requireKind,
  type ServiceContract,
  type ServiceOf,
} from './per-type.js';

type Order = {
  /** Gives the base classes' services first, as a pipeline wants. Those of one class keep their order. */
  readonly baseFirst?: boolean;
};

/**
 * Resolves the services for a value's real class, and then those for each of its ancestor classes.
 * For each class, the container's own come first and then its parents', each in binding order. All
 * are resolved in `container`, so a transient one sees that container's bindings.
 */
export function getAllFor<S extends ServiceContract, T extends S['T']>(
  container: AnyContainer,
  serviceOf: PerType<S>,
  value: T,
  options?: Order,
): ServiceOf<S, T>[];
export function getAllFor(
  container: unknown,
  serviceOf: unknown,
  value: unknown,
  options?: unknown,
): unknown[] {
  const chained = chainedOf(container, 'getAllFor()');
  let services: unknown[] | undefined;
  for (const identifier of inOrder(serviceOf, value, options, 'getAllFor()')) {
    try {
      const found = chained.getAll(identifier);
      if (services) for (const service of found) services.push(service);
      else services = found;
    } catch (cause) {
      if (!isAsyncServiceError(container as Container, cause)) throw cause;
      throw builtAsynchronously(identifier, 'getAllForAsync', cause);
    }
  }
  return services ?? [];
}

/** Like `getAllFor`, for services that are built asynchronously. */
export function getAllForAsync<S extends ServiceContract, T extends S['T']>(
  container: AnyContainer,
  serviceOf: PerType<S>,
  value: T,
  options?: Order,
): Promise<ServiceOf<S, T>[]>;
export async function getAllForAsync(
  container: unknown,
  serviceOf: unknown,
  value: unknown,
  options?: unknown,
): Promise<unknown[]> {
  const chained = chainedOf(container, 'getAllForAsync()');
  const identifiers = inOrder(serviceOf, value, options, 'getAllForAsync()');
  return (await Promise.all(identifiers.map((each) => chained.getAllAsync(each)))).flat();
}

function inOrder(
  serviceOf: unknown,
  value: unknown,
  options: unknown,
  subject: string,
): readonly symbol[] {
  const identifiers = identifiersFor(requireKind(serviceOf, subject), value, subject);
  if (options === undefined) return identifiers;
  const { baseFirst = false } = Object(options) as { baseFirst?: unknown };
  if (typeof options !== 'object' || typeof baseFirst !== 'boolean')
    throw invalid(subject, 'the options { baseFirst: true }', options);
  return baseFirst ? [...identifiers].reverse() : identifiers;
}

const byContainer = /* @__PURE__ */ new WeakMap<object, ChainedGetAll>();

function chainedOf(container: unknown, subject: string): ChainedGetAll {
  let chained = byContainer.get(container as object);
  if (!chained) {
    chained = new ChainedGetAll(adapterOf(container, subject));
    byContainer.set(container as object, chained);
  }
  return chained;
}
