import type { ServiceIdentifier } from 'inversify';
import { isOptions, optionsOf } from './options.js';
import { injectedRecipe } from './recipe.js';
import type {
  BaseOf,
  CheckedArgument,
  Constructor,
  InjectedOptions,
  HasServiceList,
  Marked,
  SourceOf,
  WithServicesAnd,
} from '../typing/injected.js';
import { needsFrom, Provider } from '../model/sources.js';
import type { Provided } from '../typing/member-parts.js';
import { requireClass } from '../reflection/classes.js';
import { stateOf } from '../state/container-state.js';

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
 * caller's arguments. The options say which container has those services, whether `create` is async,
 * and which base class the member stands for.
 */
export function injected<
  Class extends Constructor,
  const List extends readonly ServiceIdentifier[],
  const Options extends InjectedOptions,
>(
  type: Class,
  services: CheckedArgument<Class, List>,
  options: CheckedArgument<Class, Options>,
): readonly [
  BaseOf<Class, Options>,
  Provided<WithServicesAnd<Class, List, Options>> & HasServiceList,
];
/**
 * Makes a member whose `create` calls the constructor with the listed services first, and then the
 * caller's arguments. It needs no decorators. The services are resolved at each call, in the
 * container that holds the set. In place of the list, or after it, you can give the options
 * `resolveIn`, `async` and `as`.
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
  const Given extends readonly ServiceIdentifier[] | InjectedOptions,
>(
  type: Class,
  servicesOrOptions: CheckedArgument<Class, Given>,
): readonly [BaseOf<Class, Given>, SourceOf<Class, Given>];
export function injected(
  given: unknown,
  second?: unknown,
  third?: unknown,
): readonly [unknown, unknown] {
  const type = requireClass(given, 'injected()');
  const hasNoList = third === undefined && isOptions(second);
  const listed = hasNoList || second === undefined ? undefined : needsFrom(second, 'injected()');
  const options = optionsOf(type, hasNoList ? second : third);
  const source = new Provider(
    (member, { container }) =>
      injectedRecipe(stateOf(container, 'injected()'), { member, type }, listed, options),
    options.resolveIn === 'caller',
  );
  return [options.base, source];
}
