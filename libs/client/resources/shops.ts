import { type Connection, path, type ReadOptions } from '../connection.ts';
import type { NewShop, Shop, ShopTest } from '../wire.ts';
import { type Settings, settings } from './settings.ts';

export interface Shops extends Settings<Shop, NewShop> {
  /** Tests the connection to the shop, with calls that change nothing. Each finding says what to fix. */
  test(name: string, options?: ReadOptions): Promise<ShopTest>;
}

export function shops(connection: Connection): Shops {
  return {
    ...settings<Shop, NewShop>(connection, 'shop'),
    test: (name, options) => connection.json('POST', path`shops/${name}/test`, options),
  };
}
