import assert from 'node:assert';
import * as s3 from '@aws-sdk/client-s3';
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';

type Identical<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
function same<A, B>(got: A, wanted: B, identical: Identical<A, B>): void {
  assert.strictEqual(got, wanted, String(identical));
}

const commands = bindDescriptors(new Container(), family('commands').with({/* members */}));
/* look-ups */

const { create } = commands.of(s3.DeleteObjectCommand);
assert.strictEqual(create({ Bucket: 'b', Key: 'k' }).input.Key, 'k');
// @ts-expect-error: it needs a key
create({ Bucket: 'b' });
console.log('ok');
