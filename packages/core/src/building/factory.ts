// The `create` of an injected class: it joins the caller's arguments with the owner's services.
import {
  identifierOf,
  ignore,
  isMarked,
  isThenable,
  type Need,
  resolverOf,
} from '@inversify-companion/adapter';
import { CompanionError, reasonOf, show } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import type { Services } from '../model/sources.js';
import { hooksOf, propertiesOf } from '../reflection/inheritance.js';
import { signatureOf } from '../reflection/parameters.js';
import type { AnyType } from '../reflection/type.js';
import type { Scope } from '../state/scope.js';
import { labelOf } from './failures.js';
import { Walk } from './walk.js';

type Instance = Record<PropertyKey, unknown>;

export class Factory {
  /** Those of the parameters, and then those of the properties. */
  readonly services: Services;
  /** For each parameter up to the last injected one, whether it is injected. */
  readonly #isInjected: readonly boolean[];
  /** The places of the parameters that have no default, and that no service fills. */
  readonly #open: readonly number[];
  readonly #properties: readonly PropertyKey[];
  readonly #setUp: readonly PropertyKey[];
  readonly #resolve: () => unknown[];

  constructor(
    private readonly scope: Scope,
    private readonly member: string,
    private readonly type: AnyType,
    listed: readonly Need[] | undefined,
  ) {
    const signature = signatureOf(type, listed ? undefined : { member, lister: 'injected' });
    const parameters = listed ?? signature.needs;
    const properties = [...propertiesOf(type)].filter(([, need]) => isMarked(need));
    const needs = [...parameters.filter(isMarked), ...properties.map(([, need]) => need)];
    // To ask in the class's own name would hide an ancestor's binding of that class.
    const isRecursive = needs.some((need) => identifierOf(need) === type);
    this.services = { needs, parent: isRecursive ? Symbol(member) : (type as ServiceIdentifier) };
    this.#isInjected = parameters.slice(0, parameters.findLastIndex(isMarked) + 1).map(isMarked);
    this.#open = [...Array(signature.required).keys()].filter((at) => !this.#isInjected[at]);
    this.#properties = properties.map(([key]) => key);
    this.#setUp = hooksOf(type, 'postConstruct');
    this.#resolve = resolverOf(scope.adapter, needs, this.services.parent);
  }

  readonly create = (...args: unknown[]): unknown => {
    if (args.length < this.#open.length) throw this.#unfilled(args.length);
    const services = this.#readyServices();
    let [service, argument] = [0, 0];
    const parameters = this.#isInjected.map((is) => (is ? services[service++] : args[argument++]));
    while (argument < args.length) parameters.push(args[argument++]);

    const instance = new (this.type as new (...args: unknown[]) => Instance)(...parameters);
    for (const key of this.#properties) {
      // An optional property that nothing is bound for keeps its default.
      if (service in services) instance[key] = services[service];
      service++;
    }
    for (const key of this.#setUp) {
      const result = (instance[key] as () => unknown)();
      if (isThenable(result)) throw this.#asyncSetUp(key, result);
    }
    return instance;
  };

  #readyServices(): readonly unknown[] {
    let services: unknown[];
    try {
      services = this.#resolve();
    } catch (cause) {
      throw this.#explain(cause);
    }
    const late = services.findIndex(isThenable);
    if (late >= 0) throw this.#notReady(this.services.needs[late] as Need);
    return services;
  }

  #explain(cause: unknown): CompanionError {
    if (cause instanceof CompanionError && cause.member) return cause;
    const walk = new Walk();
    walk.prepare(this.member, this.scope, this.services);
    const problem = `one of its services failed: ${reasonOf(cause)}`;
    return walk.problems[0] ?? this.#error('BUILD_FAILED', problem, { cause });
  }

  #unfilled(given: number): CompanionError {
    const place = (this.#open[given] as number) + 1;
    return this.#error(
      'NOT_INJECTABLE',
      `no argument or service fills parameter ${place} of ${show(this.type)}. Pass an argument to ` +
        'create(). If the parameter is a service, mark it with @inject(...), or list every service ' +
        `in injected(${show(this.type)}, [...]). If it is optional, give it a default, such as ` +
        '`= undefined`: JavaScript cannot see a `?`.',
    );
  }

  #notReady(need: Need): CompanionError {
    return this.#error(
      'NOT_STARTED',
      `its service ${labelOf(identifierOf(need))} is built asynchronously and is not ready. Call ` +
        '`await start(container)` first. An async binding must also be a singleton, or it is never ready.',
    );
  }

  #asyncSetUp(key: PropertyKey, result: PromiseLike<unknown>): CompanionError {
    // Nobody is given the instance, so nobody could hear of this failure.
    result.then(undefined, ignore);
    return this.#error(
      'NOT_INJECTABLE',
      `its @postConstruct method ${String(key)}() is async, but create() is synchronous. Remove ` +
        'the decorator, and await that method after create().',
    );
  }

  #error(code: CompanionError['code'], problem: string, facts?: object): CompanionError {
    const { member, type } = this;
    const message = `Cannot create an instance of ${member}: ${problem}`;
    return new CompanionError(code, message, { member, type, ...facts });
  }
}
