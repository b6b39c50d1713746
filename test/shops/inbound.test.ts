import { csvOf } from '../../libs/intake/fixtures/files.ts';
import {
  shopifyAddress,
  shopifyBody,
  shopifyItem,
  shopifyRow,
  wooBody,
  wooRow,
} from '../../libs/intake/fixtures/shops.ts';
import { paymentFor } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound, orderNamed, upload } from '../support/inbound.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

type Change = [topic: string, fields: object];

const waybill = useWaybill({ inbound });
const started = useCleanUp();
let last = 1000;
const nextId = () => ++last;
const named = (reference: string | number) => orderNamed(waybill.api, String(reference));
const shopify = async (id: number, [topic, fields]: Change) =>
  (await deliver(waybill.api, 'shopify', topic, shopifyBody(id, fields))).body;
const woo = async (id: number, fields = {}) =>
  (await deliver(waybill.api, 'woocommerce', 'order.updated', wooBody(id, fields))).body;
const stripe = async (order_reference: string | undefined, amount: number, id = `pi_${order_reference}`) => {
  const object = { id, amount_received: amount, currency: 'usd', metadata: { order_reference } };
  return (
    await deliver(waybill.api, 'stripe', '', {
      type: 'payment_intent.succeeded',
      created: 1_741_942_800,
      data: { object },
    })
  ).body;
};
const delivery = async ({ id }) => (await waybill.api.get(`/v1/inbound-deliveries/${id}`)).body;
const act = async ({ id }, action: string) => (await waybill.api.post(`/v1/inbound-deliveries/${id}/${action}`)).body;

const at = (minute: number) => ({ updated_at: `2025-03-14T10:${minute}:00+01:00`, financial_status: 'paid' });
const bergen = { shipping_address: { ...shopifyAddress, city: 'Bergen', zip: '5003' } };
const created: Change = ['orders/create', {}];
const paid: Change = ['orders/paid', at(10)];
const moved: Change = ['orders/updated', { ...at(20), ...bergen }];
const cancelled: Change = [
  'orders/cancelled',
  { ...at(30), ...bergen, financial_status: 'refunded', cancelled_at: at(30).updated_at },
];
const edited: Change = ['orders/updated', { ...at(20), line_items: [{ ...shopifyItem, current_quantity: 1 }] }];
const refunded: Change = [
  'orders/updated',
  {
    ...at(20),
    financial_status: 'partially_refunded',
    refunds: [{ transactions: [{ kind: 'refund', amount: '5.00' }] }],
  },
];
const fulfilled: Change = ['orders/updated', { ...at(20), fulfillment_status: 'fulfilled' }];

async function paidOrder(state = 'paid') {
  const id = nextId();
  await shopify(id, paid);
  return { id, order: await waybill.api.advanceTo(await named(`#${id}`), state) };
}

const sequences = <T>(items: T[]): T[][] =>
  items.length < 2
    ? [items]
    : items.flatMap((item, index) => sequences(items.toSpliced(index, 1)).map((rest) => [item, ...rest]));

describe('signatures', () => {
  test.each(['shopify', 'woocommerce', 'stripe'] as const)(
    'a wrong or missing one from %s gets 401, and nothing is stored',
    async (source) => {
      expect((await deliver(waybill.api, source, 'orders/create', shopifyBody(1), 'guess')).status).toBe(401);
      expect((await waybill.api.post(`/v1/inbound/${source}`, shopifyBody(1))).status).toBe(401);
      expect((await waybill.api.get('/v1/inbound-deliveries')).body.data).toEqual([]);
    },
  );

  test("WooCommerce's unsigned ping, and a topic of no use, get 200", async () => {
    const ping = await waybill.api.post('/v1/inbound/woocommerce', 'webhook_id=15', {
      'content-type': 'application/x-www-form-urlencoded',
    });
    const other = await deliver(waybill.api, 'shopify', 'products/create', { id: 1 });
    expect([ping, other]).toMatchObject(Array(2).fill({ status: 200, body: { status: 'ignored' } }));
  });

  test('a route without a secret is off', async () => {
    const { api } = await started(startWaybill({ database: waybill.databaseUrl, runWorker: false }));
    expect((await deliver(api, 'shopify', 'orders/create', shopifyBody(1), '')).status).toBe(404);
  });
});

