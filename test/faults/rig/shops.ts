import { ShopifyStandIn } from '../../support/shopify-stand-in.ts';
import { WooStandIn } from '../../support/woocommerce-stand-in.ts';
import type { Sale } from '../checker/evidence.ts';
import type { Random } from './random.ts';
import { Relay } from './relay.ts';

export const SHOPIFY_TOKEN = 'the-token-of-the-fault-tests';

/** Three shops' stand-ins. The two of WooCommerce use the same ids and numbers, so a write to the wrong one would succeed. */
export class Shops {
  private constructor(
    readonly standIns: { shopify: ShopifyStandIn; north: WooStandIn; south: WooStandIn },
    readonly relays: Record<'shopify' | 'north' | 'south', Relay>,
  ) {}

  static async start(): Promise<Shops> {
    // Shopify's stand-in knows one token at a time, so the processes share a lasting one.
    const shopify = Object.assign(await new ShopifyStandIn().start(), { pageSize: 50, token: SHOPIFY_TOKEN });
    const [north, south] = [await new WooStandIn().start(), await new WooStandIn().start()];
    const relays = {
      shopify: await Relay.to(shopify.url),
      north: await Relay.to(north.url),
      south: await Relay.to(south.url),
    };
    return new Shops({ shopify, north, south }, relays);
  }

  /** A customer buys from Shopify, or one each from both WooCommerce shops. Each line has its position for a SKU. */
  sell(random: Random): void {
    const { shopify, north, south } = this.standIns;
    const aBasket = () =>
      Array.from({ length: 1 + random.below(3) }, (_, line) => ({ sku: `${line}`, quantity: 1 + random.below(5) }));
    if (random.percent(65)) return void shopify.add(aBasket());
    const id = 1001 + north.orders.size;
    for (const [name, shop] of Object.entries({ north, south })) {
      const line_items = aBasket().map(({ sku, quantity }, line) => {
        const total = `${10 * quantity}.00`;
        return { id: line + 1, name: `Goods ${sku}`, sku, quantity, subtotal: total, total };
      });
      const total = `${line_items.reduce((sum, { quantity }) => sum + 10 * quantity, 5)}.00`;
      shop.add({ id, number: `${id}`, line_items, total, billing: { email: `${name}-${id}@example.com` } });
    }
  }

  /** The orders as the shops hold them. */
  get sales(): Sale[] {
    const { shopify, north, south } = this.standIns;
    const ofShopify = [...shopify.orders.values()].map(({ name, fulfillments }) => ({
      shop: 'shopify',
      number: name,
      fulfilments: fulfillments.map(({ numbers, units }) => ({
        numbers,
        lines: units.map(([sku, quantity]) => ({ line: Number(sku), quantity })),
      })),
    }));
    const ofWoo = Object.entries({ north, south }).flatMap(([shop, { orders, notes }]) =>
      [...orders.values()].map(({ id, number, status }) => ({
        shop,
        number,
        isCompleted: status === 'completed',
        fulfilments: notes.filter(({ order }) => order === id).map(({ note }) => fulfilmentIn(note)),
      })),
    );
    return [...ofShopify, ...ofWoo];
  }

  async stop(): Promise<void> {
    await Promise.all([...Object.values(this.relays), ...Object.values(this.standIns)].map((part) => part.stop()));
  }
}

function fulfilmentIn(note: string): Sale['fulfilments'][0] {
  return {
    numbers: [...note.matchAll(/Tracking number: (\S+)/g)].map(([, number]) => number),
    lines: [...note.matchAll(/(\d+) × Goods (\d)/g)].map(([, count, sku]) => ({ line: +sku, quantity: +count })),
  };
}
