import { anOrder, paymentFor, WAIT } from '../support/api.ts';
import { useSteering } from '../support/steering.ts';
import { footprint } from '../support/stored.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const steering = useSteering(waybill);
const cleanUp = useCleanUp();

const advance = { event: 'advance_order' };
const paying = (order) => ({ ...advance, data: paymentFor(order) });
const newKey = () => ({ 'idempotency-key': crypto.randomUUID() });
const bulk = async (commands: unknown[], headers = {}, query = '') =>
  (await waybill.api.post(`/v1/transitions${query}`, { commands }, { ...WAIT, ...headers })).body.data;

describe('Idempotency-Key', () => {
  it('gives the first reply again, however the body is ordered and wherever the order has got to', async () => {
    const key = newKey();
    const first = await waybill.api.post('/v1/orders', anOrder({ reference: 'AGAIN' }), key);
    await waybill.api.advanceTo(first.body, 'paid');
    const before = await footprint(waybill);
    const reordered = Object.fromEntries(Object.entries(anOrder({ reference: 'AGAIN' })).reverse());
    const again = await waybill.api.post('/v1/orders', reordered, key);
    expect([again.status, again.body]).toEqual([201, first.body]);
    expect(await footprint(waybill)).toEqual(before);
  });

  it.each([{}, WAIT])('gives the first reply of a transition sent with %j', async (prefer) => {
    const [order, headers] = [await waybill.api.orderIn('paid'), { ...newKey(), ...prefer }];
    const first = await waybill.api.send(order, advance, headers);
    await waybill.api.get(`/v1/orders/${order.id}`, WAIT);
    await waybill.api.move(order, 'advance_order');
    expect((await waybill.api.send(order, advance, headers)).body).toEqual(first.body);
    expect((await waybill.api.order(order)).state).toBe('packaged');
  });

  it('repeats no patch', async () => {
    const [order, key] = [await waybill.api.place(), newKey()];
    const patch = (n: number, headers = {}) =>
      waybill.api.patch(`/v1/orders/${order.id}`, { metadata: { n } }, headers);
    const first = await patch(1, key);
    await patch(2);
    expect((await patch(1, key)).body).toEqual(first.body);
    expect(await waybill.api.order(order)).toMatchObject({ version: 3, metadata: { n: 2 } });
  });

  it('refuses another body, order or route under a used key, and leaves the first request whole', async () => {
    const [order, other, key] = [await waybill.api.place(), await waybill.api.place(), newKey()];
    const first = await waybill.api.send(order, paying(order), key);
    const reuses = await Promise.all([
      waybill.api.send(order, advance, key),
      waybill.api.send(other, paying(other), key),
      waybill.api.post('/v1/orders', anOrder(), key),
      waybill.api.post('/v1/keys', { name: 'reused', role: 'viewer' }, key),
    ]);
    expect(reuses.map(({ body }) => `${body.status} ${body.code}`)).toEqual(
      Array(4).fill('422 idempotency_key_reused'),
    );
    expect((await waybill.api.send(order, paying(order), key)).body).toEqual(first.body);
  });

  it('is not used up by a refusal or a dry run', async () => {
    const [order, key] = [await waybill.api.place(), newKey()];
    expect((await waybill.api.send(order, advance, key)).status).toBe(422);
    await waybill.api.post(`/v1/orders/${order.id}/transitions?dry_run=true`, paying(order), key);
    expect((await waybill.api.send(order, { event: 'cancel', data: { reason: 'A test' } }, key)).status).toBe(200);
  });

  it('is scoped to the API key', async () => {
    const [other, key] = [await waybill.api.as('operator'), newKey()];
    const replies = await Promise.all([waybill.api, other].map((api) => api.post('/v1/orders', anOrder(), key)));
    expect(replies.map(({ status }) => status)).toEqual([201, 201]);
    expect(new Set(replies.map(({ body }) => body.id)).size).toBe(2);
  });
});

