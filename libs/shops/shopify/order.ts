import { type Address, formatAmount } from '#orders';
import { billingOf, detailsOf } from '../order/details.ts';
import { optionsOf, linesAndItems, shareSent, withQuantity } from '../order/lines.ts';
import { compact, type Snapshot, type ShopStatus, stateFor } from '../order/shop-order.ts';
import { totalOf } from '../order/totals.ts';
import { parseCountry } from '../values/countries.ts';
import { fullName } from '../values/full-name.ts';
import type { JsonFields } from '../values/json-fields.ts';
import { parseCurrency } from '../values/money.ts';
import { regionName } from '../values/regions.ts';
import { readAmounts, readOutstanding, readReceived, readRefunds } from './amounts.ts';
import { readGiftCards, UNKNOWN_CARD_PART } from './gift-cards.ts';
import { attributesOf, idOf, readLines } from './lines.ts';
import { parseFinancialStatus, parseFulfillmentStatus, shopifyDelivers, shopifyStatus } from './statuses.ts';
import { readTracked } from './tracked.ts';

/** Reads Shopify's REST order, which is also the body of its order webhooks. Amounts are in the shop's currency. */
export function readShopifyOrder(order: JsonFields): Snapshot {
  order.require('name', 'currency', 'total_price');
  const currency = order.parsed('currency', parseCurrency) ?? 'USD';
  const refunds = readRefunds(order, currency);
  const stated = readStatus(order, refunds.amount);
  const all = readLines(order, currency, stated.cancelled || stated.refunded === 'all');
  const { lines, items } = linesAndItems(all.map(({ line, left }) => withQuantity(line, left)));
  const amounts = readAmounts(order, all, lines, currency);
  const status = {
    ...stated,
    fulfilled: shareSent(lines, items, stated.fulfilled),
    ...readReceived(order, stated, totalOf(amounts), currency),
    ...compact({
      // If the only refund failed, Shopify may still say `refunded`. Calling it pending keeps the payment from counting
      // as returned.
      refund_pending:
        refunds.pending || (stated.refunded === 'all' && refunds.amount === 0 && refunds.failed) || undefined,
      // Only a poll, which has `received`, can show `in_progress`. So a webhook leaves it unknown, not false.
      in_progress: stated.in_progress ?? (order.has('received') ? false : undefined),
      archived: order.text('closed_at') !== undefined,
    }),
  };
  const cards = readGiftCards(order, status.paid_amount ?? 0, currency);
  const isUnsure =
    stated.partly_paid && readOutstanding(order, currency) === undefined && order.has('total_outstanding');
  const warnings = compact({
    [`refund_failed:${refunds.failed}`]:
      refunds.failed > 0
        ? `A refund of ${currency} ${formatAmount(refunds.failed, currency)} failed in Shopify, though it may be recorded here. Pay the customer in another way`
        : undefined,
    'unsure:gift_card': cards === 'unknown' && !status.cancelled && status.paid ? UNKNOWN_CARD_PART : undefined,
    'unsure:outstanding': isUnsure
      ? 'It is partly paid, and Shopify does not say in which currency the rest is stated. Record what was paid'
      : undefined,
  });
  const [shipping, billing, customer] = [
    order.object('shipping_address'),
    order.object('billing_address'),
    order.object('customer'),
  ];
  const [id, shipping_address] = [idOf(order, 'Order'), readAddress(shipping)];
  const method = order.list('shipping_lines').find((line) => !line.flag('is_removed'));
  const requires_shipping =
    lines.some((line) => line.requires_shipping !== false) &&
    shopifyDelivers({
      hasAddress: shipping_address !== null,
      method: method && { price: method.money('price', currency) ?? 0 },
      isHandedOver: order.text('source_name') === 'pos' || status.fulfilled === 'all',
    });
  return {
    shop_id: id && `shopify:${id}`,
    contents: {
      reference: order.text('name') ?? null,
      currency,
      customer: compact({
        name: fullName(billing) ?? fullName(shipping) ?? fullName(customer),
        email: order.text('email') ?? order.text('contact_email') ?? customer.text('email'),
        phone: shipping.text('phone') ?? order.text('phone') ?? billing.text('phone'),
      }),
      shipping_address,
      ...billingOf(order.problems, () => readAddress(billing)),
      ...amounts,
      requires_shipping,
      ...compact({ payment_terms: status.terms }),
      ...detailsOf({
        note: order.text('note'),
        shipping_method: method?.text('title'),
        tags: order.text('tags'),
        attributes: optionsOf(order.list('note_attributes').map((one) => [one.text('name'), one.text('value')])),
      }),
    },
    items,
    fields: attributesOf(order, 'note_attributes'),
    method: method && `${method.text('code')} ${method.text('title')}`,
    gift_cards: cards === 'unknown' ? undefined : cards,
    warnings: (warnings as Snapshot['warnings']) ?? undefined,
    bare_address: shipping_address && {
      ...shipping_address,
      region: shipping.text('province_code') ?? shipping.text('province'),
    },
    history: {
      ...stateFor(status, amounts.lines),
      created_at: order.date('created_at'),
      fulfilled_at:
        status.fulfilled === 'all'
          ? (order.list('fulfillments').at(-1)?.date('created_at') ?? order.date('closed_at'))
          : undefined,
      cancelled_at: order.date('cancelled_at'),
    },
    status,
    updated_at: order.date('updated_at'),
    tracked: readTracked(order),
  };
}

function readAddress(address: JsonFields): Address | null {
  const country = address.parsed('country_code', parseCountry) ?? address.parsed('country', parseCountry);
  const [code, name] = [address.text('province_code'), address.text('province')];
  return compact({
    name: fullName(address),
    company: address.text('company'),
    line1: address.text('address1'),
    line2: address.text('address2'),
    city: address.text('city'),
    region: code && country ? regionName(country, code, name) : (code ?? name),
    postal_code: address.text('zip'),
    country,
  });
}

function readStatus(order: JsonFields, refund: number): ShopStatus {
  const terms = order.object('payment_terms');
  return shopifyStatus(
    order.parsed('financial_status', parseFinancialStatus) ?? parseFinancialStatus('pending'),
    order.parsed('fulfillment_status', parseFulfillmentStatus) ?? 'none',
    {
      cancelled: order.text('cancelled_at') !== undefined,
      refund,
      // An order keeps the gateways of its failed attempts too.
      method: order.texts('payment_gateway_names').at(-1) ?? order.text('gateway'),
      due: order.has('payment_terms')
        ? ['payment_terms_type', 'payment_terms_name', 'paymentTermsName'].map((key) => terms.text(key)).join()
        : undefined,
    },
  );
}
