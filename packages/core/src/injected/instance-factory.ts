// The `create` of an injected class: it joins the caller's arguments with the container's services.
import { ignore, isMarked, type Need } from '@inversify-companion/adapter';
import type { ServiceIdentifier } from 'inversify';
import type { ClassNeeds } from '../model/sources.js';
import { type Instance, SetUp } from '../recipes/set-up.js';
import { type ForwardedMark, forwardedMarksOf, signatureOf } from '../reflection/parameters.js';
import { asyncSetUp, lostInRest, type CreateTarget, unfilledParameter } from './messages.js';

type Values = readonly unknown[];
export type Create = (...args: unknown[]) => unknown;

export class InstanceFactory {
  /** The needs of the constructor's parameters, followed by those of the properties. */
  readonly classNeeds: ClassNeeds;
  /** For each parameter up to the last injected one, whether it is injected. */
  readonly #isInjected: readonly boolean[];
  /** How many of the services are for parameters. */
  readonly #count: number;
  /** The places of the parameters that the caller must fill. */
  readonly #open: readonly number[];
  readonly #forwarded: readonly ForwardedMark[];
  /**
   * It is `undefined` if the class has no injected properties and no `@postConstruct`, which saves `create` a
   * call.
   */
  readonly #setUp: SetUp | undefined;

  constructor(
    private readonly target: CreateTarget,
    listed: readonly Need[] | undefined,
  ) {
    const { member, type } = target;
    const signature = signatureOf(type, listed ? undefined : { member, lister: 'injected' });
    const parameters = listed ?? signature.needs;
    const injected = parameters.filter(isMarked);
    const setUp = new SetUp(type, isMarked);
    this.classNeeds = {
      needs: [...injected, ...setUp.needs],
      requester: type as ServiceIdentifier,
    };
    this.#isInjected = parameters.slice(0, parameters.findLastIndex(isMarked) + 1).map(isMarked);
    this.#count = injected.length;
    this.#setUp = setUp.needs.length || setUp.methods.length ? setUp : undefined;

    // With a list, the compiler has checked the arguments.
    const required = listed ? [] : [...Array(signature.required).keys()];
    const open = required.filter((at) => !this.#isInjected[at]);
    this.#open = open.slice(0, open.findLastIndex((at) => !parameters[at]?.optional) + 1);
    const forwarded = listed ? [] : forwardedMarksOf(signature);
    this.#forwarded = forwarded.filter(({ at }) => !this.#isInjected[at]);
  }

  /** Makes a synchronous `create`. */
  creator(provider: { get(): Values }): Create {
    return (...args) => {
      this.#checkCount(args);
      const services = provider.get();
      const instance = this.#construct(services, args);
      void this.#setUp?.run(instance, services, this.#count, this.#refuseAsync);
      return instance;
    };
  }

  /** Makes a `create` that waits for its services, and then for each `@postConstruct`. */
  asyncCreator(provider: { getAsync(): Promise<Values> }): Create {
    return async (...args) => {
      this.#checkCount(args);
      const services = await provider.getAsync();
      const instance = this.#construct(services, args);
      await this.#setUp?.run(instance, services, this.#count);
      return instance;
    };
  }

  #checkCount({ length }: Values): void {
    if (length < this.#open.length)
      throw unfilledParameter(this.target, this.#open[length] as number);
  }

  #construct(services: Values, args: Values): Instance {
    const isInjected = this.#isInjected;
    // The array gets its length first, since growing it would double the time of `create`.
    const parameters = new Array<unknown>(Math.max(this.#count + args.length, isInjected.length));
    let service = 0;
    for (let at = 0; at < parameters.length; at++) {
      const isService = at < isInjected.length && isInjected[at];
      parameters[at] = isService ? services[service++] : args[at - service];
    }
    if (this.#forwarded.length) this.#checkForwarded(parameters);
    return Reflect.construct(this.target.type as () => void, parameters) as Instance;
  }

  #checkForwarded(parameters: Values): void {
    const lost = this.#forwarded.find(({ at }) => parameters[at] === undefined);
    if (lost) throw lostInRest(this.target, lost.parameter);
  }

  readonly #refuseAsync = (method: PropertyKey, result: PromiseLike<unknown>): never => {
    // The instance is never returned, so nobody could handle a rejection of this promise.
    result.then(undefined, ignore);
    throw asyncSetUp(this.target, method);
  };
}
