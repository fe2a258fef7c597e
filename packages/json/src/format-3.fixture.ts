// Data classes with stored keys and two-way schemas, and the codecs that stored them in format-3.fixture.jsonl.
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import {
  dataClass,
  isoDate,
  jsonCodec,
  jsonDescriptor,
  listOf,
  orAbsent,
} from 'inversify-companion/json';
import { z } from 'zod';

const sealed = z.codec(z.string(), z.string(), {
  decode: (text) => (text.startsWith('v1:') ? atob(text.slice(3)) : text),
  encode: (text) => `v1:${btoa(text)}`,
});

class Money extends dataClass({ inCents: z.int() }, { jsonKeys: { inCents: '¢' } }) {}
class Entry extends dataClass(
  { htmlURLPath: z.string(), sha256Sum: z.string().default('none'), at: orAbsent(isoDate) },
  { jsonKeys: 'snake_case', otherKeys: { into: 'rest' } },
) {}
class Folder extends dataClass(
  Entry,
  { children: listOf(Entry), price: jsonDescriptor(Money), isOpen: z.stringbool(), pin: sealed },
  { jsonKeys: { children: '@children' } },
) {}
const entries = bindDescriptors(
  new Container(),
  family('entries').with({ entry: Entry, folder: Folder }),
);

export const codecs = (['type', { field: 't', content: 'c' }, { wrapper: true }] as const).map(
  (tag) => jsonCodec(entries, { tag }),
);

export const value = new Folder({
  htmlURLPath: '/Zoë',
  at: new Date(0),
  children: [new Entry({ htmlURLPath: '/東京', sha256Sum: 'e3b0', rest: { later: [null] } })],
  price: new Money({ inCents: 5 }),
  isOpen: true,
  pin: '1234',
});
