export { testContract } from './contract-suite.js';
export { fake, type Fake, withFakes } from './fakes.js';
