import { parse } from 'csv-parse/sync';
import { z } from 'zod';
import { defineWorkflow, orderWorkflow } from '#orders';
import { paymentFor } from '../support/api.ts';
import { useSteering } from '../support/steering.ts';
import { footprint, ledgerOf } from '../support/stored.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const seen = [];
const paying = z.object({ payment: z.object({ amount: z.int(), currency: z.string() }).optional() });
const look = ({ amount_paid, payment }) => void seen.push([amount_paid, payment?.amount]);
const deposits = defineWorkflow({
  name: 'deposits',
  version: 1,
  initial: 'quoted',
  states: ['quoted', 'begun', 'done'],
  events: {
    begin: [{ from: 'quoted', to: 'begun', data: paying, validatesWith: [look] }],
    finish: [{ from: 'begun', to: 'done', data: paying, validatesWith: [look], onTransition: 'book_income' }],
  },
});

const options = { workflows: [orderWorkflow, deposits] };
const waybill = useWaybill(options);
const steering = useSteering(waybill);
const cleanUp = useCleanUp();

const usd = (amount: unknown, reference?: string) => ({ amount, currency: 'USD', reference });
const listed = async (order, balance: string) =>
  (await waybill.api.get(`/v1/orders?balance=${balance}&ids=${order.id}`)).body.data.length === 1;
const reasons = ({ body }) =>
  Object.entries(body.details).flatMap(([name, all]) => all.map(({ error }) => `${name} ${error}`));

const notices = [{ code: 'already_recorded', message: expect.stringMatching(/USD 33.00 .* was recorded already/) }];

describe('payments', () => {
  it('pay an order together, and are both shown', async () => {
    const { api } = waybill;
    const order = await api.tell(await api.place(), 'payments', usd(1000, 'GIFT'));
    expect(order).toMatchObject({ state: 'placed', amount_paid: 1000, balance: 2300, payment: null });
    expect(await listed(order, 'to_collect')).toBe(false);
    const advance = (data?: object) => api.send(order, { event: 'advance_order', data });
    expect((await advance()).body.full_messages).toEqual(['Payment is needed for the USD 23.00 still due']);
    expect((await advance(paymentFor(order))).body).toMatchObject({
      full_messages: ['Payment amount must be equal to USD 23.00'],
      details: { 'payment.amount': [{ error: 'equal_to', count: 2300 }] },
    });
    expect((await advance({ payment: usd(2300, 'CARD') })).body).toMatchObject({
      state: 'paid',
      payment: usd(2300, 'CARD'),
      payments: [usd(1000, 'GIFT'), usd(2300, 'CARD')],
      balance: 0,
    });
  });

  it('count once under one reference, also when a transition brings the same one', async () => {
    const { api } = waybill;
    const order = await api.tell(await api.place(), 'payments', usd(3300, 'PAY-1'));
    expect(await api.tell(order, 'payments', usd(3300, 'PAY-1'))).toEqual({ ...order, notices });
    expect(await api.advanceTo(order, 'paid')).toMatchObject({ payments: order.payments, amount_paid: 3300, notices });
    expect(await api.tell(order, 'payments', usd(50, 'TIP'))).toMatchObject({ balance: -50 });
    expect(await listed(order, 'to_refund')).toBe(true);
  });

  it('of a deposit and a balance add up, are booked as paid, and gates see each apart from the earlier', async () => {
    const { api } = waybill;
    const quoted = await api.place({ workflow: 'deposits' });
    await api.move(quoted, 'begin', { payment: usd(1000) });
    const order = await api.move(quoted, 'finish', { payment: usd(1500) });
    expect(seen).toEqual([
      [0, 1000],
      [1000, 1500],
    ]);
    expect(order).toMatchObject({ amount_paid: 2500, balance: 800, payment: { amount: 1500 } });
    expect(await ledgerOf(waybill, order)).toMatchObject({ cash: 2500, receivable: 800 });
  });

  it('need not come first with cash on delivery, which is due until it is paid', async () => {
    const { api } = waybill;
    const placed = await api.place({ payment_terms: 'on_delivery' });
    const order = await api.advanceTo(await api.move(placed, 'advance_order'), 'received');
    expect([order.amount_paid, order.balance, await listed(order, 'to_collect')]).toEqual([0, 3300, true]);
    expect(await ledgerOf(waybill, order)).toEqual({ receivable: 3300, sales: -2800, shipping: -500 });
    await api.tell(order, 'payments', usd(3300));
    expect(await listed(order, 'to_collect')).toBe(false);

    const journal = parse(String((await api.get('/v1/ledger/journal')).body), { bom: true, columns: true });
    const rows = journal.filter(({ order_id }) => order_id === order.id);
    expect(rows.map(({ cause, account, debit, credit }) => [cause, account, debit, credit].join(' '))).toEqual([
      'book_income receivable 33.00 0.00',
      'book_income sales 0.00 28.00',
      'book_income shipping 0.00 5.00',
      'payment.received cash 33.00 0.00',
      'payment.received receivable 0.00 33.00',
    ]);
  });

  it('that come while the income is being booked are in the ledger', async () => {
    const { api } = waybill;
    const order = await api.advanceTo(
      await api.move(await api.place({ payment_terms: 'invoice' }), 'advance_order'),
      'shipped',
    );
    const booking = steering.hold(order, 'book_income');
    await api.move(order, 'advance_order', {}, {});
    await booking.started;
    await api.tell(order, 'payments', usd(1000), {});
    booking.release();
    await api.get(`/v1/orders/${order.id}`, { prefer: 'wait=20' });
    expect(await ledgerOf(waybill, order)).toMatchObject({ cash: 1000, receivable: 2300 });
  });

  it('that come late put right an order that was booked with neither terms nor a payment', async () => {
    const { api } = waybill;
    const order = await api.move(await api.move(await api.place({ workflow: 'deposits' }), 'begin'), 'finish');
    expect(await ledgerOf(waybill, order)).toMatchObject({ cash: 3300 });
    await api.tell(order, 'payments', usd(3000));
    expect(await ledgerOf(waybill, order)).toMatchObject({ cash: 3000, receivable: 300 });
  });
});

