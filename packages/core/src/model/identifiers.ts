import { show } from '@inversify-companion/errors';
import { prototypeChain, requireClass } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';

interface Identified {
  readonly type: AnyType;
  readonly identifier: symbol;
}

/** Gives each class one service identifier, without keeping the class from being garbage collected. */
export class Identifiers {
  readonly #byPrototype = new WeakMap<object, Identified>();
  /** The answers of `along`, until another class is given an identifier. */
  #chains: WeakMap<object, readonly symbol[]> | undefined;

  constructor(
    /** How messages name the function that hands the identifiers out. */
    private readonly subject: string,
    readonly describe: (className: string) => string,
  ) {}

  readonly of = (given: unknown): symbol => {
    const known = typeof given === 'function' && this.find(given.prototype);
    if (known) return known.identifier;
    const type = requireClass(given, this.subject);
    const identifier = Symbol(this.describe(show(type)));
    this.#byPrototype.set(type.prototype as object, { type, identifier });
    this.#chains = undefined;
    return identifier;
  };

  /** The identifiers that were ever given to a prototype's class and its ancestors, nearest first. */
  along(prototype: unknown): readonly symbol[] {
    this.#chains ??= new WeakMap();
    let chain = this.#chains.get(prototype as object);
    if (!chain) {
      chain = prototypeChain(prototype).flatMap((link) => this.find(link)?.identifier ?? []);
      if (prototype) this.#chains.set(prototype, chain);
    }
    return chain;
  }

  /** The class with this prototype, if it was ever given an identifier. */
  find(prototype: unknown): Identified | undefined {
    return this.#byPrototype.get(prototype as object);
  }
}
