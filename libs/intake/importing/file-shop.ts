import { checkSetting, orderErrors, Problem } from '#orders';
import { isFirstShop, isPlatform, type Shop, type ShopOrder } from '#shops';

/** The shop that an order of a file is imported for. */
export interface Attribution {
  shop: Shop;
  /** Neither the option `shop` nor the file named the shop. It was chosen by the file's platform. */
  isAssumed: boolean;
}

/** Decides which shop each order of one file belongs to. */
export class FileShop {
  readonly named?: Shop;

  /** Throws a `Problem` for a shop that cannot be imported for. */
  constructor(
    readonly shops: ReadonlyMap<string, Shop>,
    private readonly options: { shop?: string; prefix?: string },
  ) {
    const { shop, prefix } = options;
    const errors = orderErrors();
    checkSetting(shops, 'shop', shop, errors);
    this.named = shops.get(shop ?? '');
    if (this.named && prefix !== undefined && !this.hasPrefix(this.named)) errors.add('prefix', 'not_the_shops_prefix');
    if (!errors.isEmpty()) throw Problem.invalid(errors);
  }

  /** The shop whose statuses and held terms apply to an export of this platform. */
  settingsFor(platform: string | undefined): Shop | undefined {
    const all = this.candidates(platform);
    return this.named ?? (all.length === 1 ? all[0] : undefined);
  }

  /**
   * Finds the order's shop. If `to` is returned, the order's `reference` is still the shop's bare number, and the
   * shop's prefix is added later. There is no `to` for an order that has its final reference, or that has no shop.
   */
  attribute(
    order: ShopOrder,
    platform: string | undefined,
    problems: string[],
  ): { order: ShopOrder; to?: Attribution } {
    const { named, options } = this;
    const { shop: stated, shop_number, reference } = order.contents;
    const having = (contents: Partial<ShopOrder['contents']>): ShopOrder => ({
      ...order,
      contents: { ...order.contents, ...contents },
    });
    if (named && stated && stated !== named.name)
      problems.push(`The order is of the shop ${stated}, not of ${named.name}`);
    const shop = named ?? this.shops.get(stated ?? '');
    const isExport = isPlatform(platform) && order.waybill_id === undefined;
    if (shop && isExport && shop.platform !== 'own' && shop.platform !== platform)
      problems.push(`The order is from ${platform}, but the platform of the shop ${shop.name} is ${shop.platform}`);
    if (order.waybill_id !== undefined || (reference && (stated || shop_number)))
      return { order: named ? having({ shop: named.name }) : order };
    if (shop) return { order: having({ reference: shop_number ?? reference }), to: { shop, isAssumed: false } };
    if (!isExport || stated) return { order };

    const [only, ...others] = this.candidates(platform);
    if (only && others.length === 0 && (this.hasPrefix(only) || (!isFirstShop(only) && options.prefix === undefined)))
      return { order, to: { shop: only, isAssumed: true } };
    if (others.length > 0 && !options.prefix) problems.push(`There are several ${platform} shops. Set the option shop`);
    // A prefix other than the shop's means a second shop that is not set up. `shop: null` keeps its orders from being
    // written back to the shop that is.
    return { order: having({ shop_number: reference, ...(only && { shop: null }) }) };
  }

  /** The shop that is named after the platform, if there is one. Otherwise every enabled shop of the platform. */
  private candidates(platform: string | undefined): Shop[] {
    const all = [...this.shops.values()].filter((shop) => shop.platform === platform && platform !== 'own');
    return all.some(isFirstShop) ? all.filter(isFirstShop) : all.filter(({ enabled }) => enabled);
  }

  private hasPrefix({ reference_prefix = '' }: Shop): boolean {
    return reference_prefix === (this.options.prefix ?? '');
  }
}
