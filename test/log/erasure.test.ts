import { PermanentFailure, rebuildLog, verifyLog } from '#engine';
import { shopifyAddress, shopifyBody } from '../../libs/intake/fixtures/shops.ts';
import { anOrder, paymentFor, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound, orderNamed } from '../support/inbound.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { dump, tablesHolding } from './dump.ts';
import { tamper } from './tamper.ts';

const waybill = useWaybill({ inbound, webhooks: { allowPrivateTargets: true } });
const cleanUp = useCleanUp();

const erase = ({ id }, { api } = waybill, headers?) => api.post(`/v1/orders/${id}/erase`, undefined, headers);
const holding = async (words: string[], { databaseUrl } = waybill) => tablesHolding(await dump(databaseUrl), words);
const cancelled = async (changes = {}) =>
  waybill.api.move(await waybill.api.place(changes), 'cancel', { reason: 'No' });

describe('erasure', () => {
  it('leaves no personal word in any table, reply, document or delivery, and the log and the ledger sound', async () => {
    const { api, services, sql } = waybill;
    const receiver = await cleanUp(startReceiver());
    const endpoint = (await api.post('/v1/webhook-endpoints', { url: receiver.url })).body;
    const words =
      'Zebulon Quixley zq@mailhost 555-867-5309 Vexcorp Wombatway Yarrowflat Xanthos Jinxmeta Oddroad Kumquat Fjordnote'.split(
        ' ',
      );
    const input = anOrder({
      reference: 'GONE-1',
      customer: { name: 'Zebulon Quixley', email: 'zq@mailhost.example', phone: '+1 555-867-5309' },
      shipping_address: {
        ...anOrder().shipping_address,
        ...{ name: 'Zebulon Quixley', company: 'Vexcorp', line1: '7 Wombatway', line2: 'Yarrowflat', city: 'Xanthos' },
      },
      metadata: { Jinxmeta: 'Jinxmeta' },
    });
    const placeOnce = () => api.post('/v1/orders', input, { 'idempotency-key': 'place' });
    const order = (await placeOnce()).body;
    const commands = [{ order_id: order.id, event: 'advance_order', data: paymentFor(order) }];
    const payOnce = () => api.post('/v1/transitions', { commands }, { 'idempotency-key': 'pay', ...WAIT });
    await payOnce();
    await api.move(order, 'advance_order');
    await api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '9 Oddroad' } }, WAIT);
    await api.move(order, 'exception', { reason: 'Kumquat' });
    await api.advanceTo(await api.move(order, 'resume', { note: 'Fjordnote' }), 'received');
    const bystander = await api.orderIn('received');
    const books = (await api.get('/v1/ledger/balances')).body;
    await sql('ANALYZE');
    const before = await dump(waybill.databaseUrl);
    expect(words.filter((word) => tablesHolding(before, [word]).length === 0)).toEqual([]);

    const { status, body } = await erase(order);
    expect([status, body]).toMatchObject([200, { erased: true, customer: null, shipping_address: null, total: 3300 }]);
    expect(await holding(words)).toEqual([]);

    const deliveries = `/v1/webhook-deliveries?endpoint_id=${endpoint.id}&order_id=${order.id}`;
    await eventually(() => expect(receiver.accepted().map(({ body }) => body.type)).toContain('order.erased'));
    const sent = receiver.requests.length;
    await api.post(`/v1/webhook-deliveries/${(await api.get(deliveries)).body.data.at(-1).id}/resend`);
    await eventually(() =>
      expect(receiver.requests.slice(sent).map(({ body }) => body.type)).toContain('order.placed'),
    );

    const pasts = Array.from({ length: body.version }, (_, index) => `?version=${index + 1}`);
    const paths = [...pasts, '/events', '/hooks', '/documents'].map((rest) => `/v1/orders/${order.id}${rest}`);
    const replies = await Promise.all([
      placeOnce(),
      payOnce(),
      ...[...paths, '/v1/events', deliveries].map((path) => api.get(path)),
    ]);
    expect(replies.filter(({ status }) => status >= 300)).toEqual([]);
    const statistics = await sql("SELECT s::text FROM pg_stats s WHERE schemaname = 'waybill'");
    const said = JSON.stringify([replies, receiver.requests.slice(sent), statistics]).toLowerCase();
    expect(words.filter((word) => said.includes(word.toLowerCase()))).toEqual([]);
    for (const name of ['pick_list', 'shipping_label', 'tracking_mail']) {
      expect((await api.get(`/v1/orders/${order.id}/documents/${name}`)).status).toBe(404);
    }
    expect((await api.get('/v1/orders?q=quixley')).body.data).toEqual([]);
    expect((await api.get('/v1/orders?q=gone')).body.data).toEqual([body]);

    expect(await api.order(bystander)).toEqual(bystander);
    expect((await api.get('/v1/ledger/balances')).body).toEqual(books);
    expect(await verifyLog(services.engine)).toMatchObject({ ok: true });
    await tamper(waybill, order.id, 'DELETE FROM orders WHERE id = :id');
    await rebuildLog(services.engine);
    expect([await api.order(order), await holding(words)]).toEqual([body, []]);
    await api.delete(`/v1/webhook-endpoints/${endpoint.id}`);
  });

  it("reaches what a shop's webhooks brought, and a rebuild still recognises the shop's order", async () => {
    const { api, services } = waybill;
    const person = { email: 'ulfhild@example.com', shipping_address: { ...shopifyAddress, address1: 'Ravnegata 3' } };
    await deliver(api, 'shopify', 'orders/create', shopifyBody(7001, person));
    const order = await api.move(await orderNamed(api, '#7001'), 'cancel', { reason: 'No' });
    expect(await holding(['ulfhild', 'Ravnegata'])).toContain('waybill.inbound_deliveries');
    await erase(order);
    expect(await holding(['ulfhild', 'Ravnegata'])).toEqual([]);

    await tamper(waybill, order.id, "DELETE FROM order_names WHERE order_id = :id AND kind = 'shop_id'");
    expect(await rebuildLog(services.engine, { order_id: order.id })).toMatchObject({ repaired: 1 });
    await deliver(api, 'shopify', 'orders/updated', shopifyBody(7001, { ...person, name: '#renamed' }));
    expect(await holding(['ulfhild', 'Ravnegata'])).toEqual([]);
  });

  it("reaches hooks' errors, skips the hooks that need the address, and lets the income be booked", async () => {
    const fail = ({ order }) => Promise.reject(new PermanentFailure(`No luck with ${order.customer?.name}`));
    const own = await cleanUp(startWaybill({ hooks: { ups_pickup: fail } }));
    const order = await own.api.orderIn('received', { customer: { name: 'Ottoline' } });
    expect(await holding(['Ottoline'], own)).toContain('waybill.hooks');

    expect((await erase(order, own)).body).toMatchObject({ erased: true, needs_attention: false });
    const statuses = async () => (await own.api.hooks(order)).map(({ status }) => status);
    await eventually(async () =>
      expect(await statuses()).toEqual(['succeeded', 'succeeded', 'skipped', 'skipped', 'succeeded']),
    );
    expect(await holding(['Ottoline'], own)).toEqual([]);
    expect((await own.api.get('/v1/ledger/balances')).body.data).toContainEqual(
      expect.objectContaining({ debit: 3300 }),
    );
    expect(await verifyLog(own.services.engine)).toMatchObject({ ok: true });
  });

  it.each([
    ['result', (name: string) => ({ name }), 'succeeded'],
    ['error', (name: string) => Promise.reject(new PermanentFailure(name)), 'dead'],
  ])('keeps out the %s of a hook that was running meanwhile', async (_, finish, status) => {
    let release: (() => void) | undefined;
    const book_income = ({ order }) =>
      new Promise<void>((resolve) => (release = resolve)).then(() => finish(order.customer.name));
    const own = await cleanUp(startWaybill({ hooks: { book_income } }));
    const order = await own.api.orderIn('shipped', { customer: { name: 'Perpetua' } });
    await own.api.move(order, 'advance_order', {}, {});
    await eventually(() => expect(release).toBeDefined());

    await erase(order, own);
    release?.();
    await eventually(async () => expect((await own.api.hooks(order)).at(-1).status).toBe(status));
    expect(await holding(['Perpetua'], own)).toEqual([]);
    expect(await verifyLog(own.services.engine)).toMatchObject({ ok: true });
  });

  it.each(['placed', 'shipped'])('refuses an order that is %s, and says why', async (state) => {
    const order = await waybill.api.orderIn(state);
    const detail = expect.stringContaining('still on its way');
    expect((await erase(order)).body).toMatchObject({ status: 409, code: 'invalid_transition', state, detail });
    expect(await waybill.api.order(order)).toEqual(order);
  });

  it('is for an admin alone, and a dry run erases nothing', async () => {
    const order = await cancelled({ customer: { name: 'Barnaby' } });
    expect((await erase(order, { ...waybill, api: await waybill.api.as('operator') })).status).toBe(403);
    expect((await waybill.api.post(`/v1/orders/${order.id}/erase?dry_run=true`)).status).toBe(200);
    expect((await waybill.api.events(order))[0].data.customer).toEqual({ name: 'Barnaby' });
  });

  it('records who erased the order, once, however often and however concurrently it is asked', async () => {
    const order = await cancelled();
    const replies = await Promise.all(
      [{}, {}, { 'idempotency-key': 'e' }, { 'idempotency-key': 'e' }].map((headers) => erase(order, waybill, headers)),
    );
    expect(replies.map(({ body }) => body.version)).toEqual([3, 3, 3, 3]);
    expect((await waybill.api.events(order)).slice(2)).toMatchObject([{ type: 'order.erased', actor: 'key:admin' }]);
    expect((await waybill.api.patch(`/v1/orders/${order.id}`, { customer: { name: 'Back' } })).status).toBe(422);
  });

  it('removes personal data that was restored from a backup, which verify points out', async () => {
    const order = await cancelled({ customer: { name: 'Lazarus' } });
    await tamper(waybill, order.id, 'CREATE TABLE backup AS SELECT * FROM personal_data WHERE order_id = :id');
    await erase(order);
    await tamper(waybill, order.id, 'INSERT INTO personal_data TABLE backup; DROP TABLE backup');
    const { problems } = await waybill.services.engine.orders.verify(order.id);
    expect(problems[0]).toEqual({ seq: 1, message: expect.stringContaining('Erase it again') });
    await erase(order);
    expect(await holding(['Lazarus'])).toEqual([]);
  });
});
