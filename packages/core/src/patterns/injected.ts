import type { ServiceIdentifier } from 'inversify';
import { Factory } from '../creating/factory.js';
import type {
  Constructor,
  Listed,
  Listing,
  Marked,
  WithServices,
} from '../model/injected-typing.js';
import { needsFrom, type Provided, Provider } from '../model/sources.js';
import { staticsOf } from '../model/statics.js';
import { requireClass } from '../reflection/classes.js';
import { scopeOf } from '../state/scope.js';

/**
 * A member whose `create` calls the constructor with the caller's arguments and the container's
 * services. The services are resolved at each call, in the container that holds the set. The
 * descriptor also has the class's statics.
 *
 * Here the parameters that have `@inject` get the services, and the arguments fill the others in
 * order. The compiler cannot see decorators, so `create` takes the arguments that the contract's
 * `create` takes, or none if the contract has no `create`.
 *
 * @example
 * ```ts
 * interface Payable extends Contract {
 *   readonly create: (cents: number) => this['T'];
 * }
 * class Wire {
 *   constructor(readonly cents: number, @inject('bank') readonly bank: string) {}
 * }
 * const container = new Container();
 * container.bind('bank').toConstantValue('Acme');
 * const payments = bindDescriptors(container, family<Payable>('payments').with({ wire: injected(Wire) }));
 * payments.of(Wire).create(500); // => new Wire(500, 'Acme')
 * ```
 */
export function injected<Class extends Constructor>(
  type: Class,
): readonly [Class, Provided<Marked<Class>>];
/**
 * Makes a member whose `create` calls the constructor with the listed services first, and then the
 * caller's arguments. It needs no decorators. The services are resolved at each call, in the
 * container that holds the set.
 *
 * @example
 * ```ts
 * class Clock { now = (): number => 0; }
 * class Card {
 *   constructor(readonly clock: Clock, readonly cents: number) {}
 * }
 * const container = new Container();
 * container.bind(Clock).toSelf();
 * const payments = bindDescriptors(container, family('payments').with({ card: injected(Card, [Clock]) }));
 * payments.of(Card).create(500).cents; // => 500
 * ```
 */
export function injected<
  Class extends Constructor,
  const List extends readonly ServiceIdentifier[],
>(
  type: Class,
  services: Listing<Class, List>,
): readonly [Class, Provided<WithServices<Class, List>> & Listed];
export function injected(given: unknown, services?: unknown): readonly [unknown, unknown] {
  const type = requireClass(given, 'injected()');
  const listed = services === undefined ? undefined : needsFrom(services, 'injected()');
  const source = new Provider((member, owner) => {
    const factory = new Factory(scopeOf(owner.container, 'injected()'), { member, type }, listed);
    return { needs: [], later: factory.services, make: () => staticsOf(type, factory.create) };
  });
  return [type, source];
}
