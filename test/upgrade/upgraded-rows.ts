import type { Waybill } from '../../dist/apps/api/index.js';
import { anOrder, paymentFor } from '../support/api.ts';

const advance = (data = {}) => ({ event: 'advance_order', data });
const ownLabel = { carrier: 'Bicycle', tracking_number: 'BIKE-1' };

/** Order `number` goes as far as `placed`, `paid` and so on in turn, the last two to `exception` and to `received`. */
export async function leaveWaiting({ orders }: Waybill, number: number): Promise<number> {
  const order = await orders.place(anOrder({ reference: `OPEN-${number}` }));
  const toShipped = [advance(paymentFor(order)), advance(), advance(ownLabel), advance()];
  const last = [{ event: 'exception', data: { reason: 'It is dented' } }, advance()][(number % 7) - 5];
  for (const command of [...toShipped.slice(0, number % 7), ...(last ? [last] : [])]) {
    await orders.transition(order.id, command);
  }
  return 1 + Math.min(number % 7, 5);
}

/** SQL for a digest of each table that an upgrade writes or must leave. */
export const DIGESTS = ['orders', 'shipments', 'order_words', 'ledger_entries', 'hooks', 'tallies']
  .map((table) => `SELECT '${table}' AS name, count(*), sum(hashtextextended(t::text, 0)) FROM waybill.${table} t`)
  .join(' UNION ALL ')
  .concat(' ORDER BY name');
