// What happens to an instance after its constructor: its properties are assigned, and then its
// `@postConstruct` methods run. Descriptor classes, open generics and `injected` all do it here.
import { isThenable, type Need } from '@inversify-companion/adapter';
import { hooksOf, propertiesOf } from '../reflection/inheritance.js';
import type { AnyType } from '../reflection/type.js';

export type Instance = Record<PropertyKey, unknown>;

/** Called when a `@postConstruct` method returns a promise. If it throws, no later method runs. */
type OnAsync = (method: PropertyKey, result: PromiseLike<unknown>) => void;

export class SetUp {
  /** One for each property. */
  readonly needs: readonly Need[];
  /** The names of the `@postConstruct` methods. */
  readonly methods: readonly PropertyKey[];
  readonly #keys: readonly PropertyKey[];

  constructor(type: AnyType, isInjected: (need: Need) => boolean) {
    const properties = [...propertiesOf(type)].filter(([, need]) => isInjected(need));
    this.needs = properties.map(([, need]) => ({ ...need, isProperty: true }));
    this.methods = hooksOf(type, 'postConstruct');
    this.#keys = properties.map(([key]) => key);
  }

  /** The properties' services are in `values`, from `first` on. It gives a promise only if a method does. */
  run(
    instance: Instance,
    values: readonly unknown[],
    first: number,
    onAsync?: OnAsync,
  ): Promise<void> | undefined {
    let at = first;
    for (const key of this.#keys) {
      // A hole is an optional property that nothing is bound for. It keeps its default.
      if (at in values) instance[key] = values[at];
      at++;
    }
    return this.#runMethods(instance, 0, onAsync);
  }

  #runMethods(instance: Instance, first: number, onAsync?: OnAsync): Promise<void> | undefined {
    for (let at = first; at < this.methods.length; at++) {
      const method = this.methods[at] as PropertyKey;
      const result = (instance[method] as () => unknown)();
      if (!isThenable(result)) continue;
      onAsync?.(method, result);
      return Promise.resolve(result).then(() => this.#runMethods(instance, at + 1));
    }
    return undefined;
  }
}
