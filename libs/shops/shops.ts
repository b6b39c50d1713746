import { type Fetch, guardedFetch, type Resources } from '#engine';
import type { Connection } from './connection/connection.ts';
import type { ShopOptions } from './kind.ts';
import { withPlugins } from './order/plugins.ts';
import type { Snapshot } from './order/shop-order.ts';
import { withoutHeldTerms } from './order/terms.ts';
import { type NamedSetting, variableOf } from './settings.ts';
import type { NewShop, Shop } from './shop.ts';
import { Shopify } from './shopify/connection.ts';
import { mapsLocations } from './shopify/locations.ts';
import { readShopifyOrder } from './shopify/order.ts';
import type { JsonFields } from './values/json-fields.ts';
import { WooCommerce } from './woocommerce/connection.ts';
import { readWooOrder } from './woocommerce/order.ts';

/** The shops as the settings have them now: how their orders are read, and the connection to each that has an address. */
export class Shops {
  /** A shop whose settings have changed is a new object, and so gets a new connection. */
  private readonly connections = new WeakMap<Shop, Connection>();
  private readonly guarded: Fetch;

  constructor(
    private readonly resources: Resources<Shop, NewShop>,
    readonly options: ShopOptions,
  ) {
    this.guarded = guardedFetch(options.targets);
  }

  get current(): ReadonlyMap<string, Shop> {
    return this.resources.current;
  }

  /** Unlike `current`, this also finds a shop that another process has only just added. */
  find(name: string): Promise<Shop | undefined> {
    return this.resources.find(name);
  }

  /** Every shop, with each change that was committed before the call. */
  async fresh(): Promise<ReadonlyMap<string, Shop>> {
    await this.resources.list();
    return this.current;
  }

  /** What a message calls one of the shop's settings. */
  nameOf(shop: Shop, setting: NamedSetting): string {
    return this.options.fixed.includes(shop) ? variableOf(shop, setting) : `the shop's ${setting}`;
  }

  connectionOf(shop: Shop): Connection | undefined {
    const { url, platform } = shop;
    if (url === undefined) return undefined;
    const known = this.connections.get(shop);
    if (known) return known;
    const connection = new (platform === 'shopify' ? Shopify : WooCommerce)({
      shop: { ...shop, url },
      nameOf: (setting) => this.nameOf(shop, setting),
      fetch: this.options.fixed.includes(shop) ? undefined : this.guarded,
    });
    this.connections.set(shop, connection);
    return connection;
  }

  /** The connection that tells where an order's goods are sent from. A shop without a map of its locations is never asked. */
  routerOf(shop: Shop): Shopify | undefined {
    const connection = this.connectionOf(shop);
    return connection instanceof Shopify && mapsLocations(shop) ? connection : undefined;
  }

  /** Reads a delivery's body. What cannot be read is added to its `problems`. A shop that is turned off is asked nothing. */
  async read(shop: Shop, order: JsonFields): Promise<Snapshot> {
    const connection = shop.enabled ? this.connectionOf(shop) : undefined;
    const refunds = connection instanceof WooCommerce ? await connection.refundsOf(order) : [];
    const stated = shop.platform === 'shopify' ? readShopifyOrder(order) : readWooOrder(order, shop, refunds);
    const snapshot = withPlugins(withoutHeldTerms(stated, shop.hold_unpaid), shop);
    const { contents, status } = snapshot;
    const isToSend = contents.requires_shipping && !status.cancelled && status.fulfilled !== 'all' && !status.is_draft;
    if (connection instanceof WooCommerce && isToSend) contents.lines = await connection.weights.linesOf(snapshot);
    return snapshot;
  }
}
