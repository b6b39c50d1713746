import type { Order } from '#orders';
import type { Brand } from './brand.ts';

/** The part of the shops' `Resources` that brands need. */
export interface BrandedShops {
  current: ReadonlyMap<string, { brand?: Brand }>;
  find(name: string): Promise<{ brand?: Brand } | undefined>;
}

/**
 * Finds an order's brand, which is the one that its shop has now. `fixed` has the brands of the shops that are set up
 * by environment variables.
 */
export class Brands {
  constructor(
    private readonly shops: BrandedShops,
    private readonly fixed: Partial<Record<string, Brand>> = {},
  ) {}

  async of({ shop }: Pick<Order, 'shop'>): Promise<Brand | undefined> {
    if (shop) await this.shops.find(shop);
    return this.cached({ shop });
  }

  /** As `of`, but without a query, for a hook that runs inside a command's write. */
  cached({ shop }: Pick<Order, 'shop'>): Brand | undefined {
    if (!shop) return undefined;
    return this.shops.current.get(shop)?.brand ?? (Object.hasOwn(this.fixed, shop) ? this.fixed[shop] : undefined);
  }
}

/** The number that the customer knows. */
export const customersNumber = ({ shop_number, reference }: Order): string | null => shop_number ?? reference;

/** What labels and lists call an order: the customer's number, or else its id. */
export const printedName = (order: Order): string => customersNumber(order) ?? order.id;
