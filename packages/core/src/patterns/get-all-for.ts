import {
  adapterOf,
  type AnyContainer,
  Chained,
  isAsyncRefusal,
} from '@inversify-companion/adapter';
import { CompanionError, invalid } from '@inversify-companion/errors';
import type { Container } from 'inversify';
import { labelOf } from '../building/failures.js';
import { type PerType, requireKind, type ServiceContract, type ServiceOf } from './per-type.js';

/**
 * Resolves the services for a value's real class, and then those for each of its ancestor classes.
 * For each class, the container's own come first and then its parents', each in binding order. All
 * are resolved in `container`, so a transient one sees that container's bindings.
 */
export function getAllFor<S extends ServiceContract, T extends S['T']>(
  container: AnyContainer,
  serviceOf: PerType<S>,
  value: T,
): ServiceOf<S, T>[];
export function getAllFor(container: unknown, serviceOf: unknown, value: unknown): unknown[] {
  const chained = chainedOf(container, 'getAllFor()');
  let services: unknown[] | undefined;
  for (const identifier of identifiersFor(serviceOf, value, 'getAllFor()')) {
    try {
      const found = chained.getAll(identifier);
      if (services) for (const service of found) services.push(service);
      else services = found;
    } catch (cause) {
      if (!isAsyncRefusal(container as Container, cause)) throw cause;
      throw new CompanionError(
        'NOT_STARTED',
        `A service bound as ${labelOf(identifier)} is built asynchronously. ` +
          'Call `await getAllForAsync(...)` instead.',
        { cause },
      );
    }
  }
  return services ?? [];
}

/** Like `getAllFor`, for services that are built asynchronously. */
export function getAllForAsync<S extends ServiceContract, T extends S['T']>(
  container: AnyContainer,
  serviceOf: PerType<S>,
  value: T,
): Promise<ServiceOf<S, T>[]>;
export async function getAllForAsync(
  container: unknown,
  serviceOf: unknown,
  value: unknown,
): Promise<unknown[]> {
  const chained = chainedOf(container, 'getAllForAsync()');
  const identifiers = identifiersFor(serviceOf, value, 'getAllForAsync()');
  return (await Promise.all(identifiers.map((each) => chained.getAllAsync(each)))).flat();
}

function identifiersFor(serviceOf: unknown, value: unknown, subject: string): readonly symbol[] {
  const { identifiers } = requireKind(serviceOf, subject);
  if (value === null || value === undefined || typeof value === 'function') {
    throw invalid(subject, 'an instance of a class', value);
  }
  return identifiers.along(Object.getPrototypeOf(value));
}

const byContainer = /* @__PURE__ */ new WeakMap<object, Chained>();

function chainedOf(container: unknown, subject: string): Chained {
  let chained = byContainer.get(container as object);
  if (!chained) {
    chained = new Chained(adapterOf(container, subject));
    byContainer.set(container as object, chained);
  }
  return chained;
}
