import { verifyLog } from '#engine';
import { orderWorkflow } from '#orders';
import fc from 'fast-check';
import { anOrder, type Api } from '../support/api.ts';
import { orderNamed, upload } from '../support/inbound.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });
const started = useCleanUp();
const download = async (api: Api, query: string) => String((await api.get(`/v1/exports/orders?${query}`)).body);
const exported = async (api: Api, query = '') =>
  (await download(api, `format=ndjson&${query}`))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

const reviewing = orderWorkflow.extend({
  version: 2,
  states: ['in_review'],
  events: {
    advance_order: [{ from: 'placed', to: 'in_review', if: ({ total }) => total >= 100_000 }],
    approve: [{ from: 'in_review', to: 'paid', onTransition: 'pick_list' }],
    cancel: [{ from: 'in_review', to: 'cancelled' }],
  },
});

const lines = [
  { name: 'Teapot', quantity: 3, unit_price: 1400, options: { Colour: 'Red' } },
  { name: 'Cup', quantity: 4, unit_price: 333, discount: 100, tax: 50 },
  { name: 'Gift card', quantity: 1, unit_price: 500, requires_shipping: false },
];
const usd = (amount: number, reference?: string) => ({ amount, currency: 'USD', reference });
const reason = 'Asked for';
const step = (event: string, shipment?: number, data?: object) => ['transitions', { event, shipment, data }];

/** Each is made from the order as it stands and a random number, and may well be refused. */
const commands = {
  advance(order, n) {
    const { state, number } = order.shipments[n % order.shipments.length];
    const data = {
      placed: order.payment_terms === 'prepaid' ? { payment: usd(order.balance, n % 2 ? `P-${n}` : undefined) } : {},
      assembled: { tracking_number: `T-${n}`, carrier: 'Bicycle' },
    };
    return step('advance_order', number, data[state]);
  },
  split: (_, n) => ['shipments', { lines: [{ line: n % 2, quantity: 1 + (n % 3) }] }],
  reship: (order, n) => [
    `shipments/${1 + (n % order.shipments.length)}/reship`,
    { reason, lines: n % 2 ? [{ line: 1, quantity: 1 }] : undefined },
  ],
  readdress: (_, n) => ['', { shipping_address: { line1: `${n} Road` } }],
  credit_return: (order, n) => [`returns/${order.returns.length}/settle`, { fee: n % 2 }],
  hold: (order, n) => step('exception', 1 + (n % order.shipments.length), { reason }),
  resume: () => step('resume'),
  cancel: (order, n) => step('cancel', n % 3 ? 1 + (n % order.shipments.length) : undefined, { reason }),
  pay: (_, n) => ['payments', usd(1 + n, n % 2 ? `Q-${n}` : undefined)],
  refund: (_, n) => ['refunds', { ...usd(1 + n), reason }],
  add: (_, n) => ['edits', { reason, add: [{ name: 'Spoon', quantity: 1, unit_price: n }] }],
  remove: (_, n) => ['edits', { reason, remove: [{ line: n % 2, quantity: 1 + (n % 4) }] }],
  credit: (_, n) => ['edits', { reason, credit: [{ line: n % 2, quantity: 1 + (n % 3) }] }],
  send_back: (_, n) => ['returns', { reason, lines: [{ line: n % 2, quantity: 1 }] }],
  settle: (order, n) => [`returns/${order.returns.length}/${n % 3 ? 'receive' : 'cancel'}`, {}],
};
const names = fc.constantFrom(...Object.keys(commands), ...Array(12).fill('advance'), 'split', 'send_back', 'reship');
const stories = fc.record({
  payment_terms: fc.constantFrom('prepaid', 'prepaid', 'on_delivery'),
  tax_included: fc.boolean(),
  commands: fc.array(fc.tuple(names, fc.nat(999)), { minLength: 3, maxLength: 24, size: 'max' }),
});

