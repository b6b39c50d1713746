import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbedded } from '#db';
import { verifyLog } from '#engine';
import { anOrder, paymentFor, succeeded, units } from '../support/api.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';
import { dump, restore } from './dump.ts';

const cleanUp = useCleanUp();

it('continues an old cursor, and verifies, after a dump is restored into a fresh cluster', async () => {
  const old = await cleanUp(startWaybill());
  const order = await old.api.orderIn('shipped');
  const before = (await old.api.get('/v1/events?limit=4')).body;
  await old.services.worker.stop();
  const unpositioned = await old.services.engine.orders.place(anOrder());
  const backup = await dump(old.databaseUrl);
  expect(backup.tables['waybill.feed_queue']).not.toEqual([]);

  const folder = await mkdtemp(path.join(tmpdir(), 'waybill-restore-'));
  await cleanUp({ drop: () => rm(folder, { recursive: true, force: true }) });
  const cluster = await openEmbedded(folder);
  await cleanUp({ stop: () => cluster.close() });
  await (await startWaybill({ database: cluster.url })).stop();
  await restore(cluster.url, backup);

  const { api, services } = await cleanUp(startWaybill({ database: cluster.url }));
  await api.advanceTo(order, 'received');
  const after = (await api.get(`/v1/events?after=${before.next_cursor}`)).body;
  const [events, waiting] = [await api.events(order), await api.events(unpositioned)];
  expect([...before.data, ...after.data]).toEqual([...events.slice(0, 9), ...waiting, ...events.slice(9)]);
  expect(await verifyLog(services.engine)).toMatchObject({ ok: true, orders: 2, events: 12 });
});

it('takes a valid refund on a server that cached another history of the same revision before a restore', async () => {
  const one = await cleanUp(startWaybill({ runWorker: false }));
  const other = await cleanUp(startWaybill({ database: one.databaseUrl, runWorker: false }));
  const order = await one.api.place();
  const backup = await dump(one.databaseUrl);
  for (const note of ['Ring', 'Knock'])
    await succeeded(one.api.patch(`/v1/orders/${order.id}`, { metadata: { note } }));

  await restore(one.databaseUrl, backup);
  await other.api.move(order, 'advance_order', paymentFor(order), {});
  await other.api.tell(order, 'edits', { reason: 'Sold out', remove: units([0, 1]) }, {});
  const refund = await one.api.ask(order, 'refunds', { amount: 1400, currency: 'USD' }, {});
  expect(refund).toMatchObject({ status: 200, body: { state: 'paid', amount_refunded: 1400 } });
  expect(await verifyLog(one.services.engine)).toMatchObject({ ok: true });
});
