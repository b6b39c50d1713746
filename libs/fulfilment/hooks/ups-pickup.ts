import { type HookDefinition, inline, PermanentFailure } from '#engine';
import { booksPickups, type Carriers } from '../carriers/carriers.ts';
import { nextPickup } from '../pickup-calendar.ts';
import type { SharedPickups } from '../shared-pickups.ts';

/** Puts the shipment on its warehouse's next pickup, which the first shipment of that day books. */
export function upsPickup(carriers: Carriers, pickups: SharedPickups): HookDefinition {
  return {
    timeoutMs: 120_000,
    run: inline(async ({ order, signal }) => {
      const warehouse = carriers.warehouseOf(order);
      const carrier = order.carrier === null ? carriers.defaultOf(warehouse) : carriers.of(order);
      const bookPickup = carrier?.bookPickup?.bind(carrier);
      if (!carrier || !bookPickup) return { carrier: order.carrier, date: null, time_zone: null, confirmation: null };
      // `main` needs no time zone, because earlier releases let a team's carrier book for it in UTC.
      if (!warehouse.time_zone && booksPickups(carrier) && warehouse !== carriers.main) {
        throw new PermanentFailure(
          `The warehouse "${warehouse.name}" has no time zone, so no pickup can be booked. Give it one, and retry.`,
        );
      }

      const window = nextPickup(warehouse, new Date());
      const shipment = { order, parcels: order.parcels, warehouse, service: order.label?.service };
      const book = (): Promise<string> => bookPickup(window, shipment, signal);
      const pickup = { carrier: carrier.name, date: window.date };
      // The built-in carrier books nothing, and gives every worker the same confirmation.
      const confirmation = await (carriers.onlyBuiltIn ? book() : pickups.join({ ...pickup, warehouse }, book, signal));
      return { ...pickup, time_zone: warehouse.time_zone ?? 'UTC', confirmation };
    }, carriers.onlyBuiltIn),
  };
}
