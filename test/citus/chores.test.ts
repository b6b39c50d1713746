import { claimAlert, claimPolls, listUnannounced, markAnnounced } from '#db';
import { useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ runWorker: false });

it('gives each tracking poll to one worker until it is due again', async () => {
  const { pool } = waybill.services.engine.database;
  const ids = [crypto.randomUUID(), crypto.randomUUID()].sort();
  expect((await claimPolls(pool, ids, 3_600_000)).sort()).toEqual(ids);
  expect(await claimPolls(pool, ids, 3_600_000)).toEqual([]);
  expect((await claimPolls(pool, ids, 0)).sort()).toEqual(ids);
});

it('lists a dead hook until it is announced, and not while the alert pauses', async () => {
  const { pool } = waybill.services.engine.database;
  const { id } = await waybill.api.advanceTo(await waybill.api.place(), 'paid', {});
  await waybill.sql("UPDATE waybill.hooks SET status = 'dead', due_at = NULL");
  const dead = await listUnannounced(pool, 10);
  expect(dead).toMatchObject([{ order_id: id, hook: 'pick_list' }]);
  await claimAlert(pool, 3_600_000);
  expect(await listUnannounced(pool, 10)).toEqual([]);
  await markAnnounced(pool, dead, 0);
  expect(await listUnannounced(pool, 10)).toEqual([]);
});