async function live(api: Api, { commands: chosen, ...fields }, reference: string): Promise<void> {
  let order = await api.place({ reference, lines, tax: 300, discount: 200, ...fields });
  for (const [name, n] of chosen) {
    const [path, body] = commands[name](order, n);
    const reply = await api.request(path ? 'POST' : 'PATCH', `/v1/orders/${order.id}/${path}`, body);
    if (reply.status === 200) order = reply.body;
  }
}

/** All but what belongs to one instance, and the detours and times of steps that an import does not retrace. */
function portable({ id, shop_id, version, updated_at, previous_state, paid_at, fulfilled_at, cancelled_at, ...order }) {
  const shipments = order.shipments.map(({ previous_state, entered_at, collect, should_collect, ...shipment }) => ({
    ...shipment,
    resumes_in: shipment.state === 'exception' && previous_state,
  }));
  // A label that collects the wrong amount needs attention, and labels stay behind.
  return { ...order, shipments, needs_attention: undefined, attention: undefined };
}

test('orders with any history import again with the same goods, shipments, returns and money', async () => {
  const { api } = await started(startWaybill({ runWorker: false }));
  const samples = fc.sample(stories, { seed: 13, numRuns: 50 });
  await Promise.all(samples.map((story, at) => live(api, story, `L-${at}`)));
  const told = (story: string) => story.split(',').map((one) => [one.split(' ')[0], Number(one.split(' ')[1] ?? 0)]);
  const rare = 'advance,advance,advance,advance,reship 1,send_back,credit_return 1,advance 1,advance 1,readdress';
  await live(api, { commands: told(rare) }, 'RARE');
  const originals = await exported(api);
  const kinds = {
    'half shipped': ({ state, shipments }) => state === 'paid' && shipments.some(({ shipped_at }) => shipped_at),
    'sent again': ({ shipments }) => shipments.some(({ cancelled, assembled }) => cancelled && assembled),
    'sent again in part': ({ shipments }) => shipments.some(({ kept }) => kept),
    'with a replaced label': ({ shipments }) => shipments.some(({ label_replaced }) => label_replaced),
    'sent to an earlier address': ({ shipments }) => shipments.some(({ shipping_address }) => shipping_address),
    'with a settled return': ({ returns }) => returns.some(({ amount_credited }) => amount_credited),
    returned: ({ returns }) => returns.length > 0,
    emptied: ({ lines }) => lines.some(({ quantity }) => quantity === 0),
    'finished with money open': ({ finished, balance }) => finished && balance !== 0,
  };
  expect(Object.keys(kinds).filter((kind) => !originals.some(kinds[kind]))).toEqual([]);

  for (const format of ['csv', 'ndjson']) {
    const copy = await started(startWaybill({ runWorker: false }));
    const { body } = await upload(copy.api, await download(api, `format=${format}`));
    expect(body).toMatchObject({ created: originals.length, problems: [] });
    expect(body.notes).toEqual(
      expect.arrayContaining(["each line's share", 'collects cash'].map((words) => expect.stringContaining(words))),
    );
    const copies = await exported(copy.api);
    copies.forEach((order, at) => expect(portable(order)).toEqual(portable(originals[at])));
    expect(await verifyLog(copy.services.engine)).toMatchObject({ ok: true });

    const hooks = (await copy.api.get('/v1/hooks?limit=1000')).body.data;
    const toPick = copies.flatMap(({ id, shipments }) =>
      shipments
        .filter(({ state, previous_state }) => (state === 'exception' ? previous_state : state) === 'paid')
        .map(({ number }) => `pick_list ${id} ${number}`),
    );
    expect(hooks.map(({ hook, order_id, shipment }) => `${hook} ${order_id} ${shipment}`).sort()).toEqual(
      toPick.sort(),
    );
  }
});

