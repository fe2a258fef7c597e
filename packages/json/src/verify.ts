// `codec.verify()`: finds the faults of wiring that only certain data would bring to light.
import { show } from '@inversify-companion/errors';
import { CompanionError } from 'inversify-companion';
import { briefly, showPath } from './base/errors.js';
import { type AnyType, isClass, isUnder, own } from './base/values.js';
import { withJson } from './format/data-classes.js';
import type { Format } from './format/format.js';
import { type AnyDescriptor, Members } from './format/members.js';
import { HERE, Place } from './format/place.js';
import { type Part, partsBehind, type Shape } from './format/shape.js';
import { incomplete, miswiring } from './format/wiring.js';
import { hintFor } from './reading/bad-tags.js';

export function faultsOf(format: Format, shape: Shape): CompanionError[] {
  const audit = new Audit();
  audit.checkPart({ shape, format }, new Place(Members.of(format)));
  return [...audit.faults.values()];
}

class Audit {
  /** By message, since one fault can be reached in several ways. */
  readonly faults = new Map<string, CompanionError>();
  readonly #seen = new Map<Format, Set<Shape>>();

  checkPart({ shape, key, format }: Part, outer: Place, member?: string): void {
    const place = (format ? outer.using(format) : outer).enter(key ?? HERE);
    const { members } = place;
    let seen = this.#seen.get(members.format);
    if (!seen) {
      seen = new Set();
      this.#seen.set(members.format, seen);
      this.#checkCodec(members);
    }
    if (seen.has(shape)) return;
    seen.add(shape);
    this.#attempt(() => {
      shape.verify?.();
      for (const type of shape.classes ?? []) this.#checkClass(type, place, member);
      for (const part of shape.parts?.() ?? []) this.checkPart(part, place, member);
    });
  }

  #checkCodec(members: Members): void {
    const { registry, tags, defaultTag } = members.format;
    for (const name of tags.listed) this.#checkName('tagValues', name, members);
    if (defaultTag !== undefined) this.#checkName('defaultTag', defaultTag, members);
    for (const entry of registry.entries()) {
      this.#attempt(() => this.#checkMember(entry.name, withJson(entry.descriptor), members));
    }
  }

  #checkName(option: string, name: string, { format: { registry } }: Members): void {
    if (registry.has(name)) return;
    try {
      registry.named(name);
    } catch (cause) {
      const { family = '', known = [], suggestion } = cause as CompanionError;
      const remedy =
        suggestion === undefined
          ? 'Correct it, or bind that member.'
          : `Did you mean ${show(suggestion)}?`;
      const message = `The option "${option}" names ${show(name)}, which is not a member of family "${family}". ${remedy}`;
      this.#add(new CompanionError('UNKNOWN_NAME', message, { family, known, suggestion }));
    }
  }

  #checkMember(name: string, descriptor: AnyDescriptor, members: Members): void {
    const { tags } = members.format;
    const member = members.labelOf({ name });
    const { type, formerly = {} } = descriptor;
    this.#add(incomplete(members, { name, descriptor }), ...miswiring(members, descriptor, name));

    const rival = tags.nameOf(tags.tagOf(name));
    if (rival !== name) {
      const message = `"tagValues" uses the name of ${member} as the tag of ${show(rival)}. List ${show(name)} there too.`;
      this.#add(new CompanionError('DUPLICATE_NAME', message, { member, type }));
    }
    for (const [alias, version] of Object.entries(formerly)) {
      const built = own(version, 'type');
      if (!isClass(built) || isUnder(built, type)) continue;
      const message = `In ${member}, the version ${show(alias)} of "formerly" describes ${show(built)}. Make it build a ${show(type)}.`;
      this.#add(new CompanionError('TYPE_MISMATCH', message, { member, type }));
    }
    for (const { schema } of [descriptor, ...Object.values(formerly)]) {
      for (const part of partsBehind(schema)) this.checkPart(part, new Place(members), member);
    }
  }

  #checkClass(type: AnyType, place: Place, member?: string): void {
    const { members } = place;
    const hint = hintFor(members, [type]);
    if (!hint) return;
    const path = place.pathTo(HERE).map(String);
    const message = `${member ? `In ${member}: ` : ''}${showPath(path)}No value can match this shape.${hint}`;
    const family = members.format.registry.family.label;
    const details = { family, type, path, ...(member && { member }) };
    this.#add(new CompanionError('NO_DESCRIPTOR', message, details));
  }

  /** A descriptor may fail to build, and a field's getter may fail to give a shape. */
  #attempt(check: () => void): void {
    try {
      check();
    } catch (cause) {
      const message = `A shape cannot be made: ${briefly(cause)}`;
      this.#add(
        cause instanceof CompanionError
          ? cause
          : new CompanionError('INVALID_ARGUMENT', message, { cause }),
      );
    }
  }

  #add(...faults: (CompanionError | undefined)[]): void {
    for (const fault of faults) if (fault) this.faults.set(fault.message, fault);
  }
}
