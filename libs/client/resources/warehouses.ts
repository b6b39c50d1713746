import { type Connection, path, type WriteOptions } from '../connection.ts';
import type { NewWarehouse, Warehouse, WarehouseTest } from '../wire.ts';
import { type Settings, settings } from './settings.ts';

export interface Warehouses extends Settings<Warehouse, NewWarehouse> {
  /** Tests whether parcels can leave the warehouse, and says what to fix. Nothing is changed. */
  test(name: string, options?: WriteOptions): Promise<WarehouseTest>;
}

export function warehouses(connection: Connection): Warehouses {
  return {
    ...settings(connection, 'warehouse'),
    test: (name, options) => connection.json('POST', path`warehouses/${name}/test`, options),
  };
}
