import { isDeepStrictEqual } from 'node:util';
import type { ShipmentRow, StateChangeRow, StateCount } from '#db';
import {
  carrierOf,
  isHeld,
  isStillHere,
  MAIN_WAREHOUSE,
  type OrderRecord,
  shopOf,
  unitsIn,
  warehouseOf,
} from '#orders';
import { keys } from '../search/keys.ts';

// Whether an order is plain: it has one shipment, from `main`, and no priority, `ship_by` or hold. Most orders are.
// Lists and counts of shipments use a plain order's own row. Only other orders get a row for each shipment.

export function isPlain({ contents, progress }: OrderRecord): boolean {
  const { shipments } = progress;
  return (
    shipments.length === 1 && !shipments[0]?.warehouse && !contents.priority && !contents.ship_by && !isHeld(progress)
  );
}

/** The `ship_by` of an order that has none, in milliseconds from 1970. It is past the year 9999. */
const NEVER = 4e14;

/** Priority comes first, and then the earliest `ship_by`. */
export function rankOf({ priority, ship_by }: { priority?: boolean; ship_by?: string | null }): number {
  return (priority ? NEVER : 4 * NEVER) + (ship_by ? Date.parse(ship_by) : NEVER);
}

export function shipmentRows(record: OrderRecord): ShipmentRow[] {
  if (isPlain(record)) return [];
  const { id: order_id, contents, progress } = record;
  const [rank, shop, held] = [rankOf(contents), shopOf(record), isHeld(progress)];
  const due_at = contents.ship_by ? new Date(contents.ship_by).toISOString() : null;
  return progress.shipments.map((shipment) => {
    const carrier = carrierOf(order_id, shipment);
    return {
      order_id,
      number: shipment.number,
      rank,
      due_at: due_at && isStillHere(shipment) && unitsIn(record, shipment).length > 0 ? due_at : null,
      finished: shipment.finished ?? false,
      held: held && isStillHere(shipment),
      state: shipment.state,
      warehouse: warehouseOf(shipment),
      shop,
      carrier: carrier && keys.carrier(carrier),
    };
  });
}

/** The shipment rows that a write must change. A row to delete has only its key. */
export function changedShipmentRows(before: OrderRecord | undefined, after: OrderRecord): Partial<ShipmentRow>[] {
  const [was, is] = [before ? shipmentRows(before) : [], shipmentRows(after)];
  if (is.length === 0) return was.map(({ order_id, number }) => ({ order_id, number }));
  return is.filter((row, index) => !isDeepStrictEqual(row, was[index]));
}

/**
 * A warehouse's shipments are counted in the table of state counts, as a workflow named `@` and the warehouse's name.
 */
const WAREHOUSE_PREFIX = '@';

export const isWarehouseCount = ({ workflow }: StateCount): boolean => workflow.startsWith(WAREHOUSE_PREFIX);

/**
 * How a write changes the warehouses' counts. Every order counts as one shipment of `main` by default. For an order
 * that is not plain, that one is subtracted and its real shipments are added.
 */
export function shipmentChanges(before: OrderRecord | undefined, after: OrderRecord): StateChangeRow[] {
  if (isPlain(after) && (!before || isPlain(before))) return [];
  const differences = new Map<string, number>();
  function count(record: OrderRecord | undefined, sign: number): void {
    if (!record || isPlain(record)) return;
    const add = (key: string, step: number): unknown => differences.set(key, (differences.get(key) ?? 0) + step);
    add(`${MAIN_WAREHOUSE} ${record.progress.state}`, -sign);
    for (const shipment of record.progress.shipments) add(`${warehouseOf(shipment)} ${shipment.state}`, sign);
  }
  count(before, -1);
  count(after, 1);
  return [...differences].flatMap(([key, difference]) => {
    const [warehouse, state] = key.split(' ');
    const change = {
      order_id: after.id,
      workflow: WAREHOUSE_PREFIX + warehouse,
      [difference > 0 ? 'to' : 'from']: state,
    };
    return Array<StateChangeRow>(Math.abs(difference)).fill(change);
  });
}

export interface ShipmentCount {
  warehouse: string;
  state: string;
  count: number;
}

export function shipmentCounts(counts: StateCount[]): ShipmentCount[] {
  const sums = new Map<string, ShipmentCount>();
  for (const one of counts) {
    const warehouse = isWarehouseCount(one) ? one.workflow.slice(WAREHOUSE_PREFIX.length) : MAIN_WAREHOUSE;
    const key = `${warehouse} ${one.state}`;
    sums.set(key, { warehouse, state: one.state, count: (sums.get(key)?.count ?? 0) + one.orders });
  }
  return [...sums.keys()]
    .sort()
    .flatMap((key) => sums.get(key) ?? [])
    .filter(({ count }) => count > 0);
}
