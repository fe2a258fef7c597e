// A class with no constructor, and one whose constructor takes nothing, both have a `length` of 0.
// Only the first needs its parent's dependencies, and only their source tells them apart.
import { type Group, isFunctionBody, isGroup, type Token, tokenize } from './tokens.js';

interface Constructor {
  readonly parameters: Group;
  readonly body: Group;
}

/** A constructor's parameters from `from` on are its parent's from `to` on. */
export interface Forwarding {
  readonly from: number;
  readonly to: number;
}

/**
 * Whether a class with no required parameter hands its arguments to its parent: it has no
 * constructor, or one such as compilers write in place of none. `undefined` if the source is hidden.
 */
export function passesArgumentsOn(source: string): boolean | undefined {
  const found = constructorIn(source);
  return found && (found === 'none' || takesAnyArguments(found));
}

/** Where a constructor's rest parameter goes, if it ends a plain `super(...rest)`. */
export function forwardingIn(source: string): Forwarding | undefined {
  const found = constructorIn(source);
  const use = typeof found === 'object' ? useOfRest(found) : undefined;
  return typeof use === 'object' ? use : undefined;
}

function constructorIn(source: string): Constructor | 'none' | undefined {
  const tokens = tokenize(source);
  const body = tokens?.at(-1);
  if (!tokens || !isGroup(body, '{')) return undefined;
  if (tokens[0] === 'class') {
    const members = body.tokens;
    const at = members.findIndex((_, index) => isConstructorAt(members, index));
    if (at < 0) return 'none';
    return { parameters: members[at + 1] as Group, body: members[at + 2] as Group };
  }
  const parameters = tokens.at(-2);
  // Engines print `[native code]`, or the like, where they have no source.
  const isHidden = body.tokens.length === 1 && isGroup(body.tokens[0], '[');
  return isGroup(parameters, '(') && !isHidden ? { parameters, body } : undefined;
}

const NAMES: readonly unknown[] = ['constructor', "'constructor'", '"constructor"'];
/** After one of these, the name is that of a static method, or of a function in a field. */
const MODIFIERS: readonly unknown[] = ['static', 'async', 'get', 'set', '*', 'function'];

function isConstructorAt(members: readonly Token[], index: number): boolean {
  return (
    NAMES.includes(members[index]) &&
    !MODIFIERS.includes(members[index - 1]) &&
    isGroup(members[index + 1], '(') &&
    isGroup(members[index + 2], '{')
  );
}

/** A parameter with a default is the constructor's own, and not the parent's to fill. */
function takesAnyArguments(constructor: Constructor): boolean {
  const { parameters, body } = constructor;
  if (parameters.tokens.length) {
    if (parameters.tokens[0] !== '...') return false;
    const use = useOfRest(constructor);
    return typeof use === 'object' ? use.to === 0 : use === 'unclear';
  }
  const uses = usesOfArguments(body.tokens);
  return uses.length > 0 && !uses.includes('default');
}

/** A rest parameter is the constructor's `own` if `super` gets none of it, or gets it between other arguments. */
function useOfRest({ parameters, body }: Constructor): Forwarding | 'own' | 'unclear' {
  const list = splitAtCommas(parameters.tokens);
  const [dots, name] = list.at(-1) ?? [];
  const at = body.tokens.findIndex(
    (token, index) => token === 'super' && isGroup(body.tokens[index + 1], '('),
  );
  if (dots !== '...' || typeof name !== 'string' || at < 0) return 'unclear';
  if (countSuperCalls(body.tokens) > 1) return 'unclear';
  const mentionsRest = (tokens: readonly Token[]): boolean =>
    tokens.some((token) =>
      typeof token === 'string'
        ? token === name || token === 'arguments'
        : mentionsRest(token.tokens),
    );
  if (mentionsRest(body.tokens.slice(0, at))) return 'unclear';

  const given = splitAtCommas((body.tokens[at + 1] as Group).tokens);
  const uses = given.filter(mentionsRest);
  if (!uses.length) return 'own';
  const to = given.findIndex(([first]) => first === '...');
  const isPlain =
    uses.length === 1 && uses[0] === given[to] && uses[0]?.length === 2 && uses[0][1] === name;
  if (!isPlain) return 'unclear';
  if (to === given.length - 1) return { from: list.length - 1, to };
  return to > 0 ? 'own' : 'unclear';
}

function countSuperCalls(tokens: readonly Token[]): number {
  return tokens.reduce<number>((count, token, at) => {
    if (typeof token !== 'string') return count + countSuperCalls(token.tokens);
    return count + Number(token === 'super' && isGroup(tokens[at + 1], '('));
  }, 0);
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token === ',') parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter(({ length }) => length);
}

/** Babel and SWC write a default as `arguments[0] !== undefined ? arguments[0] : 'Rex'`. */
function usesOfArguments(tokens: readonly Token[]): ('default' | 'other')[] {
  return tokens.flatMap((token, index) => {
    if (typeof token !== 'string') {
      return isFunctionBody(tokens, index) ? [] : usesOfArguments(token.tokens);
    }
    if (token !== 'arguments') return [];
    const isCompared = [tokens[index - 1], tokens[index + 2]].some(
      (operator) => operator === '!==' || operator === '===',
    );
    return isGroup(tokens[index + 1], '[') && isCompared ? 'default' : 'other';
  });
}
