import { CompanionError } from 'inversify-companion';

/**
 * Declares one test for each member and each check, named `member: check`, with any runner's
 * `test` function. A member that is added to the set is tested without anyone remembering to.
 * Descriptors are built inside the tests, so `start` may run in a set-up hook.
 *
 * @example
 * ```ts
 * import assert from 'node:assert';
 * import { test } from 'node:test';
 *
 * const set = family('values').with({ date: [Date, { type: Date, create: () => new Date() }] });
 * testContract(bindDescriptors(new Container(), set), test, {
 *   'creates its own type': ({ type, create }) => assert(create() instanceof type),
 * });
 * ```
 */
export function testContract<Descriptor>(
  registry: {
    readonly family: { readonly label: string };
    entries(): readonly { readonly name: string }[];
    tryNamed(name: unknown): Descriptor | undefined;
  },
  test: (title: string, body: () => Promise<void>) => unknown,
  checks: Readonly<Record<string, (descriptor: Descriptor, name: string) => unknown>>,
): void {
  const entries = registry.entries() as readonly { name: string; descriptor: Descriptor }[];
  const suite = Object.entries(checks);
  if (!entries.length || !suite.length) {
    throw new CompanionError(
      'INVALID_ARGUMENT',
      `testContract() would test nothing: family "${registry.family.label}" has ${entries.length} ` +
        `members and there are ${suite.length} checks. Bind the set before declaring the tests.`,
      { family: registry.family.label },
    );
  }
  for (const entry of entries) {
    for (const [title, check] of suite) {
      test(`${entry.name}: ${title}`, async () => {
        await check(entry.descriptor, entry.name);
      });
    }
  }
}
