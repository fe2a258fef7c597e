// Binds what is no class as one, so that Inversify resolves it in whichever container asks.
import type { Newable, ServiceIdentifier } from 'inversify';
import type { Adapter } from './adapter.js';
import { type Binding, fieldsOf, type Request } from './bindings.js';
import { defineInjections } from './metadata.js';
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
  readonly when: (request: Request) => boolean;
}

const recipes = /* @__PURE__ */ new WeakMap<object, LazyRecipe>();

/**
 * Inversify adds a new binding to its cached plans at once, and throws if a need is not bound there.
 * So until it is bound, this one has no needs. The result says whether a plan took it up like that,
 * and must be dropped.
 */
export function bindRecipe(
  { container }: Adapter,
  { identifier, scope, recipe, when }: RecipeBinding,
): boolean {
  let isBound = false;
  let wasPlanned = false;
  function Generic(...values: unknown[]): unknown {
    return recipe().make(values);
  }
  const injections = {
    get parameters() {
      return isBound ? recipe().needs : [];
    },
    // Only planning reads these.
    get properties() {
      wasPlanned = true;
      return new Map<PropertyKey, Need>();
    },
  };
  defineInjections(Generic, injections, scope);
  recipes.set(Generic, recipe);
  container
    .bind(identifier)
    .to(Generic as unknown as Newable)
    .when(when);
  isBound = true;
  return wasPlanned;
}

/** The recipe behind a binding that `bindRecipe` made. */
export function recipeOf(binding: Binding): object | undefined {
  return recipes.get(fieldsOf(binding).implementationType as object);
}
