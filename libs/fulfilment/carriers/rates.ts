import { isPermanent } from '#engine';
import { leftToCollect, type Order, type Parcel, Problem } from '#orders';
import type { Carrier, Rate } from './carrier.ts';
import type { Carriers } from './carriers.ts';
import { CarrierUnavailable } from './exchange.ts';

/** What each carrier that gives rates would charge for the order as one shipment. Throws a `Problem` when one cannot say. */
export async function ratesFor(
  carriers: Carriers,
  order: Order,
  parcels: Parcel[],
  signal: AbortSignal,
): Promise<(Rate & { carrier: string })[]> {
  if (!order.requires_shipping) return [];
  if (!order.shipping_address?.country) throw Problem.on('shipping_address', 'blank');
  const warehouse = carriers.warehouseOf(order);
  if (warehouse.external) return [];
  const shipment = { order, parcels, warehouse, collect: leftToCollect(order, order.shipment ?? 1) || undefined };
  const ask = async (carrier: Carrier): Promise<(Rate & { carrier: string })[]> =>
    ((await carrier.rates?.(shipment, signal)) ?? []).map((rate) => ({ carrier: carrier.name, ...rate }));
  try {
    return (await Promise.all(carriers.all.map(ask))).flat();
  } catch (error) {
    if (isPermanent(error)) throw Problem.on('base', 'no_rates', { reason: (error as Error).message });
    throw error instanceof CarrierUnavailable ? new Problem('unavailable', error.message) : error;
  }
}
