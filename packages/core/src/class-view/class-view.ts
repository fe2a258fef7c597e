import { isClass, prototypeChain } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';
import { plainCreate } from './plain-create.js';
import { type Callable, onClass } from './static-functions.js';

/** Under this key, a class view gives its `ViewParts`. The key is not enumerable, so a spread copy lacks it. */
export const VIEW_PARTS = /* @__PURE__ */ Symbol('the class whose statics these are');

/** Node's `console.log` goes past a Proxy's traps, and asks its target for this. */
const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** The two objects that a class view takes its properties from. */
export interface ViewParts {
  /** What was put on the descriptor itself. */
  readonly own: object;
  readonly type: AnyType;
}

/** What `injected` changes about a class view. */
interface Overrides {
  readonly create?: Callable;
  /** Its `type`, if the class is the implementation of a base class. */
  readonly described?: AnyType;
  /** Whether assigning to a static changes only this descriptor, as it must if each request has one. */
  readonly keepsWrites?: boolean;
}

/**
 * Makes the descriptor of a class that is listed alone: a live view of its statics. Each appears as an own
 * property, so that a spread copies them all. `create` calls the constructor, unless one is given or the
 * class has a static one.
 */
export function classViewOf(type: AnyType, overrides: Overrides = {}): object {
  return new ClassView(type, overrides).view;
}

/**
 * The Proxy handler of a class view. The Proxy's target holds `type`, and whatever else is put on the
 * descriptor itself.
 */
class ClassView implements ProxyHandler<object> {
  readonly view: object;
  readonly #type: AnyType & Record<PropertyKey, unknown>;
  readonly #described: AnyType;
  readonly #keepsWrites: boolean;
  readonly #own: object;
  readonly #given: Callable | undefined;
  readonly #plainCreate: Callable;
  readonly #functions = new WeakMap<object, Callable>();
  /** Whether a property has been set or defined on the descriptor itself, as a mock does. */
  #isAltered = false;

