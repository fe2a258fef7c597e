import { brand, invalid, notAClass, show } from '@inversify-companion/errors';
import { isClass, isObject } from '../base/values.js';
import { dataClasses } from '../format/data-classes.js';
import { isSchema } from '../shapes/shape-of.js';
import type { FieldShapes, FieldValues, Flat } from '../shapes/typing.js';
import { requireNoMethod } from './building.js';
import { type Property, subclass } from './constructor.js';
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
 * and the JSON Schema. The constructor takes one object of values, and fills in each default.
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
 * Makes a data class that extends `base`: another data class, or any class whose constructor needs
 * no argument. List an inherited field again to narrow its type.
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

/** Those that are new, or that have a new shape. */
function propertiesOf({ shapes, otherKeys }: Declaration, earlier: Declaration): Property[] {
  const fields = [...shapes]
    .filter(([name, shape]) => earlier.shapes.get(name) !== shape)
    .map(([name, shape]) => ({ name, shape }));
  return typeof otherKeys === 'string' ? fields : [...fields, { name: otherKeys.into }];
}