/** Exports an order and imports it beside itself, as another instance would. */
async function copied(reference: string, change = (order) => order) {
  const [{ id, shop_id, ...order }] = await exported(waybill.api, `reference=${reference}`);
  const file = JSON.stringify(change({ ...order, id: crypto.randomUUID(), reference: `${reference}-copy` }));
  const report = (await upload(waybill.api, file)).body;
  return { report, copy: await orderNamed(waybill.api, `${reference}-copy`) };
}

test('an order that an edit has made dearer still does not ship until that is paid', async () => {
  const { api } = waybill;
  const order = await api.advanceTo(await api.place({ reference: 'DEAR' }), 'paid', {});
  await api.post(`/v1/orders/${order.id}/edits`, { reason, shipping: 900 });
  const { copy } = await copied('DEAR');
  await api.move(copy, 'advance_order', {}, {});
  await api.move(copy, 'advance_order', { tracking_number: 'T-1' }, {});
  expect((await api.send(copy, { event: 'advance_order' })).body.details).toMatchObject({
    balance: [{ error: 'unpaid_edit' }],
  });
});

test('history that was settled elsewhere asks for no money, and keeps what happened since', async () => {
  const { api } = waybill;
  await upload(api, JSON.stringify(anOrder({ reference: 'OLD', state: 'cancelled', previous_state: 'paid' })));
  expect((await copied('OLD')).copy).toMatchObject({ amount_paid: 3300, balance: 0 });

  await upload(api, JSON.stringify(anOrder({ reference: 'LATE', state: 'cancelled', previous_state: 'paid' })));
  await api.post(`/v1/orders/${(await orderNamed(api, 'LATE')).id}/payments`, usd(100));
  expect((await copied('LATE')).copy).toMatchObject({ amount_paid: 3400, balance: -100 });
});

test("says that a workflow's gates will not see the steps from before the import", async () => {
  const checking = orderWorkflow.extend({ events: { check: [{ from: 'paid', to: 'paid', remember: 'check' }] } });
  const { api } = await started(startWaybill({ workflows: [checking], runWorker: false }));
  const notesOf = async (state: string) =>
    (await upload(api, JSON.stringify(anOrder({ reference: state, state, balance: 0, created_at: '2026-01-31' })))).body
      .notes;
  expect([await notesOf('paid'), await notesOf('received')]).toEqual([
    [expect.stringContaining('remembers steps')],
    [],
  ]);
});

test('history that lists no payment can still be refunded what is credited, up to its total', async () => {
  const { api } = waybill;
  await upload(api, JSON.stringify(anOrder({ reference: 'BARE', state: 'received', payments: [], balance: 0 })));
  const order = await orderNamed(api, 'BARE');
  expect((await api.ask(order, 'refunds', usd(3301))).body.details.amount).toMatchObject([{ error: 'more_than_paid' }]);
  await api.tell(order, 'edits', { reason: 'Cracked', credit: [{ line: 0, quantity: 1 }], refund: usd(1400) });
  expect((await copied('BARE')).copy).toMatchObject({ amount_paid: 0, amount_refunded: 1400, balance: 0 });
});

test.each([
  ['Status,Balance Due', 'paid,3.00', { amount_paid: 700, balance: 300 }],
  ['Status,Amount Paid', 'delivered,4.00', { amount_paid: 400, balance: 600 }],
  ['Status,Amount Refunded', 'delivered,4.00', { amount_paid: 1000, amount_refunded: 400, balance: 0 }],
  ['Status,Amount Refunded', 'paid,10.00', { state: 'cancelled', amount_refunded: 1000, balance: 0 }],
])('a table with %s of %s gives %j', async (headings, cells, money) => {
  const reference = crypto.randomUUID();
  await upload(waybill.api, `Order,Item,Qty,Price,${headings}\n${reference},Mug,2,5,${cells}`, 'currency=EUR');
  expect(await orderNamed(waybill.api, reference)).toMatchObject(money);
});

