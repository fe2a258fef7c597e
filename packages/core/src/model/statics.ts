import { isClass, lineage } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';
import { plainCreate } from './plain-create.js';
import { type Callable, onClass } from './static-functions.js';

/** Under this key, the descriptor of a class alone gives its `Holders`. It is not listed, so a copy lacks it. */
export const HOLDER = /* @__PURE__ */ Symbol('the class whose statics these are');

/** Where such a descriptor's properties come from. */
export interface Holders {
  /** What was put on the descriptor itself. */
  readonly own: object;
  readonly type: AnyType;
}

/**
 * A descriptor that is a live view of a class's statics, each as an own property, so that a spread
 * has them all. Unless one is given or the class has one, `create` calls its constructor.
 */
export function staticsOf(type: AnyType, create?: Callable): object {
  return new Statics(type, create).view;
}

/** The traps of that view. Its target holds `type`, and whatever else is put on the descriptor itself. */
class Statics implements ProxyHandler<object> {
  readonly view: object;
  readonly #type: AnyType & Record<PropertyKey, unknown>;
  readonly #own: object;
  readonly #given: Callable | undefined;
  readonly #plainCreate: Callable;
  readonly #functions = new WeakMap<object, Callable>();
  /** Whether anything has been done to the descriptor itself. */
  #isAltered = false;

  constructor(type: AnyType, create: Callable | undefined) {
    this.#type = type as AnyType & Record<PropertyKey, unknown>;
    this.#given = create;
    this.#plainCreate = plainCreate(type);
    this.#own = Object.defineProperty(create ? { create } : {}, 'type', {
      value: type,
      enumerable: true,
    });
    this.view = new Proxy(this.#own, this);
  }

  /** A field, since the engine finds a trap sooner there. */
  readonly get = (own: object, key: PropertyKey): unknown => {
    // Most reads need none of the questions that `#isViewed` asks, which take ten times as long.
    if (typeof key === 'string' && !this.#isAltered) {
      if (key === 'create') return this.#create();
      if (key === 'type') return this.#type;
      if (!isFunctionsOwnData(key)) {
        const value = this.#type[key];
        if (typeof value !== 'function') return value;
        const shown = this.#functions.get(value);
        if (shown) return shown;
      }
    }
    if (key === HOLDER) return { own, type: this.#type };
    return this.#isViewed(key) ? this.#read(key) : Reflect.get(own, key);
  };

  set(own: object, key: PropertyKey, value: unknown, receiver: object): boolean {
    // An object that inherits from the descriptor, as a tenant's may, keeps its changes to itself.
    if (lineage(receiver).includes(this.view, 1)) return Reflect.set({}, key, value, receiver);
    if (this.#isViewed(key) && key in this.#type) return Reflect.set(this.#type, key, value);
    this.#isAltered = true;
    return Reflect.set(own, key, value);
  }

  defineProperty(own: object, key: PropertyKey, attributes: PropertyDescriptor): boolean {
    this.#isAltered = true;
    return Reflect.defineProperty(own, key, attributes);
  }

  has(own: object, key: PropertyKey): boolean {
    return this.#isViewed(key) || key in own;
  }

  ownKeys(own: object): (string | symbol)[] {
    return [...this.#viewedKeys(), ...Reflect.ownKeys(own)];
  }

  getOwnPropertyDescriptor(own: object, key: PropertyKey): PropertyDescriptor | undefined {
    return this.#isViewed(key) ? this.#accessor(key) : Reflect.getOwnPropertyDescriptor(own, key);
  }

  /** A frozen proxy may show only what its target has. */
  preventExtensions(own: object): boolean {
    this.#isAltered = true;
    for (const key of this.#viewedKeys()) Object.defineProperty(own, key, this.#accessor(key));
    return Reflect.preventExtensions(own);
  }

  #isViewed(key: PropertyKey): boolean {
    return (
      (key === 'create' || isStatic(this.#type, key)) &&
      !Object.hasOwn(this.#own, key) &&
      Object.isExtensible(this.#own)
    );
  }

  #viewedKeys(): (string | symbol)[] {
    const keys = new Set([...lineage(this.#type).flatMap(Reflect.ownKeys), 'create']);
    return [...keys].filter((key) => this.#isViewed(key));
  }

  #accessor(key: PropertyKey): PropertyDescriptor {
    return {
      get: () => this.#read(key),
      set: (value) => Reflect.set(this.#type, key, value),
      enumerable: true,
      configurable: true,
    };
  }

  #read(key: PropertyKey): unknown {
    return key === 'create' ? this.#create() : this.#static(key);
  }

  #create(): unknown {
    return this.#given ?? ('create' in this.#type ? this.#static('create') : this.#plainCreate);
  }

  #static(key: PropertyKey): unknown {
    const value = this.#type[key];
    if (typeof value !== 'function') return value;
    let shown = this.#functions.get(value);
    if (!shown) {
      shown = onClass(value as Callable, this.#type);
      this.#functions.set(value, shown);
    }
    return shown;
  }
}

/** Spelt out, since a `Set` would take as long as the rest of a read. */
function isFunctionsOwnData(key: string): boolean {
  return (
    key === 'name' ||
    key === 'length' ||
    key === 'prototype' ||
    key === 'caller' ||
    key === 'arguments'
  );
}

/** What every function has, such as `name` and `call`, is a static only if a class declares it. */
function isStatic(type: AnyType, key: PropertyKey): boolean {
  if (key !== 'prototype' && !(key in Function.prototype)) return key in type;
  return lineage(type).some((holder) => {
    const found = isClass(holder) && Object.getOwnPropertyDescriptor(holder, key);
    return found && (found.enumerable || !('value' in found) || typeof found.value === 'function');
  });
}
