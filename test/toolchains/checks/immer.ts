assert.deepEqual(
  [before.card, after.card],
  [new Card({ title: 'Draft' }), new Card({ title: 'Final' })],
);
assert.deepEqual(codec.of(jsonDescriptor(Card)).encode(after.card), { title: 'Final' });

const unmarked = { price: new Money({ cents: 1 }) };
produce(unmarked, ({ price }) => {
  price.cents = 2;
});
assert.equal(unmarked.price.cents, 2);
console.log('ok');
