import { parse } from 'csv-parse/sync';
import { shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { anOrder, type Api, paymentFor, succeeded, TWO_LINES, units } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { deliver } from '../support/inbound.ts';
import { readPdf } from '../support/read-pdf.ts';

const wait = { wait: 20 };
const advance = { event: 'advance_order' };
const refusal = (call: Promise<unknown>) =>
  call.then(
    () => 'accepted',
    (error) => ({ name: error.name, status: error.status, code: error.code, errors: error.errors?.report() }),
  );

/** Calls every method of an earlier release's client on an empty server, and gives all that came back, by step. */
export async function tour(client, api: Api, receiverUrl: string) {
  const endpoint = await client.webhooks.create({ url: receiverUrl, event_types: ['order.received'] });
  const main = await mainPath(client);
  return {
    ...main,
    ...(await reading(client, main.received)),
    ...(await webhooks(client, endpoint)),
    ...(await mishaps(client, api)),
    ...(await files(client, main.received)),
    ...(await keys(client)),
    // 0.1.0 has none of these methods.
    ...(client.orders.split && (await shipmentsAndMoney(client, api))),
    erased: await client.orders.erase(main.received.id),
  };
}

async function mainPath({ orders }) {
  const invalid = await refusal(orders.create(anOrder({ currency: 'Doubloons' })));
  const placed = await orders.create(anOrder({ reference: 'TOUR', ...TWO_LINES }));
  const { id } = placed;
  const pay = { ...advance, data: paymentFor(placed) };
  return {
    invalid,
    placed,
    next: await orders.nextTransitions(id).all(),
    unpaid: await refusal(orders.transition(id, advance)),
    stale: await refusal(orders.transition(id, { ...pay, expected_version: 9 })),
    tried: await orders.transition(id, pay, { dryRun: true }),
    paid: await orders.transition(id, pay, wait),
    amended: await orders.amend(id, { customer: { email: 'other@example.com' } }),
    assembled: await orders.transition(id, advance, wait),
    packaged: await orders.transition(id, advance, wait),
    shipped: await orders.transition(id, advance, wait),
    received: await orders.transition(id, advance, wait),
    many: await orders.transitionMany([{ order_id: id, event: 'resume' }]),
  };
}

async function reading(client, { id }) {
  const { orders, events } = client;
  const followed = [];
  for await (const entry of events.follow({ order_id: id })) if (followed.push(entry.event) === 12) break;
  const { workflows, ...openWork } = await client.overview();
  return {
    order: await orders.get(id),
    first: await orders.get(id, { version: 1 }),
    found: await orders.list({ q: 'other@example.com', state: 'received' }).all(),
    history: await orders.events(id).all(),
    hooks: await orders.hooks(id).all(),
    verified: await orders.verify(id),
    feed: await events.list({ type: 'order.shipped' }).all(),
    followed,
    balances: await client.ledger.balances().all(),
    me: await client.me(),
    overview: { ...openWork, states: workflows[0].states.map(({ average_seconds, ...counts }) => counts) },
    workflows: (await client.workflows().all()).map(({ transitions, ...workflow }) => ({
      ...workflow,
      transitions: transitions.map(({ data, gates, ...transition }) => transition),
    })),
    euro: (await client.currencies().all()).find(({ code }) => code === 'EUR'),
  };
}

async function webhooks({ webhooks }, endpoint) {
  const delivered = () =>
    eventually(async () => {
      const deliveries = await webhooks.deliveries().all();
      expect(deliveries).toMatchObject([{ status: 'succeeded' }]);
      return deliveries[0];
    });
  const delivery = await delivered();
  const { id, event_type } = await webhooks.resend(delivery.id);
  return {
    endpoint,
    delivery,
    resent: { id, event_type },
    updated: await webhooks.update(endpoint.id, { description: 'The ERP' }),
    rotated: await webhooks.rotateSecret(endpoint.id),
    endpoints: await webhooks.list().all(),
    removed: await webhooks.remove(endpoint.id),
  };
}

/** No mail reaches the address `refused`, so its hook dies. */
async function mishaps({ orders, hooks, inbound }, api: Api) {
  const order = await api.orderIn('shipped', { customer: { name: 'Nobody', email: 'refused@example.com' } });
  const dead = await hooks.list({ status: 'dead' }).all();
  const { id, hook } = await hooks.retry(dead[0].id);
  await eventually(async () => expect(await hooks.list({ status: 'dead' }).all()).toMatchObject([{ attempts: 2 }]));
  const failed = await succeeded(deliver(api, 'shopify', 'orders/create', shopifyBody(2, { currency: 'Doubloons' })));
  return {
    dead,
    retried: { id, hook },
    skipped: await hooks.skip(id),
    exception: await orders.transition(order.id, { event: 'exception', data: { reason: 'Dented' } }, wait),
    cancelled: await orders.transition(order.id, { event: 'cancel', data: { reason: 'Lost' } }, wait),
    inbound: await inbound.list({ status: 'failed' }).all(),
    inboundBody: await inbound.get(failed.id),
    applied: await inbound.apply(failed.id),
    dismissed: await inbound.dismiss(failed.id),
  };
}

async function files({ orders, ledger }, { id }) {
  const csv = 'reference,state,currency,line_name,quantity,unit_price\nFILE,received,EUR,Mug,2,12.50\n';
  const { notes, ...imported } = await orders.import(new Blob([csv]));
  const documents = {};
  for (const { name, media_type } of await orders.documents(id).all()) {
    const file: File = await orders.document(id, name);
    const bytes = Buffer.from(await file.arrayBuffer());
    const text = file.type === 'application/pdf' ? (await readPdf(bytes, { scan: 0 }))[0].text : String(bytes);
    documents[name] = { media_type, name: file.name, type: file.type, namesOrder: text.includes('TOUR') };
  }
  return {
    imported,
    documents,
    exported: JSON.parse(await (await orders.export({ format: 'ndjson', reference: 'TOUR' })).text()),
    sheet: await cellsOf(await orders.export({ reference: 'TOUR' })),
    journal: await cellsOf(await ledger.journal({ currency: 'USD' })),
  };
}

/** Each row by position, so that a column may be added only at the end. A cell of JSON may gain fields. */
async function cellsOf(file: File) {
  const cast = (cell: string) => (cell.startsWith('{') ? JSON.parse(cell) : cell);
  return parse(await file.text(), { bom: true, cast }).map((row) => ({ ...row }));
}

async function keys({ keys }) {
  const key = await keys.create({ name: 'warehouse', role: 'operator' });
  return { key, keys: await keys.list().all(), revoked: await keys.revoke(key.id) };
}

async function shipmentsAndMoney({ orders, carriers, events, ledger }, api: Api) {
  const order = await api.orderIn('paid', { reference: 'PARTS', ...TWO_LINES });
  const { id } = order;
  const [reason, lines] = ['Asked for', units([0, 1])];
  const usd = (amount: number, reference: string) => ({ amount, currency: 'USD', reference });
  const printed = async (file: File) => ({
    name: file.name,
    pages: (await readPdf(Buffer.from(await file.arrayBuffer()), { scan: 0 })).length,
  });
  return {
    carriers: await carriers().all(),
    rates: await orders.rates(id, { weights: [900] }).all(),
    edited: await orders.edit(id, { reason, add: [{ name: 'Cup', quantity: 1, unit_price: 500 }] }, wait),
    paidMore: await orders.recordPayment(id, usd(500, 'THE-REST'), wait),
    tooMany: await refusal(orders.split(id, { lines: units([0, 9]) })),
    split: await orders.split(id, { lines }, wait),
    printed: await printed(await orders.print('pick_list', [id])),
    sent: await api.advanceShipment(order, 2, 'shipped'),
    reshipped: await orders.reship(id, 2, { reason }, wait),
    firstArrived: await api.advanceShipment(order, 1, 'received'),
    arrived: await api.advanceShipment(order, 3, 'received'),
    returns: [await orders.requestReturn(id, { reason, lines }), await orders.requestReturn(id, { reason, lines })],
    cameBack: await orders.receiveReturn(id, 1),
    kept: await orders.cancelReturn(id, 2),
    credited: await orders.edit(id, { reason, credit: lines }, wait),
    refunded: await orders.recordRefund(id, usd(1400, 'REFUND-1'), wait),
    partsHistory: await orders.events(id).all(),
    eventSheet: await cellsOf(await events.export({ order_id: id, type: 'order.paid', format: 'csv' })),
    partsBalances: await ledger.balances().all(),
  };
}
