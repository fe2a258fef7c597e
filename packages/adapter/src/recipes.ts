// Binds what is no class as one, so that Inversify resolves it in whichever container asks.
import type { Newable, ServiceIdentifier } from 'inversify';
import type { Adapter } from './adapter.js';
import { recipes, type Request } from './bindings.js';
import { asArray, defineInjections } from './metadata.js';
import type { Need } from './needs.js';

/** Is asked only when the binding is first planned, and must not throw. */
type LazyRecipe = () => {
  readonly needs: readonly Need[];
  readonly make: (values: unknown[]) => unknown;
};

interface RecipeBinding {
  readonly identifier: ServiceIdentifier;
  readonly scope: string;
  readonly recipe: LazyRecipe;
  /** Then the values are complete only after property injection, which is a slower way. */
  readonly hasOptionalProperty: boolean;
  readonly when: (request: Request) => boolean;
}

/**
 * Inversify adds a new binding to its cached plans at once, and throws if a need is not bound there.
 * So until it is bound, this one has no needs. The result says whether a plan took it up like that,
 * and must be dropped.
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