test.each<[string, (order) => object]>([
  ['Balance is not the total', () => ({ balance: 1 })],
  ['is not the sum of the payments', () => ({ payments: [] })],
  ['More was refunded than paid', () => ({ refunds: [usd(9999)], amount_refunded: 9999 })],
  ['do not hold the 2 of line 1', ({ shipments }) => ({ shipments: [...shipments, shipments[0]] })],
  ['names line 8', () => ({ returns: [{ state: 'requested', lines: [{ line: 7, quantity: 1 }] }] })],
  ['comes back than has shipped', () => ({ returns: [{ state: 'received', lines: [{ line: 0, quantity: 1 }] }] })],
  [
    'Shipment 2 cannot be "lost"',
    ({ shipments }) => ({ shipments: [shipments[0], { ...shipments[1], state: 'lost' }] }),
  ],
  [
    'would arrive as paid',
    ({ shipments }) => ({ state: 'shipped', shipments: [shipments[0], { ...shipments[1], state: 'shipped' }] }),
  ],
  ['Payments', () => ({ payments: 'many' })],
])('an export that was changed is rejected: %s', async (cause, change) => {
  const reference = crypto.randomUUID();
  const order = await waybill.api.advanceTo(await waybill.api.place({ reference }), 'paid', {});
  await waybill.api.post(`/v1/orders/${order.id}/shipments`, { lines: [{ line: 0, quantity: 1 }] });
  const { report } = await copied(reference, (json) => ({ ...json, ...change(json) }));
  expect(report.problems[0].full_messages.join('; ')).toContain(cause);
});

test.each(['1000', '2206', '9999'])('an order of the year %s, as 0.1.0 took one, exports and imports', async (year) => {
  const time = `${year}-01-02T03:04:05.000Z`;
  const stored = anOrder({
    id: crypto.randomUUID(),
    reference: year,
    state: 'received',
    created_at: time,
    paid_at: time,
  });
  expect((await upload(waybill.api, JSON.stringify(stored))).body).toMatchObject({ created: 1 });
  for (const format of ['csv', 'ndjson']) {
    const file = await download(waybill.api, `format=${format}&reference=${year}`);
    const elsewhere = file.replace(/[\da-f]{8}-[\da-f-]{27}/g, crypto.randomUUID());
    expect((await upload(waybill.api, elsewhere, `prefix=${format}`)).body).toMatchObject({ created: 1 });
    expect(await orderNamed(waybill.api, format + year)).toMatchObject({ created_at: time, state: 'received' });
  }
  const { id, ...unexported } = stored;
  expect((await upload(waybill.api, JSON.stringify(unexported), 'prefix=new')).body).toMatchObject({ rejected: 1 });
});

test('a damaged order is marked in an export, and no import takes it', async () => {
  const { id } = await waybill.api.place({ reference: 'HURT' });
  await waybill.sql(
    `UPDATE waybill.orders SET contents = jsonb_set(contents::jsonb, '{shipping}', '1') WHERE id = '${id}'`,
  );
  for (const format of ['csv', 'ndjson']) {
    const { body } = await upload(waybill.api, await download(waybill.api, `format=${format}&reference=HURT`));
    expect(body.problems[0].full_messages[0]).toContain('was damaged');
  }
});

test("an order keeps its payment in a team's own state before paid", async () => {
  const own = { runWorker: false, workflows: [orderWorkflow, reviewing] };
  const [{ api }, copy] = [await started(startWaybill(own)), await started(startWaybill(own))];
  const dear = { lines: [{ name: 'Piano', quantity: 1, unit_price: 500_000 }] };
  await api.advanceTo(await api.place(dear), 'in_review', {});
  await api.move(await api.advanceTo(await api.place(dear), 'in_review', {}), 'cancel', { reason }, {});
  await upload(copy.api, await download(api, 'format=csv'));
  expect((await exported(copy.api)).map(portable)).toEqual((await exported(api)).map(portable));
  expect((await exported(copy.api)).map(({ balance }) => balance)).toEqual([0, -500_500]);
});
