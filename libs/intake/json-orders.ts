import { isObject, newOrderShape, optional, orderSchema } from '#orders';
import { z } from 'zod';
import { type History, JsonFields, readShopifyOrder, readWooOrder, reconcile, type ShopOrder } from '#shops';
import type { JsonItem } from './files/json-values.ts';
import { stateOf } from './layouts/plain.ts';
import { ACTIVITY_KEYS, parseActivity } from './activity/activity.ts';
import type { Entry, OrderFile } from './order-file.ts';
import type { ReadOptions } from './read-options.ts';
import { translation } from './statuses/translation.ts';
import { UnreadableFile } from './unreadable-file.ts';

/** What an order in a reply or an export has beyond the body that places one. */
const NOT_CONTENTS = new Set([
  ...Object.keys(orderSchema.shape).filter((field) => !Object.hasOwn(newOrderShape.shape, field)),
  ...['workflow', 'shop_id', 'reason', 'damaged', 'occurred_at', 'paid_at', 'fulfilled_at', 'cancelled_at'],
  ...ACTIVITY_KEYS,
]);

const amount = optional(z.int());
const withTotal = z.object({
  lines: z.array(
    z.object({
      name: z.string(),
      quantity: z.int(),
      unit_price: z.int(),
      discount: amount.transform((value) => value ?? 0),
    }),
  ),
  shipping: amount,
  tax: amount,
  tax_included: optional(z.boolean()),
  discount: amount,
  adjustment: amount,
  total: z.int(),
});

/** Orders in the API's shape, with amounts in minor units, or as the REST APIs of Shopify and WooCommerce list them. */
export async function jsonOrders(items: () => AsyncIterable<JsonItem>, options: ReadOptions): Promise<OrderFile> {
  let [size, orders, withCurrency] = [0, 0, 0];
  for await (const { value } of items()) {
    const fields = new JsonFields(value);
    size += 1;
    if (fields.has('lines')) orders += 1;
    if (fields.has('currency')) withCurrency += 1;
  }
  if (orders > 0 && withCurrency === 0 && options.currency === undefined) throw UnreadableFile.noCurrency();
  async function* entries(): AsyncGenerator<Entry> {
    for await (const item of items()) yield entryOf(item, options);
  }
  return { format: 'json', size, notes: [], entries };
}

function entryOf({ number: row, bytes, value, damage }: JsonItem, options: ReadOptions): Entry {
  if (damage !== undefined) return { row, bytes, reference: null, problems: [`Row ${row} ${damage}`] };
  if (!isObject(value)) return { row, bytes, reference: null, problems: [`Row ${row} is not a JSON object`] };
  const fields = new JsonFields(value);
  const readShops = (order: JsonFields): ShopOrder =>
    order.has('total_price') ? readShopifyOrder(order) : readWooOrder(order, { statuses: options.wooStatuses });
  const order = fields.has('line_items') ? readShops(fields) : readOwn(value, fields, options);
  const activity = fields.has('line_items') ? undefined : parseActivity(value, fields.problems);
  const { reference } = order.contents;
  return {
    row,
    bytes,
    reference: typeof reference === 'string' ? reference : null,
    order,
    activity,
    problems: fields.problems,
  };
}

function readOwn(value: Record<string, unknown>, fields: JsonFields, options: ReadOptions): ShopOrder {
  const contents = Object.fromEntries(Object.entries(value).filter(([key]) => !NOT_CONTENTS.has(key)));
  const stated = fields.has('total') ? withTotal.safeParse(value) : undefined;
  if (stated?.error?.issues.some(({ path }) => path[0] === 'total')) {
    fields.problems.push('Total must be a whole number of minor units');
  }
  const amounts = stated?.data && reconcile({ ...stated.data, discounts: [stated.data.discount ?? 0] });
  return {
    shop_id: fields.text('shop_id'),
    waybill_id: fields.text('id'),
    workflow: fields.text('workflow') ?? fields.object('workflow').text('name'),
    // Checked with the API's own rules before it is written.
    contents: {
      reference: null,
      ...contents,
      currency: contents.currency ?? options.currency,
      ...amounts,
    } as ShopOrder['contents'],
    history: readHistory(fields, options),
  };
}

function readHistory(fields: JsonFields, { date_order: order, time_zone: zone, status }: ReadOptions): History {
  const date = (key: string): string | undefined => fields.date(key, { order, zone });
  const dates = {
    created_at: date('created_at') ?? date('occurred_at'),
    paid_at: date('paid_at'),
    fulfilled_at: date('fulfilled_at'),
    cancelled_at: date('cancelled_at'),
  };
  const parcels = fields.list('parcels').map((parcel) => ({ weight_grams: parcel.whole('weight_grams') ?? 0 }));
  return {
    state: stateOf(translation({ status })(fields.text('state')) ?? fields.text('state'), dates),
    ...dates,
    previous_state: fields.text('previous_state'),
    reason: fields.text('reason'),
    payment_reference: fields.object('payment').text('reference'),
    parcels: parcels.length > 0 ? parcels : undefined,
    tracking_number: fields.text('tracking_number'),
    carrier: fields.text('carrier'),
  };
}
