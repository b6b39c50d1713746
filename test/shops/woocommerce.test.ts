import https from 'node:https';
import { WooCommerce } from '../../libs/shops/woocommerce/connection.ts';
import { SECRET, succeeded, WAIT } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound } from '../support/inbound.ts';
import { MailServer } from '../support/mail-server.ts';
import { startWaybill, type TestWaybill } from '../support/waybill.ts';
import { loopbackCertificate, WOO_KEYS, WooStandIn, wooTime } from '../support/woocommerce-stand-in.ts';
import { arrived, echoed, heldFor, ship, split, written } from './connected.ts';

const shop = new WooStandIn();
let waybill: TestWaybill;
let api: TestWaybill['api'];
let mail: MailServer;
beforeAll(async () => {
  mail = await MailServer.start();
  const woocommerce = { ...inbound.woocommerce, url: (await shop.start()).url, ...WOO_KEYS, pollEveryMs: 200 };
  ({ api } = waybill = await startWaybill({
    inbound: { woocommerce },
    mail: { smtpUrl: mail.url, from: 'shop@example.com', alertTo: 'alerts@example.com' },
  }));
});
afterAll(async () => (await waybill.stop(), shop.stop(), await mail.stop()));
afterEach(() => shop.orders.clear());

async function placed(fields = {}) {
  const theirs = shop.add(fields);
  return { theirs, order: await arrived(api, theirs.id) };
}
const notesOn = ({ id }) => shop.notes.filter(({ order }) => order === id);

test('each shipment gets one note and one mail, and the last completes the order, through throttling and lost replies', async () => {
  const { theirs, order } = await placed({ billing: { email: 'parts@example.com' } });
  await split(api, order, [{ line: 1, quantity: 1 }]);
  Object.assign(shop, { throttles: 1, losses: 1 });
  const first = await ship(api, order);
  await written(api, order, 'succeeded');
  expect(theirs.status).toBe('processing');
  shop.losses = 2;
  const second = await ship(api, order, 2);
  await written(api, order, 'succeeded', 'succeeded');
  expect(notesOn(theirs)).toMatchObject([
    { note: expect.stringContaining(`1 × Teapot\n1 × Cup &lt;b&gt;\nTracking number: ${first}`), customer_note: false },
    { note: expect.stringContaining(`Shipped:\n1 × Cup &lt;b&gt;\nTracking number: ${second}`) },
  ]);
  expect(await echoed(waybill, order, '"completed"')).toMatchObject({ state: 'shipped', needs_attention: false });
  await eventually(() => expect(mail.to('parts@example.com')).toHaveLength(2));
});

test('cancelling the rest completes the order', async () => {
  const { theirs, order } = await placed();
  await split(api, order, [{ line: 1, quantity: 2 }]);
  await ship(api, order);
  await written(api, order, 'succeeded');
  await succeeded(api.send(order, { event: 'cancel', shipment: 2, data: { reason: 'Sold out' } }, WAIT));
  await written(api, order, 'succeeded', 'succeeded');
  expect([theirs.status, notesOn(theirs).length]).toEqual(['completed', 1]);
  expect(await echoed(waybill, order, '"completed"')).toMatchObject({ total: 2000, needs_attention: false });
});

test('the goods of a reship do not count as sent, though the completed order there has units that were cancelled here', async () => {
  const { theirs, order } = await placed();
  await split(api, order, [{ line: 1, quantity: 1 }]);
  await succeeded(api.send(order, { event: 'cancel', shipment: 2, data: { reason: 'Sold out' } }, WAIT));
  await ship(api, order);
  await written(api, order, 'succeeded');
  await succeeded(api.post(`/v1/orders/${order.id}/shipments/1/reship`, { reason: 'Lost' }, WAIT));
  await split(api, order, [{ line: 1, quantity: 1 }]);
  theirs.date_modified_gmt = wooTime(Date.now() + 2000);
  const { state, shipments } = await echoed(waybill, order, theirs.date_modified_gmt);
  expect([theirs.status, state, shipments.length]).toEqual(['completed', 'paid', 4]);
});

test.each([
  ['cancelling', 'transitions', { event: 'cancel', shipment: 2, data: { reason: 'Sold out' } }],
  ['removing', 'edits', { reason: 'Sold out', remove: [{ line: 1, quantity: 2 }] }],
])('%s the rest completes the order, though its state stays the same', async (_, path, body) => {
  const { theirs, order } = await placed();
  await split(api, order, [{ line: 1, quantity: 2 }]);
  await ship(api, order);
  await written(api, order, 'succeeded');
  await succeeded(api.send(order, { event: 'exception', shipment: 1, data: { reason: 'Late' } }, WAIT));
  expect(await succeeded(api.post(`/v1/orders/${order.id}/${path}`, body, WAIT))).toMatchObject({ state: 'exception' });
  await written(api, order, 'succeeded', 'succeeded');
  expect(theirs.status).toBe('completed');
});

