import { Readable } from 'node:stream';
import { rebuildLog, verifyLog } from '#engine';
import { importOrders, withSpooled } from '#intake';
import { csvOf, tableOf, workbookOf } from '../../libs/intake/fixtures/files.ts';
import { shopifyRow, wooRow } from '../../libs/intake/fixtures/shops.ts';
import { anOrder } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { orderNamed, upload } from '../support/inbound.ts';
import { codeBlocks } from '../support/markdown.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const send = async (file: string | Uint8Array, query?: string, headers?: object) =>
  (await upload(waybill.api, file, query, headers)).body;
const named = (reference: string) => orderNamed(waybill.api, reference);
const row = (number: number, cells = {}) =>
  shopifyRow({ Name: `#${number}`, Id: String(5_500_000_000_001 + number), ...cells });
const fulfilled = { 'Fulfillment Status': 'fulfilled', 'Fulfilled at': '2025-03-16 12:00:00 +0100' };

test('history arrives with its own dates, marked as imported, past no gate and with no hook', async () => {
  const file = csvOf([
    row(1, { ...fulfilled, 'Shipping Zip': 'nowhere' }),
    row(2, { 'Cancelled at': '2025-03-15 08:00:00 +0100' }),
  ]);
  expect(await send(file)).toEqual({
    format: 'shopify',
    dry_run: false,
    created: 2,
    skipped: 0,
    rejected: 0,
    problems: [],
    notes: [],
  });

  const [received, cancelled] = [await named('#1'), await named('#2')];
  expect(received).toMatchObject({
    state: 'received',
    total: 3000,
    payment: { amount: 3000 },
    parcels: [],
    created_at: '2025-03-14T09:00:00.000Z',
  });
  const events = await waybill.api.events(received);
  expect(events.map(({ type, occurred_at, data }) => [type, occurred_at.slice(8, 16), data.imported])).toEqual([
    ['order.placed', '14T09:00', true],
    ['order.paid', '14T09:05', true],
    ['order.assembled', '16T11:00', true],
    ['order.packaged', '16T11:00', true],
    ['order.shipped', '16T11:00', true],
    ['order.received', '16T11:00', true],
  ]);
  expect((await waybill.api.events(cancelled)).map(({ type }) => type)).toEqual([
    'order.placed',
    'order.paid',
    'order.cancelled',
  ]);
  expect([await waybill.api.hooks(received), await waybill.api.hooks(cancelled)]).toEqual([[], []]);
  expect((await waybill.api.get('/v1/ledger/balances')).body.data).toEqual([]);
});

test('imported history verifies, and a rebuild from the log books nothing and still knows the order', async () => {
  const { engine } = waybill.services;
  await send(csvOf([row(20, fulfilled)]));
  expect(await verifyLog(engine)).toMatchObject({ ok: true });
  await waybill.sql('TRUNCATE waybill.orders, waybill.order_names');
  expect(await rebuildLog(engine)).toMatchObject({ refused: 0 });
  expect(await waybill.api.hooks(await named('#20'))).toEqual([]);
  expect((await waybill.api.get('/v1/ledger/balances')).body.data).toEqual([]);
  expect(await send(csvOf([row(20, { Name: 'renamed' })]))).toMatchObject({ skipped: 1 });
});

test('an open paid order gets its pick list, and goes on like any other', async () => {
  await send(csvOf([row(3)]));
  const order = await named('#3');
  await eventually(async () => expect((await waybill.api.hooks(order))[0].status).toBe('succeeded'));
  expect(await waybill.api.hooks(order)).toMatchObject([{ hook: 'pick_list' }]);
  expect((await waybill.api.advanceTo(order, 'received')).tracking_number).toEqual(expect.any(String));
});

test('a partly fulfilled order waits in exception, and is picked only after resume', async () => {
  await send(csvOf([row(4, { 'Fulfillment Status': 'partial' })]));
  const order = await named('#4');
  expect(order).toMatchObject({ state: 'exception', needs_attention: true });
  expect(await waybill.api.hooks(order)).toMatchObject([{ hook: 'pick_list', status: 'pending', due_at: null }]);
  await waybill.api.move(order, 'resume');
  expect(await waybill.api.hooks(order)).toMatchObject([{ status: 'succeeded' }]);
});

