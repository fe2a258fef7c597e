import { type Adapter, namesakeHint } from '@inversify-companion/adapter';
import {
  brand,
  CompanionError,
  fromAnotherCopy,
  invalid,
  labelOf,
  show,
} from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import { constructorOf, prototypeChain } from '../reflection/classes.js';
import type { Type } from '../reflection/type.js';
import { type AnyFamily, requireFamily } from '../model/family.js';
import type { InstancesOf } from '../typing/basics.js';
import { Identifiers } from '../model/identifiers.js';

/**
 * The type of a service that is bound for each class. In it, `this['T']` is the instance type that
 * the service is for.
 *
 * @example
 * ```ts
 * interface Reporting extends ServiceContract<Error> {
 *   readonly service: (error: this['T']) => string;
 * }
 * ```
 */
export interface ServiceContract<Base = unknown> {
  /** The class that is served: `Base`, or the one that an identifier is for. */
  readonly T: this extends { readonly applied: infer T extends Base } ? T : Base;
  /** The service for `this['T']`. */
  readonly service: unknown;
}

export type ServiceOf<S extends ServiceContract, T> = (S & { readonly applied: T })['service'];

/**
 * The compiler lets a method take a narrower argument than its interface promises, so a handler of
 * one event would pass for a handler of all. It checks a property that holds a function strictly.
 */
type Strict<Service> =
  AsProperties<Service> extends Service ? AsProperties<Service> : Service & AsProperties<Service>;

type AsProperties<Service> = {
  [Key in keyof Service]: Service[Key] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result
    : Service[Key];
};

/** Given one of several classes, the compiler takes only the first for `T`. The service must serve them all. */
type IdentifierOf<S extends ServiceContract, T, Class> = [Class] extends [Type<T>]
  ? ServiceIdentifier<Strict<ServiceOf<S, T>>>
  : ForSeveral<S, T, Class, Class>;

/**
 * The identifier for a union of classes. In generic code the compiler cannot decide this condition, and takes
 * `string`. That is harmless, since every service identifier may already be a string.
 */
type ForSeveral<S extends ServiceContract, T, Each, All> =
  Each extends Type<T> ? string : ServiceIdentifier<Strict<ServiceOf<S, InstancesOf<All>>>>;

declare const contract: unique symbol;

/** What `perType` returns: it gives each class the identifier of its services. */
export interface PerType<S extends ServiceContract> {
  <T extends S['T'], Class extends Type<S['T']> = Type<T>>(
    type: Type<T> | Class,
  ): IdentifierOf<S, T, Class>;
  /** For the compiler only. */
  readonly [contract]?: S;
}

/** What lies behind a `PerType`. */
export interface ServiceKind {
  readonly family: AnyFamily;
  readonly label: string;
  readonly identifiers: Identifiers;
}

const kinds = /* @__PURE__ */ new WeakMap<object, ServiceKind>();

/**
 * Declares a kind of service, such as a handler or a renderer, of which each class may have any
 * number. The result gives a class's identifier, under which you bind them in any scope.
 *
 * @example
 * ```ts
 * interface Reporting extends ServiceContract<Error> {
 *   readonly service: (error: this['T']) => string;
 * }
 * const reporterOf = perType<Reporting>(family('errors'), 'reporter');
 *
 * const container = new Container();
 * container.bind(reporterOf(RangeError)).toConstantValue(({ message }) => `Too far: ${message}`);
 * const error = new RangeError('11');
 * getAllFor(container, reporterOf, error).map((report) => report(error)); // => ['Too far: 11']
 * ```
 */
export function perType<S extends ServiceContract = ServiceContract>(
  family: { readonly label: string; readonly registry: ServiceIdentifier },
  label: string,
): PerType<S>;
export function perType(key: unknown, label: unknown): unknown {
  const family = requireFamily(key, 'perType()');
  if (typeof label !== 'string' || !label) throw invalid('perType()', 'a label', label);
  const identifiers = new Identifiers(
    `The identifier of a ${show(label)}`,
    (name) => `${label}(${name})`,
  );
  kinds.set(identifiers.of, { family, label, identifiers });
  return brand(identifiers.of, 'per-type identifier');
}

export function requireKind(value: unknown, subject: string): ServiceKind {
  const kind = kinds.get(value as object);
  if (kind) return kind;
  throw (
    fromAnotherCopy(subject, value, 'per-type identifier') ??
    invalid(subject, 'the result of perType()', value)
  );
}

/** The identifiers for a value's real class and its ancestors, nearest first. */
export function identifiersFor(
  { identifiers }: ServiceKind,
  value: unknown,
  subject: string,
): readonly symbol[] {
  if (value === null || value === undefined || typeof value === 'function') {
    throw invalid(subject, 'an instance of a class', value);
  }
  return identifiers.along(Object.getPrototypeOf(value));
}

/** A sentence for a class that has no service, if another class of its name, or of a base class's, seems to. */
export function namesakeAlong(
  adapter: Adapter,
  { identifiers }: ServiceKind,
  prototype: unknown,
): string {
  const hints = prototypeChain(prototype).map((link) =>
    namesakeHint(
      adapter,
      identifiers.describe(show(constructorOf(link))),
      identifiers.find(link)?.identifier,
    ),
  );
  return hints.find(Boolean) ?? '';
}

export function builtAsynchronously(
  identifier: unknown,
  asyncForm: string,
  cause?: unknown,
): CompanionError {
  const message = `A service bound as ${labelOf(identifier)} is built asynchronously. Call \`await ${asyncForm}(...)\` instead.`;
  return new CompanionError('NOT_STARTED', message, { cause });
}
