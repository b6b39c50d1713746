import type { Errors } from '#validation';
import { countedIn } from '../input/currency.ts';
import type { Contents } from '../model/contents.ts';

// In BigInt, since a product or a sum of safe integers need not be one.

const MOST = BigInt(Number.MAX_SAFE_INTEGER);

const isSafe = (amount: bigint): boolean => amount <= MOST && amount >= -MOST;

function goodsOf({ lines, discount }: Contents): bigint {
  return lines.reduce(
    (sum, line) => sum + BigInt(line.quantity) * BigInt(line.unit_price) - BigInt(line.discount),
    -BigInt(discount),
  );
}

export function totalOf(contents: Contents): bigint {
  const { shipping, tax, tax_included, adjustment } = contents;
  return goodsOf(contents) + BigInt(shipping) + BigInt(tax_included ? 0 : tax) + BigInt(adjustment);
}

/** A gift card is owed at its face value, whatever discount it was sold with. */
export function giftCardsSold({ lines }: Contents): bigint {
  const cards = lines.filter(({ kind }) => kind === 'gift_card');
  return cards.reduce((sum, line) => sum + BigInt(line.quantity) * BigInt(line.unit_price), 0n);
}

export function tipsIn(contents: Contents): bigint {
  return goodsOf({ ...contents, discount: 0, lines: contents.lines.filter(({ kind }) => kind === 'tip') });
}

/** The tax that the lines and the shipping name as their own. */
export function taxInParts({ lines, shipping_tax = 0 }: Pick<Contents, 'lines' | 'shipping_tax'>): bigint {
  return lines.reduce((sum, { tax }) => (tax ? sum + BigInt(tax) : sum), BigInt(shipping_tax));
}

/**
 * Checks that the total is not negative, that the tax covers its parts, and that each ledger amount is a safe integer.
 */
export function checkAmounts(contents: Contents, errors: Errors): void {
  const { currency, shipping, shipping_tax = 0, tax, tax_included } = contents;
  const total = totalOf(contents);
  const sales = goodsOf(contents) - (tax_included ? BigInt(tax) - BigInt(shipping_tax) : 0n);
  const parts = taxInParts(contents);
  const [cards, tips, spent] = [giftCardsSold(contents), tipsIn(contents), BigInt(contents.paid_by_gift_card ?? 0)];
  const booked = [sales - cards - tips, cards - spent, total - spent, tips + BigInt(contents.adjustment)];
  if (total < 0n) errors.add('total', 'greater_than_or_equal_to', countedIn(currency, 0));
  else if (![total, ...booked, parts, BigInt(tax)].every(isSafe)) tooLarge('total', currency, errors);
  if (isSafe(parts) && parts > BigInt(tax))
    errors.add('tax', 'less_than_its_parts', countedIn(currency, Number(parts)));
  if (tax_included && shipping_tax > shipping) {
    errors.add('shipping_tax', 'less_than_or_equal_to', countedIn(currency, shipping));
  }
}

export function tooLarge(attribute: string, currency: string, errors: Errors, most = Number.MAX_SAFE_INTEGER): void {
  errors.add(attribute, 'less_than_or_equal_to', countedIn(currency, most));
}
