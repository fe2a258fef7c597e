// The errors of a look-up that fails.
import { isPerCaller, isSingleton } from '@inversify-companion/adapter';
import {
  CompanionError,
  SECOND_COPY,
  show,
  showSome,
  TWO_COPIES,
  whichCopy,
} from '@inversify-companion/errors';
import { cellOf } from '../building/cell.js';
import { constructorOf, prototypeChain } from '../reflection/classes.js';
import type { AnyType } from '../reflection/type.js';
import type { AnyFamily } from '../model/family.js';
import type { Member } from '../model/members.js';
import type { ContainerState } from '../state/container-state.js';
import type { Directory } from './directory.js';
import { suggest } from './suggestion.js';

/** The prototype of each class that was ever bound in a family, to tell a stale class from a new one. */
const everBound = /* @__PURE__ */ new WeakMap<AnyFamily, WeakSet<object>>();

export function noteBound(family: AnyFamily, members: readonly Member[]): void {
  const prototypes = everBound.get(family) ?? new WeakSet();
  everBound.set(family, prototypes);
  for (const { type } of members) prototypes.add(type.prototype as object);
}

export function noDescriptor(directory: Directory, type: AnyType): CompanionError {
  const family = directory.family.label;
  const ancestor = directory.nearestDescribed(type);
  const name = show(type);
  const key = name.slice(0, 1).toLowerCase() + name.slice(1);
  let problem = `No descriptor for ${name} in family "${family}".`;
  let remedy = `Add \`${key}: [${name}, ${name}Descriptor]\` to the set`;
  if (type === Object) {
    remedy =
      'A plain object has no class of its own. Pass an instance of a member, made with `new`';
  }
  if (ancestor) {
    const isParent = Object.getPrototypeOf(type.prototype) === ancestor.prototype;
    problem += ` Its ${isParent ? 'parent' : 'ancestor'} ${show(ancestor)} has one.`;
    remedy += `, or call nearest(${name}) to use ${show(ancestor)}'s`;
  }
  const wasBound = everBound.get(directory.family)?.has(type.prototype as object);
  const namesake = type.name && directory.members().find((member) => show(member.type) === name);
  if (namesake) {
    problem += ` The member ${namesake.label} is another class named ${name}. ${SECOND_COPY}`;
    remedy = wasBound
      ? 'This one was a member before, so its instances are stale. Encode them while their class is ' +
        'still bound, and decode them once the new one is'
      : `${whichCopy()} Otherwise: ${remedy}`;
  } else if (wasBound) remedy += '. If its set was unbound or its module unloaded, load that again';
  else if (!ancestor) problem += aboutBaseClasses(directory, type);
  return new CompanionError('NO_DESCRIPTOR', `${problem}\n${remedy}.`, { family, type, ancestor });
}

function aboutBaseClasses(directory: Directory, type: AnyType): string {
  const names = prototypeChain(type.prototype).map((link) => constructorOf(link)?.name);
  const member = directory
    .members()
    .find((each) => each.type.name && names.includes(each.type.name));
  return member
    ? ` The member ${member.label} has the name of its base class ${show(member.type)}, but is another class. ${SECOND_COPY}`
    : '';
}

export function unknownName(directory: Directory, name: string): CompanionError {
  const family = directory.family.label;
  const known = directory.members().map((member) => member.name);
  const suggestion = suggest(name, known);
  return new CompanionError(
    'UNKNOWN_NAME',
    `No member named ${show(name)} in family "${family}".` +
      (suggestion === undefined ? '' : ` Did you mean ${show(suggestion)}?`) +
      `\nKnown names: ${showSome(known) || 'none'}. To get undefined for an unknown name, call tryNamed().`,
    { family, known, suggestion },
  );
}

export function unnamedClass(directory: Directory, type: AnyType): CompanionError {
  return new CompanionError(
    'UNNAMED_CLASS',
    `${directory.labelOf(type)} has a descriptor but no name. Bind it in a set, whose key names it.`,
    { family: directory.family.label, type },
  );
}

export function noBranch(directory: Directory, type: AnyType, name: string): CompanionError {
  const member = directory.labelOf(type);
  return new CompanionError(
    'NO_BRANCH',
    `match() has no branch for ${member}. Add \`${name}: ...\`.`,
    { family: directory.family.label, member },
  );
}

/** The error for a descriptor that is still being built. `state` is where its family's registry is bound. */
export function notStarted(
  directory: Directory,
  type: AnyType,
  state: ContainerState,
): CompanionError {
  const member = directory.labelOf(type);
  const binding = directory.bindingOf(type);
  const route = binding ? state.adapter.followRedirects(binding) : [];
  const cell = route.map(cellOf).find(Boolean);

  let message = `${member} is built asynchronously and is not ready. Call \`await start(container)\` first`;
  if (binding && isPerCaller(binding)) {
    message +=
      ', on the container that asks: each has a descriptor of its own, and an onActivation handler is async.';
  } else if (!binding || (cell && cell.build?.isDone !== false)) {
    // The promise came from an ordinary binding in a descendant, which the library cannot inspect.
    message += '. Its binding in the child container must be a singleton, too.';
  } else if (cell ?? route.some(isSingleton)) {
    message += ', or list it as a dependency of the descriptor that needs it.';
  } else {
    message =
      `${member} has an async binding that makes a new promise at each look-up, so it is never ` +
      'ready. That binding must be a singleton: add .inSingletonScope() to it.';
  }
  if (state.hasAnotherCopy()) {
    message += `\nEach copy's start() builds only the sets that this copy bound. ${TWO_COPIES}`;
  }
  return new CompanionError('NOT_STARTED', message, {
    family: directory.family.label,
    member,
    type,
  });
}
