import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type ClassBody, type Node, parse } from 'acorn';
import { expect, test } from 'vitest';
import { passesArgumentsOn } from './constructors.js';

const own = "constructor(name = 'Rex') { super() }";

test.each([
  'class A extends B {}',
  `class A extends B { /* ${own} */ }`,
  `class A extends B { // ${own}\n }`,
  `class A extends B { text = "${own}" }`,
  `class A extends B { text = \`\${{ a: \`}\` }.a} ${own}\` }`,
  `class A extends B { pattern = /[/}'] ${own}/ }`,
  `class A extends B { m(a) { if (a) /[{]/.test(a); return a++ / 2 + (a) / '/'.length } }`,
  `class A extends B { static Inner = class extends B { ${own} } }`,
  `class A extends mix(class extends B { ${own} }) {}`,
  `class A extends class extends B { ${own} } {}`,
  'class A extends B { m(x) { return Math.sqrt(1. / x) + (1_0./x) + (1.5e3 / x) + (1..valueOf() / x) } }',
  'class A extends B { m(of) { return (of / 2) } }',
  'class A extends B { static constructor() {} }',
  'class A extends B { ["constructor"]() {} }',
  'class A extends B { make = function constructor() {} }',
  'class A extends B { constructor() { super(...arguments); this.a = 1 } }',
  'class A extends B { constructor(...args) { super(...args) } }',
  'class A extends B { constructor(...args) { super(...args.map(f)) } }',
  'class A extends B { constructor(...args) { super(...args, 1) } }',
  'class A extends B { constructor(...args) { super(1, ...args.slice(1)) } }',
  'class A extends B { constructor(...args) { super(f(args.shift()), ...args) } }',
  'class A extends B { constructor(...args) { const [db] = args; super(db) } }',
  'class A extends B { constructor(...args) { super(...arguments) } }',
  'class A extends B { constructor(...args) { super(`${args[0]}`) } }',
  'class A extends B { constructor(...[db]) { super(db) } }',
  'class A extends B { constructor(...a) { var s = (...b) => { super(...b) }; s(...a) } }',
  'class A extends B { constructor(...args) { a ? super(1) : super(...args) } }',
  'class A extends B { constructor(...args) { if (a) super(1); else { super(...args) } } }',
  'function A(...args) { return B.apply(this, args) }',
  'class A extends B { constructor() { if (a) { super(arguments[0]) } } }',
  'class A extends B { constructor() { const f = () => { super(...arguments) }; f() } }',
  'function A() { return B !== null && B.apply(this, arguments) || this }',
])('passes its arguments on: %s', (source) => {
  expect(passesArgumentsOn(source)).toBe(true);
});

test.each([
  `class A extends B { ${own} }`,
  "class A extends B { constructor() { super('in-memory') } }",
  "class A extends B { 'constructor' /* ( */ () { super() } }",
  'class A extends B { a = b.static\n constructor() { super() } }',
  'class A extends B { constructor() { super(...[1, 2]) } }',
  'class A extends B { constructor(...tags) { super(1, ...tags) } }',
  'class A extends B { constructor(...tags) { super(1, ...tags, 2) } }',
  'class A extends B{constructor(...t){super(a.t),this.tags=t}}',
  'class A extends B { constructor() { super(); /* arguments */ this.arguments = "arguments" } }',
  'class A extends B { constructor() { super({ m() { return arguments } }) } }',
  'function A() { this.f = function () { return g.apply(this, arguments) }; B.call(this, 1) }',
  'function A() { var a = arguments.length > 0 && arguments[0] !== undefined ? arguments[0] : 1 }',
  'function(){var a=arguments.length>0&&void 0!==arguments[0]?arguments[0]:1}',
])('keeps its arguments: %s', (source) => {
  expect(passesArgumentsOn(source)).toBe(false);
});

test.each([
  'function () { [native code] }',
  'function A(a0) { [bytecode] }',
  'class A { m() { ) }',
  "class A { a = 'open }",
  '',
])('cannot tell: %s', (source) => {
  expect(passesArgumentsOn(source)).toBeUndefined();
});

function* nodesIn(value: unknown): Generator<Node> {
  if (typeof value !== 'object' || !value) return;
  if ('type' in value) yield value as Node;
  for (const child of Object.values(value)) yield* nodesIn(child);
}

test("agrees with a real parser on every class in Prettier's source", () => {
  const path = createRequire(import.meta.url)
    .resolve('prettier')
    .replace(/cjs$/, 'mjs');
  const source = readFileSync(path, 'utf8');
  const classes = [...nodesIn(parse(source, { ecmaVersion: 'latest', sourceType: 'module' }))]
    .filter(({ type }) => type === 'ClassDeclaration' || type === 'ClassExpression')
    .map((node) => node as Node & { body: ClassBody });
  const expected = classes.map(({ body }) => {
    const found = body.body.find((member) => 'kind' in member && member.kind === 'constructor');
    if (found?.type !== 'MethodDefinition') return true;
    const [first] = found.value.params;
    if (first) return first.type === 'RestElement';
    return /\barguments\b/.test(source.slice(found.start, found.end));
  });
  expect(new Set(expected)).toEqual(new Set([true, false]));
  expect(classes.map(({ start, end }) => passesArgumentsOn(source.slice(start, end)))).toEqual(
    expected,
  );
});
