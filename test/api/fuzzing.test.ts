import fc from 'fast-check';
import { anOrder, paymentFor, WAIT } from '../support/api.ts';
import { replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();

/** `SEED=7 EFFORT=10` looks elsewhere, and ten times as long. */
const seeded = (runs: number) => ({
  seed: Number(process.env.SEED ?? 19),
  numRuns: runs * Number(process.env.EFFORT ?? 1),
});

// prettier-ignore
const words = [
  '', ' ', '\0', '\ud800', '📦', '__proto__', 'constructor', 'toString', 'length', '%{count}', '$&', 'a.b[0]', '-1', "'",
  '\\', '0', 'US', 'paid', '0000-01-01T00:00:00Z', '0000-01-01', '9'.repeat(30), '4294967296', 'x'.repeat(3000),
];
const word = fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...words) }, fc.string({ unit: 'binary', maxLength: 8 }));
const number = fc.constantFrom(0, -1, 0.5, 2 ** 31, 2 ** 53 - 1, 2 ** 53, -(2 ** 53) + 1, 1e308);
const value = fc.oneof(word, number, fc.jsonValue({ maxDepth: 2 }), fc.dictionary(word, word, { maxKeys: 2 }));
const change = fc.record({ place: fc.nat(), key: fc.option(word, { freq: 2 }), value });
const damage = fc.array(change, { minLength: 1, maxLength: 2 });

const placesIn = (parent) =>
  Object.entries(parent).flatMap(([key, child]) => [
    [parent, key],
    ...(Object(child) === child ? placesIn(child) : []),
  ]);

/** Replaces some of a good body's values, or adds fields beside them. */
function damaged(body: object, changes) {
  const copy = JSON.parse(JSON.stringify(body));
  const places = placesIn(copy);
  for (const { place, key, value } of changes) {
    const [parent, own] = places[place % places.length];
    Object.defineProperty(parent, Array.isArray(parent) ? own : (key ?? own), {
      value,
      enumerable: true,
      configurable: true,
    });
  }
  return copy;
}

const moving = (data: object, event = 'advance_order') => [
  'POST /v1/orders/{id}/transitions',
  { event, data, to: null, occurred_at: '2025-01-01T00:00:00Z' },
];
const { customer, shipping_address } = anOrder();

it.each([
  ['placed', 'POST /v1/orders', anOrder({ tax: 1, adjustment: 1, metadata: { a: [1] }, occurred_at: null })],
  ['placed', ...moving(paymentFor({ total: 3300, currency: 'USD' }))],
  ['paid', ...moving({ picked: [{ line: 0, quantity: 2 }], parcels: [{ weight_grams: 1 }] })],
  ['assembled', ...moving({ tracking_number: 'OWN-1', carrier: 'Bicycle' })],
  ['paid', ...moving({ reason: 'A test' }, 'exception')],
  ['assembled', 'PATCH /v1/orders/{id}', { customer, shipping_address, metadata: { a: 1 }, confirm_address: false }],
])(
  'takes a damaged body whole or writes nothing, for an order that is %s: %s',
  async (state, route, good) => {
    const [method, path] = route.split(' ');
    const { pool } = waybill.services.engine.database;
    const countEvents = async () => (await pool.query('SELECT count(*) FROM waybill.events')).rows;
    let order = await waybill.api.orderIn(state);
    let before = await countEvents();
    let refusals = 0;
    const property = fc.asyncProperty(damage, async (changes) => {
      const { status, body } = await waybill.api.request(
        method,
        path.replace('{id}', order.id),
        damaged(good, changes),
        WAIT,
      );
      expect([200, 201, 409, 422]).toContain(status);
      if (status > 201) return void (refusals++, expect(await countEvents()).toEqual(before));
      expect(JSON.stringify(await replayed(waybill, body))).toBe(JSON.stringify(body));
      expect((await waybill.api.hooks(body)).filter(({ error }) => error)).toEqual([]);
      order = await waybill.api.orderIn(state);
      before = await countEvents();
    });
    await fc.assert(property, seeded(50));
    expect(refusals).toBeGreaterThan(0);
  },
  600_000,
);

it('gives no 500 for odd parameters and bodies on any route that the OpenAPI document lists', async () => {
  const { paths } = (await waybill.api.get('/openapi.json')).body;
  const { id } = await waybill.api.orderIn('assembled');
  const encode = (text: string) => (text.isWellFormed() ? encodeURIComponent(text) : '%ED%A0%80');
  const headers = { authorization: `Bearer ${waybill.api.key}`, 'content-type': 'application/json' };
  for (const [path, methods] of Object.entries(paths)) {
    for (const [method, { parameters, requestBody }] of Object.entries(methods)) {
      const names = parameters.filter((parameter) => parameter.in === 'query').map(({ name }) => name);
      const request = fc.tuple(fc.oneof(fc.constant(id), word), fc.constantFrom('', ...names), word, value);
      const property = fc.asyncProperty(request, async ([id, name, given, body]) => {
        const url = path.replace(/\{\w+\}/g, encode(id)) + (name && `?${name}=${encode(given)}`);
        const options = { method: method.toUpperCase(), headers, body: requestBody && JSON.stringify(body) };
        const reply = await fetch(waybill.api.url + url, options);
        await (reply.headers.has('content-length') ? reply.text() : reply.body?.cancel());
        expect(reply.status < 500 ? 'fine' : `${method} ${url}: ${reply.status}`).toBe('fine');
      });
      await fc.assert(property, seeded(3 + 3 * names.length));
    }
  }
}, 600_000);
