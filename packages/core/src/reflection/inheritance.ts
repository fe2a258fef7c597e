// Unlike a class that Inversify builds, a descriptor inherits its base classes' decorators, unless it opts
// out.
import type { Injections, Need } from '@inversify-companion/adapter';
import { type Ancestor, ancestryOf } from './ancestry.js';

const PARTS = ['parameters', 'properties', 'postConstruct', 'preDestroy'] as const;

type Part = (typeof PARTS)[number];

/** The properties to inject into an instance of a class. */
export function propertiesOf(type: unknown): Map<PropertyKey, Need> {
  return new Map(inherited(type, 'properties').flatMap((each) => [...each]));
}

/** The names of a class's `@postConstruct` or `@preDestroy` methods, the base class's first. */
export function hooksOf(type: unknown, part: 'postConstruct' | 'preDestroy'): PropertyKey[] {
  return [...new Set(inherited(type, part).flatMap((each) => [...each]))];
}

/** One part of the injections of a class and of the ancestors that it inherits from, the base first. */
function inherited<P extends Part>(type: unknown, part: P): Injections[P][] {
  const ancestry = ancestryOf(type);
  const last = ancestry.findIndex((_, at) => declines(ancestry.slice(at), part));
  const contributors = ancestry.slice(0, last < 0 ? undefined : last + 1);
  return contributors.reverse().flatMap(({ injections }) => (injections ? [injections[part]] : []));
}

/**
 * Whether a class opted out of inheriting this part, with an option of `@injectFromBase` or
 * `@injectFromHierarchy`. Inversify does not record those options, so this checks that the decorator ran and
 * did not copy the part.
 */
export function declines([heir, ...ancestors]: readonly Ancestor[], part: Part): boolean {
  const own = heir?.injections;
  if (!own) return false;
  const copiedFrom = ancestors.filter((ancestor) => wasCopied(ancestor.injections, heir));
  const hasRun = copiedFrom.length > 0 || isBlank(own);
  const kept = keysOf(own, part);
  const hasKeyThatWasLeftOut = ({ injections }: Ancestor): boolean =>
    injections !== undefined && keysOf(injections, part).some((key) => !kept.includes(key));
  const parent = ancestors.slice(0, 1);
  return hasRun && [...parent, ...copiedFrom].some(hasKeyThatWasLeftOut);
}

/**
 * Whether the metadata exists but is empty, which only `@injectFromBase` and `@injectFromHierarchy` can
 * cause.
 */
function isBlank(injections: Injections): boolean {
  return !injections.mayBeFromInjectable && PARTS.every((part) => !keysOf(injections, part).length);
}

/** Whether the subclass's metadata has an entry that can only have been copied from `base`. */
function wasCopied(base: Injections | undefined, { type, injections: own }: Ancestor): boolean {
  if (!base || !own) return false;
  const isInheritedMethod = (key: PropertyKey): boolean =>
    !Object.hasOwn(type.prototype as object, key);
  return (
    own.parameters.some((need) => need && base.parameters.includes(need)) ||
    [...own.properties].some(([key, need]) => base.properties.get(key) === need) ||
    (['postConstruct', 'preDestroy'] as const).some((part) =>
      [...own[part]].some((key) => base[part].has(key) && isInheritedMethod(key)),
    )
  );
}

function keysOf(injections: Injections, part: Part): PropertyKey[] {
  return [...injections[part].keys()];
}
