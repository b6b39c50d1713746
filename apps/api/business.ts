import type { Database } from '#db';
import { type Keyring, type NewRule, ResourceCache, Resources, ruleKind } from '#engine';
import {
  type Carriers,
  type FulfilmentSettings,
  type NewWarehouse,
  warehouseKind,
  type WarehouseSettings,
} from '#fulfilment';
import type { Business, Rule } from '#orders';
import { type NewShop, type Shop, shopKind, type ShopOptions } from '#shops';

/** The settings that an admin changes while Waybill runs. */
export class BusinessSettings {
  readonly cache: ResourceCache;
  readonly shops: Resources<Shop, NewShop>;
  readonly warehouses: Resources<WarehouseSettings, NewWarehouse>;
  readonly rules: Resources<Rule, NewRule>;

  constructor(
    database: Database,
    keyring: Keyring,
    fulfilment: FulfilmentSettings,
    shops: ShopOptions,
    private readonly carriers: () => Carriers,
  ) {
    const parts = { database, keyring, resources: (this.cache = new ResourceCache(database)) };
    this.shops = new Resources(
      parts,
      shopKind(shops, this.now, () => this.shops.current.values()),
    );
    this.warehouses = new Resources(parts, warehouseKind(fulfilment.warehouse, carriers, this.now));
    this.rules = new Resources(parts, ruleKind(this.now));
  }

  /** The current settings, in the form that commands are decided by. */
  readonly now = (): Business => ({
    shops: this.shops.current,
    warehouses: this.warehouses.current,
    rules: this.rules.current,
    carriers: this.carriers().names,
  });
}
