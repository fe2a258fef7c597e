import { isRedirect, isSingleton } from '@inversify-companion/adapter';
import { CompanionError, REPLACE_SET, show } from '@inversify-companion/errors';
import { cellOf } from '../building/cell.js';
import { isSameClass } from '../reflection/classes.js';
import type { AnyFamily } from '../model/family.js';
import { checkDescriptor, type Member } from '../model/members.js';
import { MemberTable } from '../model/member-table.js';
import type { ContainerState } from '../state/container-state.js';
import { identifierOfSource, usersBindingOf } from './source-bindings.js';

/** Throws unless every member can be bound. */
export function requireNoConflicts(
  state: ContainerState,
  family: AnyFamily,
  members: readonly Member[],
): void {
  const bound = state.tables.of(family);
  const admitted = new MemberTable();
  const isBound = ({ type }: Member): boolean =>
    state.adapter.ownBindings(family.of(type)).length > 0;

  for (const member of members) {
    const { type, source, label, names } = member;
    const refuse = (code: 'DUPLICATE_NAME' | 'DUPLICATE_CLASS', problem: string): CompanionError =>
      new CompanionError(code, `Cannot bind ${label}: ${problem} No member of the set was bound.`, {
        family: family.label,
        member: label,
        type,
      });

    for (const [at, name] of names.entries()) {
      const earlier = bound.named(name);
      const rival =
        names.indexOf(name) < at
          ? member
          : (admitted.named(name) ?? (earlier && isBound(earlier) ? earlier : undefined));
      if (rival) {
        const remedy = rival === earlier ? remedyFor(member, rival) : RENAME;
        throw refuse(
          'DUPLICATE_NAME',
          `the name ${show(name)} is taken by ${show(rival.type)}. ${remedy}`,
        );
      }
    }
    if (admitted.of(type) || isBound(member)) {
      throw refuse(
        'DUPLICATE_CLASS',
        `${show(type)} has a descriptor already. Remove one, or override it in a child container.`,
      );
    }
    admitted.add([member]);

    if (!identifierOfSource(source)) checkDescriptor(source, member, family.required);
    else if (isBoundAsNoSingleton(state, family, member)) {
      throw refuse(
        'DUPLICATE_CLASS',
        `${show(source)} is bound already, and not as a singleton. Remove that binding: the set makes its own.`,
      );
    }
  }
}

const RENAME = 'Rename one, or override it in a child container.';

/** The remedy for a member whose name is already taken by `rival`, which is bound. */
function remedyFor({ type }: Member, rival: Member): string {
  if (isSameClass(rival.type, type)) {
    return (
      'This container has that member already. Bind its set or load its module only once. To ' +
      'override a member, leave it out of the first set, or override it in a child container. ' +
      'To load a module again, wait for unloadAsync() first, or use unload().'
    );
  }
  return show(rival.type) === show(type)
    ? `That is another class of the same name. After a hot reload, ${REPLACE_SET}. Otherwise, rename one.`
    : RENAME;
}

/**
 * Whether the user has bound the descriptor class in another scope than singleton. A `toService` with no
 * target yet is accepted.
 */
function isBoundAsNoSingleton(state: ContainerState, family: AnyFamily, member: Member): boolean {
  const users = usersBindingOf(state, family, member);
  const route = users ? state.adapter.followRedirects(users) : [];
  return !route.some(cellOf) && route.some((link) => !isRedirect(link) && !isSingleton(link));
}
