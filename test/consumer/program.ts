// The one program that every toolchain runs. Only the way the dog and the parrot are written differs.
import { Container } from 'inversify';
import {
  bindDescriptors,
  bindGeneric,
  CompanionError,
  type DescriptorSet,
  type Provided,
  type Registry,
  start,
  stop,
  type Type,
  unbindDescriptors,
  verify,
} from 'inversify-companion';
import { resized } from './notes.ts';
import { checkRequests } from './requests.ts';
import {
  type Animal,
  type AnimalContract,
  type AnimalDescriptor,
  Animals,
  breederOf,
  Cat,
  cats,
  codec,
  Dog,
  Fish,
  fish,
  Kennel,
  parrots,
} from './zoo.ts';

function codeOf(action: () => unknown): unknown {
  try {
    return action();
  } catch (error) {
    return error instanceof CompanionError ? error.code : error;
  }
}

export async function run(
  dogs: Provided<AnimalDescriptor<Dog>> | (new (kennel: Kennel) => AnimalDescriptor<Dog>),
  birds: DescriptorSet<AnimalContract> = parrots,
): Promise<void> {
  const container = new Container();
  container.bind(Kennel).toSelf().inSingletonScope();
  bindGeneric(container, breederOf);
  const exact = bindDescriptors(container, Animals.with({ dog: [Dog, dogs] }).and(cats));
  const open: Registry<AnimalContract> = exact;
  const adopt = <A extends Animal>(type: Type<A>): A => open.of(type).create('Rex');

  const child = new Container({ parent: container });
  child.bind(Kennel).toConstantValue({ tag: -1 });
  const seen: unknown[] = [child.get(Animals.registry).of(Dog).create('Rex').tag, adopt(Cat).lives];
  // @ts-expect-error -- Fish is not in the set
  seen.push(codeOf(() => exact.of(Fish)));

  bindDescriptors(container, fish);
  seen.push(codeOf(() => open.of(Fish)));
  await start(container);
  await verify(container);
  seen.push(
    open.entries().map(({ descriptor }) => descriptor.noise),
    container.get(breederOf(Fish)).breed('Nemo').fins,
  );
  await unbindDescriptors(container, fish);
  seen.push(
    open.has(Fish),
    exact.match(adopt(Dog), { dog: (dog) => dog.tag, cat: (cat) => cat.lives }),
  );
  bindDescriptors(container, birds);
  for (const name of ['Polly', 'Peter']) {
    const bird = open.named('parrot').create(name);
    if (bird.name !== name || Reflect.get(bird, 'kennel') !== container.get(Kennel))
      throw new Error('injected() lost an argument or a service.');
  }
  await stop(container);
  await checkRequests();

  const text = codec.stringify(new Dog('Zoë'));
  const utf16 = new Uint16Array(Array.from(text, (letter) => letter.charCodeAt(0)));
  seen.push(
    text,
    codec.parse(utf16) instanceof Dog,
    codeOf(() => codec.parse(text, Cat)),
    resized(),
  );
  console.log(JSON.stringify(seen));
}