test('a bad order is reported with its row and every reason, and the good ones go in', async () => {
  const bad = { Email: 'nobody', 'Lineitem quantity': '-1', 'Shipping Country': 'Atlantis', 'Paid at': '2199-01-01' };
  const report = await send(csvOf([row(5), row(6, bad), row(7, { 'Shipping City': 'Os\0lo' })]));
  expect(report).toMatchObject({
    created: 1,
    rejected: 2,
    problems: [
      { row: 3, reference: '#6' },
      { row: 4, reference: '#7' },
    ],
  });
  expect(report.problems[0].full_messages).toEqual(
    ['Atlantis', 'email', 'quantity', 'future'].map((word) => expect.stringContaining(word)),
  );
});

test("the manual's example imports as it says", async () => {
  const [file] = codeBlocks('docs/import.md', 'csv');
  expect(await send(file)).toMatchObject({ format: 'plain', created: 2, rejected: 0 });
  expect([await named('A-1'), await named('A-2')]).toMatchObject([
    { state: 'paid', total: 3400 },
    { state: 'received' },
  ]);
});

test('a dry run gives the same counts and writes nothing', async () => {
  await send(csvOf([row(8)]));
  const file = workbookOf({ Orders: tableOf([row(8), row(9), row(10, { Total: 'x' })]) });
  const dry = await send(file, 'dry_run=true');
  expect(dry).toMatchObject({ dry_run: true, created: 1, skipped: 1, rejected: 1 });
  expect(await named('#9')).toBeUndefined();
  expect(await send(file)).toEqual({ ...dry, dry_run: false });
});

test('the same file, sent three times at once, creates each order once', async () => {
  const file = csvOf(Array.from({ length: 250 }, (_, index) => row(1000 + index, fulfilled)));
  // One server takes imports in turn, so the third stands for another process.
  const beside = withSpooled({ chunks: Readable.from([Buffer.from(file)]) }, (copy) =>
    importOrders(waybill.services.engine, copy),
  );
  const reports = await Promise.all([send(file), send(file), beside]);
  const sum = (count: string) => reports.reduce((all, report) => all + report[count], 0);
  expect([sum('created'), sum('skipped'), sum('rejected')]).toEqual([250, 500, 0]);
});

test("orders are listed in the file's sequence, across its batches", async () => {
  const references = Array.from({ length: 450 }, (_, index) => `SEQUENCE-${index}`);
  const file = references.map((reference) => JSON.stringify(anOrder({ reference }))).join('\n');
  expect(await send(file)).toMatchObject({ created: 450 });
  const newest: string[] = [];
  for (let after = ''; newest.length < 450;) {
    const { data, next_cursor } = (await waybill.api.get(`/v1/orders?limit=150${after}`)).body;
    newest.push(...data.map(({ reference }) => reference));
    after = `&after=${next_cursor}`;
  }
  expect(newest).toEqual(references.toReversed());
});

test("an order is known by the shop's id, and a second shop's is reported until it has a prefix", async () => {
  await send(csvOf([row(11)]));
  expect(await send(csvOf([row(11, { Name: 'renamed', ...fulfilled })]))).toMatchObject({
    skipped: 1,
    notes: expect.arrayContaining([expect.stringContaining('further on')]),
  });
  const second = csvOf([row(11, { Id: '42' })]);
  expect((await send(second)).problems).toEqual([
    { row: 2, reference: '#11', full_messages: [expect.stringContaining('set the option prefix')] },
  ]);
  expect(await send(second, 'prefix=EU')).toMatchObject({ created: 1 });
  expect(await named('EU#11')).toMatchObject({ state: 'paid' });
});

test("two WooCommerce shops' equal ids are two orders", async () => {
  const mugs = { item_name: 'Mug', item_quantity: '2', item_total: '25.00' };
  const second = csvOf([wooRow({ ...mugs, item_name: 'Cap', billing_email: 'other@example.com' })]);
  expect(await send(csvOf([wooRow(mugs)]))).toMatchObject({ created: 1 });
  expect(await send(second)).toMatchObject({ skipped: 0, rejected: 1 });
  expect([(await send(second, 'prefix=B')).created, (await send(second, 'prefix=B')).skipped]).toEqual([1, 1]);
});

test('without an id an order is known by its goods and buyer, also after a correction', async () => {
  const file = (email: string) => `reference,email,item,qty,price\nP-1,${email},Mug,1,5`;
  await send(file('a@example.com'), 'currency=EUR');
  await waybill.api.patch(`/v1/orders/${(await named('P-1')).id}`, { customer: { email: 'fixed@example.com' } });
  expect(await send(file('a@example.com'), 'currency=EUR')).toMatchObject({ skipped: 1 });
  expect(await send(file('b@example.com'), 'currency=EUR')).toMatchObject({ rejected: 1 });
});

