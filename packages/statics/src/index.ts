export { setContainer, withContainer } from './ambient.js';
export { descriptorOf, serviceOf } from './lookups.js';
