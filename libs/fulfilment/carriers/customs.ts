import { type Address, type Line, minorUnits, type Order } from '#orders';
import type { Errors } from '#validation';
import type { CustomsGoods, CustomsSettings } from '../settings.ts';
import { countryOf, customsAreaOf, isMilitary } from './territories.ts';

/** One line of a declaration. */
export interface CustomsItem extends Pick<CustomsGoods, 'manufacturerId' | 'gtin'> {
  /** Its position in the order's lines. */
  position: number;
  line: Line;
  hsCode: string;
  originCountry: string;
  /** Of all its units after discounts, in minor units. */
  value: number;
}

export interface Declaration {
  items: CustomsItem[];
  /** The shipment's part of what the customer pays for shipping. */
  freight: number;
}

/** In US cents, for each HS code. Above it an export from the US must be filed (15 CFR 30.37(a)). */
const UNFILED_EXPORT = 250_000;
const NEEDS_NO_FILING = ['CA', 'GU', 'AS', 'MP'];

/** What a shipment declares to customs. Its values come from its own lines, since the order's total is every shipment's. */
export class Customs {
  constructor(
    private readonly settings: CustomsSettings,
    private readonly from: Address,
  ) {}

  isCrossed({ shipping_address }: Order): boolean {
    return customsAreaOf(this.from) !== customsAreaOf(shipping_address ?? {});
  }

  /** Adds to `errors` what the declaration lacks. */
  declare(order: Order, errors: Errors): Declaration {
    const { lines, total, shipping, adjustment, tax, tax_included, discount } = order;
    const allGoods = total - shipping - adjustment - (tax_included ? 0 : tax) + discount;
    const partOf = (amount: number, worth: number): number =>
      allGoods > 0 ? amount * Math.min(1, worth / allGoods) : 0;
    const items: CustomsItem[] = [];
    let freight = 0;
    for (const [position, line] of lines.entries()) {
      if (line.quantity === 0 || line.requires_shipping === false) continue;
      const worth = line.quantity * line.unit_price - line.discount;
      freight += partOf(shipping, worth);
      items.push(this.itemOf(order, position, Math.round(worth - partOf(discount, worth)), errors));
    }
    this.checkFiling(order, items, errors);
    return { items, freight: Math.round(freight) };
  }

  private itemOf({ lines, currency }: Order, position: number, paid: number, errors: Errors): CustomsItem {
    const line = lines[position] as Line;
    const { goods = {}, ...usual } = this.settings;
    const listed = line.sku !== undefined && Object.hasOwn(goods, line.sku) ? goods[line.sku] : undefined;
    const hsCode = (line.hs_code ?? listed?.hsCode ?? usual.hsCode ?? '').replace(/[\s.-]/g, '');
    const originCountry = line.origin_country ?? listed?.originCountry ?? usual.originCountry ?? '';
    // Customs refuse a value of zero. So free goods are declared at their price before discounts, or else at
    // `valueIfFree`.
    const ofFreeUnit = Math.round((listed?.valueIfFree ?? usual.valueIfFree ?? 0) * 10 ** minorUnits(currency));
    const value = paid > 0 ? paid : line.quantity * (line.unit_price || ofFreeUnit);

    const refuse = (field: string, type: string): unknown =>
      errors.add(`lines[${position}].${field}`, type, { name: line.name });
    if (!/^\d{6,15}$/.test(hsCode)) refuse('hs_code', hsCode ? 'not_an_hs_code' : 'needed_by_customs');
    if (!originCountry) refuse('origin_country', 'needed_by_customs');
    if (value <= 0) refuse('unit_price', 'free_for_customs');
    return { position, line, hsCode, originCountry, value, manufacturerId: listed?.manufacturerId, gtin: listed?.gtin };
  }

  private checkFiling({ currency, shipping_address }: Order, items: CustomsItem[], errors: Errors): void {
    const to = shipping_address ?? {};
    const isExempt = NEEDS_NO_FILING.includes(countryOf(to)) || isMilitary(to);
    if (customsAreaOf(this.from) !== 'US' || currency !== 'USD' || isExempt) return;
    const values = new Map<string, number>();
    for (const { hsCode, value } of items) values.set(hsCode, (values.get(hsCode) ?? 0) + value);
    for (const [hs_code, value] of values) {
      if (hs_code && value > UNFILED_EXPORT) errors.add('base', 'needs_export_filing', { hs_code });
    }
  }
}
