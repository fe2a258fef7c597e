import { adapterOf, isAsyncServiceError, namesakeHint } from '@inversify-companion/adapter';
import { labelOf } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import {
  CompanionError,
  type Contract,
  type DescriptorOf,
  type Family,
  type Type,
} from 'inversify-companion';
import { ambientContainer } from './ambient.js';

/**
 * A class's descriptor in the ambient container. In a static method, pass `this`: it is the class
 * that the method was called on, not the one that declares it.
 *
 * @example
 * ```ts
 * interface Named extends Contract<Model> {
 *   readonly table: string;
 * }
 * const Models = family<Named>('models');
 * abstract class Model {
 *   static table<M extends Model>(this: Newable<M>): string {
 *     return descriptorOf(Models, this).table;
 *   }
 * }
 * class User extends Model {}
 *
 * const container = new Container();
 * bindDescriptors(container, Models.with({ user: [User, { type: User, table: 'users' }] }));
 * withContainer(container, () => User.table()); // => 'users'
 * ```
 */
export function descriptorOf<C extends Contract, T extends C['T']>(
  family: Family<C>,
  type: Type<T>,
): DescriptorOf<C, T> {
  requireClass(type);
  const container = ambientContainer();
  const registry = container.get(family.registry, { optional: true });
  if (!registry) throw unbound(type, `descriptor in family "${family.label}"`, 'bindDescriptors()');
  try {
    return registry.of(type);
  } catch (error) {
    const below = registry.has(type) ? undefined : registry.entries(type)[0];
    if (!below) throw error;
    throw new CompanionError(
      'NO_DESCRIPTOR',
      `${type.name} has no descriptor in family "${family.label}": it is a base class. ` +
        `Call the static method on a member, such as ${below.type.name}.`,
      { family: family.label, type },
    );
  }
}

/**
 * A class's service from an open generic, in the ambient container: what a static method such as
 * `User.find(1)` needs to reach `Repository<User>`.
 */
export function serviceOf<T, Service>(
  generic: (type: Type<T>) => ServiceIdentifier<Service>,
  type: Type<T>,
): Service {
  requireClass(type);
  const container = ambientContainer();
  const identifier = generic(type);
  if (!container.isBound(identifier)) {
    const hint = namesakeHint(adapterOf(container, 'serviceOf()'), labelOf(identifier), identifier);
    throw unbound(
      type,
      'service of this open generic',
      'bindDescriptors() and bindGeneric()',
      hint,
    );
  }
  try {
    return container.get(identifier);
  } catch (cause) {
    if (!isAsyncServiceError(container, cause)) throw cause;
    const message = `The service for ${type.name} is built asynchronously and is not ready. Call \`await start(container)\` first.`;
    throw new CompanionError('NOT_STARTED', message, { type, cause });
  }
}

function requireClass(type: unknown): void {
  if (typeof type === 'function') return;
  throw new CompanionError(
    'INVALID_ARGUMENT',
    'A static method lost its class. Call it as User.find(1), or pass it on as (id) => User.find(id).',
  );
}

function unbound(type: Type<unknown>, what: string, calls: string, hint = ''): CompanionError {
  return new CompanionError(
    'NO_DESCRIPTOR',
    `${type.name} has no ${what} in the ambient container. If it is a base class, call the ` +
      `static method on a member; otherwise bind it there, with ${calls}.${hint}`,
    { type },
  );
}
