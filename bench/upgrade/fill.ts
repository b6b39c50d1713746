import type { createWaybill } from '../../dist/apps/api/index.js';
import { SECRET } from '../../test/support/api.ts';
import { importOld } from '../../test/upgrade/old-build.ts';
import { leaveWaiting } from '../../test/upgrade/upgraded-rows.ts';
import { fill } from '../log/fill.ts';

const AT_ONCE = 400;
/** Of the events, those of orders whose hooks are left waiting. */
const WAITING = 0.1;

/** Has 0.1.0 write about this many events: finished orders, and then some in every state with no worker. */
export async function fillAsOld(database: string, events: number): Promise<void> {
  const old: { createWaybill: typeof createWaybill } = await importOld('0.1.0', 'apps/api');
  const waybill = await old.createWaybill({ database, secret: SECRET });
  const made = { orders: 0, events: 0 };
  const progress = setInterval(() => console.error(`${made.events} of ${events} events written`), 15_000);
  async function work(): Promise<void> {
    while (made.events < events) {
      const written = await leaveWaiting(waybill, made.orders++);
      made.events += written;
    }
  }
  try {
    await fill(waybill, made, events * (1 - WAITING), { isPlain: true });
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    await waybill.events.list({ after: 'latest' });
  } finally {
    clearInterval(progress);
    await waybill.close();
  }
}
