import type { Address } from '#orders';
import type { FulfilmentSettings, UpsSettings } from '../../settings.ts';
import { isInTheUs, type Units, unitsOf, type WarehouseSettings } from '../../warehouse.ts';
import type { Shipment } from '../carrier.ts';
import { Customs } from '../customs.ts';
import { isAbroad, takesUsualService } from '../territories.ts';
import { type Party, partyOf } from './ups-fields.ts';
import { serviceCode, UPS_SERVICES } from './ups-services.ts';

/** What every request says of the account and the warehouse. */
export interface Shipper
  extends
    Pick<UpsSettings, 'account' | 'internationalService' | 'freePickup'>,
    Pick<FulfilmentSettings, 'labelFormat'> {
  service: string;
  units: Units;
  address: Address;
  party: Party;
  timeZone: string;
  customs: Customs;
}

export function shipperAt(warehouse: WarehouseSettings, ups: UpsSettings, settings: FulfilmentSettings): Shipper {
  const { account, internationalService, freePickup } = ups;
  const { address, phone, time_zone: timeZone = 'UTC' } = warehouse;
  const chosen = takesUsualService(settings.warehouse.address, address) ? ups.service : undefined;
  return {
    account,
    service: chosen ?? (UPS_SERVICES[isInTheUs(warehouse) ? 'Ground' : 'Standard'] as string),
    internationalService,
    freePickup,
    labelFormat: settings.labelFormat,
    units: unitsOf(warehouse),
    address,
    party: partyOf(address, phone),
    timeZone,
    customs: new Customs(settings.customs, address),
  };
}

/** The code of the chosen service, or of the default if none was chosen. Returns nothing if UPS has no such service. */
export function serviceFor(shipper: Shipper, { order, service }: Shipment): string | undefined {
  if (service) return serviceCode(service);
  const to = order.shipping_address ?? shipper.address;
  return isAbroad(shipper.address, to) ? shipper.internationalService : shipper.service;
}