it('writes nothing in a dry run of any command', async () => {
  const order = await waybill.api.orderIn('paid');
  const before = await footprint(waybill);
  expect((await waybill.api.post('/v1/orders?dry_run=true', anOrder({ reference: 'DRY' }))).body.total).toBe(3300);
  expect((await waybill.api.patch(`/v1/orders/${order.id}?dry_run=true`, { metadata: { a: 1 } })).body.version).toBe(3);
  expect((await waybill.api.post(`/v1/orders/${order.id}/transitions?dry_run=1`, advance)).body.state).toBe(
    'assembled',
  );
  expect(await bulk([{ order_id: order.id, ...advance }], {}, '?dry_run=true')).toMatchObject([{ status: 200 }]);
  for (const query of ['dryrun=true', 'dry_run=yes', 'dry_run=', 'dry_run=true&dry_run=false']) {
    expect((await waybill.api.post(`/v1/orders/${order.id}/transitions?${query}`, advance)).status).toBe(422);
  }
  expect(await footprint(waybill)).toEqual(before);
});

describe('a bulk call', () => {
  it('answers each command by itself, in order', async () => {
    const [a, b] = [await waybill.api.place(), await waybill.api.place()];
    const results = await bulk([
      { order_id: a.id, ...paying(a) },
      { order_id: b.id, ...advance },
      { order_id: crypto.randomUUID(), ...advance },
      { order_id: b.id, event: 'resume' },
      { order_id: b.id, event: 'cancel', data: { reason: 'a\0' } },
      null,
      advance,
      { order_id: a.id.toUpperCase(), ...advance },
    ]);
    expect(results.map(({ status }) => status)).toEqual([200, 422, 404, 409, 422, 422, 422, 200]);
    expect(results[1].problem.full_messages).toEqual(["Payment can't be blank"]);
    expect(results[7].order).toMatchObject({ state: 'assembled', tracking_number: expect.any(String) });
  });

  it('judges a later command of an order after its earlier ones, in a dry run too', async () => {
    const order = await waybill.api.place();
    const commands = [paying(order), paying(order), { event: 'exception', data: { reason: 'A test' } }];
    const verdicts = async (query: string) =>
      (
        await bulk(
          commands.map((command) => ({ order_id: order.id, ...command })),
          {},
          query,
        )
      ).map(({ status }) => status);
    expect(await verdicts('?dry_run=true')).toEqual([200, 422, 200]);
    expect(await verdicts('')).toEqual([200, 422, 200]);
  });

  it('repeats none of its commands when it is sent again, and runs those that did not get through', async () => {
    const [ready, late, key] = [await waybill.api.orderIn('paid'), await waybill.api.place(), newKey()];
    const commands = [ready, late].map(({ id }) => ({ order_id: id, ...advance }));
    const first = await bulk(commands, key);
    await waybill.api.advanceTo(late, 'paid');
    expect(await bulk(commands, key)).toMatchObject([first[0], { status: 200 }]);
    for (const order of [ready, late]) expect((await waybill.api.order(order)).state).toBe('assembled');
  });

  it('takes 1,000 commands and no more', async () => {
    const { orders } = waybill.services.engine;
    const placed = await Promise.all(Array.from({ length: 1000 }, () => orders.place(anOrder())));
    const commands = placed.map(({ id }) => ({ order_id: id, event: 'cancel', data: { reason: 'A test' } }));
    const tooMany = await waybill.api.post('/v1/transitions', { commands: [...commands, commands[0]] });
    expect(tooMany.body).toMatchObject({ status: 422, details: { commands: [{ error: 'too_many', count: 1000 }] } });
    const results = await bulk(commands);
    expect(results.map(({ order }) => `${order.id} ${order.state}`)).toEqual(placed.map(({ id }) => `${id} cancelled`));
  });
});

