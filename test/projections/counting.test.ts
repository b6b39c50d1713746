import assert from 'node:assert/strict';
import { defineProjection, orderWorkflow } from '../../apps/api/index.ts';
import { openServices } from '../../apps/api/services.ts';
import { toOrder } from '../../libs/orders/index.ts';
import { scenario } from '../../libs/testing/index.ts';
import { tamper } from '../log/tamper.ts';
import { released, RELEASES, releases } from '../releases/releases.ts';
import { anOrder, succeeded, TWO_LINES, units } from '../support/api.ts';
import { addWarehouse, lineOf } from '../support/business.ts';
import { createEmptyDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { upload } from '../support/inbound.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { caughtUp, example, manualConfig, statusOf } from './support.ts';

const cleanUp = useCleanUp();

/** Keeps what `order()` gave for each event. */
const snapshots = {
  reset: ({ sql }) =>
    sql.query('DROP TABLE IF EXISTS seen; CREATE TABLE seen (id uuid, seq int, version int, body json)'),
  apply: async ({ order_id, seq, version }, { sql, order }) =>
    sql.query('INSERT INTO seen VALUES ($1, $2, $3, $4)', [order_id, seq, version, await order()]),
};

const sums = async ({ sql }: Pick<TestWaybill, 'sql'>) =>
  Object.fromEntries(
    (await sql('SELECT sku, sum(units)::int FROM units_shipped GROUP BY 1')).map(({ sku, sum }) => [sku, sum]),
  );

describe("the manual's projections", () => {
  let waybill: TestWaybill;
  beforeAll(async () => {
    const code = `${example('CREATE TABLE buyers').replace('export ', '')}; return buyers`;
    const buyers = await evaluate(code, { defineProjection });
    waybill = await startWaybill({ projections: { ...(await manualConfig()).projections, buyers, snapshots } });
  });
  afterAll(() => waybill.stop());

  it('count what left once: plain, split, reshipped, resumed, from a supplier, imported, and after a rebuild', async () => {
    const { api } = waybill;
    const goods = (sku: string, quantity: number) => ({ lines: [lineOf(sku, { name: 'Goods', quantity })] });
    await api.orderIn('received', goods('PLAIN', 2));
    await api.orderIn('shipped', goods(undefined, 7));
    await api.orderIn('packaged', goods('WAITING', 2));

    const split = await api.orderIn('paid', TWO_LINES);
    await api.tell(split, 'shipments', { lines: units([0, 1]) });
    for (const number of [2, 1]) await api.advanceShipment(split, number, 'received');

    for (const [sku, state] of [
      ['LOST', 'shipped'],
      ['REPACKED', 'packaged'],
    ]) {
      const order = await api.orderIn(state, goods(sku, 3));
      await api.tell(order, 'shipments/1/reship', { reason: 'Again', lines: units([0, state === 'shipped' ? 1 : 3]) });
      await api.advanceShipment(order, 2, 'shipped');
    }

    const resumed = await api.orderIn('shipped', goods('RESUMED', 4));
    await api.move(resumed, 'exception', { reason: 'Delayed' });
    await api.move(resumed, 'resume');

    await addWarehouse(api, 'sofas', { external: true });
    const mixed = await api.orderIn('paid', { lines: [lineOf('OURS'), lineOf('SOFA', { warehouse: 'sofas' })] });
    for (const data of [{}, { tracking_number: 'SOFA-1', carrier: 'Van' }, {}])
      await api.tell(mixed, 'transitions', { event: 'advance_order', shipment: 2, data });

    await succeeded(upload(api, codeBlock('docs/import.md', 'csv', 'A-2,received')));

    const expected = { PLAIN: 2, none: 7, POT: 3, TEA: 2, LOST: 4, REPACKED: 3, RESUMED: 4, SOFA: 1, MUG: 1 };
    await caughtUp(waybill, 'units_shipped');
    expect(await sums(waybill)).toEqual(expected);
    expect(await waybill.sql("SELECT day::text FROM units_shipped WHERE sku = 'MUG'")).toEqual([{ day: '2025-03-15' }]);

    await waybill.sql('UPDATE units_shipped SET units = 99');
    await evaluate(example('projections.rebuild'), { waybill: waybill.services });
    expect(await sums(waybill)).toEqual(expected);
  });

  it('get each order as its event left it, and without personal data once it is erased', async () => {
    const { api, services, sql } = waybill;
    const order = await api.orderIn('received');
    const emails = () => sql('SELECT email FROM buyers WHERE order_id = $1', [order.id]);
    async function expectVersions() {
      const text = 'SELECT DISTINCT ON (version) version, body FROM seen WHERE id = $1 ORDER BY version, seq DESC';
      const rows = await sql(text, [order.id]);
      expect(rows.length).toBeGreaterThanOrEqual(6);
      for (const { version, body } of rows)
        expect(body).toEqual((await api.get(`/v1/orders/${order.id}?version=${version}`)).body);
      return rows[0].body;
    }
    await Promise.all(['snapshots', 'buyers'].map((name) => caughtUp(waybill, name)));
    expect(await expectVersions()).toMatchObject({ state: 'placed', erased: false });
    expect(await emails()).toEqual([{ email: 'customer@example.com' }]);

    await api.tell(order, 'erase');
    await caughtUp(waybill, 'buyers');
    expect(await emails()).toEqual([]);
    for (const name of ['snapshots', 'buyers']) await services.projections.rebuild(name);
    expect(await expectVersions()).toMatchObject({ state: 'placed', erased: true, customer: null });
    expect(await emails()).toEqual([]);
  });

  it('stop at an event that was removed from the log', async () => {
    const { id } = await waybill.api.orderIn('paid');
    await caughtUp(waybill, 'units_shipped');
    await tamper(waybill, id, 'DELETE FROM events WHERE order_id = :id AND seq = 2');
    const { failure } = await waybill.services.projections.rebuild('units_shipped');
    expect(failure.message).toContain(`Event 2 of order ${id} was removed`);
  });
});

it('gives a projection that is behind no personal data that it read before an erasure', async () => {
  let isMended = false;
  const apply = (event, context) => {
    if (event.type === 'order.tagged' && !isMended) throw new Error('customer@example.com is not welcome');
    return snapshots.apply(event, context);
  };
  const waybill = await cleanUp(startWaybill({ projections: { slow: { ...snapshots, apply } } }));
  const order = await waybill.api.orderIn('received');
  await waybill.api.tell(order, 'tags', { add: ['late'] });
  await eventually(async () => expect((await statusOf(waybill, 'slow')).failure).not.toBeNull());
  await waybill.services.worker.stop();
  await waybill.api.tell(order, 'erase');
  expect((await statusOf(waybill, 'slow')).failure.message).toBe('Its error was erased with the order.');

  isMended = true;
  waybill.services.worker.start();
  await caughtUp(waybill, 'slow');
  const [{ body }] = await waybill.sql('SELECT body FROM seen WHERE version = $1', [order.version + 1]);
  expect(body).toMatchObject({ tags: ['late'], customer: null, erased: true });
});

it.each(releases())('folds the events that %s wrote', async (version) => {
  const { url } = await cleanUp(createEmptyDatabase(process.env.TEST_DATABASE_URL));
  await query(url, released(version, 'database.sql'));
  const { WAYBILL_SECRET, WAYBILL_PREVIOUS_SECRETS } = JSON.parse(released(version, 'database.json')).settings;
  const { default: itsConfig } = await import(`${RELEASES}/${version}/waybill.config.ts`);
  const { projections, close } = await openServices(
    {
      ...itsConfig,
      database: url,
      secret: WAYBILL_SECRET,
      previousSecrets: WAYBILL_PREVIOUS_SECRETS.split(','),
      projections: { ...(await manualConfig()).projections, snapshots },
    },
    { allowStranded: true },
  );
  await cleanUp({ stop: close });
  for (const name of ['snapshots', 'units_shipped']) expect((await projections.rebuild(name)).failure).toBeNull();

  const last = await query(url, 'SELECT DISTINCT ON (id) id, body FROM seen ORDER BY id, seq DESC');
  const expected = {};
  for (const { id, body } of last) {
    const [row] = await query(url, 'SELECT id, contents, progress FROM waybill.orders WHERE id = $1', [id]);
    const order = toOrder(row);
    expect(body).toEqual(JSON.parse(JSON.stringify(order)));
    for (const { line, quantity } of order.shipments.flatMap(({ shipped_at, lines }) => (shipped_at ? lines : []))) {
      const { sku = 'none' } = order.lines[line];
      expected[sku] = (expected[sku] ?? 0) + quantity;
    }
  }
  expect(expected).not.toEqual({});
  expect(await sums({ sql: (text) => query(url, text) })).toEqual(expected);
});

describe('waybill/testing', () => {
  it("runs the manual's test, and its projection has under 25 lines", async () => {
    const given = { scenario, orderWorkflow, assert, order: anOrder(), config: await manualConfig() };
    await evaluate(example('.project('), given);
    expect(example('CREATE TABLE units_shipped').trim().split('\n').length).toBeLessThan(25);
  });

  const past = scenario(orderWorkflow).given(
    { type: 'order.placed', data: anOrder(TWO_LINES) },
    'order.paid',
    { command: 'split', lines: units([0, 1]) },
    ...['assembled', 'packaged', 'shipped'].map((state) => ({ type: `shipment.${state}`, data: { shipment: 2 } })),
  );
  const goods = {
    reset: ({ sql }) => sql.query('reset'),
    apply: async (event, { sql, shipped, order }) => sql.query(event.type, [await shipped(), (await order()).state]),
  };

  it('gives a projection the types that it names, and passes its queries to a client', async () => {
    const texts = [];
    const sql = { query: async (text) => texts.push(text) };
    const sent = await past.project(
      { ...goods, types: ['order.placed', 'order.shipped', 'shipment.shipped'] },
      { sql },
    );
    expect(texts).toEqual(['reset', 'order.placed', 'shipment.shipped']);
    expect(sent.map(({ values }) => values)).toEqual([
      [[], 'placed'],
      [[{ sku: 'POT', name: 'Teapot', quantity: 1, line: 0, shipment: 2, warehouse: 'main' }], 'paid'],
    ]);
  });

  it('refuses shipped() to a projection that takes only one of the two types', () =>
    expect(past.project({ ...goods, types: ['shipment.shipped'] })).rejects.toThrow('needs both in `types`'));
});
