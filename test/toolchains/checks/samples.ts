import assert from 'node:assert/strict';

const square = { type: 'square', price: null, side: 2, angle: null };
const sent = { type: 'group', price: null, items: [square] };
const answer = { ...sent, price: { cents: 100 } };
const wrong = { ...sent, items: [{ ...square, side: '2' }] };
