import type { Order } from '#orders';
import type { Brand } from './brand.ts';

/** The shops, as `Resources` has them. */
export interface BrandedShops {
  current: ReadonlyMap<string, { brand?: Brand }>;
  find(name: string): Promise<{ brand?: Brand } | undefined>;
}

/** An order's brand is its shop's, as that is now. `fixed` has those of the shops that the variables name. */
export class Brands {
  constructor(
    private readonly shops: BrandedShops,
    private readonly fixed: Partial<Record<string, Brand>> = {},
  ) {}

  async of({ shop }: Pick<Order, 'shop'>): Promise<Brand | undefined> {
    if (shop) await this.shops.find(shop);
    return this.cached({ shop });
  }

  /** Without a query, for a hook that runs inside a command's write. */
  cached({ shop }: Pick<Order, 'shop'>): Brand | undefined {
    if (!shop) return undefined;
    return this.shops.current.get(shop)?.brand ?? (Object.hasOwn(this.fixed, shop) ? this.fixed[shop] : undefined);
  }
}

/** The number that the customer knows. */
export const customersNumber = ({ shop_number, reference }: Order): string | null => shop_number ?? reference;
