import { type Connection, path, type ReadOptions } from '../connection.ts';
import { download } from '../download.ts';
import { type Listing, listing } from '../listing.ts';
import type { ListedShipment, ShipmentFilter } from '../wire.ts';

export interface Shipments {
  /** Shipments with priority come first, then those with the earliest `ship_by`, then those of the oldest orders. */
  list(filter?: ShipmentFilter): Listing<ListedShipment>;
  /** The shipping methods of the latest orders in each state. */
  shippingMethods(): Listing<{ name: string }>;
  /**
   * Reports which shipment a packing bench has open. Returns the actors at other benches who have the same one open.
   */
  reportBench(
    bench: { id: string; shipment?: { order_id: string; number: number } },
    options?: ReadOptions,
  ): Promise<{ others: string[] }>;
  /** A PDF with a barcode for each of the warehouse's boxes. */
  boxCodes(warehouse: string, options?: ReadOptions): Promise<File>;
}

export function shipments(connection: Connection): Shipments {
  return {
    list: (filter) => listing(connection, 'shipments', filter),
    shippingMethods: () => listing(connection, 'shipping-methods'),
    reportBench: (body, options) => connection.json('POST', 'benches', { ...options, body }),
    boxCodes: (warehouse, options) => download(connection, path`warehouses/${warehouse}/box-codes`, options),
  };
}
