import { LRUCache } from 'lru-cache';
import { PermanentFailure } from '#engine';
import { GRAMS_IN } from '#fulfilment';
import type { Line } from '#orders';
import type { PluginFields } from '../order/plugin-fields.ts';
import type { ShopOrder } from '../order/shop-order.ts';
import { JsonFields } from '../values/json-fields.ts';
import type { WooClient } from './client.ts';

const GRAMS = new Map([
  ['kg', 1000],
  ['g', 1],
  ['lbs', GRAMS_IN.pound],
  ['oz', GRAMS_IN.ounce],
]);

/** For all of one order's products, since a webhook is waiting for the answer. */
const ASKING_MS = 3000;
/** After a failure, orders come in without waiting for the shop. */
const PAUSE_MS = 10_000;
const AT_ONCE = 4;
const HEAVIEST_GRAMS = 1e9;

/** An order has no weights, so the shop's products are asked. Their answers are cached for an hour. */
export class Weights {
  private readonly cache = new LRUCache<string, string>({ max: 10_000, ttl: 3_600_000 });
  private pausedUntil = 0;

  constructor(private readonly client: WooClient) {}

  /**
   * Adds each line's weight. A line gets `needs_weighing` if the shop could not be asked, and is left alone if its
   * product has no weight.
   */
  async linesOf({ contents, items = [] }: ShopOrder): Promise<Line[]> {
    const lines = [...contents.lines];
    const signal = AbortSignal.timeout(ASKING_MS);
    const waiting = contents.lines.entries();
    const work = async (): Promise<void> => {
      for (const [at, line] of waiting) {
        if (line.requires_shipping === false) continue;
        lines[at] = await this.weighed(line, items[at]?.fields ?? {}, signal).catch(() => ({
          ...line,
          needs_weighing: true,
        }));
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
    return lines;
  }

  private async weighed(line: Line, fields: PluginFields, signal: AbortSignal): Promise<Line> {
    const stated = new JsonFields(fields);
    const [product, variation] = ['product_id', 'variation_id'].map(
      (name) => /^[1-9]\d{0,18}$/.exec(stated.text(name) ?? '')?.[0],
    );
    if (!product) return line;
    // A bundle's line has the weight of the whole bundle. A variation without a weight has its product's.
    const weight =
      Number(stated.text('_bundle_weight')) ||
      (variation && Number(await this.ask(`products/${product}/variations/${variation}`, 'weight', signal))) ||
      Number(await this.ask(`products/${product}`, 'weight', signal));
    if (!(weight > 0)) return line;
    const unit = GRAMS.get(await this.ask('settings/products/woocommerce_weight_unit', 'value', signal));
    // A line such as `1.5 × Linen` is one unit of that much.
    const grams = weight * (unit ?? NaN) * (Number(stated.text('fraction')?.replace(',', '.')) || 1);
    return grams < HEAVIEST_GRAMS
      ? { ...line, weight_grams: Math.max(1, Math.round(grams)) }
      : { ...line, needs_weighing: true };
  }

  /** Gives an empty text where the shop refuses, as for a product that was deleted. */
  private async ask(path: string, field: string, signal: AbortSignal): Promise<string> {
    const cached = this.cache.get(path);
    if (cached !== undefined) return cached;
    if (performance.now() < this.pausedUntil) throw new Error('WooCommerce did not answer a moment ago.');
    try {
      const text = new JsonFields((await this.client.get(path, {}, signal)).json).text(field)?.slice(0, 30) ?? '';
      // A missing weight is cached only briefly, because someone may be about to fill it in.
      this.cache.set(path, text, text ? {} : { ttl: PAUSE_MS });
      return text;
    } catch (error) {
      if (error instanceof PermanentFailure && error.message.includes('(404')) return '';
      if (!(error instanceof PermanentFailure)) this.pausedUntil = performance.now() + PAUSE_MS;
      throw error;
    }
  }
}
