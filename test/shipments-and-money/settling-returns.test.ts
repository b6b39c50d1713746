import { orderWorkflow } from '#orders';
import { units } from '../support/api.ts';
import { footprint, ledgerOf } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

const paidBack = [];
const workflow = orderWorkflow.extend({
  hooks: ['pay_back'],
  commands: {
    refund: {
      validatesWith: [({ data }, errors) => void (data.amount === 13 && errors.add('amount', 'invalid'))],
      onCommand: 'pay_back',
    },
  },
});
const waybill = useWaybill({
  workflows: [workflow],
  hooks: { pay_back: ({ order, event }) => void paidBack.push([order.id, event.data.amount]) },
});

const reason = 'Too small';
const [MUG, JUG] = [0, 1];
const lines = [
  { name: 'Mug', quantity: 3, unit_price: 1000 },
  { name: 'Jug', quantity: 1, unit_price: 2000 },
];
const usd = (amount: number, reference?: string) => ({ amount, currency: 'USD', reference });
const delivered = (changes = {}) => waybill.api.orderIn('received', { lines, ...changes });
const sendBack = (order, ...pairs) => waybill.api.tell(order, 'returns', { reason, lines: units(...pairs) });
const edit = (order, change) => waybill.api.tell(order, 'edits', { reason, ...change });
const settle = (order, body?, number = 1) => waybill.api.ask(order, `returns/${number}/settle`, body);
const due = async (order, number = 1) =>
  (await waybill.api.tell(order, `returns/${number}/settle?dry_run=true`)).returns[number - 1].amount_credited;

it("credits and refunds a return once, through the team's gate and hook on refunds, and books it", async () => {
  const order = await sendBack(await delivered(), [MUG, 1]);
  expect((await settle(order, { refund: usd(13) })).body.errors).toEqual({ amount: ['is invalid'] });

  const { body } = await settle(order, { refund: usd(1000) });

  expect(body).toMatchObject({ version: order.version + 1, total: 4500, balance: 0 });
  expect(body.returns).toMatchObject([
    { credited: units([MUG, 1]), settled: true, amount_credited: 1000, amount_refunded: 1000 },
  ]);
  expect(paidBack).toContainEqual([order.id, 1000]);
  expect(await ledgerOf(waybill, order)).toEqual({ cash: 4500, sales: -4000, shipping: -500 });
  expect((await settle(order, { refund: usd(1000) })).status).toBe(409);
});

it('lets only one of twenty at once through', async () => {
  const order = await sendBack(await delivered(), [MUG, 1]);
  const replies = await Promise.all(Array.from({ length: 20 }, () => settle(order, { refund: usd(1000) })));
  expect(replies.filter(({ status }) => status === 200)).toHaveLength(1);
  expect((await waybill.api.order(order)).amount_refunded).toBe(1000);
});

it('refuses more than the goods are worth, and units that the return lacks', async () => {
  const order = await sendBack(await delivered(), [MUG, 1]);
  const before = await footprint(waybill, order);
  const refusals = [
    [{ refund: usd(1001) }, 'refund.amount'],
    [{ fee: 200, refund: usd(900) }, 'refund.amount'],
    [{ fee: 1001 }, 'fee'],
    [{ lines: [], refund: usd(1) }, 'refund.amount'],
    [{ lines: [], refund: usd(0) }, 'refund.amount'],
    [{ lines: units([MUG, 2]) }, 'lines[0].quantity'],
  ];
  for (const [body, attribute] of refusals)
    expect(Object.keys((await settle(order, body)).body.errors)).toEqual([attribute]);
  expect((await settle(order, {}, 2)).status).toBe(404);
  expect(await footprint(waybill, order)).toEqual(before);
});

it('refunds goods in part, and leaves nothing open', async () => {
  const order = await sendBack(await delivered(), [JUG, 1]);
  expect((await settle(order, { fee: 500, refund: usd(1500) })).body).toMatchObject({
    total: 4000,
    balance: 0,
    returns: [{ settled: true }],
  });
});

