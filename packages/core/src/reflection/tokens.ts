/** A word, a literal or an operator, as it is written; or all that lies between two brackets. */
export type Token = string | Group;

export interface Group {
  /** `${` is the code inside a template literal. */
  readonly open: '(' | '[' | '{' | '${';
  readonly tokens: Token[];
}

const CLOSERS = { '(': ')', '[': ']', '{': '}', '${': '}' };

const BLANK = /(?:\s|\/\/.*|\/\*[^]*?\*\/)+/y;
const STRING = /'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y;
/** From where a template's text begins or goes on, to its end or its next `${`. */
const TEMPLATE_TEXT = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
/** It may end in a dot, as `1.` does. */
const NUMBER = /\d\w*\.?\w*/y;
/** A property keeps its dot, so that `a.class` is never taken for a keyword. */
const WORD_OR_OPERATOR = /\.\.\.|(?:\.\s*)?[\p{ID_Continue}$#]+|[=!]==?|=>|\+\+|--|[^'"`]/uy;

const ENDS_A_VALUE = /^(?:[\p{ID_Continue}$#'"`]|\.[^.]|\/.|\+\+|--)/u;
const PRECEDES_A_VALUE =
  /^(?:await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const STATEMENT_WITH_HEAD = /^(?:catch|for|if|switch|while|with)$/;

/** Splits JavaScript into tokens, without comments. `undefined` if it is not well formed. */
export function tokenize(source: string): Token[] | undefined {
  const top: Token[] = [];
  const open: Group[] = [];
  let at = 0;

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  };
  const current = (): Token[] => open.at(-1)?.tokens ?? top;
  const begin = (bracket: Group['open']): void => {
    const group = { open: bracket, tokens: [] };
    current().push(group);
    open.push(group);
  };

  for (take(BLANK); at < source.length; take(BLANK)) {
    const resumesTemplate = source[at] === '}' && open.at(-1)?.open === '${';
    if (resumesTemplate) open.pop();
    const template = resumesTemplate || source[at] === '`';
    const mayBeRegExp = source[at] === '/' && !endsWithValue(current());
    const text = template
      ? take(TEMPLATE_TEXT)
      : (take(STRING) ?? take(mayBeRegExp ? REGEXP : NUMBER) ?? take(WORD_OR_OPERATOR));

    if (text === undefined) return undefined;
    if (template && text.endsWith('${')) begin('${');
    else if (template) current().push('`');
    else if (text === '(' || text === '[' || text === '{') begin(text);
    else if (text === ')' || text === ']' || text === '}') {
      const group = open.pop();
      if (!group || CLOSERS[group.open] !== text) return undefined;
    } else current().push(text);
  }
  return open.length ? undefined : top;
}

export function isGroup(token: Token | undefined, open: Group['open']): token is Group {
  return typeof token === 'object' && token.open === open;
}

/** Whether this is the body of a function or method, with its own `this` and `arguments`. An arrow function's follows `=>` instead. */
export function isFunctionBody(tokens: readonly Token[], index: number): boolean {
  return (
    isGroup(tokens[index], '{') &&
    isGroup(tokens[index - 1], '(') &&
    !isStatementHead(tokens, index - 1)
  );
}

/** Whether the parentheses at `index` belong to a statement such as `if`, and not to a function. */
function isStatementHead(tokens: readonly Token[], index: number): boolean {
  const keyword = tokens[index - 1];
  if (keyword === 'await') return tokens[index - 2] === 'for';
  return typeof keyword === 'string' && STATEMENT_WITH_HEAD.test(keyword);
}

/** After a value, a slash divides. Anywhere else it begins a regular expression. */
function endsWithValue(tokens: readonly Token[]): boolean {
  const last = tokens.at(-1);
  if (typeof last === 'string') return ENDS_A_VALUE.test(last) && !PRECEDES_A_VALUE.test(last);
  if (isGroup(last, '(')) return !isStatementHead(tokens, tokens.length - 1);
  return isGroup(last, '[');
}
