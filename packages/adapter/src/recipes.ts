// Binds a recipe as if it were a class, so that Inversify resolves its needs in whichever container asks.
import type { Newable, ServiceIdentifier } from 'inversify';
import type { Adapter } from './adapter.js';
import { recipes, type Request } from './bindings.js';
import { asArray, defineInjections } from './metadata.js';
import type { Need } from './needs.js';

/** Called only when the binding is first planned. It must not throw. */
type LazyRecipe = () => {
  readonly needs: readonly Need[];
  readonly make: (values: unknown[]) => unknown;
};

interface RecipeBinding {
  readonly identifier: ServiceIdentifier;
  readonly scope: string;
  readonly recipe: LazyRecipe;
  /** If so, the object can be made only after property injection, in an activation handler, which is slower. */
  readonly hasOptionalProperty: boolean;
  readonly when: (request: Request) => boolean;
}

/**
 * Inversify adds a new binding to its cached plans immediately, and throws if one of its needs is not bound
 * yet. So this binding reports no needs until `bind` has returned. The result says whether a cached plan took
 * it up in that state, in which case the caller must clear the plans.
 */
export function bindRecipe(
  { container }: Adapter,
  { identifier, scope, recipe, hasOptionalProperty, when }: RecipeBinding,
): boolean {
  let isBound = false;
  let wasPlanned = false;
  let planned: ReturnType<typeof asArray> | undefined;
  function current(): ReturnType<typeof asArray> {
    if (!isBound) return asArray([]);
    planned ??= asArray(recipe().needs);
    return planned;
  }
  function Generic(...values: unknown[]): unknown {
    return hasOptionalProperty ? values : recipe().make(values);
  }
  const injections = {
    get parameters() {
      return current().parameters;
    },
    get properties() {
      wasPlanned = true;
      return current().properties;
    },
  };
  defineInjections(Generic, injections, scope);
  recipes.set(Generic, recipe);
  const syntax = container
    .bind(identifier)
    .to(Generic as unknown as Newable)
    .when(when);
  if (hasOptionalProperty) syntax.onActivation((_, values) => recipe().make(values as unknown[]));
  isBound = true;
  return wasPlanned;
}
