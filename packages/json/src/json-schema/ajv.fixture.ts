import { Ajv } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import type { codec } from '../fields.fixture.js';

export const targets = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;
export type Described = { '~standard': Pick<(typeof codec)['~standard'], 'jsonSchema'> };

const validators = {
  'draft-2020-12': new Ajv2020({ strictTypes: false, ownProperties: true }),
  'draft-07': new Ajv({ strictTypes: false, ownProperties: true }),
  // Ajv has no support for a discriminator's mapping, and goes by `oneOf` instead.
  'openapi-3.0': new Ajv({ strictSchema: false, strictTypes: false, ownProperties: true }),
};
for (const ajv of Object.values(validators)) formats.default(ajv);

/** Whether a value fits a codec's JSON Schema, which goes through text first, as it would in use. */
export function checkerOf(
  described: Described,
  target: (typeof targets)[number],
  side: 'input' | 'output' = 'input',
) {
  const schema = JSON.parse(
    JSON.stringify(described['~standard'].jsonSchema[side]({ target })),
  ) as object;
  const check = validators[target].compile(schema);
  validators[target].removeSchema(schema);
  return (json: unknown): boolean => check(json);
}
