export { brand, fromAnotherCopy, TWO_COPIES } from './copies.js';
export { CompanionError, type ErrorCode } from './error.js';
export { clip, invalid, notAClass, reasonOf, show, showSome, summarise } from './wording.js';