test.each(['cancelled', 'on-hold'])('an order that is %s there is never completed', async (status) => {
  const { theirs, order } = await placed();
  Object.assign(theirs, { status, date_modified_gmt: '2020-01-01T00:00:00' });
  await ship(api, order);
  expect(JSON.stringify(await written(api, order, 'dead'))).toContain(status);
  expect(theirs.status).toBe(status);
});

test('completing cash on delivery marks it as paid there, which collects nothing here', async () => {
  const { order } = await placed({ payment_method: 'cod', date_paid_gmt: null });
  await ship(api, order);
  expect(await echoed(waybill, order, '"completed"')).toMatchObject({ balance: 3000, needs_attention: false });
});

test('a refund is asked about and becomes an edit, which a dead shop does not undo', async () => {
  const { theirs, order } = await placed();
  const line = { quantity: -1, total: '-5.00', meta_data: [{ key: '_refunded_item_id', value: '12' }] };
  shop.refunds.set(theirs.id, [{ id: 1, amount: '5.00', line_items: [line] }]);
  shop.change(theirs, { refunds: [{ id: 1, total: '-5.00' }] });
  const edited = { state: 'paid', total: 2500, amount_refunded: 500, balance: 0, needs_attention: false };
  await arrived(api, theirs.id, { ...edited, lines: [{ quantity: 1 }, { quantity: 1 }] });
  shop.isDown = true;
  await deliver(api, 'woocommerce', 'order.updated', { ...theirs, date_modified_gmt: wooTime(Date.now() + 5000) });
  shop.isDown = false;
  expect(await api.order(order)).toMatchObject(edited);
});

test('an order that cannot be read is counted and mailed, until the shop mends it', async () => {
  const theirs = shop.add({ total: 'a lot' });
  await eventually(() =>
    expect(
      mail
        .to('alerts@example.com')
        .map(({ text }) => text)
        .join(),
    ).toContain('"a lot" is not an amount'),
  );
  expect((await api.get('/v1/overview')).body.unread_orders).toBe(1);
  shop.change(theirs, { total: '30.00', date_modified_gmt: wooTime(Date.now() + 2000) });
  await eventually(async () => expect((await api.get('/v1/overview')).body.unread_orders).toBe(0));
});

describe('an order that leaves the shop', () => {
  const later = (seconds: number) => wooTime(Date.now() + 1000 * seconds);

  test('is held while a poll finds it in the trash, and ships once it is restored', async () => {
    const { theirs, order } = await placed();
    shop.change(theirs, { status: 'trash', date_modified_gmt: later(1) });
    await heldFor(api, order, 'trash');
    expect((await api.send(order, { event: 'advance_order' })).status).toBe(422);
    shop.change(theirs, { status: 'processing', date_modified_gmt: later(2) });
    await heldFor(api, order);
    await ship(api, order);
    await written(api, order, 'succeeded');
  });

  test('is found though its time of change stays, or it is deleted for good', async () => {
    const [trashed, deleted] = [await placed(), await placed()];
    Object.assign(trashed.theirs, { status: 'trash', date_modified_gmt: '2020-01-01T00:00:00' });
    shop.orders.delete(deleted.theirs.id);
    await heldFor(api, trashed.order, 'trash');
    await heldFor(api, deleted.order, 'no longer has');
    trashed.theirs.status = 'processing';
    await heldFor(api, trashed.order);
  });

  test('needs nobody when it had shipped, and is not placed when it never came', async () => {
    const { theirs, order } = await placed();
    await ship(api, order);
    await echoed(waybill, order, '"completed"');
    const unknown = shop.add({ status: 'trash' });
    shop.change(theirs, { status: 'trash', date_modified_gmt: later(1) });
    expect(await echoed(waybill, order, 'trashed')).toMatchObject({ state: 'shipped', needs_attention: false });
    expect((await api.get(`/v1/orders?reference=${unknown.id}`)).body.data).toEqual([]);
    shop.change(unknown, { status: 'processing', date_modified_gmt: later(2) });
    await arrived(api, unknown.id, { state: 'paid', held: false });
  });
});

test('an order that a plugin fails on keeps back none of its page, is counted, and arrives when it is mended', async () => {
  const broken = shop.add();
  shop.broken.add(broken.id);
  await placed();
  const overview = async () => (await api.get('/v1/overview')).body;
  const failing_shops = [{ reason: expect.stringContaining(`fails to give the order "${broken.id}"`) }];
  await eventually(async () => expect(await overview()).toMatchObject({ unread_orders: 1, failing_shops }));
  // No poll lists it any more.
  broken.date_modified_gmt = '2020-01-01T00:00:00';
  shop.broken.clear();
  await arrived(api, broken.id, { state: 'paid', needs_attention: false });
  await eventually(async () => expect(await overview()).toMatchObject({ unread_orders: 0, failing_shops: [] }));
});

const connectionTo = ({ settings }: WooStandIn, fetch?) =>
  new WooCommerce({ shop: { name: 'site', enabled: true, ...settings }, nameOf: String, fetch });