describe('Prefer: wait', () => {
  it("holds the reply for hooks that another server's worker runs", async () => {
    const { api } = await cleanUp(startWaybill({ database: waybill.databaseUrl, runWorker: false }));
    expect((await api.orderIn('assembled')).tracking_number).toEqual(expect.any(String));
  });

  it('answers with the moved order when the time is up', async () => {
    const order = await waybill.api.orderIn('paid');
    const label = steering.hold(order, 'shipping_label');
    const { body } = await waybill.api.send(order, advance, { prefer: 'respond-async, wait=0.2' });
    expect(body).toMatchObject({ state: 'assembled', tracking_number: null });
    label.release();
  });
});

describe('lists', () => {
  async function pages(path: string, between = async () => undefined) {
    const found = [];
    for (let after = ''; ; await between()) {
      const { body } = await waybill.api.get(path + after);
      found.push(body.data);
      if (body.next_cursor === null) return found;
      after = `&after=${encodeURIComponent(body.next_cursor)}`;
    }
  }
  const ids = (items) => items.map(({ id }) => id);

  it('pages through orders without a gap or a repeat while more arrive', async () => {
    const place = () => waybill.api.place({ customer: { name: 'Paged' } });
    const placed = [await place(), await place(), await place(), await place()];
    const oldest = await pages('/v1/orders?q=paged&limit=3&sort=oldest');
    expect(oldest.map(ids)).toEqual([ids(placed.slice(0, 3)), ids(placed.slice(3))]);
    const newest = await pages('/v1/orders?q=paged&limit=2', async () => void (await place()));
    expect(newest.map(ids)).toEqual([ids(placed.slice(2).reverse()), ids(placed.slice(0, 2).reverse())]);
  });

  it('gives 100 by default', async () => {
    await Promise.all(Array.from({ length: 101 }, () => waybill.services.engine.orders.place(anOrder())));
    expect((await waybill.api.get('/v1/orders')).body.data).toHaveLength(100);
  });

  it('gives the same items in small pages as in one', async () => {
    const { id } = await waybill.api.orderIn('received');
    const ofOrder = ['events', 'hooks'].map((list) => `/v1/orders/${id}/${list}?`);
    for (const path of [...ofOrder, '/v1/hooks?hook=shipping_label&status=succeeded&', '/v1/ledger/balances?']) {
      const small = await pages(`${path}limit=2`);
      expect(small.length).toBeGreaterThan(1);
      expect(small.flat()).toEqual((await pages(`${path}limit=1000`))[0]);
    }
  });

  it('filters orders by state, reference and the beginnings of words', async () => {
    const order = await waybill.api.orderIn('assembled', { reference: 'F/1 %_', customer: { name: "Zoë O'Filter" } });
    const found = async (query: object) =>
      ids((await waybill.api.get(`/v1/orders?${new URLSearchParams(query)}`)).body.data);
    for (const q of ['zoe filt', "O'Filter", order.id, order.tracking_number])
      expect(await found({ q })).toEqual([order.id]);
    expect(await found({ reference: 'F/1 %_', state: 'assembled', needs_attention: 'false' })).toEqual([order.id]);
    for (const query of [{ reference: 'F/1' }, { q: 'filter', state: 'paid' }, { q: "' | !nowhere:*" }, { q: '%' }]) {
      expect(await found(query)).toEqual([]);
    }
  });

  it.each([
    'orders?state=lost',
    'orders?workflow=lost',
    'orders?needs_attention=maybe',
    'orders?limit=0',
    'orders?limit=1001',
    'orders?limit=1.5',
    'orders?status=paid',
    'hooks?status=lost',
    'hooks?hook=lost',
  ])('refuses %s', async (path) => {
    const { status, body } = await waybill.api.get(`/v1/${path}`);
    expect([status, Object.keys(body.errors ?? {})]).toEqual([422, [/\?(\w+)/.exec(path)[1]]]);
  });
});
