import type { Address, CarrierChoice } from '#orders';
import type { ShippingMethod } from '../settings.ts';
import type { WarehouseSettings } from '../warehouse.ts';
import { methodKey } from './method-key.ts';
import { isAbroad } from './territories.ts';

/** The table from what the customer chose to a carrier and a service. */
export class ShippingMethods {
  private readonly rows: Map<string, ShippingMethod>;

  constructor(table: Record<string, ShippingMethod>) {
    this.rows = new Map(Object.entries(table).map(([name, row]) => [methodKey(name), row]));
  }

  /** The warehouse's own carrier wins over the row `*`. Otherwise that row would match every shipment first. */
  find(method: string, from: WarehouseSettings, to: Address | null): CarrierChoice | undefined {
    const own = this.rows.get(methodKey(method));
    const row = own ?? this.rows.get('*');
    if (!row) return undefined;
    const { carrier, service, internationalService = service } = row;
    if (!own && from.carrier && from.carrier !== carrier) return { carrier: from.carrier };
    return { carrier, service: isAbroad(from.address, to ?? {}) ? internationalService : service };
  }
}