describe.each(['HTTP', 'HTTPS'])('over %s', (scheme) => {
  const ca = scheme === 'HTTPS' ? loopbackCertificate() : undefined;
  const trusting = (url: string, { body, ...request }) =>
    new Promise((resolve, reject) => {
      const answered = (reply) =>
        resolve({ status: reply.statusCode, headers: new Headers(reply.headers), body: reply });
      https
        .request(url, { ...request, ca }, answered)
        .on('error', reject)
        .end(body);
    });
  let site: WooStandIn;
  beforeEach(async () => void (site = await new WooStandIn(ca).start()));
  afterEach(() => site.stop());
  async function poll(): Promise<number[]> {
    const ids = [];
    for await (const page of connectionTo(site, ca && trusting).changedAfter(new Date(0), AbortSignal.timeout(60_000)))
      for (const one of page) ids.push((await one.read())['id']);
    return ids;
  }

  test('a page cache hides no new order', async () => {
    site.cachesBy = 'href';
    expect(await poll()).toEqual([]);
    const { id } = site.add();
    expect(await poll()).toEqual([id]);
  });

  test('a cache that ignores the query fails the poll, with advice', async () => {
    site.cachesBy = 'pathname';
    await expect(poll()).rejects.toThrow('Exclude /wp-json/wc/');
  });

  test('a host may strip Authorization', async () => {
    site.stripsAuthorization = true;
    const { id } = site.add();
    expect(await poll()).toEqual([id]);
  });

  test('a site that refuses every signature is reached only with the plain keys, which need HTTPS', async () => {
    site.hasWrongClock = true;
    expect(await poll().catch(String)).toEqual(ca ? [] : expect.stringContaining('refused the keys'));
  });
});

test('paging misses no order, though hundreds share a second and others change meanwhile', async () => {
  const busy = await new WooStandIn().start();
  const start = Date.now() - 3_600_000;
  const orders = Array.from({ length: 450 }, (_, n) =>
    busy.add({ date_modified_gmt: wooTime(start + 1000 * Math.max(0, n - 250)) }),
  );
  const changing = orders.values();
  busy.afterList = () => busy.change(changing.next().value, {});
  const connection = connectionTo(busy);
  const seen = new Set();
  for await (const page of connection.changedAfter(new Date(0), AbortSignal.timeout(60_000))) {
    for (const one of page) seen.add((await one.read())['id']);
  }
  busy.stop();
  expect(seen.size).toBe(450);
});

test.each([
  ['the hour that the site skips for summer time', '2026-03-08T02:30:00Z'],
  ['the same hour of another weekend', '2026-03-15T02:30:00Z'],
])('polling finds each order of %s, and no earlier one', async (_, time) => {
  const [site, since] = [await new WooStandIn().start(), new Date(time)];
  const at = (second: number) => site.add({ date_modified_gmt: wooTime(Number(since) + 1000 * second) }).id;
  for (let second = -230; second <= 0; second++) at(second);
  const later = Array.from({ length: 400 }, (_, n) => at(n < 120 ? 1 : 20 * (n - 119)));
  const connection = connectionTo(site);
  const seen = new Set();
  for await (const page of connection.changedAfter(since, AbortSignal.timeout(60_000))) {
    for (const one of page) seen.add((await one.read())['id']);
  }
  site.stop();
  expect(seen).toEqual(new Set(later));
});

describe('waybill doctor', () => {
  const doctor = (env = {}) =>
    callCli(['doctor'], {
      env: {
        ...{
          DATABASE_URL: waybill.databaseUrl,
          WAYBILL_SECRET: SECRET,
          SMTP_URL: mail.url,
          MAIL_FROM: 'shop@example.com',
        },
        ...{
          WOOCOMMERCE_URL: shop.url,
          WOOCOMMERCE_CONSUMER_KEY: WOO_KEYS.consumerKey,
          WOOCOMMERCE_CONSUMER_SECRET: WOO_KEYS.consumerSecret,
        },
        ...env,
      },
    });

  test('says what works and what is off', async () => {
    const { code, stdout } = await doctor();
    expect([code, ...stdout.match(/^\w+ +\w+/gm).map((line) => line.replace(/ +/, ' '))]).toEqual([
      ...[0, 'ok Database', 'ok Mail', 'off Carrier', 'off Shopify', 'ok WooCommerce'],
    ]);
    expect(stdout).toContain('"Completed order" e-mail is on');
  });

  test('names the setting that is wrong, and no credential', async () => {
    await mail.stop();
    const { code, stdout, stderr } = await doctor({
      WOOCOMMERCE_CONSUMER_KEY: 'ck_mistyped',
      SMTP_URL: mail.url.replace('//', '//me:hunter2@'),
    });
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/FAILED {2}Mail.*SMTP_URL[^]*FAILED {2}WooCommerce.*_CONSUMER_KEY/),
    ]);
    expect(stdout + stderr).not.toMatch(/ck_mistyped|hunter2|cs_9f8e7d/);
  });

  test('names half a connection', async () => {
    const { code, stdout } = await doctor({ SHOPIFY_CLIENT_ID: 'app', WOOCOMMERCE_STATUSES: 'packing' });
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/SHOPIFY_STORE_URL[^]*SHOPIFY_CLIENT_SECRET[^]*WOOCOMMERCE_STATUSES/),
    ]);
  });
});
