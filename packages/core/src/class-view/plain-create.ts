import { isMarked } from '@inversify-companion/adapter';
import { CompanionError, show } from '@inversify-companion/errors';
import { prototypeChain } from '../reflection/classes.js';
import { propertiesOf } from '../reflection/inheritance.js';
import { forwardedMarksOf, requiredMarksOf, signatureOf } from '../reflection/parameters.js';
import type { AnyType } from '../reflection/type.js';

type Instance = Record<PropertyKey, unknown>;

/** The parameters and properties that have a required `@inject`. */
interface Marks {
  readonly parameters: readonly { readonly at: number; readonly parameter: string }[];
  readonly keys: readonly PropertyKey[];
}

/** The `create` of a class alone. It is plain `new`, unless that would leave a service undefined. */
export function plainCreate(type: AnyType): (...args: unknown[]) => unknown {
  let marks: Marks | undefined;
  return (...args) => {
    marks ??= marksOf(type);
    for (const { at, parameter } of marks.parameters)
      if (args[at] === undefined) throw lost(type, parameter);
    const instance = new (type as new (...args: unknown[]) => Instance)(...args);
    for (const key of marks.keys) if (instance[key] === undefined) throw lost(type, String(key));
    return instance;
  };
}

function marksOf(type: AnyType): Marks {
  const signature = signatureOf(type);
  const own = requiredMarksOf(signature).map((at) => ({ at, parameter: `parameter ${at + 1}` }));
  const keys = [...propertiesOf(type)]
    .filter(([key, need]) => isMarked(need) && !need.optional && isReadable(type, key))
    .map(([key]) => key);
  return { parameters: [...own, ...forwardedMarksOf(signature)], keys };
}

/** A setter with no getter does not show whether the constructor has used it. */
function isReadable(type: AnyType, key: PropertyKey): boolean {
  const definer = prototypeChain(type.prototype as object).find((link) => Object.hasOwn(link, key));
  const property = definer && Object.getOwnPropertyDescriptor(definer, key);
  return !property || 'value' in property || property.get !== undefined;
}

function lost(type: AnyType, what: string): CompanionError {
  const name = show(type);
  return new CompanionError(
    'NOT_INJECTABLE',
    `${name} has @inject on ${what}, but create() of a class that is listed alone injects nothing. ` +
      `List it as injected(${name}) instead.`,
    { type },
  );
}
