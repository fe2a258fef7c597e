// A class with no constructor, and one whose constructor takes nothing, both have a `length` of 0.
// Only the first needs its parent's dependencies, and only their source tells them apart.
import { type Group, isFunctionBody, isGroup, type Token, tokenize } from './tokens.js';

/**
 * Whether a class with no required parameter hands its arguments to its parent: it has no
 * constructor, or one such as compilers write in place of none. `undefined` if the source is hidden.
 */
export function passesArgumentsOn(source: string): boolean | undefined {
  const tokens = tokenize(source);
  const body = tokens?.at(-1);
  if (!tokens || !isGroup(body, '{')) return undefined;
  if (tokens[0] === 'class') {
    const members = body.tokens;
    const at = members.findIndex((_, index) => isConstructorAt(members, index));
    return at < 0 || takesAnyArguments(members[at + 1] as Group, members[at + 2] as Group);
  }
  const parameters = tokens.at(-2);
  // Engines print `[native code]`, or the like, where they have no source.
  const isHidden = body.tokens.length === 1 && isGroup(body.tokens[0], '[');
  return isGroup(parameters, '(') && !isHidden ? takesAnyArguments(parameters, body) : undefined;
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
function takesAnyArguments(parameters: Group, body: Group): boolean {
  if (parameters.tokens.length) return parameters.tokens[0] === '...';
  const uses = usesOfArguments(body.tokens);
  return uses.length > 0 && !uses.includes('default');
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
