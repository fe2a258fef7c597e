import { brand, invalid, notAClass, show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { type AnyType, type Fields, isClass, isObject } from '../base/values.js';
import { dataClasses } from '../format/data-classes.js';
import { noCodec } from '../format/format.js';
import { Members } from '../format/members.js';
import { readAbsent } from '../format/place.js';
import { FAILED } from '../format/report.js';
import type { Shape } from '../format/shape.js';
import { isSchema } from '../shapes/shape-of.js';
import type { FieldShapes, FieldValues, Flat } from '../shapes/typing.js';
import { requireNoMethod } from './building.js';
import type {
  DataClass,
  DataOptions,
  Defaulted,
  Extensible,
  FieldsArgument,
  FieldsOf,
} from './data-typing.js';
import { type Declaration, declare, NOTHING_DECLARED } from './declaration.js';
import type { Known } from './descriptor-typing.js';
import { Model } from './model.js';

/**
 * Makes a base class from one declaration, which gives the properties, the constructor, the JSON
 * and the JSON Schema. The constructor takes one object of values, and fills in a schema's default.
 *
 * @example
 * ```ts
 * class Note extends dataClass({ text: z.string(), colour: z.string().default('black') }) {}
 * new Note({ text: 'Hi' }).colour; // => 'black'
 *
 * const codec = jsonCodec(bindDescriptors(new Container(), family('notes').with({ note: Note })));
 * codec.parse('{"type":"note","text":"Hi"}'); // => new Note({ text: 'Hi' })
 * ```
 */
export function dataClass<F extends FieldShapes, Into extends string = never, Standard = unknown>(
  fields: FieldsArgument<F, Standard>,
  options?: DataOptions<keyof F, Into>,
): DataClass<Flat<FieldValues<F, Known<Into>>>, Defaulted<F> | Known<Into>>;
/**
 * The same on top of `base`: another data class, or any class whose constructor needs no argument.
 * A field that is listed again may be narrower.
 */
export function dataClass<
  Base extends abstract new (...args: never) => object,
  F extends FieldShapes,
  Into extends string = never,
  Standard = unknown,
>(
  base: Base & NoInfer<Extensible<Base, FieldValues<F>>>,
  fields: FieldsArgument<F, Standard>,
  options?: DataOptions<keyof F | keyof FieldsOf<InstanceType<Base>>, Into>,
): DataClass<Flat<FieldValues<F, Known<Into>>>, Defaulted<F> | Known<Into>, Base>;
export function dataClass(...args: unknown[]): unknown {
  const hasBase = args[0] === undefined || (isClass(args[0]) && !isSchema(args[0]));
  const [base, fields, options = {}] = hasBase ? args : [Root, ...args];
  if (!isClass(base)) throw notAClass('dataClass()', base, 'a base class or an object of shapes');
  const subject = hasBase ? `dataClass(${show(base)}, …)` : 'dataClass()';
  if (!isObject(options)) throw invalid(subject, 'an object of options', options);

  const parent = Model.of(base);
  const earlier = parent?.heritage ?? NOTHING_DECLARED;
  const declaration = declare(subject, earlier, fields, options);
  const listed = propertiesOf(declaration, earlier);
  const names = listed.map(({ name }) => name);
  requireNoMethod(base, names, subject);

  const made = subclass(base, listed, parent?.properties);
  const properties = [...new Set([...(parent?.properties ?? []), ...names])];
  dataClasses.set(
    brand(made.prototype, 'data class'),
    new Model(made.prototype, declaration, properties),
  );
  return made;
}

/** The engine builds a subclass of this faster than one of `Object`. */
class Root {}

/** One key of the constructor's argument. */
interface Property {
  readonly name: string;
  /** Its value where none is given, or `FAILED` if one is required. */
  readonly whenAbsent: () => unknown;
}

/** Those that are new, or that have a new shape. */
function propertiesOf({ shapes, otherKeys }: Declaration, earlier: Declaration): Property[] {
  const fields = [...shapes]
    .filter(([name, shape]) => earlier.shapes.get(name) !== shape)
    .map(([name, shape]) => ({ name, whenAbsent: defaultOf(shape) }));
  if (typeof otherKeys === 'string') return fields;
  return [...fields, { name: otherKeys.into, whenAbsent: () => ({}) }];
}

/** A default is asked for each time, since it may be a new array or a new id. */
function defaultOf(shape: Shape): () => unknown {
  let hasNone = false;
  return () => {
    if (hasNone) return undefined;
    try {
      const value = readAbsent(shape, Members.of(noCodec()));
      hasNone = value === undefined;
      return value;
    } catch (error) {
      // A member needs a codec to say why it is refused.
      if (error instanceof CompanionError) return FAILED;
      throw error;
    }
  };
}

/** `inherited` are the properties that the base class sets, if it is a data class. */
function subclass(
  base: AnyType,
  listed: readonly Property[],
  inherited: readonly string[] | undefined,
): { readonly prototype: object } {
  const added = listed.filter(({ name }) => !inherited?.includes(name));
  const narrowed = listed.filter(({ name }) => inherited?.includes(name));
  return class extends (base as new (values?: Fields) => object) {
    constructor(given: unknown = {}) {
      if (!isObject(given))
        throw invalid(`new ${show(new.target)}()`, 'an object of its fields', given);
      if (!inherited) super();
      else if (!narrowed.length) super(given);
      else super(assign({ ...given }, narrowed, given, new.target));
      assign(this as Fields, added, given, new.target);
    }
  };
}

function assign(
  target: Fields,
  properties: readonly Property[],
  given: Fields,
  type: AnyType,
): Fields {
  for (const { name, whenAbsent } of properties) {
    let value = given[name];
    if (value === undefined) value = whenAbsent();
    if (value === FAILED) {
      throw new CompanionError('INVALID_ARGUMENT', `${show(type)} needs the field ${show(name)}.`, {
        type,
        missing: [name],
      });
    }
    target[name] = value;
  }
  return target;
}
