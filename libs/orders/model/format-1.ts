import type { OrderRecord, Progress } from './record.ts';
import type { ShipmentState } from './shipment-state.ts';

type Format1 = Omit<Progress, 'shipments'> & Omit<ShipmentState, 'number'> & { shipped?: true };

/** Format 1 kept the one shipment's facts beside the order's own. */
export function isFormat1({ progress }: { progress: unknown }): boolean {
  return 'seq' in Object(progress) && !('shipments' in Object(progress));
}

/**
 * A row of format 1 in today's shape. Use it only to show or compare the order, never to decide a command: it lacks
 * what only the events have, such as the earlier payments and the time of shipping.
 */
export function liftRecord(record: OrderRecord): OrderRecord {
  if (!isFormat1(record)) return record;
  const old = record.progress as unknown as Format1;
  const { payment, created_at, updated_at } = old;
  const shipment = { ...old, number: 1, shipped_at: old.shipped && updated_at };
  const payments = payment && [{ ...payment, occurred_at: created_at }];
  return { ...record, progress: { ...old, payments, shipments: [shipment] } };
}
