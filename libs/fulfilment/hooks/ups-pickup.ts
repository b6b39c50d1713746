import type { Carriers } from '../carriers/carriers.ts';
import type { Hook } from '../hook.ts';
import { nextPickup } from '../pickup-calendar.ts';
import type { Warehouse } from '../settings.ts';

type Pickup = { carrier: string; date: string; time_zone: string; confirmation: string };

/** Puts the order on the warehouse's next pickup, which the first order of that day books. */
export function upsPickup(carriers: Carriers, warehouse: Warehouse): Hook<unknown, Pickup> {
  return {
    timeoutMs: 120_000,
    async run({ order, signal }) {
      const carrier = carriers.named(order.carrier ?? carriers.current.name);
      const window = nextPickup(warehouse, new Date());
      const confirmation = await carrier.bookPickup(window, { order, parcels: order.parcels }, signal);
      return { carrier: carrier.name, date: window.date, time_zone: warehouse.timeZone, confirmation };
    },
  };
}
