import { addShop } from '../support/business.ts';
import { startWaybill } from '../support/waybill.ts';
import { WooStandIn } from '../support/woocommerce-stand-in.ts';
import { arrived, ship, written } from './connected.ts';

const LEASE_MS = 1500;

test('a worker that froze past its lease between its read and its write reads again, and writes nothing twice', async () => {
  const shop = await new WooStandIn().start();
  const waybill = await startWaybill({ worker: { leaseMs: LEASE_MS }, webhooks: { allowPrivateTargets: true } });
  try {
    await addShop(waybill.api, 'north', { ...shop.settings, poll_every_seconds: 1 });
    const theirs = shop.add();
    const order = await arrived(waybill.api, theirs.id);
    shop.afterNotes = async () => {
      shop.afterNotes = undefined;
      // The whole process stops, timers and all. Meanwhile another worker claims the hook, writes the note, and dies.
      await waybill.sql("UPDATE waybill.hooks SET attempts = attempts + 1 WHERE hook = 'write_back'");
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, LEASE_MS);
      shop.notes.push({ id: 1, order: theirs.id, note: `Shipped [${order.id.slice(-8)}/1]`, customer_note: false });
    };
    await ship(waybill.api, order);
    await written(waybill.api, order, 'succeeded');
    expect(shop.notes.map(({ id }) => id)).toEqual([1]);
    expect(theirs.status).toBe('completed');
  } finally {
    await waybill.stop();
    shop.stop();
  }
});
