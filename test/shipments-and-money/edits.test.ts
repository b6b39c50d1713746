import { anOrder, TWO_LINES, units } from '../support/api.ts';
import { footprint, ledgerOf, replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();

const edit = (order, changes: object, route = 'edits') =>
  waybill.api.ask(order, route, { reason: 'Asked', ...changes });
const orderIn = (state: string, changes = {}) => waybill.api.orderIn(state, { ...TWO_LINES, ...changes });
const usd = (amount: number, reference?: string) => ({ amount, currency: 'USD', reference });
const cup = { name: 'Cup', quantity: 1, unit_price: 700 };

describe('added lines', () => {
  it('join a shipment that is not yet assembled, renew its pick list, and must be paid before it ships', async () => {
    const { api } = waybill;
    const paid = await orderIn('paid');
    expect((await edit(paid, { add: [cup] }, 'edits?dry_run=true')).body).toMatchObject({ total: 7000, balance: 700 });
    expect(await api.order(paid)).toEqual(paid);
    const { body: order } = await edit(paid, { add: [cup] });
    expect(order.shipments).toMatchObject([{ lines: units([0, 3], [1, 2], [2, 1]) }]);
    expect((await api.hooks(order)).map(({ result }) => result.lines.length)).toEqual([2, 3]);

    await api.advanceTo(order, 'packaged');
    await api.tell(order, 'payments', usd(200));
    expect((await api.send(order, { event: 'advance_order' })).body.full_messages).toEqual([
      'Balance has USD 5.00 from an edit, which must be paid before the order ships',
    ]);
    await api.tell(order, 'payments', usd(500));
    expect((await api.move(order, 'advance_order')).state).toBe('shipped');
  });

  it('do not ship once their payment is refunded, unless they are removed too', async () => {
    const { api } = waybill;
    const { body: order } = await edit(await orderIn('paid'), { add: [cup, cup], payment: usd(1400) });
    await edit(order, { remove: units([3, 1]), refund: usd(700) });
    await api.advanceTo(await api.order(order), 'packaged');
    const ship = () => api.ask(order, 'transitions?dry_run=true', { event: 'advance_order' });
    expect((await ship()).status).toBe(200);
    await api.tell(order, 'refunds', usd(1000));
    expect((await ship()).body.details).toMatchObject({ balance: [{ error: 'unpaid_edit', count: 700 }] });
    await api.tell(order, 'payments', usd(700));
    expect((await ship()).status).toBe(200);
  });

  it('make a new shipment when the others are assembled, with their payment in the same version', async () => {
    const shipped = await orderIn('shipped');
    const { body: order } = await edit(shipped, { add: [{ ...cup, tax: 70 }], payment: usd(770) });
    expect(order).toMatchObject({ state: 'paid', version: shipped.version + 1, tax: 70, total: 7070, balance: 0 });
    expect(order.shipments).toMatchObject([{ state: 'shipped' }, { state: 'paid', lines: units([2, 1]) }]);
    expect(await replayed(waybill, order)).toEqual(order);
  });

  it('give an order that had nothing to ship a label', async () => {
    const { body } = await edit(await orderIn('paid', { lines: [{ ...cup, requires_shipping: false }] }), {
      add: [cup],
    });
    expect((await waybill.api.advanceTo(body, 'assembled')).label).not.toBeNull();
  });
});

describe('removing', () => {
  it('takes only units that are still here, and ends a shipment that it empties', async () => {
    const { api } = waybill;
    const split = await api.tell(await orderIn('paid'), 'shipments', { lines: units([0, 1]) });
    await api.advanceShipment(split, 1, 'shipped');
    expect((await edit(split, { remove: units([0, 2]) })).body.full_messages).toEqual([
      'Removed item 1 quantity is more than the 1 of Teapot not yet assembled',
    ]);
    const { body: order } = await edit(split, { remove: units([0, 1]) });
    expect(order).toMatchObject({ state: 'shipped', balance: -1400, lines: [{ quantity: 2 }, { quantity: 2 }] });
    expect(order.shipments).toMatchObject([{ lines: units([0, 2], [1, 2]) }, { state: 'cancelled', lines: [] }]);
  });

  it("a line takes its share of the discount with it, and moves no other line's", async () => {
    const { body: order } = await edit(await orderIn('paid', { discount: 580 }), { remove: units([1, 2]) });
    expect(order).toMatchObject({ discount: 420, total: 4280 });
    expect((await edit(order, { remove: units([0, 1]) })).body).toMatchObject({ discount: 280, total: 3020 });
  });

  it('everything is refused, unless something takes its place', async () => {
    const [order, remove] = [await orderIn('paid'), units([0, 3], [1, 2])];
    expect((await edit(order, { remove })).body.details).toEqual({ remove: [{ error: 'removes_everything' }] });
    expect((await edit(order, { remove, add: [cup] })).body.shipments).toMatchObject([{ lines: units([2, 1]) }]);
  });
});

describe('units that were credited', () => {
  it('do not go twice when their lost parcel is cancelled, although another has the same line', async () => {
    const { api } = waybill;
    const order = await api.advanceTo(
      await api.tell(await orderIn('paid'), 'shipments', { lines: units([0, 2]) }),
      'shipped',
    );
    await edit(order, { credit: units([0, 1]) });
    await api.send(order, { event: 'exception', shipment: 2, data: { reason: 'Lost' } });
    const { body } = await api.send(order, { event: 'cancel', shipment: 2, data: { reason: 'Lost' } });
    expect(body).toMatchObject({ state: 'shipped', balance: -2800, lines: [{ quantity: 1 }, { quantity: 2 }] });
  });
});

describe('on a booked order', () => {
  const taxed = { tax_included: true, tax: 1001, shipping_tax: 80, discount: 100 };

  it('the tax on shipping is not shipping income, and refunds in pieces come to the total exactly', async () => {
    let order = await orderIn('received', taxed);
    expect(await ledgerOf(waybill, order)).toEqual({ cash: 6200, sales: -4779, shipping: -420, tax: -1001 });
    for (const piece of [0, 1, 0, 1, 0].map((line) => ({ credit: units([line, 1]) })).concat({ shipping: 0 })) {
      const { balance } = (await edit(order, piece, 'edits?dry_run=true')).body;
      order = (await edit(order, { ...piece, refund: usd(-balance) })).body;
    }
    expect(order).toMatchObject({ state: 'received', total: 0, tax: 0, amount_refunded: 6200, balance: 0 });
    expect(order.shipments[0].lines).toEqual(units([0, 3], [1, 2]));
    expect(await ledgerOf(waybill, order)).toEqual({});
    expect((await waybill.api.get(`/v1/orders/${order.id}/verify`)).body.ok).toBe(true);
  });

  it('goodwill needs no line, and is not given twice when it is sent again', async () => {
    const goodwill = { adjustment: -300, refund: usd(300, 'RE-1') };
    const { body: order } = await edit(await orderIn('received'), goodwill);
    expect([order.balance, await ledgerOf(waybill, order)]).toMatchObject([0, { cash: 6000, adjustments: 300 }]);
    expect((await edit(order, goodwill)).body.details).toEqual({ 'refund.reference': [{ error: 'came_with_edit' }] });
  });

  it('no goods are added or removed', async () => {
    const order = await orderIn('received');
    for (const changes of [{ add: [cup] }, { remove: units([0, 1]) }])
      expect((await edit(order, changes)).status).toBe(409);
  });
});

it('gives every reason against an edit, and writes nothing', async () => {
  const order = await orderIn('assembled');
  const before = await footprint(waybill);
  const refused = async (changes: object) => Object.keys((await edit(order, changes)).body.errors);
  const goods = { remove: units([0, 1]), credit: units([1, 1], [5, 1]), requires_shipping: false };
  expect(await refused({ reason: '', ...goods, refund: { amount: 9000, currency: 'EUR' } })).toEqual([
    'reason',
    'remove[0].quantity',
    'credit[0].quantity',
    'credit[1].line',
    'requires_shipping',
    'refund.amount',
    'refund.currency',
  ]);
  expect(await refused({})).toEqual(['base']);
  expect(await refused({ adjustment: -6301 })).toEqual(['total']);
  expect(await refused({ add: [{ ...cup, quantity: 2 ** 52 }] })).toEqual(['total']);
  expect(await footprint(waybill)).toEqual(before);
});

it("sums an order's tax from its parts, and refuses one that is less than they are", async () => {
  const parts = { lines: [{ ...cup, tax: 70 }], shipping_tax: 50 };
  expect(await waybill.api.place(parts)).toMatchObject({ tax: 120, total: 1320 });
  expect((await waybill.api.post('/v1/orders', anOrder({ ...parts, tax: 100 }))).body.full_messages).toEqual([
    'Tax must be at least the USD 1.20 that the lines and the shipping have',
  ]);
});

describe('an order that nobody has paid has no cash in the ledger', () => {
  const unpaid = async (state: string, changes: object) =>
    waybill.api.advanceTo(await waybill.api.move(await orderIn('placed', changes), 'advance_order'), state);

  it.each([
    ['its terms end', { payment_terms: 'invoice' }, { payment_terms: 'prepaid' }, 6300],
    ['it was free, and is charged for', { adjustment: -6300 }, { shipping: 900 }, 400],
  ])('when %s, before or after it is booked', async (_, placed, change, due) => {
    for (const state of ['shipped', 'received']) {
      const order = await waybill.api.advanceTo((await edit(await unpaid(state, placed), change)).body, 'received');
      const { cash, receivable } = await ledgerOf(waybill, order);
      expect([cash, receivable, order.balance]).toEqual([undefined, due, due]);
      await waybill.api.tell(order, 'payments', usd(due));
      expect(await ledgerOf(waybill, order)).toMatchObject({ cash: due });
    }
  });
});
