import type { ShopOrder } from '../order/shop-order.ts';
import type { JsonFields } from '../values/json-fields.ts';
import { keyword } from '../values/words.ts';
import { inShopCurrency } from './presentment.ts';

/** Store credit counts as a gift card, since both are owed to their holder. */
export const isGiftCard = (gateway = ''): boolean => /^(giftcard|(shopify)?storecredit)$/.test(keyword(gateway));

export const UNKNOWN_CARD_PART =
  "Gift cards paid a part of it, and Shopify does not say how much. It is booked as cash until an edit sets the order's paid_by_gift_card";

/** What gift cards paid, less what went back onto them. Only the transactions show their part of a mixed payment. */
export function readGiftCards(order: JsonFields, paid: number, currency: string): ShopOrder['gift_cards'] | 'unknown' {
  const gateways = order.texts('payment_gateway_names');
  const isAll = gateways.length > 0 && gateways.every(isGiftCard);
  const onCards = (all: JsonFields[], kinds: RegExp): number =>
    all
      .filter((one) => kinds.test(one.text('kind') ?? 'refund') && (one.text('status') ?? 'success') === 'success')
      .filter((one) => (one.has('gateway') ? isGiftCard(one.text('gateway')) : isAll))
      .reduce((sum, one) => sum + (inShopCurrency(order, one, currency) ?? 0), 0);
  const back = onCards(
    order.list('refunds').flatMap((refund) => refund.list('transactions')),
    /^refund$/,
  );
  const spent = onCards(order.list('transactions'), /^(sale|capture)$/) || (isAll ? paid : 0);
  if (spent > 0 || isAll) return { amount: spent - back };
  if (order.list('transactions').length === 0 && gateways.some(isGiftCard)) return 'unknown';
  return back > 0 ? { amount: -back } : undefined;
}
