export {
  brand,
  fromAnotherCopy,
  REPLACE_SET,
  SECOND_COPY,
  TWO_COPIES,
  whichCopy,
} from './copies.js';
export { CompanionError, type ErrorCode } from './error.js';
export {
  clip,
  invalid,
  labelOf,
  notAClass,
  reasonOf,
  show,
  showSome,
  summarise,
} from './wording.js';
