import { bindDescriptors, family } from 'inversify-companion';
import { expect, test } from 'vitest';
import { alteredContainer, bundleOf } from '../bundle.fixture.js';

test('renaming Provider, which only Inversify 7 has, gives UNSUPPORTED_INVERSIFY', async () => {
  const container = await alteredContainer(
    bundleOf('./test/toolchains/inversify7.js'),
    'Provider',
    'Provider2',
  );
  expect(() => bindDescriptors(container, family('values').with({}))).toThrow(
    'its kinds of binding',
  );
});
