import type { Data } from '#state-machine';
import type { Errors } from '#validation';
import type { Order, Parcel } from './order.ts';
import { type Facts, factShapes } from './shapes.ts';

export const DEFAULT_PARCEL_GRAMS = 1000;

/** What the gates need to know about the shop. */
export interface Shop {
  carrier: {
    name: string;
    /** Adds what this carrier could not put on a label. */
    check?(shipment: { order: Order; parcels: Parcel[] }, errors: Errors): void;
  };
  /** The weight of the one parcel of an order whose lines have none. */
  defaultParcelGrams: number;
}

/** What a gate sees: the order, with the command's `data`, and that data's payment and parcels in place of its own. */
export interface GateRecord<Given = Data> extends Order, Pick<Facts, 'picked' | 'confirm_address'> {
  data: Given;
  shop: Shop;
}

/** Parts a command's data into the facts that the order takes up, and the rest, which may be personal. */
export function partData(data: Data): { facts: Facts; rest: Data } {
  const facts: Data = {};
  const rest: [string, unknown][] = [];
  for (const [name, value] of Object.entries(data)) {
    if (value === undefined) continue;
    const fact = Object.hasOwn(factShapes, name) ? factShapes[name as keyof Facts].safeParse(value) : undefined;
    if (fact?.success) facts[name] = fact.data;
    else rest.push([name, value]);
  }
  return { facts, rest: Object.fromEntries(rest) };
}

export function gateRecord(order: Order, data: Data, shop: Shop): GateRecord {
  const { facts, rest } = partData(data);
  const { payment = order.payment, picked, parcels = parcelsOf(order, shop), confirm_address } = facts;
  return { ...rest, ...order, payment, picked, parcels, confirm_address, data, shop };
}

/** The order's parcels or, before it has any, the one that it would ship in. */
export function parcelsOf({ parcels, lines, requires_shipping }: Order, { defaultParcelGrams }: Shop): Parcel[] {
  if (parcels.length > 0 || !requires_shipping) return parcels;
  const weight = lines.reduce((sum, { quantity, weight_grams = 0 }) => sum + quantity * weight_grams, 0);
  return [{ weight_grams: weight || defaultParcelGrams }];
}
