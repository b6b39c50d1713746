import type { Address, CarrierChoice } from '#orders';
import type { ShippingMethod } from '../settings.ts';
import type { Warehouse } from '../warehouse.ts';
import { methodKey } from './method-key.ts';
import { isAbroad } from './territories.ts';

/** The table from what the customer chose to a carrier and a service. */
export class ShippingMethods {
  private readonly rows: Map<string, ShippingMethod>;

  constructor(
    table: Record<string, ShippingMethod>,
    private readonly warehouse: Warehouse,
  ) {
    this.rows = new Map(Object.entries(table).map(([name, row]) => [methodKey(name), row]));
  }

  find(method: string, to: Address | null): CarrierChoice | undefined {
    const row = this.rows.get(methodKey(method)) ?? this.rows.get('*');
    if (!row) return undefined;
    const { carrier, service, internationalService = service } = row;
    return { carrier, service: isAbroad(this.warehouse.address ?? {}, to ?? {}) ? internationalService : service };
  }
}
