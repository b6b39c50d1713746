import { type Client, createClient, type FeedEntry, type Order, ValidationFailedError } from '#client';
import { Errors } from '#validation';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ADMIN_KEY, anOrder, paymentFor } from '../support/api.ts';
import { codeBlocks } from '../support/markdown.ts';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const client = (options = {}): Client => createClient({ url: waybill.api.url, key: ADMIN_KEY, ...options });
const payment = (order: Order) => ({ event: 'advance_order', data: paymentFor(order) });

test('an order is placed, tried, paid, amended and read back as it was', async () => {
  const { orders } = client();
  const order = await orders.create(anOrder());
  expect(await orders.nextTransitions(order.id).all()).toContainEqual(
    expect.objectContaining({ to: 'paid', allowed: false }),
  );
  await orders.transition(order.id, payment(order), { dryRun: true });
  expect((await orders.get(order.id)).state).toBe('placed');

  await orders.transition(order.id, payment(order), { wait: 20 });
  expect(await orders.hooks(order.id).all()).toMatchObject([{ hook: 'pick_list', status: 'succeeded' }]);
  expect(await orders.document(order.id, 'pick_list')).toMatchObject({
    type: 'application/pdf',
    name: expect.stringMatching(/\.pdf$/),
  });
  expect((await orders.amend(order.id, { metadata: { tried: true } }, { dryRun: true })).metadata).toEqual({
    tried: true,
  });
  expect((await orders.get(order.id)).metadata).toEqual({});
  expect((await orders.amend(order.id, { customer: { email: null } })).customer).toEqual({ name: 'Test Customer' });
  expect(await orders.get(order.id, { version: 1 })).toEqual(order);
  expect(await orders.verify(order.id)).toMatchObject({ ok: true, problems: [] });
});

test("a 422 becomes an Errors with the server's three views, in the language asked for", async () => {
  const bad = anOrder({ currency: '%{count}', lines: [{ name: ' ', quantity: 0, unit_price: 1 }] });
  const headers = { 'Accept-Language': 'de' };
  const { errors, details, full_messages } = (await waybill.api.post('/v1/orders', bad, headers)).body;
  const error = await client({ headers })
    .orders.create(bad)
    .catch((error) => error);

  expect(error).toBeInstanceOf(ValidationFailedError);
  expect(error.errors).toBeInstanceOf(Errors);
  expect(error.errors.report()).toEqual({ errors, details, full_messages });
  expect(error.errors.added('lines[0].name', 'blank')).toBe(true);
  expect(error.message).not.toMatch(/blank/);
});

test('a command whose reply is lost moves the order once', async () => {
  const order = await waybill.api.orderIn('packaged');
  let attempts = 0;
  const losesFirstReply: typeof fetch = async (...request) => {
    const response = await fetch(...request);
    if (++attempts === 1) throw new TypeError('connection reset');
    return response;
  };
  const moved = await client({ fetch: losesFirstReply }).orders.transition(order.id, { event: 'advance_order' });
  expect([attempts, moved.state, (await waybill.api.order(order)).state]).toEqual([2, 'shipped', 'shipped']);
});

test("a command's method puts the number of its shipment or return in the path", async () => {
  const { orders } = client();
  const { id } = await waybill.api.orderIn('shipped');
  const reshipped = await orders.reship(id, 1, { reason: 'Lost' });
  expect(reshipped.shipments.map(({ cancelled }) => cancelled)).toEqual([true, false]);

  const order = await waybill.api.orderIn('shipped');
  const request = { lines: [{ line: 0, quantity: 1 }], reason: 'Chipped' };
  await orders.requestReturn(order.id, request);
  await orders.cancelReturn(order.id, 1);
  await orders.requestReturn(order.id, request);
  expect((await orders.receiveReturn(order.id, 2)).returns).toMatchObject([
    { state: 'cancelled' },
    { state: 'received' },
  ]);
});

test('each command of a bulk call has its own result', async () => {
  const { orders } = client();
  const order = await orders.create(anOrder());
  const results = await orders.transitionMany([
    { order_id: order.id, event: 'resume' },
    { order_id: order.id, ...payment(order) },
  ]);
  expect(results).toMatchObject([{ problem: { code: 'invalid_transition' } }, { order: { state: 'paid' } }]);
});

test('an imported file is listed across pages, each order once, and exported again', async () => {
  const { orders, events } = client();
  const references = Array.from({ length: 130 }, (_, index) => `PAGED-${index}`);
  const file = new Blob(references.map((reference) => `${JSON.stringify(anOrder({ reference }))}\n`));
  const progress: number[] = [];
  expect(await orders.import(file, { onProgress: ({ done }) => progress.push(done) })).toMatchObject({
    created: 130,
    rejected: 0,
  });
  expect(progress).not.toEqual([]);

  const listed = [];
  for await (const order of orders.list({ q: 'PAGED' })) listed.push(order.reference);
  expect(listed.sort()).toEqual(references.toSorted());
  expect((await (await orders.export({ q: 'PAGED', format: 'ndjson' })).text()).trim().split('\n')).toHaveLength(130);
  expect(await events.list({ type: 'order.placed' }).all()).toHaveLength((await orders.list().all()).length);
});

test('the feed gives new events as they happen, and continues from a cursor', async () => {
  const { orders, events } = client();
  const onConnection = () => void orders.create(anOrder()).then((order) => orders.transition(order.id, payment(order)));
  let first: FeedEntry | undefined;
  for await (first of events.follow({ after: 'latest', onConnection })) break;
  expect(first?.event.type).toBe('order.placed');

  let second: FeedEntry | undefined;
  for await (second of events.follow({ after: first?.cursor })) break;
  expect(second?.event).toMatchObject({ type: 'order.paid', order_id: first?.event.order_id });
});

test('the first example of docs/client.md prints what its comments say, through the built package', async () => {
  const [example] = codeBlocks('docs/client.md', 'js');
  const env = { WAYBILL_URL: waybill.api.url, WAYBILL_KEY: ADMIN_KEY };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', example], { env });
  expect(stdout).toMatch(/payment/);
  expect(stdout).toBe([...example.matchAll(/; \/\/ (.*\n)/g)].map(([, comment]) => comment).join(''));
});
