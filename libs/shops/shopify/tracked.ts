import type { Tracked } from '../order/shop-order.ts';
import type { JsonFields } from '../values/json-fields.ts';
import { idOf } from './lines.ts';

/** The order's fulfilments that have a tracking number. A poll gives their lines as `line_ids`, without quantities. */
export function readTracked(order: JsonFields): Tracked[] {
  return order.list('fulfillments').flatMap((one) => {
    const tracking_number = one.text('tracking_number') ?? one.texts('tracking_numbers')[0];
    if (!tracking_number || (one.text('status') ?? 'success') !== 'success') return [];
    const lines = [...one.texts('line_ids'), ...one.list('line_items').flatMap((item) => idOf(item, 'LineItem') ?? [])];
    return { tracking_number, carrier: one.text('tracking_company')?.slice(0, 64).toWellFormed(), lines };
  });
}
