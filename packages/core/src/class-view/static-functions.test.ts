import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { expect, test } from 'vitest';

function holding(plugin: unknown) {
  class User {
    static readonly plugin = plugin as (this: unknown) => unknown;
    static method(this: unknown) {
      return this;
    }
    readonly id = 1;
  }
  const users = bindDescriptors(new Container(), family('users').with({ user: User }));
  return { User, descriptor: users.of(User) };
}

// As text, so that no compiler rewrites them.
const compiled = (code: string): unknown => (0, eval)(`'use strict'; (${code})`);

test.each([
  'function () { return this; }',
  'async function () { return this; }',
  '({ hook() { return this; } }).hook',
  'function (self = this) { return self; }',
  'function () { return (() => this)(); }',
  'function () { if (true) { return this; } }',
  'function () { let self; `${(self = this, 1)}`; return self; }',
  'function () { return eval("th" + "is"); }',
])('%s gets an instance that it is called on, and otherwise the class', async (code) => {
  const { User, descriptor } = holding(compiled(code));
  class Admin extends User {}
  const { plugin } = descriptor;
  for (const user of [new User(), new Admin()]) expect(await plugin.call(user)).toBe(user);
  for (const other of [descriptor, { ...descriptor }, undefined, 1, User.prototype])
    expect(await plugin.call(other)).toBe(User);
});

test('a static method gets the class, even where an instance holds it', () => {
  const { User, descriptor } = holding(undefined);
  const user = Object.assign(new User(), { method: Reflect.get(descriptor, 'method') as () => 0 });
  expect(user.method()).toBe(User);
});

test.each([
  'function Card() { return "Open this card"; }',
  'function () { /* this is a comment */ return 1; // and this\n}',
  'function () { return [`this ${1} super`, /this/, {}.this]; }',
  'function () { return function () { return this; }; }',
  'function () { return { get self() { return this; } }; }',
  'function () { return "[native code]"; }',
  'console.log.bind(console)',
  '(function () { return this; }).bind(1)',
])('%s has no use for its receiver, and keeps its identity', (code) => {
  const plugin = compiled(code);
  expect(holding(plugin).descriptor.plugin).toBe(plugin);
});

test.each([
  '({ handle(error, request, response, next) { return this; } }).handle',
  '({ async load(id) { return this; } }).load',
  '({ *each(from, to) { yield this; } }).each',
  'function plain(one) { return this; }',
])('%s looks the same on the descriptor', (code) => {
  const original = Object.assign(compiled(code) as () => unknown, { route: '/' });
  const { plugin } = holding(original).descriptor;
  Object.assign(original, { later: 1 });
  Object.assign(plugin, { written: 2 });
  const looksOf = (method: () => unknown) => [
    Reflect.ownKeys(method),
    Object.entries(method),
    Object.getPrototypeOf(method) === Object.getPrototypeOf(original),
    String(method),
    method.bind(null).length,
    method.bind(null).name,
  ];
  expect([plugin === original, ...looksOf(plugin)]).toEqual([false, ...looksOf(original)]);
});