describe('any sequence of arrival, with duplicates', () => {
  test.each<[string, Change[], object]>([
    [
      'a payment and a new address',
      [created, paid, moved],
      { state: 'paid', shipping_address: { city: 'Bergen' }, needs_attention: false },
    ],
    [
      'a cancellation',
      [created, paid, moved, cancelled],
      { state: 'cancelled', shipping_address: { city: 'Bergen' }, needs_attention: false },
    ],
    ['an edit', [created, paid, edited], { state: 'paid', total: 1750, balance: -1250 }],
    ['a refund', [created, paid, refunded], { state: 'exception' }],
    ['a fulfilment elsewhere', [created, paid, fulfilled], { state: 'exception' }],
  ])('of %s ends the same', async (_, changes, expected) => {
    await Promise.all(
      sequences(changes).map(async (sequence) => {
        const id = nextId();
        for (const change of [...sequence, sequence[0]]) await shopify(id, change);
        const order = await named(`#${id}`);
        expect(order).toMatchObject(expected);
        expect((await waybill.api.get(`/v1/inbound-deliveries?order_id=${order.id}`)).body.data).toMatchObject(
          changes.map(() => ({ status: 'applied' })),
        );
      }),
    );
  });

  test('all at once makes one order, paid once', async () => {
    const id = nextId();
    const receipts = await Promise.all(
      [created, paid, moved].flatMap((change) => [1, 2, 3].map(() => shopify(id, change))),
    );
    expect(receipts.map(({ status }) => status)).toEqual(Array(9).fill('applied'));
    const order = await named(`#${id}`);
    expect(order).toMatchObject({ state: 'paid', shipping_address: { city: 'Bergen' } });
    expect(await waybill.api.hooks(order)).toMatchObject([{ hook: 'pick_list' }]);
    expect((await waybill.api.events(order)).filter(({ type }) => type === 'inbound.applied')).toHaveLength(3);
  });

  test('a cancelled order that WooCommerce revives is paid either way', async () => {
    for (const sequence of sequences([
      { status: 'cancelled', date_paid_gmt: null },
      { date_modified_gmt: '2025-03-14T11:00:00' },
    ])) {
      const id = nextId();
      for (const fields of sequence) await woo(id, fields);
      expect(await named(id)).toMatchObject({ state: 'paid', balance: 0, needs_attention: false });
    }
  });
});

describe('a file and a webhook', () => {
  const row = (id: number, cells = {}) => shopifyRow({ Name: `#${id}`, Id: String(5_500_000_000_000 + id), ...cells });

  test('tell of one order, whichever comes first', async () => {
    const [first, second] = [nextId(), nextId()];
    await shopify(first, created);
    expect(
      (await upload(waybill.api, csvOf([row(first), row(second, { 'Financial Status': 'pending' })]))).body,
    ).toMatchObject({ created: 1, skipped: 1 });
    await shopify(second, paid);
    expect(await named(`#${second}`)).toMatchObject({ state: 'paid', version: 2 });
  });

  test("tell of one order even when the file has no id, and the shop's local time", async () => {
    const id = nextId();
    const file = csvOf([
      wooRow({
        order_id: '',
        order_number: String(id),
        status: 'pending',
        item_name: 'Mug – blue',
        item_quantity: '2',
        item_total: '25',
      }),
    ]);
    await upload(waybill.api, file);
    expect(await woo(id)).toMatchObject({ status: 'applied' });
    expect(await named(id)).toMatchObject({ state: 'paid', version: 2 });
    expect((await upload(waybill.api, file)).body.skipped).toBe(1);
  });

  test('a paid snapshot from before the import stops nothing, and a later unpaid one does', async () => {
    const id = nextId();
    await upload(waybill.api, csvOf([row(id)]));
    await shopify(id, paid);
    expect(await named(`#${id}`)).toMatchObject({ state: 'paid', needs_attention: false });
    await shopify(id, ['orders/updated', { updated_at: new Date(Date.now() + 60_000).toISOString() }]);
    expect(await named(`#${id}`)).toMatchObject({ state: 'exception' });
  });

  test('what the file knew already raises nothing, and a further refund does', async () => {
    const id = nextId();
    await upload(
      waybill.api,
      csvOf([
        row(id, {
          'Fulfillment Status': 'fulfilled',
          'Financial Status': 'partially_refunded',
          'Refunded Amount': '5.00',
        }),
      ]),
    );
    expect(await shopify(id, ['orders/updated', { ...refunded[1], fulfillment_status: 'fulfilled' }])).toMatchObject({
      status: 'applied',
    });
    expect(await shopify(id, ['orders/updated', { ...at(40), financial_status: 'refunded' }])).toMatchObject({
      status: 'failed',
    });
  });

  test('an order whose number another has gets a suffix', async () => {
    const id = nextId();
    await upload(waybill.api, csvOf([row(id, { Id: '42' })]));
    expect(await delivery(await shopify(id, paid))).toMatchObject({
      status: 'applied',
      shop: 'shopify',
      reference: `#${id}-shopify`,
    });
  });

  test('an old order that only a webhook tells of arrives as history', async () => {
    const id = nextId();
    await woo(id, {
      status: 'completed',
      date_completed_gmt: '2025-03-15T09:00:00',
      date_modified_gmt: '2025-09-01T09:00:00',
    });
    const order = await named(id);
    expect([order.state, order.needs_attention, await waybill.api.hooks(order)]).toEqual(['received', false, []]);
  });
});

