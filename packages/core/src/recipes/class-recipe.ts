import type { Need } from '@inversify-companion/adapter';
import type { AnyType } from '../reflection/type.js';
import type { Recipe } from '../model/sources.js';
import { ancestryOf } from '../reflection/ancestry.js';
import { after } from './eagerly.js';
import { inherited } from '../reflection/inheritance.js';

type Constructor = new (...args: unknown[]) => Record<PropertyKey, unknown>;

/** Builds a class as Inversify would, but with the decorators that it inherits too. */
export function classRecipe(type: AnyType, parameters: readonly Need[]): Recipe {
  const ancestry = ancestryOf(type);
  const properties = new Map(inherited(ancestry, 'properties').flatMap((each) => [...each]));
  const setUp = new Set(inherited(ancestry, 'postConstruct').flatMap((each) => [...each]));
  return {
    needs: [...parameters, ...properties.values()],
    make(values) {
      const instance = new (type as Constructor)(...values.slice(0, parameters.length));
      [...properties.keys()].forEach((key, index) => {
        // An optional property that nothing is bound for keeps its default.
        const at = parameters.length + index;
        if (at in values) instance[key] = values[at];
      });
      let ready: unknown;
      for (const key of setUp) ready = after(ready, () => (instance[key] as () => unknown)());
      return after(ready, () => instance);
    },
  };
}

/** The names of an object's `@preDestroy` methods, the base class's first. */
export function preDestroyOf(instance: object): PropertyKey[] {
  const type = (Object.getPrototypeOf(instance) as object | null)?.constructor;
  return inherited(ancestryOf(type), 'preDestroy').flatMap((each) => [...each]);
}
