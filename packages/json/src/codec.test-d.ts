import type { StandardSchemaV1 } from '@standard-schema/spec';
import { bindDescriptors, family } from 'inversify-companion';
import {
  type DecodeResult,
  type FamilyCodec,
  jsonCodec,
  type JsonDescriptor,
  type ShapeCodec,
} from 'inversify-companion/json';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  Circle,
  circles,
  codec,
  container,
  Label,
  Round,
  type Shape,
  shapes,
  Shapes,
} from './shapes.fixture.js';

test('decoding is typed by the expected class, or else by the family', () => {
  expectTypeOf(codec.decode({})).toEqualTypeOf<Shape>();
  expectTypeOf(codec.decode({}, Label)).toEqualTypeOf<Label>();
  expectTypeOf(codec.list.parse('', Round)).toEqualTypeOf<Round[]>();
  expectTypeOf(codec.safeDecode({}, Label)).toEqualTypeOf<DecodeResult<Label>>();
  expectTypeOf(jsonCodec(container.get(Shapes.registry)).decode({})).toEqualTypeOf<Shape>();
  expectTypeOf(
    jsonCodec(bindDescriptors(container, family('any').with({ circle: [Circle, circles] }))).decode(
      {},
    ),
  ).toEqualTypeOf<Circle>();
  // @ts-expect-error -- Date is no Shape
  codec.decode({}, Date);
  // @ts-expect-error -- nor is a date
  codec.encode(new Date());
});

test('encoding is typed by the layout', () => {
  expectTypeOf(codec.encode(new Circle(1))).toEqualTypeOf<Record<string, unknown>>();
  const pairs = jsonCodec(shapes, {
    tag: { read: (json) => ({ name: json, content: json }), write: (name) => [name] },
  });
  expectTypeOf(pairs.encode(new Circle(1))).toEqualTypeOf<string[]>();
});

test('the codec is a Standard Schema of its family', () => {
  expectTypeOf<StandardSchemaV1.InferOutput<typeof codec>>().toEqualTypeOf<Shape>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof codec.list>>().toEqualTypeOf<Shape[]>();
});

test('only JSON descriptors make a codec', () => {
  // @ts-expect-error -- this descriptor has no schema
  jsonCodec(bindDescriptors(container, family('any').with({ date: [Date, { type: Date }] })));
  const loose = bindDescriptors(
    container,
    Shapes.with({ circle: [Circle, { ...circles, schema: z.object({ size: z.string() }) }] }),
  );
  // @ts-expect-error -- the schema gives no radius
  jsonCodec(loose);
  const wrong: JsonDescriptor<Circle, { radius: number }> = {
    ...circles,
    // @ts-expect-error -- the schema does not give what decode takes
    schema: z.object({ radius: z.string() }),
  };
  // @ts-expect-error -- the fallback's class is outside the family
  jsonCodec(shapes, { fallback: { type: Date, decode: () => new Date(), encode: () => wrong } });
});

test('typed changes the types of the JSON, and no other', () => {
  type Read = { type: 'circle'; radius?: number };
  type Written = { type: 'circle'; radius: number };
  type InputOf<S extends StandardSchemaV1> = StandardSchemaV1.InferInput<S>;
  type OutputOf<S extends StandardSchemaV1> = StandardSchemaV1.InferOutput<S>;
  const typed = codec.typed<Read, Written>();
  expectTypeOf(typed.encode(new Circle(1))).toEqualTypeOf<Written>();
  expectTypeOf<[InputOf<typeof typed.input>, OutputOf<typeof typed.output>]>().toEqualTypeOf<
    [Read, Written]
  >();
  expectTypeOf<[OutputOf<typeof typed.input>, InputOf<typeof typed.output>]>().toEqualTypeOf<
    [Shape, Shape]
  >();
  expectTypeOf(typed.decode(42)).toEqualTypeOf<Shape>();
  expectTypeOf(codec.typed<Read>().encode(new Circle(1))).toEqualTypeOf<Read>();

  for (const list of [typed.list, codec.list.typed<Read, Written>()]) {
    expectTypeOf(list.encode([])).toEqualTypeOf<Written[]>();
    expectTypeOf<InputOf<typeof list.input>>().toEqualTypeOf<Read[]>();
    expectTypeOf(list).not.toHaveProperty('list');
  }
  const page = typed.of({ circle: Circle }).typed<{ circle: Read }, { circle: Written }>();
  expectTypeOf(page.encode({ circle: new Circle(1) })).toEqualTypeOf<{ circle: Written }>();
  expectTypeOf<InputOf<typeof page.input>>().toEqualTypeOf<{ circle: Read }>();

  expectTypeOf(typed).toExtend<FamilyCodec<Shape>>();
  expectTypeOf(page).toExtend<ShapeCodec<{ circle: Circle }>>();
  expectTypeOf<InputOf<typeof codec.input>>().toBeUnknown();
  expectTypeOf<InputOf<typeof codec.list.input>>().toBeUnknown();
  expectTypeOf(typed.of(Circle).encode(new Circle(1))).toBeUnknown();
});
