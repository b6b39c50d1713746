import { FORMAT } from '#db';
import { anOrder, paymentFor } from '../support/api.ts';
import { useSteering } from '../support/steering.ts';
import { footprint } from '../support/stored.ts';
import { startWaybill, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const steering = useSteering(waybill);

const priced = (currency: string, unit_price: number, quantity = 1) => ({
  currency,
  lines: [{ name: 'Teapot', quantity, unit_price }],
  shipping: 0,
});
const balances = async (currency: string) => {
  const { data } = (await waybill.api.get('/v1/ledger/balances')).body;
  return Object.fromEntries(
    data.filter((row) => row.currency === currency).map(({ account, debit, credit }) => [account, [debit, credit]]),
  );
};

it.each([
  [
    'a write',
    `SELECT waybill.write_orders('1s', null, null, null, null, null, null, null, null, null, null, ${FORMAT})`,
  ],
  ['a claim', `SELECT waybill.claim_hooks('{}', '{}', '{}', 1000, ${FORMAT})`],
  [
    'a feed position',
    "INSERT INTO waybill.feed_queue VALUES (DEFAULT, '{}', '{}', '{}', '{}', '{}', null, '{}'); SELECT waybill.advance_feed(1)",
  ],
])('waits for the disk with %s, on a server that is set not to', async (_, sql) => {
  const { pool } = waybill.services.engine.database;
  const results = await pool.query(
    `BEGIN; SET LOCAL synchronous_commit = off; ${sql}; SHOW synchronous_commit; ROLLBACK`,
  );
  expect(results.at(-2).rows).toEqual([{ synchronous_commit: 'on' }]);
});

describe('the log', () => {
  it('has each step, with its actor, its request and both its times', async () => {
    const clerk = await waybill.api.as('operator', 'clerk');
    const order = await clerk.place();
    const command = { event: 'advance_order', data: paymentFor(order), occurred_at: '2020-02-29T23:30:00-05:00' };
    await clerk.send(order, command, { 'x-request-id': 'request-7', prefer: 'wait=20' });
    const events = await clerk.events(order);
    expect(events).toMatchObject([
      { order_id: order.id, seq: 1, type: 'order.placed', actor: 'key:clerk', data: { total: order.total } },
      {
        seq: 2,
        type: 'order.paid',
        actor: 'key:clerk',
        request_id: 'request-7',
        occurred_at: '2020-03-01T04:30:00.000Z',
      },
      { seq: 3, type: 'hook.succeeded', actor: 'worker', data: { hook: 'pick_list' } },
    ]);
    expect(events[1].data).toMatchObject({ event: 'advance_order', from: 'placed', to: 'paid', ...paymentFor(order) });
    expect(Math.abs(Date.parse(events[1].recorded_at) - Date.now())).toBeLessThan(60_000);
  });

  it.each(["UPDATE waybill.events SET actor = 'nobody'", 'DELETE FROM waybill.events', 'TRUNCATE waybill.events'])(
    'is kept by the database from: %s',
    async (statement) => {
      const order = await waybill.api.place();
      const events = await waybill.api.events(order);
      await expect(waybill.sql(statement)).rejects.toThrow('append-only');
      expect(await waybill.api.events(order)).toEqual(events);
    },
  );

  it('keeps personal data and free text out of the rows that cannot be erased', async () => {
    const order = await waybill.api.orderIn('paid', {
      customer: { name: 'PRIVATE', email: 'PRIVATE@example.com' },
      shipping_address: { ...anOrder().shipping_address, line1: 'PRIVATE' },
      metadata: { PRIVATE: 1 },
    });
    await waybill.api.patch(`/v1/orders/${order.id}`, { metadata: { more: 'PRIVATE' } });
    steering.fail(order, 'flag', Object.assign(new Error('PRIVATE'), { name: 'PermanentFailure' }));
    await waybill.api.move(order, 'exception', { reason: 'PRIVATE' });
    await waybill.api.advanceTo(await waybill.api.move(order, 'resume', { note: 'PRIVATE' }), 'received');
    const rows = await waybill.sql('SELECT data FROM waybill.events WHERE order_id = $1', [order.id]);
    expect(rows.length).toBeGreaterThan(12);
    expect(JSON.stringify(rows)).not.toContain('PRIVATE');
  });

  it('gains nothing, and no hook runs, when the commit fails', async () => {
    const order = await waybill.api.place();
    const before = await footprint(waybill);
    await waybill.sql(`
      CREATE FUNCTION waybill.fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'At commit'; END $$;
      CREATE CONSTRAINT TRIGGER fail AFTER INSERT ON waybill.feed_queue INITIALLY DEFERRED
        FOR EACH ROW EXECUTE FUNCTION waybill.fail()`);
    const { status } = await waybill.api.send(order, { event: 'advance_order', data: paymentFor(order) });
    await waybill.sql('DROP TRIGGER fail ON waybill.feed_queue');
    expect([status, await footprint(waybill)]).toEqual([500, before]);
    await waybill.api.orderIn('paid');
    expect(steering.ran(order)).toEqual([]);
  });
});

describe('money', () => {
  it.each([
    ['JPY', 1500],
    ['KWD', 12_345],
    ['IDR', 2 ** 31 + 1],
    ['VND', Number.MAX_SAFE_INTEGER],
  ])('is exact from order to ledger in %s %d', async (currency, amount) => {
    const order = await waybill.api.orderIn('received', priced(currency, amount));
    expect(order).toMatchObject({ total: amount, payment: { amount } });
    expect(await balances(currency)).toEqual({ cash: [amount, 0], sales: [0, amount] });
  });

  it.each([
    ['a fraction', priced('JPY', 10.5), 'lines[0].unit_price'],
    ['a price past 2^53', priced('JPY', 2 ** 53), 'lines[0].unit_price'],
    ['a product past 2^53', priced('JPY', 2 ** 52, 2), 'total'],
    ['a sum past 2^53', { ...priced('JPY', Number.MAX_SAFE_INTEGER), shipping: 1 }, 'total'],
    ['sales past 2^53', { ...priced('JPY', 2 ** 52, 2), adjustment: -2 }, 'total'],
    ['an amount in quotes', { shipping: '500' }, 'shipping'],
  ])('refuses %s', async (_, changes, attribute) => {
    const { status, body } = await waybill.api.post('/v1/orders', anOrder(changes));
    expect([status, Object.keys(body.errors)]).toEqual([422, [attribute]]);
  });

  it('sums the ledger digit for digit past 2^53', async () => {
    for (const amount of [Number.MAX_SAFE_INTEGER, 2]) await waybill.api.orderIn('received', priced('IRR', amount));
    const { url, key } = waybill.api;
    const reply = await fetch(`${url}/v1/ledger/balances`, { headers: { authorization: `Bearer ${key}` } });
    expect(await reply.text()).toContain('"currency":"IRR","debit":9007199254740993,');
  });

  it.each([
    ['CHF', false, { cash: [1195, 0], sales: [0, 900], shipping: [0, 200], tax: [0, 100], adjustments: [5, 0] }],
    ['SEK', true, { cash: [1095, 0], sales: [0, 800], shipping: [0, 200], tax: [0, 100], adjustments: [5, 0] }],
  ])('books %s with tax_included %s to every account', async (currency, tax_included, expected) => {
    const amounts = { discount: 100, shipping: 200, tax: 100, adjustment: -5, tax_included };
    await waybill.api.orderIn('received', { ...priced(currency, 1000), ...amounts });
    expect(await balances(currency)).toEqual(expected);
  });
});

describe('an order that this process has cached', () => {
  const pay = ({ total: amount, currency }) => ({
    event: 'advance_order',
    to: 'paid',
    data: { payment: { amount, currency } },
  });

  it("is not changed by what a caller does to the command's input or its reply", async () => {
    const { orders } = waybill.services.engine;
    const input = anOrder({ metadata: { gift: true } });
    const placed = await orders.place(input);
    input.metadata.gift = false;
    placed.lines[0].quantity = 99;
    const paid = await orders.transition(placed.id, pay(placed), { waitSeconds: 20 });
    expect(paid).toMatchObject({ metadata: { gift: true }, lines: [{ quantity: 2 }] });
    expect((await waybill.api.hooks(paid))[0].result.lines).toMatchObject([{ quantity: 2 }]);
  });

  it('is read again when another process has moved it on, whether the cache accepts or refuses', async () => {
    const other = await startWaybill({ database: waybill.databaseUrl, runWorker: false });
    try {
      const [paidTwice, assembled] = [await waybill.api.place(), await waybill.api.place()];
      for (const order of [paidTwice, assembled]) await other.api.send(order, pay(order));
      expect((await waybill.api.send(paidTwice, pay(paidTwice))).body.code).toBe('invalid_transition');
      expect((await waybill.api.send(assembled, { event: 'advance_order', to: 'assembled' })).status).toBe(200);
    } finally {
      await other.stop();
    }
  });

  it('is not written over a row that was changed meanwhile', async () => {
    const order = await waybill.api.place();
    await waybill.sql(`UPDATE waybill.orders SET progress = progress::jsonb || '{"erased":true}' WHERE id = $1`, [
      order.id,
    ]);
    expect((await waybill.api.send(order, pay(order))).body.code).toBe('order_damaged');
  });
});