  constructor(type: AnyType, { create, described = type, keepsWrites = false }: Overrides) {
    this.#keepsWrites = keepsWrites;
    this.#described = described;
    this.#type = type as AnyType & Record<PropertyKey, unknown>;
    this.#given = create;
    this.#plainCreate = plainCreate(type);
    this.#own = create ? { create } : {};
    Object.defineProperty(this.#own, 'type', { value: described, enumerable: true });
    Object.defineProperty(this.#own, INSPECT, { value: () => this.#toShow(), configurable: true });
    this.view = new Proxy(this.#own, this);
  }

  /** This trap is a field and not a method, since V8 finds an own property of the handler faster. */
  readonly get = (own: object, key: PropertyKey): unknown => {
    // The fast path. The checks in `#isViewed` take ten times as long, and most reads need none of them.
    if (typeof key === 'string' && !this.#isAltered) {
      if (key === 'create') return this.#create();
      if (key === 'type') return this.#described;
      if (!isFunctionsOwnData(key)) {
        const value = this.#type[key];
        if (typeof value !== 'function') return value;
        const shown = this.#functions.get(value);
        // A getter has run already, so the value is not read again.
        if (shown ?? isStatic(this.#type, key)) return shown ?? this.#shown(value);
      }
    }
    if (key === VIEW_PARTS) return { own, type: this.#type };
    return this.#isViewed(key) ? this.#read(key) : Reflect.get(own, key);
  };

  set(own: object, key: PropertyKey, value: unknown, receiver: object): boolean {
    // An object that inherits from the descriptor, as a tenant's may, keeps its changes to itself.
    if (prototypeChain(receiver).includes(this.view, 1))
      return Reflect.set({}, key, value, receiver);
    if (this.#restores(key, value)) return true;
    if (!this.#keepsWrites && this.#isViewed(key) && key in this.#type && !isJestSpy(value))
      return Reflect.set(this.#type, key, value);
    this.#isAltered = true;
    return Reflect.set(own, key, value);
  }

  defineProperty(own: object, key: PropertyKey, attributes: PropertyDescriptor): boolean {
    this.#isAltered = true;
    if (attributes.configurable && this.#restores(key, attributes.value)) return true;
    return Reflect.defineProperty(own, key, attributes);
  }

  has(own: object, key: PropertyKey): boolean {
    return this.#isViewed(key) || key in own;
  }

  ownKeys(own: object): (string | symbol)[] {
    return [...this.#viewedKeys(), ...Reflect.ownKeys(own).filter((key) => key !== INSPECT)];
  }

  getOwnPropertyDescriptor(own: object, key: PropertyKey): PropertyDescriptor | undefined {
    if (!this.#isViewed(key)) return Reflect.getOwnPropertyDescriptor(own, key);
    // node:test and sinon do not mock an accessor.
    return this.#isFunction(key)
      ? { value: this.#read(key), writable: true, enumerable: true, configurable: true }
      : this.#accessor(key);
  }

  /** A frozen proxy may show only what its target has. */
  preventExtensions(own: object): boolean {
    this.#isAltered = true;
    for (const key of this.#viewedKeys()) Object.defineProperty(own, key, this.#accessor(key));
    Reflect.deleteProperty(own, INSPECT);
    return Reflect.preventExtensions(own);
  }

  /**
   * If `value` is the function that a mock replaced, this removes the mock, so that the view follows the
   * class again.
   */
  #restores(key: PropertyKey, value: unknown): boolean {
    return (
      Object.hasOwn(this.#own, key) &&
      Object.isExtensible(this.#own) &&
      this.#isFunction(key) &&
      value === this.#read(key) &&
      Reflect.deleteProperty(this.#own, key)
    );
  }

  /** Whether a static is a function in a data property. This runs no getter. */
  #isFunction(key: PropertyKey): boolean {
    if (key === 'create' && (this.#given || !(key in this.#type))) return !this.#given;
    return typeof this.#declared(key)?.value === 'function';
  }

  #declared(key: PropertyKey): PropertyDescriptor | undefined {
    const definer = prototypeChain(this.#type).find((link) => Object.hasOwn(link, key));
    return definer && Object.getOwnPropertyDescriptor(definer, key);
  }

  /** A plain copy, made without running a getter. */
  #toShow(): object {
    const properties: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this.view);
    for (const key of this.#viewedKeys()) {
      const declared = this.#declared(key);
      if (declared) properties[key] = { ...declared, enumerable: true };
    }
    return Object.defineProperties({}, properties);
  }

  #isViewed(key: PropertyKey): boolean {
    return (
      (key === 'create' || isStatic(this.#type, key)) &&
      !Object.hasOwn(this.#own, key) &&
      Object.isExtensible(this.#own)
    );
  }

  #viewedKeys(): (string | symbol)[] {
    const keys = new Set([...prototypeChain(this.#type).flatMap(Reflect.ownKeys), 'create']);
    return [...keys].filter((key) => this.#isViewed(key));
  }

  #accessor(key: PropertyKey): PropertyDescriptor {
    return {
      get: () => this.#read(key),
      ...(!this.#keepsWrites && { set: (value) => Reflect.set(this.#type, key, value) }),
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
    return typeof value === 'function' ? this.#shown(value) : value;
  }

  #shown(value: object): Callable {
    let shown = this.#functions.get(value);
    if (!shown) {
      shown = onClass(value as Callable, this.#type, this.view);
      this.#functions.set(value, shown);
    }
    return shown;
  }
}

/** Jest puts a spy in place by assignment, which would otherwise reach the class. */
function isJestSpy(value: unknown): boolean {
  const spy = value as { getMockName?: () => unknown };
  return typeof value === 'function' && spy.getMockName?.() === 'jest.fn()';
}

/**
 * Whether this is a property that every function has. It is written out, since a `Set` would double the time
 * of a read.
 */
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
  return prototypeChain(type).some((definer) => {
    const found = isClass(definer) && Object.getOwnPropertyDescriptor(definer, key);
    return found && (found.enumerable || !('value' in found) || typeof found.value === 'function');
  });
}
