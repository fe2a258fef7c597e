// Unlike Inversify's own classes, a descriptor inherits its ancestors' decorators unless it declines.
import { type Injections, injectionsOf } from '@inversify-companion/adapter';
import { constructorOf, isClass } from '../model/classes.js';
import type { AnyType } from '../model/descriptor.js';

/** One class in a line of ancestors. */
export interface Ancestor {
  readonly type: AnyType;
  /** What a decorator put in the class's place: a Proxy, or a function with the same prototype. */
  readonly wrapper: AnyType | undefined;
  readonly injections: Injections | undefined;
}

const PARTS = ['parameters', 'properties', 'postConstruct', 'preDestroy'] as const;

type Part = (typeof PARTS)[number];

/** A class, and then its ancestors. */
export function ancestryOf(start: unknown): Ancestor[] {
  const ancestry: Ancestor[] = [];
  for (let link = start; isClass(link); link = Object.getPrototypeOf(ancestry.at(-1)?.type)) {
    const inside = constructorOf(link.prototype) ?? link;
    // A wrapper may have made itself the prototype's `constructor`, and the class its parent.
    const type = ancestry.some((heir) => heir.type === inside) ? link : inside;
    const wrapper = type === link ? undefined : link;
    const injections = joined(injectionsOf(type), wrapper && injectionsOf(wrapper));
    ancestry.push({ type, wrapper, injections });
  }
  return ancestry;
}

/** Member decorators mark the class inside, while class decorators may mark its wrapper. */
function joined(inner?: Injections, outer?: Injections): Injections | undefined {
  if (!inner || !outer) return inner ?? outer;
  const length = Math.max(inner.parameters.length, outer.parameters.length);
  return {
    parameters: Array.from({ length }, (_, at) => inner.parameters[at] ?? outer.parameters[at]),
    properties: new Map([...outer.properties, ...inner.properties]),
    postConstruct: new Set([...outer.postConstruct, ...inner.postConstruct]),
    preDestroy: new Set([...outer.preDestroy, ...inner.preDestroy]),
  };
}

/** One part of the injections of a class and of the ancestors that it inherits from, the base first. */
export function inherited<P extends Part>(ancestry: readonly Ancestor[], part: P): Injections[P][] {
  const last = ancestry.findIndex((_, at) => declines(ancestry.slice(at), part));
  const heirs = ancestry.slice(0, last < 0 ? undefined : last + 1);
  return heirs.reverse().flatMap(({ injections }) => (injections ? [injections[part]] : []));
}

/**
 * Whether `@injectFromBase` or `@injectFromHierarchy` was told not to extend this part. They leave
 * no record of their options, so this goes by what they did: they ran, and did not copy that part.
 */
export function declines([heir, ...ancestors]: readonly Ancestor[], part: Part): boolean {
  const own = heir?.injections;
  if (!own) return false;
  const copiedFrom = ancestors.filter((ancestor) => wasCopied(ancestor.injections, heir));
  // No other decorator leaves a record with nothing in it.
  const isBlank = !own.mayBeFromInjectable && PARTS.every((each) => !keysOf(own, each).length);
  if (!copiedFrom.length && !isBlank) return false;
  const kept = keysOf(own, part);
  return [...ancestors.slice(0, 1), ...copiedFrom].some(
    ({ injections }) => injections && keysOf(injections, part).some((key) => !kept.includes(key)),
  );
}

/** Whether the heir's record holds something that its own decorators cannot have put there. */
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
