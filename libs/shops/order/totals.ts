import type { Contents, Line } from '#orders';

export type Amounts = Pick<Contents, 'shipping' | 'tax' | 'tax_included' | 'discount' | 'adjustment'>;

/** An order's money as its source states it. */
export interface StatedAmounts {
  lines: Line[];
  shipping?: number;
  tax?: number;
  tax_included?: boolean;
  /** What the order's own discount may be, the likeliest first: shops differ on whether it counts the lines' too. */
  discounts: number[];
  adjustment?: number;
  total?: number;
}

/**
 * Chooses the discount, and whether tax is included, so that the parts add up to the stated total. If no choice does,
 * the total is kept and the difference becomes the adjustment. Tax counts as included only if the source says so, or if
 * the total adds up only that way.
 */
export function reconcile(stated: StatedAmounts): Amounts {
  const { lines, shipping = 0, tax = 0, adjustment = 0, total } = stated;
  const read = (discount: number, tax_included: boolean): Amounts => {
    const parts = totalOf({ lines, discount, shipping, tax, tax_included, adjustment: 0 });
    return { shipping, tax, tax_included, discount, adjustment: total === undefined ? adjustment : total - parts };
  };
  const inclusions = stated.tax_included === undefined ? [false, true] : [stated.tax_included];
  const readings = stated.discounts.flatMap((discount) => inclusions.map((included) => read(discount, included)));
  const exact = readings.find((reading) => reading.adjustment === adjustment);
  return exact ?? read(stated.discounts[0] ?? 0, stated.tax_included ?? false);
}

export function sumOfLines(lines: Line[]): number {
  return lines.reduce((sum, { quantity, unit_price, discount }) => sum + quantity * unit_price - discount, 0);
}

/** A line from its amounts before and after discounts. Three for 10.00 are three at 3.34, less 0.02. */
export function priceLine(quantity: number, before: number, after: number): Pick<Line, 'unit_price' | 'discount'> {
  if (quantity <= 0) return { unit_price: 0, discount: 0 };
  const amount = Math.max(before, after);
  const rest = amount % quantity;
  const unit_price = (amount - rest) / quantity + (rest > 0 ? 1 : 0);
  return { unit_price, discount: unit_price * quantity - after };
}

/** Stands in for the lines of an order that has lost them all, since an order needs one. */
export const NO_ITEMS = 'No items left';

/** Shops keep removed items as lines of none, and some write a voucher as a negative line. Neither can be picked. */
export function linesToPick(lines: Line[]): Line[] {
  const kept = lines.filter(({ quantity, unit_price }) => quantity !== 0 && unit_price >= 0);
  if (kept.length > 0 || lines.length === 0) return kept;
  return [{ name: NO_ITEMS, quantity: 1, unit_price: 0, discount: 0 }];
}

export function totalOf({
  lines,
  discount,
  shipping,
  tax,
  tax_included,
  adjustment,
}: Amounts & { lines: Line[] }): number {
  return sumOfLines(lines) - discount + shipping + (tax_included ? 0 : tax) + adjustment;
}
