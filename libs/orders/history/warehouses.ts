import { tidyUnits, unitsWithout } from '../contents/units.ts';
import type { TypedEvent } from '../events/list.ts';
import { type Business, MAIN_WAREHOUSE } from '../model/business.ts';
import type { Units } from '../model/order.ts';
import type { OrderRecord } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import type { Site } from '../model/shipment-state.ts';
import { isOpen, shipmentAt, unitsIn } from '../shipments/lookup.ts';
import { routesIn, siteNamed, warehouseOf } from '../shipments/warehouses.ts';
import type { OrderHistory, PastShipment } from './history.ts';

// Restores the warehouses of an imported order. `firstWarehouse` and `pastRoutes` return no event if they are right
// already.

/**
 * A message for each shop or warehouse that the history names and that does not exist. One that is turned off is
 * accepted.
 */
export function missingSettings({ contents, shipments }: OrderHistory, { shops, warehouses }: Business): string[] {
  const named = new Set(
    [...contents.lines, ...shipments, ...shipments.flatMap(({ to_be_parted = [] }) => to_be_parted)].flatMap(
      ({ warehouse }) => warehouse ?? [],
    ),
  );
  const missing = [...named].flatMap((name) => (warehouses.has(name) ? [] : `warehouse "${name}"`));
  if (contents.shop && !shops.has(contents.shop)) missing.unshift(`shop "${contents.shop}"`);
  return missing.map((what) => `There is no ${what}. Add it in the settings, and import the file again`);
}

export function pastSite({ warehouse = MAIN_WAREHOUSE, pinned }: PastShipment, setup: Setup): Site {
  return { ...siteNamed(warehouse, setup), pinned: pinned || undefined };
}

export function firstWarehouse(
  { progress }: OrderRecord,
  { shipments: [first] }: OrderHistory,
  setup: Setup,
): TypedEvent[] {
  const from_warehouse = warehouseOf(shipmentAt(progress));
  if (!first?.warehouse || (!first.pinned && first.warehouse === from_warehouse)) return [];
  return [
    {
      type: 'shipment.moved',
      data: { shipment: 1, ...pastSite(first, setup), warehouse: first.warehouse, from_warehouse, imported: true },
    },
  ];
}

/** Goods that a rule, a shop or a person had sent to a warehouse stay there. */
export function pastRoutes(record: OrderRecord, history: OrderHistory): TypedEvent[] {
  const goods = new Map<string, Units[]>();
  for (const [index, { warehouse, pinned, to_be_parted = [] }] of history.shipments.entries()) {
    const shipment = shipmentAt(record.progress, index + 1);
    if (!warehouse || pinned || !isOpen(shipment)) continue;
    const lines = unitsWithout(
      unitsIn(record, shipment),
      to_be_parted.flatMap((part) => part.lines),
    );
    for (const part of [{ warehouse, lines }, ...to_be_parted])
      goods.set(part.warehouse, [...(goods.get(part.warehouse) ?? []), ...part.lines]);
  }
  const routesOf = routesIn(record.contents);
  const routes = [...goods].flatMap(([warehouse, lines]) => tidyUnits(lines).map((units) => ({ ...units, warehouse })));
  const differing = routes.filter(({ line, warehouse }) => routesOf(line)[0].warehouse !== warehouse);
  if (differing.length === 0) return [];
  // Only a person can have overruled a line's own warehouse.
  const moved = differing.filter(({ line }) => record.contents.lines[line]?.warehouse);
  return [{ type: 'order.routed', data: { routes, moved: moved.length > 0 ? moved : undefined, imported: true } }];
}