describe('refunds', () => {
  it('are owed by a cancelled order, and are kept apart from what was paid', async () => {
    const { api } = waybill;
    const cancelled = await api.move(await api.orderIn('paid'), 'cancel', { reason: 'Changed their mind' });
    expect([cancelled.balance, await listed(cancelled, 'to_refund')]).toEqual([-3300, true]);
    const order = await api.tell(cancelled, 'refunds', { ...usd(3300, 'RE-1'), reason: 'Cancelled' });
    expect(order).toMatchObject({ amount_paid: 3300, amount_refunded: 3300, balance: 0, refunds: [usd(3300, 'RE-1')] });
    expect(await api.tell(order, 'refunds', usd(3300, 'RE-1'))).toEqual({ ...order, notices });
    expect(await listed(order, 'to_refund')).toBe(false);
  });

  it('never pass what was paid, twenty at once over two servers', async () => {
    const other = await cleanUp(startWaybill({ ...options, database: waybill.databaseUrl }));
    const order = await waybill.api.orderIn('received');
    const replies = await Promise.all(
      Array.from({ length: 20 }, (_, index) => (index % 2 ? other : waybill).api.ask(order, 'refunds', usd(500))),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([...Array(6).fill(200), ...Array(14).fill(422)]);
    expect((await waybill.api.order(order)).amount_refunded).toBe(3000);
    expect(await ledgerOf(waybill, order)).toMatchObject({ cash: 300, receivable: 3000 });
  });
});

it('gives every reason against bad money, and writes nothing', async () => {
  const { api } = waybill;
  const order = await api.orderIn('paid');
  const before = await footprint(waybill);
  const pay = async (body: object) => reasons(await api.ask(order, 'payments', body));
  expect(await pay({ amount: 0, currency: 'eur', reference: 'PAY-1' })).toEqual([
    'amount greater_than',
    'currency other_currency',
    'reference other_amount',
  ]);
  expect(await pay(usd(1.5))).toEqual(['amount not_an_integer']);
  expect(await pay(usd('5'))).toEqual(['amount not_a_number']);
  for (const amount of [2 ** 53, 2 ** 53 - 3300, 1e300]) {
    expect(await pay(usd(amount))).toEqual(['amount less_than_or_equal_to']);
  }
  expect(await pay({ ...usd(5), occurred_at: '2206-01-01T00:00:00Z' })).toEqual(['occurred_at in_the_future']);
  const tooMuch = await api.ask(order, 'refunds', { amount: 3301, currency: 'EUR' }, { 'accept-language': 'de' });
  expect(tooMuch.body.full_messages).toEqual([
    'Betrag ist mehr als die USD 33.00, die bezahlt und noch nicht erstattet sind',
    'Währung muss die der Bestellung sein, USD',
  ]);
  expect((await api.get('/v1/orders?balance=owing')).status).toBe(422);
  expect(await footprint(waybill)).toEqual(before);
});
