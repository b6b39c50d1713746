import type { Engine, HookDefinitions } from '#engine';
import { type BuiltInHook, type OrderRecord, toOrder, WRITE_BACK, type WriteBack } from '#orders';
import type { Connection, Dispatch } from './connection/connection.ts';
import { readStoredDeliveries } from './inbound/delivery-facts.ts';
import { withPrefix } from './order/identity.ts';
import type { Snapshot } from './order/shop-order.ts';
import { withoutHeldTerms } from './order/terms.ts';
import type { InboundSettings, ShopName } from './settings.ts';
import { Shopify } from './shopify/connection.ts';
import { readShopifyOrder } from './shopify/order.ts';
import type { JsonFields } from './values/json-fields.ts';
import { WooCommerce } from './woocommerce/connection.ts';
import { readWooOrder } from './woocommerce/order.ts';

/** The shops as the settings have them: how their orders are read, and the connection to each that has credentials. */
export class Shops {
  readonly connections = new Map<ShopName, Connection>();
  private readonly woocommerce?: WooCommerce;

  constructor(readonly settings: InboundSettings = {}) {
    const { shopify, woocommerce } = settings;
    if (shopify?.url) this.connections.set('shopify', new Shopify({ ...shopify, url: bare(shopify.url) }));
    if (woocommerce?.url) {
      this.woocommerce = new WooCommerce({ ...woocommerce, url: bare(woocommerce.url) });
      this.connections.set('woocommerce', this.woocommerce);
    }
  }

  /** Reads a delivery's body. What cannot be read is added to its `problems`. */
  async read(source: ShopName, order: JsonFields): Promise<Snapshot> {
    const { prefix, holdUnpaid } = this.settings[source] ?? {};
    const snapshot =
      source === 'shopify'
        ? readShopifyOrder(order)
        : readWooOrder(order, this.settings.woocommerce, await this.woocommerce?.refundsOf(order));
    return withoutHeldTerms(withPrefix(snapshot, prefix), holdUnpaid);
  }

  /** Whether the order's shipments are written back to its shop, and how. */
  readonly writeBack = (record: OrderRecord): WriteBack | undefined => {
    const source = this.originOf(record)?.source;
    const mail: BuiltInHook = 'send_tracking_code';
    return source && { replaces: this.settings[source]?.trackingMail === 'shop' ? mail : undefined };
  };

  /** The hook that writes back to a shop. The engine is asked for when it runs, since the engine is made from its hooks. */
  hooks(engine: () => Pick<Engine, 'database' | 'store'>, trackingLink: Dispatch['trackingLink']): HookDefinitions {
    if (this.connections.size === 0) return {};
    return {
      [WRITE_BACK]: {
        // About two days of attempts, and few at once: both shops allow only a few requests a second.
        retry: { attempts: 300 },
        concurrency: 4,
        timeoutMs: 120_000,
        run: async ({ order: { id: orderId }, shipment, signal }) => {
          const { database, store } = engine();
          const { record } = await store.load(orderId);
          const origin = this.originOf(record);
          if (!origin) throw new Error("This worker lacks the credentials of the order's shop.");
          const { ids: lineIds } = (await readStoredDeliveries(database.pool, orderId)).goods;
          const dispatch = { id: origin.id, order: toOrder(record), shipment, lineIds, trackingLink };
          return this.connections.get(origin.source)?.writeBack(dispatch, signal);
        },
      },
    };
  }

  /** Another shop on the same platform has another prefix. */
  private originOf({ contents, progress }: OrderRecord): { source: ShopName; id: string } | undefined {
    const [, name, id = '', itsPrefix = ''] = /^(\w+):(\d+)(?:@(.*))?$/s.exec(progress.shop_id ?? '') ?? [];
    const source = name as ShopName;
    if (!this.connections.has(source)) return undefined;
    const { prefix = '' } = this.settings[source] ?? {};
    const isOurs = source === 'shopify' ? contents.reference?.startsWith(prefix) : itsPrefix === prefix;
    return isOurs ? { source, id } : undefined;
  }
}

const bare = (url: string): string => url.replace(/\/+$/, '');
