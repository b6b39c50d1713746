import { isWordUsed } from '#db';
import { keys, type ResourceKind, type ResourceType } from '#engine';
import type { Business } from '#orders';
import { booksPickups, type Carriers } from '../carriers/carriers.ts';
import { USUAL_HOURS, type WarehouseSettings, warehouseShape } from '../warehouse.ts';
import { checkAddress, checkFields } from './checks.ts';

export const warehouseType: ResourceType<WarehouseSettings> = { noun: 'warehouse', most: 200, shape: warehouseShape };

export function warehouseKind(
  main: WarehouseSettings,
  carriers: () => Carriers,
  business: () => Business,
): ResourceKind<WarehouseSettings> {
  return {
    ...warehouseType,
    fixed: [main],
    check(warehouse, errors, { sent }) {
      const { name, enabled, address, external, time_zone } = warehouse;
      const shops = [...business().shops].flatMap(([shop, one]) =>
        one.enabled && name && one.warehouse === name ? shop : [],
      );
      if (enabled === false && shops.length > 0) errors.add('base', 'default_of_shops', { list: shops.join(', ') });
      // It can be turned off even when its carrier is no longer set up.
      if (enabled === false && Object.keys(sent).length === 1) return;

      if (address) checkAddress(address, errors, external);
      checkFields(warehouse, carriers().names, errors);
      if (external) return;
      const carrier = carriers().named(warehouse.carrier);
      if (address) carrier?.checkWarehouse?.({ address, phone: warehouse.phone }, errors);
      if (time_zone || errors.include('time_zone')) return;
      if (hasOwnHours(warehouse) || (carrier && booksPickups(carrier))) errors.add('time_zone', 'needed_for_hours');
    },
    isUsed: (sql, name) => isWordUsed(sql, keys.warehouse(name)),
  };
}

function hasOwnHours(warehouse: Partial<WarehouseSettings>): boolean {
  const hours = Object.entries(USUAL_HOURS) as [keyof typeof USUAL_HOURS, string][];
  return hours.some(([field, usual]) => (warehouse[field] ?? usual) !== usual) || Boolean(warehouse.holidays?.length);
}
