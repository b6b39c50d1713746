import { type HookDefinition, inline } from '#engine';
import type { Carriers } from '../carriers/carriers.ts';
import { nextPickup } from '../pickup-calendar.ts';
import type { SharedPickups } from '../shared-pickups.ts';
import type { Warehouse } from '../warehouse.ts';

/** Puts the order on the warehouse's next pickup, which the first order of that day books. */
export function upsPickup(carriers: Carriers, warehouse: Warehouse, pickups: SharedPickups): HookDefinition {
  return {
    timeoutMs: 120_000,
    run: inline(async ({ order, signal }) => {
      const carrier = order.carrier === null ? carriers.usual : carriers.of(order);
      const bookPickup = carrier?.bookPickup?.bind(carrier);
      if (!carrier || !bookPickup) return { carrier: order.carrier, date: null, time_zone: null, confirmation: null };

      const window = nextPickup(warehouse, new Date());
      const shipment = { order, parcels: order.parcels, service: order.label?.service };
      const book = (): Promise<string> => bookPickup(window, shipment, signal);
      // The built-in carrier books nothing, and gives every worker the same confirmation.
      const confirmation = await (carriers.onlyBuiltIn
        ? book()
        : pickups.join(carrier.name, window.date, book, signal));
      return { carrier: carrier.name, date: window.date, time_zone: warehouse.timeZone, confirmation };
    }, carriers.onlyBuiltIn),
  };
}
