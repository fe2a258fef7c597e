import { Container } from 'inversify';
import {
  assertComplete,
  bindDescriptors,
  family,
  type Type,
  type TypeInfo,
} from 'inversify-companion';
import { expectTypeOf, test } from 'vitest';

abstract class Command {
  readonly sent = false;
}
class Start extends Command {
  static readonly verb = 'POST';
}
class Stop extends Command {
  static readonly verb = 'DELETE';
  constructor(input: { id: number }) {
    super();
    console.log(input);
  }
}
class Halt extends Command {
  static readonly verb = 'DELETE';
  constructor(input?: { id: number }) {
    super();
    console.log(input);
  }
}
const Commands = family('commands');
const commands = bindDescriptors(
  new Container(),
  Commands.with({ start: Start, stop: Stop, halt: Halt }),
);

test('of tells classes apart whose instances have one shape', () => {
  expectTypeOf(commands.of(Start)).toHaveProperty('verb').toEqualTypeOf<'POST'>();
  expectTypeOf(commands.of(Stop).create).parameters.toEqualTypeOf<[{ id: number }]>();
  commands.of(Halt).create();
  const either = commands.of(Math.random() ? Start : Stop);
  expectTypeOf(either.type).toEqualTypeOf<typeof Start | typeof Stop>();
});

test("it goes by the class that was listed, whatever its descriptor's type says", () => {
  const start: TypeInfo<Start> & { image: string } = { type: Start, image: '' };
  const set = Commands.with({ start: [Start, start], stop: { type: Stop, grace: 1 } });
  const described = bindDescriptors(new Container(), set);
  expectTypeOf(described.of(Start)).toEqualTypeOf(start);
  expectTypeOf(described.of(Stop).grace).toEqualTypeOf<number>();
});

test('where only the instances are known, it gives all that could be meant', () => {
  type Any = typeof Start | typeof Stop | typeof Halt;
  const vague: Type<Start> = Start;
  expectTypeOf(commands.of(vague).type).toEqualTypeOf<Any>();
  expectTypeOf(commands.of<Start>(Start).type).toEqualTypeOf<Any>();
  const both = <Class extends typeof Start | typeof Stop>(type: Class): [Class, string] => [
    type,
    commands.of(type).verb,
  ];
  expectTypeOf(both(Start)).toEqualTypeOf<[typeof Start, string]>();
  expectTypeOf([Start].map(commands.of)).items.toHaveProperty('verb');
});

test('the base of a complete set may be concrete, and needs no member', () => {
  class Mesh {
    visible = true;
  }
  class Sky extends Mesh {
    blue = 1;
  }
  class Water extends Mesh {
    static depth = 1;
  }
  const meshes = family('meshes').with({ sky: Sky });
  assertComplete(meshes, { Mesh, Sky }, Mesh);
  // @ts-expect-error -- Water is missing, though its instances look like the base's
  assertComplete(meshes, { Mesh, Sky, Water }, Mesh);

  class Bare extends Command {}
  // @ts-expect-error -- Bare is missing, though it adds nothing to an abstract base
  assertComplete(Commands.with({}), { Command, Bare }, Command);
});