describe('an update', () => {
  test("leaves an operator's correction alone until the shop changes the address", async () => {
    const { id, order } = await paidOrder();
    await waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address: { line2: 'Back door' } });
    await shopify(id, ['orders/updated', { ...at(15), email: 'new@example.com' }]);
    expect(await waybill.api.order(order)).toMatchObject({
      shipping_address: { line2: 'Back door' },
      customer: { email: 'new@example.com' },
    });
    await shopify(id, moved);
    expect((await waybill.api.order(order)).shipping_address).not.toHaveProperty('line2');
  });

  test('raises its exception once, and not again after resume', async () => {
    const { id, order } = await paidOrder('assembled');
    await shopify(id, refunded);
    expect((await waybill.api.events(order)).find(({ type }) => type === 'order.exception')).toMatchObject({
      actor: 'shopify',
      data: { reason: 'The order was partly refunded in the shop' },
    });
    await waybill.api.move(order, 'resume');
    await shopify(id, ['orders/updated', { ...refunded[1], updated_at: at(40).updated_at }]);
    expect(await waybill.api.order(order)).toMatchObject({ state: 'assembled', needs_attention: false });
  });

  test('that marks our own parcel as fulfilled changes nothing', async () => {
    const { id, order } = await paidOrder('shipped');
    await shopify(id, fulfilled);
    expect(await waybill.api.order(order)).toMatchObject({ state: 'shipped', needs_attention: false });
  });

  test.each([
    ['assembled', 2, 'its goods are packed'],
    ['shipped', 1, 'after its goods had left'],
  ])('that edits an order that is %s stops it, once', async (state, quantity, why) => {
    const { id, order } = await paidOrder(state);
    await shopify(id, edited);
    expect(await waybill.api.order(order)).toMatchObject({ state: 'exception', lines: [{ quantity }] });
    expect((await waybill.api.events(order)).find(({ type }) => type === 'order.exception').data.reason).toContain(why);
    await waybill.api.move(order, 'resume');
    await shopify(id, ['orders/updated', { ...edited[1], ...at(30) }]);
    expect(await waybill.api.order(order)).toMatchObject({ state, needs_attention: false });
  });
});

describe('a delivery that cannot be applied', () => {
  test.each([
    ['a cancellation', cancelled, 'already been shipped'],
    ['a new address', moved, 'once the order has shipped'],
  ])('such as %s after shipping, needs attention until it is dismissed', async (_, change, cause) => {
    const { id, order } = await paidOrder('shipped');
    const receipt = await shopify(id, change);
    expect(await act(receipt, 'apply')).toMatchObject({
      status: 'failed',
      order_id: order.id,
      error: expect.stringContaining(cause),
    });
    expect(await waybill.api.order(order)).toMatchObject({
      state: 'shipped',
      needs_attention: true,
      shipping_address: order.shipping_address,
    });
    expect(await act(receipt, 'dismiss')).toMatchObject({ status: 'dismissed' });
    expect(await waybill.api.order(order)).toMatchObject({ needs_attention: false });
  });

  test.each(['{"id": 1', 'null', '{"name": "\\u0000", "line_items": [7], "total_price": {}}'])(
    'such as the body %s, is kept with its reason',
    async (body) => {
      const { status, body: receipt } = await deliver(waybill.api, 'shopify', 'orders/create', body);
      expect([status, await delivery(receipt)]).toMatchObject([
        200,
        { status: 'failed', body, error: expect.stringMatching(/not JSON|is missing/) },
      ]);
      await act(receipt, 'dismiss');
      expect(await delivery(receipt)).toMatchObject({ status: 'dismissed', body });
    },
  );

  test("because WooCommerce sent an error in the order's place says how to mend the webhook", async () => {
    const refusal = { code: 'woocommerce_rest_cannot_view', message: 'Sorry.', data: { status: 401 } };
    const { body } = await deliver(waybill.api, 'woocommerce', 'order.created', refusal);
    expect((await waybill.api.get(`/v1/inbound-deliveries/${body.id}`)).body).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('Make the webhook anew'),
    });
  });

  test('because its order is locked is stored, acknowledged, and applied later', async () => {
    const id = nextId();
    await shopify(id, created);
    const receipt = await waybill.services.engine.database.transaction(async (sql) => {
      await sql.query('SELECT FROM waybill.orders WHERE id = $1 FOR UPDATE', [(await named(`#${id}`)).id]);
      const answering = shopify(id, paid);
      const { pid } = await eventually(async () => {
        // A Citus coordinator waits for its worker, which waits for the lock.
        const waiting = await waybill.sql(
          `SELECT pid FROM pg_stat_activity
           WHERE datname = current_database() AND state = 'active' AND wait_event IS NOT NULL
             AND query LIKE 'SELECT waybill.write_orders%' AND query_start < now() - interval '0.5 s'`,
        );
        expect(waiting).toHaveLength(1);
        return waiting[0];
      });
      await waybill.sql('SELECT pg_terminate_backend($1::integer)', [pid]);
      return answering;
    });
    expect(receipt.status).toBe('pending');
    await waybill.sql('UPDATE waybill.inbound_deliveries SET due_at = now() WHERE id = $1', [receipt.id]);
    await eventually(async () => expect((await named(`#${id}`)).state).toBe('paid'));
  });
});

