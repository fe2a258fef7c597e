import { CompanionError, invalid, notAClass, SECOND_COPY, show } from '@inversify-companion/errors';
import { isClass, isSameClass, requireClass } from '../reflection/classes.js';
import type { AnyDescriptor } from '../typing/contracts.js';
import type { AnyType } from '../reflection/type.js';
import type { MemberOptions } from '../typing/member-parts.js';
import { Provider, refuseForeignSource } from './sources.js';
import { classViewOf } from '../class-view/class-view.js';

/** One validated member of a set. */
export interface Member {
  readonly name: string;
  /** The name, then the aliases. */
  readonly names: readonly string[];
  /** `family.name`, for messages. */
  readonly label: string;
  readonly type: AnyType;
  readonly source: object;
}

export function entriesOf(
  record: unknown,
  subject: string,
  wanted = 'an object of members by name',
): [string, unknown][] {
  if (typeof record === 'object' && record && !Array.isArray(record)) return Object.entries(record);
  throw invalid(subject, wanted, record);
}

export function memberOf(family: string, name: string, member: unknown): Member {
  const label = `${family}.${name}`;
  const subject = `Member ${label}`;
  const [type, source, options] = inFull(member, subject);
  if (type && !isClass(type) && isOptions(source)) throw classMissing(subject, type);
  const described = requireClass(type, subject);
  if (!isClass(source) && (typeof source !== 'object' || !source)) {
    throw notAClass(subject, source, 'a descriptor class, an object or provide(...)');
  }
  refuseForeignSource(subject, source);
  const names = [name, ...namesIn(options?.aliases, `"aliases" of ${label}`)];
  return Object.freeze({ name, names, label, type: described, source });
}

/** A class alone is its own descriptor, and a ready descriptor names its class. */
function inFull(member: unknown, subject: string): readonly [unknown, unknown, MemberOptions?] {
  if (Array.isArray(member) && member.length >= 2) return member as [unknown, unknown];
  if (isClass(member)) return [member, classViewOf(member)];
  if (typeof member === 'object' && member && 'type' in member) return [member.type, member];
  throw notAClass(subject, member, 'a class, a ready descriptor or the form [Class, descriptor]');
}

/** A descriptor may have `aliases` of its own, but then it has other keys too. */
function isOptions(value: unknown): boolean {
  return Object.keys(Object(value) as object).join() === 'aliases';
}

function classMissing(subject: string, first: unknown): CompanionError {
  const remedy = Array.isArray(first)
    ? 'injected() and fromStatics() return a whole member, so spread it before its options, as in [...injected(Class), { aliases }].'
    : 'Write [Class, descriptor, { aliases }].';
  return new CompanionError(
    'INVALID_ARGUMENT',
    `${subject} needs a class first, not ${show(first)}. ${remedy}`,
  );
}

export function namesIn(option: unknown, subject: string): string[] {
  const list = option ?? [];
  if (Array.isArray(list) && list.every((name) => typeof name === 'string')) return [...list];
  throw invalid(`The option ${subject}`, 'a list of strings', option);
}

/** Returns the descriptor if it is for `type` and has every `required` property, and throws otherwise. */
export function checkDescriptor(
  descriptor: unknown,
  { type, label }: Pick<Member, 'type' | 'label'>,
  required: readonly string[] = [],
): AnyDescriptor {
  const properties = Object(descriptor) as Record<string, unknown>;
  if (!isSameClass(properties.type, type)) {
    throw new CompanionError(
      'TYPE_MISMATCH',
      `${label} is paired with ${show(type)}, but its descriptor's type is ` +
        `${show(properties.type)}. ${remedyForType(properties, type)}`,
      { member: label, type },
    );
  }
  const missing = required.filter((key) => properties[key] === undefined);
  if (missing.length) {
    throw new CompanionError(
      'INCOMPLETE_DESCRIPTOR',
      `${label} lacks ${missing.join(', ')}. Add what is missing: its family requires it.`,
      { member: label, type, missing },
    );
  }
  return descriptor as AnyDescriptor;
}

function remedyForType(descriptor: Record<string, unknown>, type: AnyType): string {
  const name = show(type);
  if (descriptor[1] instanceof Provider) {
    if (isSameClass(descriptor[0], type))
      return `injected(...) is a whole member. Write it alone, or spread it: [...injected(${name}), { aliases }].`;
    const other = show(descriptor[0]);
    return `injected(...) is a whole member. To make ${other} the implementation of ${name}, write injected(${other}, { as: ${name} }).`;
  }
  if (descriptor.type === undefined && isOptions(descriptor))
    return (
      'Options come last, as in [Class, descriptor, { aliases }]. If the class is its own descriptor, and not one that ' +
      `withDefaults() computes, write [...fromStatics(${name}), { aliases }].`
    );
  return show(descriptor.type) === name
    ? `They are two classes with the same name. ${SECOND_COPY}`
    : `Pair the right descriptor, or give it \`type = ${name}\`.`;
}
