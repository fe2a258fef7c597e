// A realistic payload: an order with a customer, addresses, dates, optional fields, defaults, and ten
// lines that are members and hold value objects. Each library builds classes, and checks the same things.
import { deepStrictEqual } from 'node:assert';
import { Container } from 'inversify';
import { bindDescriptors, family } from 'inversify-companion';
import {
  dataClass,
  isoDate,
  jsonCodec,
  jsonDescriptor,
  listOf,
  orAbsent,
  orDefault,
} from 'inversify-companion/json';
import { z } from 'zod';
import { sink, timed } from './measure.js';

const COUNT = 200;
const money = (cents) => ({ cents, currency: 'EUR' });
const address = (n) => ({
  street: `${n} Canal Street`,
  city: 'Delft',
  postcode: '2611 AB',
  country: 'NL',
});
const line = (n) =>
  n % 4 === 3
    ? { type: 'service', name: 'Gift wrapping', hours: 0.5, rate: money(1200) }
    : {
        type: 'product',
        sku: `SKU-${n}`,
        title: `Item ${n}`,
        quantity: 1 + (n % 3),
        price: money(499 + n),
        ...(n % 2 && { discount: money(50) }),
      };
const order = (n) => ({
  type: 'order',
  id: `order-${n}`,
  placedAt: new Date(1.9e12 + n * 6e4).toISOString(),
  ...(n % 2 && { paidAt: new Date(1.9e12 + n * 7e4).toISOString() }),
  status: 'open',
  customer: { id: n, name: 'Ann Jansen', email: `ann${n}@example.com`, isMember: true },
  shipping: address(n),
  ...(n % 3 === 0 && { billing: address(n + 1) }),
  lines: Array.from({ length: 10 }, (_, at) => line(n + at)),
  tags: ['web'],
});
/** What is written has every default. What is read leaves some out. */
const written = Array.from({ length: COUNT }, (_, n) => order(n));
const DEFAULTS = { status: 'open', country: 'NL', quantity: 1 };
const text = JSON.stringify(written, (key, value) => (DEFAULTS[key] === value ? undefined : value));

function plainFields() {
  return {
    money: { cents: z.int(), currency: z.enum(['EUR', 'USD']) },
    address: {
      street: z.string().min(1),
      city: z.string(),
      postcode: z.string(),
      country: z.string().default('NL'),
    },
    customer: {
      id: z.int(),
      name: z.string(),
      email: z.string(),
      phone: z.string().optional(),
      isMember: z.boolean(),
    },
    product: { sku: z.string(), title: z.string(), quantity: z.int().default(1) },
    service: { name: z.string(), hours: z.number() },
    order: {
      id: z.string(),
      status: z.enum(['open', 'sent']).default('open'),
      note: z.string().optional(),
    },
  };
}

function companion() {
  const plain = plainFields();
  const [money, address, customer] = [plain.money, plain.address, plain.customer].map((fields) =>
    jsonDescriptor(class extends dataClass(fields) {}),
  );
  class Line extends dataClass({}) {}
  class Product extends dataClass(Line, {
    ...plain.product,
    price: money,
    discount: orAbsent(money),
  }) {}
  class Service extends dataClass(Line, { ...plain.service, rate: money }) {}
  class Order extends dataClass({
    ...plain.order,
    placedAt: isoDate,
    paidAt: orAbsent(isoDate),
    customer,
    shipping: address,
    billing: orAbsent(address),
    lines: listOf(Line),
    tags: orDefault(listOf(z.string()), () => []),
  }) {}
  const set = family('shop').with({ order: Order, product: Product, service: Service });
  return jsonCodec(bindDescriptors(new Container(), set));
}

/** `build` turns each object schema into one for a class. */
function zodSchema(build) {
  const plain = plainFields();
  const [money, address, customer] = [plain.money, plain.address, plain.customer].map((fields) =>
    build(fields),
  );
  const date = z.codec(z.iso.datetime({ offset: true }), z.date(), {
    decode: (iso) => new Date(iso),
    encode: (at) => at.toISOString(),
  });
  const line = z.discriminatedUnion('type', [
    build({
      type: z.literal('product'),
      ...plain.product,
      price: money,
      discount: money.optional(),
    }),
    build({ type: z.literal('service'), ...plain.service, rate: money }),
  ]);
  const schema = build({
    type: z.literal('order'),
    ...plain.order,
    placedAt: date,
    paidAt: date.optional(),
    customer,
    shipping: address,
    billing: address.optional(),
    lines: z.array(line),
    tags: z.array(z.string()).default(() => []),
  });
  return { decode: (json) => schema.parse(json), encode: (value) => schema.encode(value) };
}

const zodObjects = () => zodSchema(z.object);
const zodClasses = () =>
  zodSchema((fields) => {
    class Instance {}
    return z.codec(z.object(fields), z.instanceof(Instance), {
      decode: (data) => Object.assign(new Instance(), data),
      encode: (value) => ({ ...value }),
    });
  });
function zodWithoutEval() {
  z.config({ jitless: true });
  return zodClasses();
}

async function effect() {
  const { Effect, Schema: S } = await import('effect');
  const classOf = (name, fields) => class extends S.Class(name)(fields) {};
  const or = (schema, make) => schema.pipe(S.withDecodingDefaultKey(Effect.sync(make)));
  const Money = classOf('Money', { cents: S.Int, currency: S.Literals(['EUR', 'USD']) });
  const Address = classOf('Address', {
    street: S.NonEmptyString,
    city: S.String,
    postcode: S.String,
    country: or(S.String, () => 'NL'),
  });
  const Customer = classOf('Customer', {
    id: S.Int,
    name: S.String,
    email: S.String,
    phone: S.optionalKey(S.String),
    isMember: S.Boolean,
  });
  const Product = classOf('Product', {
    type: S.tag('product'),
    sku: S.String,
    title: S.String,
    quantity: or(S.Int, () => 1),
    price: Money,
    discount: S.optionalKey(Money),
  });
  const Service = classOf('Service', {
    type: S.tag('service'),
    name: S.String,
    hours: S.Finite,
    rate: Money,
  });
  const Order = classOf('Order', {
    type: S.tag('order'),
    id: S.String,
    status: or(S.Literals(['open', 'sent']), () => 'open'),
    note: S.optionalKey(S.String),
    placedAt: S.DateFromString,
    paidAt: S.optionalKey(S.DateFromString),
    customer: Customer,
    shipping: Address,
    billing: S.optionalKey(Address),
    lines: S.Array(S.Union([Product, Service])),
    tags: or(S.Array(S.String), () => []),
  });
  return { decode: S.decodeUnknownSync(Order), encode: S.encodeSync(Order) };
}

async function measured(make, way) {
  const { decode, encode } = await make();
  const input = JSON.parse(text);
  const values = input.map((json) => decode(json));
  deepStrictEqual(JSON.parse(JSON.stringify(values.map((value) => encode(value)))), written);
  const [run, all] = way === 'decode' ? [decode, input] : [encode, values];
  return timed(COUNT, () => {
    for (const each of all) sink.value = run(each);
  });
}

export default Object.fromEntries(
  Object.entries({ companion, zodClasses, zodWithoutEval, zodObjects, effect }).flatMap(
    ([name, make]) =>
      ['decode', 'encode'].map((way) => [`${name}.${way}`, () => measured(make, way)]),
  ),
);
