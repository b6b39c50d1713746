import type { Address } from '#orders';
import { billingOf, detailsOf } from '../order/details.ts';
import { optionsOf, linesAndItems, type ShopLine, withQuantity, withTaxInParts } from '../order/lines.ts';
import { compact, type Snapshot, stateFor } from '../order/shop-order.ts';
import { priceLine, reconcile } from '../order/totals.ts';
import type { Shop } from '../shop.ts';
import { parseCountry } from '../values/countries.ts';
import { fullName } from '../values/full-name.ts';
import type { JsonFields } from '../values/json-fields.ts';
import { parseCurrency } from '../values/money.ts';
import { fieldsOfLine, metadataOf, metaOf, redeemedIn } from './plugin-data.ts';
import { type Refunded, readRefunds } from './refunds.ts';
import { fractionOf, type StreetParts, wholeAddress, wooAddress, wooName, wooRequiresShipping } from './rules.ts';
import { readWooStatus } from './statuses.ts';

/**
 * Reads WooCommerce's REST order (v2 and v3), which is also the body of its order webhooks. `refunds` are its refunds
 * with their lines, which the order itself does not have.
 */
export function readWooOrder(
  order: JsonFields,
  { statuses }: Pick<Shop, 'statuses'> = {},
  refunds: JsonFields[] = [],
): Snapshot {
  order.require('id', 'status', 'currency', 'total');
  const currency = order.parsed('currency', parseCurrency) ?? 'USD';
  const money = (key: string): number | undefined => order.money(key, currency);
  // The `_gmt` times carry no Z, and UTC is what a time without an offset is read as.
  const date = (name: string): string | undefined => order.date(`date_${name}_gmt`) ?? order.date(`date_${name}`);
  const [paid_at, fulfilled_at] = [date('paid'), date('completed')];
  const refund = order.list('refunds').reduce((sum, item) => sum + Math.abs(item.money('total', currency) ?? 0), 0);
  const facts = {
    paid_at,
    fulfilled_at,
    refund,
    method: `${order.text('payment_method') ?? ''} ${order.text('payment_method_title') ?? ''}`,
    isAuthorized:
      metaOf(order, '_stripe_charge_captured') === 'no' || metaOf(order, '_intention_status') === 'requires_capture',
  };
  const stated = readWooStatus(order.text('status') ?? 'pending', facts, statuses);
  const total = money('total') ?? 0;
  // An order that is refunded in full keeps the goods that it had.
  const back = readRefunds(refund < total ? refunds : [], currency);
  const { lines, items } = linesAndItems(order.list('line_items').map((item) => readLine(item, currency, back)));
  const amounts = reconcile({
    lines,
    shipping: (money('shipping_total') ?? 0) - back.shipping,
    tax: (money('total_tax') ?? 0) - back.tax,
    // Lines are stated without tax and after coupons, whatever `prices_include_tax` says.
    tax_included: false,
    discounts: [0],
    total: total - back.total,
  });
  const status = {
    ...stated,
    ...compact({
      paid_amount: stated.paid && back.total > 0 ? total : undefined,
      refund_explained: (refund > 0 && back.total >= refund) || undefined,
    }),
  };
  const [shipping, billing] = [order.object('shipping'), order.object('billing')];
  const [address, methods, id] = [readAddress(shipping), order.list('shipping_lines'), order.whole('id')];
  const bare_address = wooAddress(address, address?.line1 === undefined ? readAddress(billing) : null);
  const method = methods[0]?.text('method_title');
  const fields = metadataOf(order, ...methods);
  return {
    shop_id: id === undefined ? undefined : `woocommerce:${id}`,
    contents: {
      reference: order.text('number') ?? order.text('id') ?? null,
      currency,
      customer: compact({
        name: fullName(billing) ?? address?.name,
        email: billing.text('email'),
        phone: shipping.text('phone') ?? billing.text('phone'),
      }),
      shipping_address: wholeAddress(
        bare_address,
        readStreetParts(order, bare_address === address ? 'shipping' : 'billing'),
      ),
      ...billingOf(order.problems, () => wholeAddress(readAddress(billing), readStreetParts(order, 'billing'))),
      ...withTaxInParts({ ...amounts, lines }, (money('shipping_tax') ?? 0) - back.shipping_tax),
      requires_shipping: wooRequiresShipping(
        order.has('shipping_lines') ? methods.map((one) => one.text('method_id') ?? '') : undefined,
      ),
      ...compact({ payment_terms: status.terms }),
      ...detailsOf({ note: order.text('customer_note'), shipping_method: method && wooName(method) }),
    },
    items,
    fields,
    method: methods.map((one) => `${one.text('method_id')} ${one.text('method_title')}`).join(' '),
    is_billing_address: bare_address !== address,
    gift_cards: redeemedIn(order, fields, currency),
    bare_address,
    history: {
      ...stateFor(status),
      created_at: date('created'),
      paid_at,
      fulfilled_at,
      payment_reference: order.text('transaction_id'),
    },
    status,
    updated_at: date('modified'),
    refund_lines: refund === 0 || refund >= total ? undefined : refunds.length > 0 ? 'known' : 'unknown',
  };
}

