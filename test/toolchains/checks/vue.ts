import { ref } from 'vue';

assert.equal(JSON.parse(text.value).side, 1);
grow();
assert.deepEqual(JSON.parse(text.value), square);
// @ts-expect-error: this is why the recipe is needed
codec.encode(ref(chosen.value).value);
console.log('ok');
