// A class and its ancestors, each seen through any wrapper that a decorator put around it.
import { type Injections, injectionsOf } from '@inversify-companion/adapter';
import { constructorOf, isClass } from './classes.js';
import type { AnyType } from './type.js';

/** One class in a line of ancestors. */
export interface Ancestor {
  readonly type: AnyType;
  /** What a decorator put in the class's place: a Proxy, or a function with the same prototype. */
  readonly wrapper: AnyType | undefined;
  readonly injections: Injections | undefined;
}

/** A class, and then its ancestors. */
export function ancestryOf(start: unknown): Ancestor[] {
  const ancestry: Ancestor[] = [];
  let link = start;
  while (isClass(link)) {
    const ancestor = unwrapped(link, ancestry);
    ancestry.push(ancestor);
    link = Object.getPrototypeOf(ancestor.type);
  }
  return ancestry;
}

function unwrapped(link: AnyType, heirs: readonly Ancestor[]): Ancestor {
  const inside = constructorOf(link.prototype) ?? link;
  // A wrapper may have made itself the prototype's `constructor`, and the class its parent.
  const isBare = inside === link || heirs.some((heir) => heir.type === inside);
  return isBare
    ? { type: link, wrapper: undefined, injections: injectionsOf(link) }
    : { type: inside, wrapper: link, injections: joined(injectionsOf(inside), injectionsOf(link)) };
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
