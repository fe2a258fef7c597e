// The two entries that browsers do not get.
import { Container } from 'inversify';
import { bindDescriptors } from 'inversify-companion';
import { descriptorOf, withContainer } from 'inversify-companion/statics';
import { fake, withFakes } from 'inversify-companion/testing';
import { Animals, Cat, cats } from './zoo.ts';

const container = new Container();
bindDescriptors(container, cats);
export const fakes = [fake(Animals, Cat, { noise: 'Purr' })];

const noise = () =>
  withContainer(container, () => Promise.resolve().then(() => descriptorOf(Animals, Cat).noise));
console.log(await withFakes(container, fakes, noise), await noise());