it('can settle a return with nothing due', async () => {
  const order = await sendBack(await delivered(), [JUG, 1]);
  expect((await settle(order, { lines: [] })).body).toMatchObject({
    total: 5500,
    returns: [{ settled: true, amount_credited: 0 }],
  });
});

describe('what is due for a return', () => {
  it('is nothing for a parcel that was sent again, unless the caller says that the replacement came back', async () => {
    const { api } = waybill;
    const order = await api.orderIn('shipped', { lines });
    await api.advanceTo(await api.tell(order, 'shipments/1/reship', { reason }), 'received');
    await sendBack(order, [MUG, 3], [JUG, 1]);
    expect(await due(order)).toBe(0);
    await sendBack(order, [JUG, 1]);
    expect(await due(order, 2)).toBe(2000);
    expect((await settle(order, { lines: units([MUG, 1]) })).body.balance).toBe(-1000);
  });

  it('is at most the total that goodwill has left', async () => {
    const order = await delivered({ lines: [{ name: 'Lamp', quantity: 1, unit_price: 4000 }], shipping: 0 });
    await edit(order, { adjustment: -500, refund: usd(500) });
    await sendBack(order, [0, 1]);
    expect(await due(order)).toBe(3500);
    expect((await settle(order, { refund: usd(3500) })).body).toMatchObject({ total: 0, balance: 0 });
  });

  it('is not lowered by a credit for goods that the customer keeps, before it or while it is open', async () => {
    const order = await edit(await delivered(), { credit: units([MUG, 1]) });
    await sendBack(order, [MUG, 1]);
    await edit(order, { credit: units([MUG, 1]), without_return: true });
    expect(await due(order)).toBe(1000);
  });

  it('is lowered by any other credit of its goods', async () => {
    const order = await sendBack(await delivered(), [MUG, 2]);
    await edit(order, { credit: units([MUG, 1]) });
    expect(await due(order)).toBe(1000);
    expect((await edit(order, { credit: units([MUG, 2]) })).returns).toMatchObject([
      { credited: units([MUG, 2]), settled: true },
    ]);
    expect((await settle(order)).status).toBe(409);
  });

  it('goes by what was counted, and not by what was announced', async () => {
    const order = await sendBack(await delivered(), [MUG, 1]);
    await edit(order, { credit: units([MUG, 1]) });
    await waybill.api.tell(order, 'returns/1/receive', { lines: units([MUG, 2]) });
    expect(await due(order)).toBe(1000);
  });
});

describe('money that the order has already', () => {
  it.each([
    ['refunds', 'refund', { credit: units([MUG, 1]) }],
    ['payments', 'payment', { adjustment: 1000 }],
  ])('can come with one edit, and not with a second: %s', async (route, kind, change) => {
    const order = await waybill.api.tell(await delivered(), route, usd(1000, 're_1'));
    const body = { reason, ...change, [kind]: usd(1000, 're_1') };

    expect(await waybill.api.tell(order, 'edits', body)).toMatchObject({
      balance: 0,
      notices: [{ code: 'already_recorded' }],
    });
    expect((await waybill.api.ask(order, 'edits', body)).body.details).toEqual({
      [`${kind}.reference`]: [{ error: 'came_with_edit' }],
    });
  });

  it('settles one return, and not a second', async () => {
    const order = await sendBack(await sendBack(await delivered(), [MUG, 1]), [MUG, 1]);
    await waybill.api.tell(order, 'refunds', usd(1000, 're_1'));
    expect((await settle(order, { refund: usd(1000, 're_1') })).body).toMatchObject({
      balance: 0,
      amount_refunded: 1000,
    });
    expect((await settle(order, { refund: usd(1000, 're_1') }, 2)).status).toBe(422);
  });
});
