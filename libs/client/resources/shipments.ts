import { type Connection, path, type ReadOptions } from '../connection.ts';
import { download } from '../download.ts';
import { type Listing, listing } from '../listing.ts';
import type { ListedShipment, ShipmentFilter } from '../wire.ts';

export interface Shipments {
  /** Those with priority come first, then the earliest `ship_by`, then the oldest order. */
  list(filter?: ShipmentFilter): Listing<ListedShipment>;
  /** The shipping methods of the latest orders in each state. */
  shippingMethods(): Listing<{ name: string }>;
  /** Says which shipment a packing bench has open, and gives the actors at other benches that have it open too. */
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