test('an erased order stays erased, and loses the bodies that told of it', async () => {
  const id = nextId();
  const erika = { email: 'erika@example.com' };
  await shopify(id, ['orders/cancelled', { ...cancelled[1], ...erika }]);
  expect(await shopify(id, ['orders/updated', { ...at(40), ...erika }])).toMatchObject({ status: 'failed' });
  const order = await named(`#${id}`);
  const bodies = () => waybill.sql("SELECT status FROM waybill.inbound_deliveries WHERE position('erika' IN body) > 0");
  expect(await bodies()).toHaveLength(2);
  expect((await waybill.api.post(`/v1/orders/${order.id}/erase`)).status).toBe(200);

  expect(await shopify(id, ['orders/updated', { ...at(50), ...erika }])).toMatchObject({ status: 'dismissed' });
  const file = csvOf([shopifyRow({ Name: `#${id}`, Id: String(5_500_000_000_000 + id) })]);
  expect((await upload(waybill.api, file)).body.skipped).toBe(1);
  expect(await waybill.api.order(order)).toMatchObject({ erased: true, customer: null, needs_attention: false });
  expect(await bodies()).toEqual([]);
  expect((await waybill.api.get(`/v1/orders/${order.id}/verify`)).body).toEqual({ ok: true, problems: [] });
});

describe("Stripe's payment", () => {
  test('pays the order that its metadata names, once', async () => {
    const order = await waybill.api.place({ reference: 'S-1' });
    expect(await stripe('S-1', order.total)).toEqual(await stripe('S-1', order.total));
    expect(await waybill.api.order(order)).toMatchObject({
      state: 'paid',
      version: 2,
      payment: { reference: 'pi_S-1', currency: 'USD' },
    });
    expect((await delivery(await stripe('S-1', order.total, 'pi_again'))).error).toContain(
      'another payment has paid it',
    );
  });

  test('of too much is recorded, and needs attention', async () => {
    const order = await waybill.api.place({ reference: 'S-2' });
    expect((await delivery(await stripe('S-2', 10_000))).error).toContain(
      'A payment of USD 100.00 came for an order of USD 33.00',
    );
    expect((await waybill.api.get('/v1/orders?needs_attention=true&reference=S-2')).body.data).toMatchObject([
      { id: order.id, state: 'paid', balance: -6700 },
    ]);
  });

  test('that the shop reported first does not advance the order again', async () => {
    const order = await waybill.api.place({ reference: 'S-3' });
    await waybill.api.move(order, 'advance_order', paymentFor(order));
    expect([(await stripe('S-3', order.total)).status, (await waybill.api.order(order)).state]).toEqual([
      'applied',
      'paid',
    ]);
  });

  test('for an unknown order is listed, and applied when the order comes', async () => {
    const [early, nameless] = [await stripe('S-4', 3300), await stripe(undefined, 3300)];
    const failed = (await waybill.api.get('/v1/inbound-deliveries?status=failed&limit=2')).body.data;
    expect(failed).toMatchObject([{ id: nameless.id }, { id: early.id, reference: 'S-4', order_id: null }]);
    const order = await waybill.api.place({ reference: 'S-4' });
    await eventually(async () => expect((await waybill.api.order(order)).state).toBe('paid'));
  });
});
