import {
  anyOf,
  isoDate,
  mapOf,
  orAbsent,
  orDefault,
  recordOf,
  setOf,
} from 'inversify-companion/json';
import { standardFunction } from 'openai/helpers/standard-schema';

const common =
  'type properties required additionalProperties items enum const anyOf $ref $defs definitions title description format pattern minItems';
const providers = {
  OpenAI: {
    convert: (parameters: any) =>
      standardFunction({ name: 'draw', parameters }).function.parameters,
    keywords: `${common} $schema maxItems minimum maximum exclusiveMinimum exclusiveMaximum multipleOf`,
  },
  Anthropic: {
    convert: (input: any) => betaStandardSchemaOutputFormat(input).schema,
    keywords: `${common} allOf default`,
  },
};
type Provider = keyof typeof providers;

/** Throws unless a schema keeps to what the provider documents, and still says what each value is. */
function requireStrict(provider: Provider, schema: any, root = schema, open: string[] = []): void {
  const allowed = providers[provider].keywords.split(' ');
  assert.deepEqual(
    Object.keys(schema).filter((keyword) => !allowed.includes(keyword)),
    [],
  );
  const { type, $ref, properties = {}, items, anyOf = [], allOf = [] } = schema;
  assert.ok(
    ['type', '$ref', 'anyOf', 'allOf', 'enum', 'const'].some((keyword) => keyword in schema),
  );
  if (provider === 'Anthropic' && anyOf.length) assert.ok(!type && !schema.properties);
  if (open.includes($ref)) return assert.equal(provider, 'OpenAI');
  if ($ref) {
    const [, home, name] = $ref.split('/');
    return requireStrict(provider, root[home][name], root, [...open, $ref]);
  }
  if ([type].flat().includes('array')) assert.ok(items);
  if ([type].flat().includes('object')) {
    assert.equal(schema.additionalProperties, false);
    assert.notDeepEqual(properties, {});
    if (provider === 'OpenAI') assert.deepEqual(schema.required, Object.keys(properties));
  }
  for (const part of [...Object.values(properties), ...anyOf, ...allOf, ...(items ? [items] : [])])
    requireStrict(provider, part, root, open);
}

function fits(input: unknown): string {
  const names: Provider[] = ['OpenAI', 'Anthropic'];
  const fitting = names.filter((provider) => {
    try {
      requireStrict(provider, providers[provider].convert(input));
      return true;
    } catch {
      return false;
    }
  });
  return fitting.join();
}

requireStrict('Anthropic', strictTool.input_schema);

class Dot extends dataClass(Figure, { size: z.int().min(1) }) {}
const flat = bindDescriptors(
  new Container(),
  family<Contract<Figure>>('flat').with({ square: Square, dot: Dot }),
);
const fallback = { type: Group, decode: () => assert.fail(), encode: () => ({}) };
const { of } = jsonCodec(flat);
const n = z.number();
assert.deepEqual(
  {
    plain: fits(
      of({ figures: listOf(Figure), at: isoDate, tags: setOf(z.string()), n: orNull(n) }).input,
    ),
    pairs: fits(of({ all: listOf({ key: z.string(), value: n }) }).input),
    recordOf: fits(of({ all: recordOf(n) }).input),
    mapOf: fits(of({ all: mapOf(n, n) }).input),
    fallback: fits(jsonCodec(flat, { fallback }).of({ figure: Figure }).input),
    anyOf: fits(of({ either: anyOf(Square, { n }) }).input),
    unknown: fits(of({ any: z.unknown() }).input),
    orAbsent: fits(of({ n: orAbsent(n) }).input),
    orDefault: fits(of({ n: orDefault(n, () => 1) }).input),
    recursive: fits(codec.of({ figure: Figure }).input),
  },
  {
    plain: 'OpenAI,Anthropic',
    pairs: 'OpenAI,Anthropic',
    recordOf: '',
    mapOf: '',
    fallback: 'Anthropic',
    anyOf: 'Anthropic',
    unknown: '',
    orAbsent: 'Anthropic',
    orDefault: 'Anthropic',
    recursive: 'OpenAI',
  },
);
console.log('ok');
