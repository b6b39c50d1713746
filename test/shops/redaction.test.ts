import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { released } from '../releases/releases.ts';
import { createDatabase, query } from '../support/database.ts';
import { deliver, inbound, orderNamed } from '../support/inbound.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { Database, migrate } from '#db';

const waybill = useWaybill({ inbound });
const kept = useCleanUp();

const send = async (body: object | string) => (await deliver(waybill.api, 'shopify', 'orders/updated', body)).body;
const redact = (number: number) =>
  deliver(waybill.api, 'shopify', 'customers/redact', { orders_to_redact: [5_500_000_000_000 + number] });
const of = (number: number, fields = {}) => shopifyBody(number, { note: `Person ${number}.`, ...fields });
const unreadable = (number: number, fields = {}) => of(number, { currency: `Person ${number}.`, ...fields });
const pay = async (number: number, id: string) => {
  const metadata = { order_reference: `#${number}` };
  const object = { id, amount_received: 2500, currency: 'eur', metadata, description: `Person ${number}.` };
  const event = { id: `evt_${id}`, type: 'payment_intent.succeeded', created: 1_741_942_800, data: { object } };
  return (await deliver(waybill.api, 'stripe', '', event)).body;
};
const traces = (number: number) =>
  waybill.sql("SELECT FROM waybill.inbound_deliveries WHERE concat(encode(body, 'escape'), error) ILIKE $1", [
    `%Person ${number}.%`,
  ]);

const failures: [string, (number: number) => Promise<object | string> | object | string][] = [
  ['cannot be read', (number) => unreadable(number)],
  ['is cut short', (number) => JSON.stringify(of(number)).slice(0, -1)],
  ['is dated in the future', (number) => of(number, { created_at: '2999-01-01T00:00:00Z' })],
];
let last = 100;

describe.each(failures)('a delivery that %s, of an order that was never placed,', (_, bodyOf) => {
  test('is erased by a later request', async () => {
    const number = ++last;
    expect(await send(await bodyOf(number))).toMatchObject({ status: 'failed' });
    expect(await traces(number)).toHaveLength(1);
    await redact(number);
    expect(await traces(number)).toEqual([]);
  });

  test('keeps nothing after an earlier request', async () => {
    const number = ++last;
    await redact(number);
    expect(await send(await bodyOf(number))).toMatchObject({ status: 'dismissed' });
    expect(await traces(number)).toEqual([]);
  });
});

test("another order's delivery stays, although it mentions the id", async () => {
  await send(unreadable(1, { tags: String(5_500_000_000_002) }));
  await redact(2);
  expect(await send(unreadable(1, { tags: `${5_500_000_000_002} again` }))).toMatchObject({ status: 'failed' });
  expect(await traces(1)).toHaveLength(2);
});

test('of requests and failing deliveries that race, no delivery is kept', async () => {
  const numbers = Array.from({ length: 20 }, () => ++last);
  await Promise.all(numbers.flatMap((number) => [send(unreadable(number)), redact(number)]));
  for (const number of numbers) expect(await traces(number)).toEqual([]);
});

test("Stripe's deliveries for the order's reference go too, before and after the request", async () => {
  await send(unreadable(3));
  expect(await pay(3, 'pi_before')).toMatchObject({ status: 'failed' });
  await redact(3);
  expect(await pay(3, 'pi_after')).toMatchObject({ status: 'dismissed' });
  expect(await traces(3)).toEqual([]);
});

test('a delivery that failed before it found its order goes with that order, and so does a later one', async () => {
  const cancelled = of(4, { cancelled_at: '2025-03-14T10:00:00+01:00' });
  await send(cancelled);
  await send(JSON.stringify(cancelled).slice(0, -1));
  await redact(4);
  expect(await orderNamed(waybill.api, '#4')).toMatchObject({ erased: true });
  expect(await send(JSON.stringify(cancelled).slice(0, -2))).toMatchObject({ status: 'dismissed' });
  expect(await traces(4)).toEqual([]);
});

test('migrating erases such a delivery that 0.2.0 kept, and no other', async () => {
  const { url } = await kept(createDatabase());
  await query(url, released('0.2.0', 'database.sql'));
  await query(
    url,
    `INSERT INTO waybill.inbound_deliveries (id, digest, source, topic, status, awaited_kind, awaited_name, body)
     SELECT gen_random_uuid(), digest, 'shopify', topic, status, 'shop_id', name, 'body' FROM (VALUES
       ('request', 'customers/redact', 'applied', 'shopify:1'),
       ('redacted', 'orders/updated', 'failed', 'shopify:1'),
       ('other', 'orders/updated', 'failed', 'shopify:2')) AS kept (digest, topic, status, name)`,
  );
  const database = await Database.open(url);
  await migrate(database).finally(() => database.close());
  const left = "SELECT digest FROM waybill.inbound_deliveries WHERE body = 'body' ORDER BY 1";
  expect(await query(url, left)).toEqual([{ digest: 'other' }, { digest: 'request' }]);
});
