// What an instance shows of itself, besides its own properties. Each of these runs code of the user's, which may throw.
import { attempt } from '../base/errors.js';
import { hasToJson } from '../base/values.js';

let isAsking = false;

/** What `toJSON` gives. It may call a codec, which then does not ask again. */
export function shownBy(instance: object): unknown {
  if (isAsking || !hasToJson(instance)) return undefined;
  isAsking = true;
  const shown = attempt(() => instance.toJSON());
  isAsking = false;
  return shown;
}

/** The primitive that `valueOf` gives for a time or a decimal. */
export function quantityOf(instance: object): unknown {
  const value = attempt(() => instance.valueOf());
  return Object(value) === value ? undefined : value;
}

/** Only a getter that gives a primitive counts, since one that gives objects may make them for ever. */
export function differingGetter(read: object, original: object): string | undefined {
  return gettersOf(read).find((key) => {
    const [before, got, after] = [original, read, original].map((holder) =>
      attempt((): unknown => Reflect.get(holder, key)),
    );
    // One that depends on the clock differs from itself.
    return Object(before) !== before && Object.is(before, after) && !Object.is(before, got);
  });
}

function gettersOf(prototype: object | null): string[] {
  if (!prototype || !Object.getPrototypeOf(prototype)) return [];
  const properties = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  const keys = properties.flatMap(([key, property]) => ('get' in property ? key : []));
  return [...keys, ...gettersOf(Object.getPrototypeOf(prototype) as object | null)];
}