test('orders without any name are not made twice, though two may be alike', async () => {
  const line = `${JSON.stringify(anOrder())}\n`;
  expect(await send(line.repeat(2))).toMatchObject({ format: 'json', created: 2 });
  expect(await send(line.repeat(3))).toMatchObject({ created: 1, skipped: 2 });
});

test("JSON is held to the API's rules, and may not use a reference twice", async () => {
  const orders = [
    anOrder({ reference: 'J-1' }),
    anOrder({ reference: 'J-1', shipping: 1 }),
    anOrder({ colour: 'red' }),
    anOrder({ reference: 7, state: 'lost' }),
  ];
  const { created, skipped, problems } = await send(JSON.stringify([...orders, orders[0]]));
  expect([created, skipped]).toEqual([1, 1]);
  expect(problems.map(({ full_messages }) => full_messages.join('; '))).toEqual([
    'A different order in row 1 has the same reference',
    expect.stringContaining('Colour'),
    expect.stringMatching(/^Reference .*; State "lost" is not one of: placed/),
  ]);
});

test('an ambiguous file gets 422 with the option that settles it', async () => {
  const file = 'Nr,item,qty,price,date\nD-1,Mug,1,5,03/04/2026 12:00';
  const { status, body } = await upload(waybill.api, file, 'currency=EUR');
  expect([status, Object.keys(body.errors)]).toEqual([422, ['base', 'date_order']]);
  await send(file, 'currency=eur&date_order=dmy&time_zone=Europe/Paris&map=reference=Nr');
  expect(await named('D-1')).toMatchObject({ created_at: '2026-04-03T10:00:00.000Z' });
});

test.each([
  'currency=XXZ',
  'time_zone=Mars',
  'map=reference',
  'map=colour=x',
  'encoding=klingon',
  'prefix=%00',
  'dryrun=true',
])('the query %s gets 422', async (query) => {
  expect((await upload(waybill.api, csvOf([row(12)]), query)).status).toBe(422);
});

test('a form upload, an oversized cell and a viewer are refused', async () => {
  expect((await upload(waybill.api, 'x', '', { 'content-type': 'multipart/form-data; boundary=x' })).status).toBe(415);
  expect((await upload(waybill.api, csvOf([row(13, { Notes: 'x'.repeat(300_000) })]))).status).toBe(413);
  expect((await upload(await waybill.api.as('viewer'), csvOf([row(13)]))).status).toBe(403);
});

test('an idempotency key gives the first report again, and no other file', async () => {
  const key = { 'idempotency-key': 'import-1' };
  const first = await send(csvOf([row(14)]), '', key);
  expect([first.created, await send(csvOf([row(14)]), '', key)]).toEqual([1, first]);
  expect(await send(csvOf([row(15)]), '', key)).toMatchObject({ code: 'idempotency_key_reused' });
  expect(await named('#15')).toBeUndefined();
});

test('progress is streamed to a caller that asks for it', async () => {
  const file = csvOf(Array.from({ length: 201 }, (_, index) => row(2000 + index, fulfilled)));
  const lines = String(await send(file, 'dry_run=true', { accept: 'application/x-ndjson' }))
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect([...new Set(lines.slice(0, -1).map(({ progress }) => `${progress.done}/${progress.total}`))]).toEqual([
    '0/201',
    '200/201',
    '201/201',
  ]);
  expect(lines.at(-1)).toMatchObject({ report: { created: 201 } });
});

test.each([
  ['its contents', (faults: object) => ({ ...anOrder(), ...faults })],
  ['its shipments', (faults: object) => ({ ...anOrder(), shipments: Object.keys(faults).map(() => ({ state: 5 })) })],
])('an order with a flood of faults in %s gets the first of them, and a count of the rest', async (_, spoil) => {
  const faults = Object.fromEntries(Array.from({ length: 150 }, (_, key) => [`k${key}`, 0]));
  const { rejected, problems } = await send(JSON.stringify([spoil(faults)]));
  expect(rejected).toBe(1);
  expect(problems[0].full_messages).toHaveLength(41);
  expect(problems[0].full_messages.at(-1)).toBe('Further reasons are left out: 110');
});

test('the report names an encoding that is not UTF-8, with a sample of how it reads', async () => {
  const file = Buffer.from('reference,currency,line_name,quantity,unit_price\nENC-1,EUR,Crème brûlée,1,5', 'latin1');
  expect((await send(file, 'dry_run=true')).notes[0]).toContain('windows-1252, in which it reads "Crème brûlée"');
});
