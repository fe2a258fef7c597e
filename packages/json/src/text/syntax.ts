// Finds where a text stops being JSON. Engines word this differently, and often give no place.
import { show } from '@inversify-companion/errors';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const CHARACTERS = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

class Scanner {
  at = 0;
  constructor(readonly text: string) {}

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isMatch = pattern.test(this.text);
    if (isMatch) this.at = pattern.lastIndex;
    return isMatch;
  }

  /** Takes one character, after any white space. */
  take(character: string): boolean {
    this.skip(SPACE);
    const isNext = this.text[this.at] === character;
    if (isNext) this.at++;
    return isNext;
  }

  // Each of the following reads one part, and returns what it expected if that part is bad.

  restOfString(): string | undefined {
    do this.skip(CHARACTERS);
    while (this.skip(ESCAPE));
    if (this.text[this.at] !== '"') return 'a closing quote or a valid escape';
    this.at++;
    return undefined;
  }

  key(): string | undefined {
    if (!this.take('"')) return 'a key in double quotes';
    return this.restOfString() ?? (this.take(':') ? undefined : '":"');
  }

  /** It keeps its own stack, so no depth is too great. */
  value(): string | undefined {
    const closers: string[] = [];
    for (;;) {
      const badKey = closers.at(-1) === '}' && this.key();
      if (badKey) return badKey;
      const closer = (this.take('[') && ']') || (this.take('{') && '}');
      if (closer && !this.take(closer)) {
        closers.push(closer);
        continue;
      }
      const bad = closer ? undefined : this.#scalar();
      if (bad) return bad;
      while (closers.length && this.take(closers.at(-1) as string)) closers.pop();
      if (!closers.length) return undefined;
      if (!this.take(',')) return `"," or "${closers.at(-1) as string}"`;
    }
  }

  #scalar(): string | undefined {
    if (this.take('"')) return this.restOfString();
    return this.skip(SCALAR) ? undefined : 'a value';
  }
}

/** The first syntax error, with its line and column. */
export function syntaxProblemIn(text: string): string | undefined {
  const scanner = new Scanner(text);
  const expected = scanner.value();
  const end = scanner.at;
  if (!expected) scanner.skip(SPACE);
  const { at } = scanner;
  if (!expected && at === text.length) return undefined;

  const place = `line ${lineAt(text, at)}, column ${at - text.lastIndexOf('\n', at - 1)}`;
  const isOnNewLine = text.slice(end, at).includes('\n');
  if (!expected && isOnNewLine && scanner.value() === undefined) {
    return `it looks like JSON Lines, since a second value begins at ${place}. Parse each line by itself.`;
  }
  const found = text.codePointAt(at);
  const got = found === undefined ? 'the end of the text' : show(String.fromCodePoint(found));
  return `at ${place}, expected ${expected ?? 'nothing more'}, but found ${got}.`;
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
