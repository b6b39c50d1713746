import type { Connection } from '../connection.ts';
import { type Listing, listing } from '../listing.ts';
import type { ListedShipment, ShipmentFilter } from '../wire.ts';

export interface Shipments {
  /** Those with priority come first, then the earliest `ship_by`, then the oldest order. */
  list(filter?: ShipmentFilter): Listing<ListedShipment>;
  /** The shipping methods of the latest orders in each state. */
  shippingMethods(): Listing<{ name: string }>;
}

export function shipments(connection: Connection): Shipments {
  return {
    list: (filter) => listing(connection, 'shipments', filter),
    shippingMethods: () => listing(connection, 'shipping-methods'),
  };
}