function readLine(item: JsonFields, currency: string, refunded: Refunded): ShopLine {
  item.require('quantity', 'total');
  const [id, fraction] = [item.text('id'), fractionOf(item.text('quantity') ?? '')];
  const quantity = fraction ? 1 : (item.whole('quantity') ?? 1);
  const [total, tax] = [item.money('total', currency) ?? 0, item.money('total_tax', currency)];
  const name = wooName(item.text('name') ?? '');
  const line: ShopLine = {
    name: fraction ? `${fraction} × ${name}` : name,
    quantity,
    ...priceLine(quantity, item.money('subtotal', currency) ?? total, total),
    ...compact({ sku: item.text('sku'), options: optionsOf(item.list('meta_data').map(readOption)), tax }),
    item: { id, fields: { ...fieldsOfLine(item), fraction } },
  };
  const back = refunded.lines.get(id ?? '');
  if (!back) return line;
  // The refunded amount may differ from the price of the refunded units, so the rest is priced from what remains.
  const rest = withQuantity(
    line,
    fraction && back.total < total ? 1 : Math.max(0, quantity - Math.ceil(back.quantity)),
  );
  return {
    ...rest,
    ...priceLine(rest.quantity, rest.quantity * rest.unit_price, Math.max(0, total - back.total)),
    ...compact({ tax: tax === undefined ? undefined : tax - back.tax }),
  };
}

function readOption(meta: JsonFields): [string | undefined, string | undefined] {
  const key = meta.text('key');
  const plain = (text?: string): string | undefined => text && wooName(text.replace(/<\/?[a-z][^<>]*>/gi, '')).trim();
  if (key?.startsWith('_')) return [undefined, undefined];
  const value = meta.text('display_value') ?? meta.text('value') ?? meta.texts('value').join(', ');
  return [plain(meta.text('display_key') ?? key), plain(value)];
}

function readAddress(address: JsonFields): Address | null {
  return compact({
    name: fullName(address),
    company: address.text('company'),
    line1: address.text('address_1'),
    line2: address.text('address_2'),
    city: address.text('city'),
    region: address.text('state'),
    postal_code: address.text('postcode'),
    country: address.parsed('country', parseCountry),
  });
}

/** Plugins put these into the address or into the order's metadata. */
function readStreetParts(order: JsonFields, kind: 'shipping' | 'billing'): StreetParts {
  const part = (name: string): string | undefined => order.object(kind).text(name) ?? metaOf(order, `_${kind}_${name}`);
  return {
    number: part('number') ?? part('house_number'),
    suffix: part('house_number_suffix'),
    neighborhood: part('neighborhood'),
  };
}
