import { type Contents, limits, type Line } from '#orders';
import type { Item, ShopStatus } from './shop-order.ts';
import { linesToPick } from './totals.ts';

/** A line with what only the shop knows of it. */
export type ShopLine = Line & { item?: Item };

/** Splits a shop's lines into the order's `lines`, and the `items` that hold what only the shop knows of each. */
export function linesAndItems(all: ShopLine[]): { lines: Line[]; items: Item[] } {
  const kept: ShopLine[] = linesToPick(all);
  return { lines: kept.map(({ item, ...line }) => line), items: kept.map(({ item = {} }) => item) };
}

/** What is left of a line when some of its units have gone, with their share of its discount and tax. */
export function withQuantity<Whole extends Line>(line: Whole, quantity: number): Whole {
  if (quantity === line.quantity) return line;
  const part = (amount: number): number => Math.round((amount * quantity) / (line.quantity || 1));
  return {
    ...line,
    quantity,
    discount: part(line.discount),
    ...(line.tax === undefined ? {} : { tax: part(line.tax) }),
  };
}

/**
 * A line's options, cut to the order's limits so that they never get it refused. Those past the limit are joined under
 * `More`. Names that begin with `_` are left out, as shops hide them too.
 */
export function optionsOf(pairs: [name: string | undefined, value: string | undefined][]): Line['options'] {
  const options = new Map<string, string>();
  const fit = (text: string, most: number): string =>
    text.length > most ? `${text.slice(0, most - 1).toWellFormed()}…` : text;
  for (const [label, value] of pairs) {
    if (!label || !value || label.startsWith('_')) continue;
    const own = fit(label, limits.text);
    const name = options.size < limits.options - 1 || options.has(own) ? own : 'More';
    const text = name === own ? value : `${own}: ${value}`;
    options.set(name, fit([options.get(name), text].filter(Boolean).join(', '), limits.optionText));
  }
  return options.size > 0 ? Object.fromEntries(options) : undefined;
}

/** How much of what ships has been sent. Where nothing ships, it is what the shop says of the whole order. */
export function shareSent(lines: Line[], items: Item[], whole: ShopStatus['fulfilled']): ShopStatus['fulfilled'] {
  const goods = lines.flatMap((line, index) => (line.requires_shipping === false ? [] : { ...line, ...items[index] }));
  if (whole === 'all' || goods.length === 0 || items.every(({ sent }) => !sent)) return whole;
  if (goods.every(({ quantity, sent = 0 }) => sent >= quantity)) return 'all';
  return goods.some(({ sent }) => sent) ? 'part' : 'none';
}

/**
 * Gives the shipping and each line its part of the tax. Shops round each part by itself, so the parts can exceed the
 * order's tax by a cent. The last parts are then lowered to fit.
 */
export function withTaxInParts<Taxed extends Pick<Contents, 'lines' | 'shipping' | 'tax' | 'tax_included'>>(
  contents: Taxed,
  onShipping = 0,
): Taxed & Pick<Contents, 'shipping_tax'> {
  const { tax, tax_included, shipping } = contents;
  const shipping_tax = Math.max(0, Math.min(onShipping, tax, tax_included ? shipping : tax));
  let left = Math.max(0, tax - shipping_tax);
  const lines = contents.lines.map((line) => {
    if (line.tax === undefined) return line;
    const own = Math.max(0, Math.min(line.tax, left));
    left -= own;
    return { ...line, tax: own };
  });
  return { ...contents, lines, ...(shipping_tax ? { shipping_tax } : {}) };
}
