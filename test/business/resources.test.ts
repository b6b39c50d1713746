import { anOrder, SECRET, succeeded } from '../support/api.ts';
import { addRule, addShop, addWarehouse, goodsOf, lineOf } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill();
const kept = useCleanUp();

test('a change reaches another process that runs no job, without a restart', async () => {
  const other = await kept(startWaybill({ database: waybill.databaseUrl, runWorker: false }));
  await other.services.upkeep.stop();
  const isFirst = async () => (await other.api.post('/v1/orders?dry_run=true', anOrder())).body.priority;
  expect(await isFirst()).toBe(false);
  await addRule(waybill.api, 'first', [], { action: 'priority' });
  await eventually(async () => expect(await isFirst()).toBe(true));
  await succeeded(waybill.api.delete('/v1/rules/first'));
  await eventually(async () => expect(await isFirst()).toBe(false));
});

test('of those who add one name at once, one wins, and a name never changes', async () => {
  const { api } = waybill;
  const replies = await Promise.all(
    Array.from({ length: 6 }, () => api.post('/v1/shops', { name: 'twice', platform: 'own' })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 422, 422, 422, 422, 422]);
  expect(Object.keys((await api.patch('/v1/shops/twice', { name: 'other' })).body.errors)).toEqual(['name']);
  const shown = await succeeded(api.get('/v1/shops/twice'));
  expect(await succeeded(api.patch('/v1/shops/twice', shown))).toEqual(shown);
});

test('who changed what can be looked up, without the secrets', async () => {
  const { api } = waybill;
  await addShop(api, 'tracked', { platform: 'woocommerce', webhook_secret: 'first-secret' });
  const colleague = await api.as('admin', 'colleague');
  await succeeded(colleague.patch('/v1/shops/tracked', { webhook_secret: 'second-secret', reference_prefix: 'T-' }));
  await succeeded(api.delete('/v1/shops/tracked'));
  const { data } = await succeeded(api.get('/v1/shop-changes?name=tracked'));
  expect(data.map(({ action }) => action)).toEqual(['deleted', 'changed', 'created']);
  expect(data[1]).toMatchObject({
    actor: 'key:colleague',
    fields: { webhook_secret: { from: '(secret)', to: '(secret)' }, reference_prefix: { to: 'T-' } },
  });
  expect(JSON.stringify(data)).not.toContain('-secret');
});

test('secrets are encrypted anew when the secret changes', async () => {
  const first = await kept(startWaybill({ runWorker: false }));
  await addShop(first.api, 'kept', { platform: 'woocommerce', webhook_secret: 'signs-the-webhooks' });
  const second = await kept(
    startWaybill({ database: first.databaseUrl, secret: `new-${SECRET}`, previousSecrets: [SECRET], runWorker: false }),
  );
  const [{ secrets }] = await first.sql('SELECT secrets FROM waybill.resources');
  expect(JSON.parse(second.services.engine.keyring.current.decrypt(secrets))).toEqual({
    webhook_secret: 'signs-the-webhooks',
  });
});

test.each([
  ['csv', 'text/csv'],
  ['ndjson', 'application/x-ndjson'],
])('an export as %s brings its shop, warehouses, tags and holds to another installation', async (format, type) => {
  const [from, to] = [await kept(startWaybill()), await kept(startWaybill())];
  const setUp = async ({ api }) => {
    await addWarehouse(api, 'east', {
      boxes: [{ name: 'Small', length_mm: 200, width_mm: 100, height_mm: 50 }],
      default_box: 'Small',
    });
    await addWarehouse(api, 'sofas', { external: true });
    await addShop(api, 'outlet');
  };
  await setUp(from);
  await addRule(from.api, 'routed', [['lines.sku', 'is', 'R']], { action: 'warehouse', warehouse: 'east' });
  const desk = {
    shop: 'outlet',
    shop_number: '#7',
    tags: ['=VIP', 'gift'],
    priority: true,
    ship_by: '2031-01-01T00:00:00Z',
    billing_address: { city: 'Lyon' },
  };
  const split = await from.api.orderIn('paid', {
    reference: 'A',
    ...desk,
    lines: [lineOf('R'), lineOf('M'), lineOf('S', { warehouse: 'sofas' })],
  });
  await from.api.tell(split, 'holds', { reason: 'Over' });
  await from.api.tell(split, 'holds/1/release');
  await from.api.tell(split, 'holds', { reason: 'Pre-order', until: '2031-01-01T00:00:00Z' });
  await from.api.tell(
    await from.api.place({ reference: 'B', lines: [lineOf('S', { warehouse: 'sofas' }), lineOf('M'), lineOf('R')] }),
    'shipments/1/move',
    { warehouse: 'east' },
  );
  await from.api.orderIn('received', { reference: 'C', lines: [lineOf('R')] });

  const file = (await from.api.get(`/v1/exports/orders?format=${format}`)).body;
  const send = () => succeeded(to.api.post('/v1/imports', file, { 'content-type': type }));
  expect(JSON.stringify(await send())).toContain('There is no warehouse \\"east\\"');
  await setUp(to);
  expect(await send()).toMatchObject({ created: 3 });

  const gist = async ({ api }) =>
    (await api.get('/v1/orders?sort=placed')).body.data.map((order) => [
      goodsOf(order),
      order.shipments.map(({ external, pinned, to_be_parted, parcels }) => [external, pinned, to_be_parted, parcels]),
      order.holds,
      ...Object.keys(desk).map((field) => order[field]),
    ]);
  expect(await gist(to)).toEqual(await gist(from));
  const [imported] = (await to.api.get('/v1/orders?reference=A')).body.data;
  expect((await to.api.hooks(imported)).map(({ shipment, status }) => [shipment, status]).sort()).toEqual([
    [1, 'pending'],
    [2, 'pending'],
  ]);
});
