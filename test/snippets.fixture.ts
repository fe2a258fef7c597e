import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './install.fixture.js';

export const read = (file: string): string => readFileSync(join(root, file), 'utf8');

export function blocksIn(markdown: string): string[] {
  return Array.from(markdown.matchAll(/^```ts\n(.*?)^```/gms), ([, code = '']) => code);
}

/** Turns `value; // => expected` and `call(); // throws CODE` into assertions. */
export function withAssertions(code: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  const visit = (node: ts.Node): void => {
    const shown =
      ts.isExpressionStatement(node) && /^ \/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (!shown) {
      node.forEachChild(visit);
      return;
    }
    const [, kind, expected = ''] = shown;
    const actual = node.expression.getText();
    const text =
      kind === '=>'
        ? `$assert.deepStrictEqual<unknown>(${actual}, ${expected});`
        : `$assert.throws(() => ${actual}, { code: '${expected}' });`;
    edits.unshift([node.getStart(), node.end, text]);
  };
  visit(ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.ES2022, true));
  if (edits.length !== (code.match(/\/\/ (=>|throws) /g) ?? []).length) {
    throw new Error(`A result is shown where it cannot be checked:\n${code}`);
  }
  const checked = edits.reduce(
    (text, [start, end, next]) => text.slice(0, start) + next + text.slice(end),
    code,
  );
  return `import $assert from 'node:assert';\n${checked}`;
}

/** The README's first program, which asserts the results that it shows and then prints "ok". */
export const firstScreen = (): string =>
  `${withAssertions(blocksIn(read('README.md'))[0] ?? '')}\nconsole.log('ok');`;
