import { createSlice } from '@reduxjs/toolkit';
import { hashKey } from '@tanstack/query-core';
import { descriptorOf, withContainer } from 'inversify-companion/statics';

const { reducer, actions } = createSlice({
  name: 'drawing',
  initialState: { chosen: new Square({ side: 1, angle: null, price: null }) },
  reducers: {
    grow(state) {
      // @ts-expect-error: a draft is not a Square to the compiler
      codec.encode(state.chosen);
      state.chosen = copyWith(state.chosen as Square, { side: 2 });
    },
  },
});
assert.deepEqual(codec.encode(reducer(undefined, actions.grow()).chosen), square);

class Draft extends dataClass({ id: z.int() }) {}
class Invoice extends dataClass({ id: z.int() }) {}
const Papers = family('papers');
const papers = jsonCodec(
  bindDescriptors(new Container(), Papers.with({ draft: Draft, invoice: Invoice })),
);
const [draft, invoice] = [new Draft({ id: 1 }), new Invoice({ id: 1 })];
assert.equal(hashKey([draft]), hashKey([invoice]));
assert.notEqual(hashKey([papers.encode(draft)]), hashKey([papers.encode(invoice)]));

const tenant = new Container();
const registry = bindDescriptors(tenant, Papers.with({ draft: Draft }));
const later = (ask: () => unknown) => withContainer(tenant, () => Promise.resolve().then(ask));
assert.equal(await later(() => descriptorOf(Papers, Draft).type), Draft);
// It has no declarations, and must load last, since it replaces Promise.
await import('zone.js/node' as string);
// zone.js runs all waiting callbacks in the context of whoever scheduled the first.
void Promise.resolve().then(() => undefined);
await assert.rejects(
  later(() => descriptorOf(Papers, Draft)),
  { code: 'NO_CONTAINER' },
);
assert.equal(await later(() => registry.of(Draft).type), Draft);
console.log('ok');
