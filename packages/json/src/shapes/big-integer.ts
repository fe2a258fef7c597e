import { show } from '@inversify-companion/errors';
import type { JsonDescriptor } from '../base/descriptor.js';
import type { Shape } from '../format/shape.js';
import { descriptorOver } from './descriptors.js';

const DIGITS = /^-?(?:0|[1-9]\d*)$/;

const integerShape: Shape = {
  read(json, holder, at) {
    if (typeof json === 'bigint' || (typeof json === 'string' && DIGITS.test(json)))
      return BigInt(json);
    if (typeof json !== 'number' || !Number.isInteger(json)) {
      return holder.refuse(
        at,
        `Expected an integer, or its digits in a string, not ${show(json)}.`,
      );
    }
    if (Number.isSafeInteger(json) || holder.report.isExact?.(json, () => holder.pathTo(at)))
      return BigInt(json);
    return holder.refuse(
      at,
      `${show(json)} is beyond 2⁵³, so it may have been rounded. Store its digits in a string, or ` +
        'read the text with parse() and the option "exactIntegers".',
    );
  },
  write(value, { manner: { top } }) {
    if (!top.exactIntegers) return String(value);
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  },
  describe({ document }) {
    const text = { type: 'string', pattern: DIGITS.source };
    const isExact = document.format.exactIntegers;
    if (isExact) document.vary('exact');
    if (document.side === 'output') {
      document.vary('output');
      return isExact ? { type: 'integer' } : text;
    }
    const safe = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };
    return { anyOf: [{ type: 'integer', ...(!isExact && safe) }, text] };
  },
};

/**
 * A `bigint`. It is written as a string of digits, or as a JSON number if the codec has
 * `exactIntegers`. It reads both, but never a number that may have been rounded.
 */
export const bigInteger: JsonDescriptor<bigint, bigint> = /* @__PURE__ */ descriptorOver(
  BigInt,
  integerShape,
  (value: bigint) => value,
);
