// What is done with the answer of `of(Class)`, for a class alone and for a ready descriptor.
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import { sink, timed } from './measure.js';

const classes = Array.from(
  { length: 64 },
  (_, index) =>
    class Owl {
      static noise = `hoot${index}`;
      static legs = 2;
      static shout(times) {
        return this.legs * times;
      }
      constructor(name) {
        this.name = name;
      }
    },
);

const forms = {
  alone: (type) => type,
  ready: (type) => ({
    type,
    noise: type.noise,
    legs: 2,
    shout(times) {
      return this.legs * times;
    },
    create: (name) => new type(name),
  }),
  // The least that any Proxy costs.
  proxy: (type) => new Proxy(forms.ready(type), {}),
};

/** Each use is the whole expression, and the answer that it must give. */
const uses = {
  read: (owls) => [(type) => owls.of(type).noise, (type) => type.noise],
  call: (owls) => [(type) => owls.of(type).shout(3), () => 6],
  create: (owls) => [(type) => owls.of(type).create('Olive').name, () => 'Olive'],
  find: (owls) => [({ noise }) => owls.find((each) => each.noise === noise).type, (type) => type],
};

function using(form, use) {
  const members = Object.fromEntries(classes.map((type) => [type.noise, form(type)]));
  const [ask, answer] = use(bindDescriptors(new Container(), family('owls').with(members)));
  if (!classes.every((type) => ask(type) === answer(type))) throw new Error('Wrong answers.');
  return timed(640, () => {
    for (let index = 0; index < 640; index++) sink.value = ask(classes[index & 63]);
  });
}

export default Object.fromEntries(
  Object.entries(forms).flatMap(([formName, form]) =>
    Object.entries(uses).map(([name, use]) => [`${formName}.${name}`, () => using(form, use)]),
  ),
);
