// The `create` of an injected class: it joins the caller's arguments with the owner's services.
import { ignore, isMarked, type Need } from '@inversify-companion/adapter';
import { type CompanionError, show } from '@inversify-companion/errors';
import type { ServiceIdentifier } from 'inversify';
import type { Services } from '../model/sources.js';
import { type Instance, SetUp } from '../recipes/set-up.js';
import { type ForwardedMark, forwardedMarksOf, signatureOf } from '../reflection/parameters.js';
import type { Scope } from '../state/scope.js';
import { cannotCreate, type Made, Supply } from './supply.js';

export class Factory {
  /** Those of the parameters, and then those of the properties. */
  readonly services: Services;
  /** For each parameter up to the last injected one, whether it is injected. */
  readonly #isInjected: readonly boolean[];
  /** The places of the parameters that the caller must fill. */
  readonly #open: readonly number[];
  /** How many of the services are for parameters. */
  readonly #count: number;
  readonly #forwarded: readonly ForwardedMark[];
  readonly #setUp: SetUp;
  readonly #supply: Supply;

  constructor(
    scope: Scope,
    private readonly made: Made,
    listed: readonly Need[] | undefined,
  ) {
    const { member, type } = made;
    const signature = signatureOf(type, listed ? undefined : { member, lister: 'injected' });
    const parameters = listed ?? signature.needs;
    this.#setUp = new SetUp(type, isMarked);
    const needs = [...parameters.filter(isMarked), ...this.#setUp.needs];
    this.services = { needs, parent: type as ServiceIdentifier };
    this.#isInjected = parameters.slice(0, parameters.findLastIndex(isMarked) + 1).map(isMarked);
    // With a list, the compiler has checked the arguments.
    const places = listed ? [] : [...Array(signature.required).keys()];
    const open = places.filter((at) => !this.#isInjected[at]);
    this.#open = open.slice(0, open.findLastIndex((at) => !parameters[at]?.optional) + 1);
    this.#forwarded = listed
      ? []
      : forwardedMarksOf(signature).filter(({ at }) => !this.#isInjected[at]);
    this.#count = parameters.filter(isMarked).length;
    this.#supply = new Supply(scope, made, this.services);
  }

  readonly create = (...args: unknown[]): unknown => {
    if (args.length < this.#open.length) throw this.#unfilled(args.length);
    const services = this.#supply.get();
    const parameters = this.#parameters(services, args);
    for (const mark of this.#forwarded)
      if (parameters[mark.at] === undefined) throw this.#lost(mark);
    const instance = Reflect.construct(this.made.type as () => void, parameters) as Instance;
    void this.#setUp.run(instance, services, this.#count, this.#refuseAsyncSetUp);
    return instance;
  };

  #parameters(services: readonly unknown[], args: readonly unknown[]): unknown[] {
    const isInjected = this.#isInjected;
    const count = this.#count + args.length;
    // Growing an array would take as long as all the rest of `create`.
    const parameters = new Array<unknown>(Math.max(count, isInjected.length));
    let service = 0;
    for (let at = 0; at < parameters.length; at++) {
      const isService = at < isInjected.length && isInjected[at];
      parameters[at] = isService ? services[service++] : args[at - service];
    }
    return parameters;
  }

  #lost({ parameter }: ForwardedMark): CompanionError {
    const name = show(this.made.type);
    return cannotCreate(
      'NOT_INJECTABLE',
      this.made,
      `${name} passes its rest parameter on, and nothing fills ${parameter}, which has @inject. ` +
        `Give ${name} a parameter with @inject(...) for that service, and pass it to super().`,
    );
  }

  #unfilled(given: number): CompanionError {
    const place = (this.#open[given] as number) + 1;
    return cannotCreate(
      'NOT_INJECTABLE',
      this.made,
      `no argument or service fills parameter ${place} of ${show(this.made.type)}. Pass an argument to ` +
        'create(). If the parameter is a service, mark it with @inject(...), or list every service ' +
        `in injected(${show(this.made.type)}, [...]). If it is optional, mark it with ` +
        '@optional(): JavaScript cannot see a `?`, and a minifier may delete `= undefined`.',
    );
  }

  readonly #refuseAsyncSetUp = (key: PropertyKey, result: PromiseLike<unknown>): never => {
    // Nobody is given the instance, so nobody could hear of this failure.
    result.then(undefined, ignore);
    throw cannotCreate(
      'NOT_INJECTABLE',
      this.made,
      `its @postConstruct method ${String(key)}() is async, but create() is synchronous. Remove ` +
        'the decorator, and await that method after create().',
    );
  };
}
