import { contentsOf, kindOf, passesFor } from '../base/built-ins.js';
import type { Key } from '../base/schema.js';
import {
  classOf,
  type Fields,
  hasToJson,
  isInstance,
  isList,
  isPlain,
  own,
} from '../base/values.js';
import { dataClassOf } from '../format/data-classes.js';
import type { Format } from '../format/format.js';
import { differingGetter, quantityOf, shownBy } from './inspection.js';

/** The path to the first place where two values differ, if they do. */
type Difference = Key[] | undefined;

interface Options {
  /** For each object that was read, the one that it equals or is being compared with. */
  readonly equals?: Map<object, object> | undefined;
  /** Whether a time or a decimal may be spelt in another way, since a schema chooses what to keep. */
  readonly byValueOf?: boolean;
  /** The codec for which instances are compared in all that they show, their getters too. */
  readonly thoroughlyFor?: Format;
}

/** A property that is `undefined` counts as absent. */
export function differenceOf(read: unknown, original: unknown, options: Options = {}): Difference {
  return new Comparison(options, options.equals).of(read, original);
}

/** What lies at the end of a path that `differenceOf` gave. */
export function valueAt(value: unknown, path: readonly Key[]): unknown {
  return path.reduce((holder, key) => {
    const kind = kindOf(holder);
    const parts = kind && typeof key === 'number' ? contentsOf(holder as object, kind) : holder;
    return Reflect.get(Object(parts) as object, key) as unknown;
  }, value);
}

/** The other properties of a time or a decimal may be caches. */
function publicScalarsOf(quantity: object): string[] {
  return Object.entries(quantity).flatMap(([key, value]) =>
    key.startsWith('_') || typeof value === 'object' ? [] : key,
  );
}

class Comparison {
  constructor(
    private readonly options: Options,
    private equals: Options['equals'],
  ) {}

  of(read: unknown, original: unknown): Difference {
    if (Object.is(read, original)) return undefined;
    // Each instance has its own copy of a method that is an arrow function.
    if (typeof read === 'function' && typeof original === 'function') return undefined;
    if (typeof read !== 'object' || typeof original !== 'object' || !read || !original) return [];
    // JSON has no circles, but a constructor can link a child to its parent.
    if (!isList(read) && !isPlain(read)) this.equals ??= new Map();
    if (this.equals?.get(read) === original) return undefined;
    this.equals?.set(read, original);
    const path = this.#ofObjects(read, original);
    if (path) this.equals?.delete(read);
    return path;
  }

  #ofObjects(read: object, original: object): Difference {
    if (isList(read)) {
      if (!isList(original) || read.length !== original.length) return [];
      return this.#among(read.keys(), read, original);
    }
    if (isPlain(read)) return isPlain(original) ? this.#ofKeys(read, original) : [];

    const format = this.options.thoroughlyFor;
    const type = classOf(read);
    const isMember = type !== undefined && format?.registry.has(type) && !passesFor(read, type);
    const kind = kindOf(read);
    if (kind) {
      if (kindOf(original) !== kind) return [];
      const path = this.of(contentsOf(read, kind), contentsOf(original, kind));
      if (path ?? !isMember) return path;
    }
    const isAlike =
      Object.getPrototypeOf(read) === Object.getPrototypeOf(original) ||
      (format?.nearest && type && isInstance(original, type));
    if (!isAlike) return [];
    if (!format) return this.#byToJson(read, original);
    return hasToJson(read) && !isMember && !dataClassOf(type ?? Object)
      ? this.#byPropertiesAndToJson(read, original)
      : this.#byProperties(read, original);
  }

  /** A time or a decimal keeps its state out of sight, or among caches. */
  #byToJson(read: object, original: object): Difference {
    const shown = shownBy(read);
    if (shown === undefined) return this.#ofKeys(read, original);
    const quantity =
      this.options.byValueOf && typeof shown !== 'object' ? quantityOf(read) : undefined;
    if (quantity !== undefined && quantity === quantityOf(original)) return undefined;
    return this.of(shown, shownBy(original)) && [];
  }

  /** The getters run first, since one may fill a cache. */
  #byProperties(read: object, original: object): Difference {
    const getter = differingGetter(read, original);
    return this.#ofKeys(read, original) ?? (getter === undefined ? undefined : [getter]);
  }

  /** A `toJSON` may show private state, so it can prove a difference, though never the lack of one. */
  #byPropertiesAndToJson(read: object, original: object): Difference {
    const path =
      quantityOf(read) === undefined
        ? this.#byProperties(read, original)
        : this.#among(publicScalarsOf(original), read, original);
    if (path) return path;
    const [before, got, after] = [original, read, original].map(shownBy);
    return this.of(before, after) ? undefined : this.of(got, before) && [];
  }

  #ofKeys(read: object, original: object): Difference {
    const added = Object.keys(read).find(
      (key) => !Object.hasOwn(original, key) && (read as Fields)[key] !== undefined,
    );
    return added === undefined ? this.#among(Object.keys(original), read, original) : [added];
  }

  #among(keys: Iterable<Key>, read: object, original: object): Difference {
    for (const key of keys) {
      const path = this.of(own(read, key), (original as Record<Key, unknown>)[key]);
      if (path) return [key, ...path];
    }
    return undefined;
  }
}
