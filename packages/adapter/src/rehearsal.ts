// Builds one binding at a time, which is how `verify` can say which of them fails.
import type { Container } from 'inversify';
import { Adapter } from './adapter.js';
import {
  type Binding,
  fieldsOf,
  isRedirect,
  isSingleton,
  needsOfBinding,
  type Request,
} from './bindings.js';
import { identifierOf, isManaged, MULTIPLE } from './needs.js';
import { resolveAll } from './probe.js';
import { baseClassOf } from './support.js';

/** Resolves just this binding, to a value or a promise, though others may answer `request` too. */
export function resolveBinding(adapter: Adapter, binding: Binding, request: Request): unknown {
  const { serviceIdentifier: value, name } = request;
  const rivals = adapter.inherited(value).map(fieldsOf);
  const constraints = rivals.map(({ isSatisfiedBy }) => isSatisfiedBy);
  const mark = Symbol('chosen');
  rivals.forEach((rival) => {
    const { isSatisfiedBy } = rival;
    rival.isSatisfiedBy = (asked) =>
      asked.tags.has(mark) ? rival === binding : isSatisfiedBy(asked);
  });
  try {
    const tags = new Map([...request.tags, [mark, true]]);
    const need = { kind: MULTIPLE, chained: true, value, name, tags };
    return resolveAll(adapter, [need], request.getAncestor()?.serviceIdentifier)[0];
  } finally {
    rivals.forEach(
      (rival, at) => (rival.isSatisfiedBy = constraints[at] as Binding['isSatisfiedBy']),
    );
  }
}

/**
 * A child container in which every service is a singleton. Each is built once there, however many
 * need it, and the real container keeps none of them.
 */
export class Rehearsal {
  readonly #adapter: Adapter;
  readonly #copies = new Map<Binding, Binding>();

  constructor(real: Adapter) {
    const Child = baseClassOf(Object.getPrototypeOf(real.container) as Container);
    this.#adapter = new Adapter(new Child({ parent: real.container }));
    const lists = [...real.identifiers()].map((identifier) => real.visible(identifier));
    // A chained need would get both a binding and its copy.
    const chained = new Set(lists.flat().flatMap(chainedIdentifiersOf));
    for (const bindings of lists) {
      if (bindings.every(isKept) || chained.has(bindings[0]?.serviceIdentifier)) continue;
      for (const binding of bindings) {
        const copy = isKept(binding) ? binding : asSingleton(binding);
        this.#copies.set(binding, copy);
        this.#adapter.insert(copy);
      }
    }
  }

  resolve(binding: Binding, request: Request): unknown {
    return resolveBinding(this.#adapter, this.#copies.get(binding) ?? binding, request);
  }
}

function isKept(binding: Binding): boolean {
  return isSingleton(binding) || isRedirect(binding);
}

function chainedIdentifiersOf(binding: Binding): unknown[] {
  try {
    return needsOfBinding(binding).flatMap((need) =>
      isManaged(need) && need.chained ? [identifierOf(need)] : [],
    );
  } catch {
    // A lazy identifier threw. It will again, and that is a failed build.
    return [];
  }
}

function asSingleton(binding: Binding): Binding {
  const { type, value } = fieldsOf(binding);
  const copy = { ...binding, id: Symbol(), scope: 'Singleton', cache: { isRight: false } };
  return Object.assign(copy, type === 'DynamicValue' && { value: failingOnce(value as Dynamic) });
}

type Dynamic = (context: unknown) => unknown;

/** A singleton does not keep what it throws, so each service that asks for it would run it again. */
function failingOnce(make: Dynamic): Dynamic {
  let failure: { cause: unknown } | undefined;
  return (context) => {
    if (failure) throw failure.cause;
    try {
      return make(context);
    } catch (cause) {
      failure = { cause };
      throw cause;
    }
  };
}
