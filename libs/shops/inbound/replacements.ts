import { readEvents, type Sql } from '#db';
import { toEntry } from '#engine';
import { findShipment, isEvent, isLive, type OrderRecord } from '#orders';

/**
 * The numbers of the shipments whose goods have left once already: the reships of parcels that had left, and the parts
 * and reships of those. Only the log says where a shipment's goods came from.
 */
export async function readReplacements(sql: Sql, { id, progress }: OrderRecord): Promise<Set<number>> {
  const numbers = new Set<number>();
  if (!progress.shipments.some((one) => one.shipped_at && !isLive(one))) return numbers;
  for await (const stored of readEvents(sql, id, { prefix: 'shipment.created' })) {
    const event = toEntry(stored);
    if (!isEvent(event, 'shipment.created')) continue;
    const { shipment, replaces, from = replaces } = event.data;
    if (from !== undefined && (numbers.has(from) || findShipment(progress, replaces ?? 0)?.shipped_at))
      numbers.add(shipment);
  }
  return numbers;
}
