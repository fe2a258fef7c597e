// A per-class limit that is needed before any instance, from an instance, and in the constructor.
import { Container } from 'inversify';
import {
  bindDescriptors,
  type Contract,
  type DescriptorOf,
  family,
  type Type,
} from 'inversify-companion';

interface SpellContract extends Contract<Spell> {
  readonly maxPower: number;
  create(power: number): this['T'];
}

abstract class Spell {
  constructor(
    readonly kind: DescriptorOf<SpellContract>,
    readonly power: number,
  ) {
    if (power > kind.maxPower) {
      throw new RangeError(`${kind.type.name} goes up to ${kind.maxPower}, not ${power}`);
    }
  }
  abstract cast(): string;
}
class Attack extends Spell {
  cast(): string {
    return `deals ${this.power} damage`;
  }
}
class Heal extends Spell {
  cast(): string {
    return `restores ${this.power} health`;
  }
}

/** Each descriptor hands itself to what it creates. */
class SpellKind<S extends Spell> {
  constructor(
    readonly type: new (kind: DescriptorOf<SpellContract>, power: number) => S,
    readonly maxPower: number,
  ) {}
  create(power: number): S {
    return new this.type(this, power);
  }
}

const Spells = family<SpellContract>('spells');

const container = new Container();
bindDescriptors(
  container,
  Spells.with({
    attack: [Attack, new SpellKind(Attack, 50)],
    heal: [Heal, new SpellKind(Heal, 30)],
  }),
);
const spells = container.get(Spells.registry);

function everyLevel<S extends Spell>(type: Type<S>): S[] {
  const descriptor = spells.of(type);
  return Array.from({ length: descriptor.maxPower }, (_, index) => descriptor.create(index + 1));
}

for (const { name, type } of spells.entries()) {
  const levels = everyLevel(type).map((spell) => spell.cast());
  console.log(
    `${name}: ${levels.length} spells, from "${levels.at(0) ?? ''}" to "${levels.at(-1) ?? ''}"`,
  );
}

const spell: Spell = spells.of(Heal).create(10);
console.log(`This spell's class goes up to ${spells.ofInstance(spell).maxPower}`);

try {
  spells.of(Heal).create(40);
} catch (error) {
  console.log(String(error));
}
