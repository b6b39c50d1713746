import type { Errors } from '#validation';
import type { z } from 'zod';
import { tryParse } from '../input/parse.ts';
import { type Contents, newOrderShape } from '../model/contents.ts';
import { ships, toLine } from './lines.ts';
import { changedTags } from './tags.ts';
import { checkAmounts, taxInParts, totalOf } from './total.ts';

export interface CheckedOrder {
  contents: Contents;
  workflow?: string;
  occurred_at?: string;
}

/** Checks a new order's shape and total. Whatever is wrong goes into `errors`, and then nothing is returned. */
export function checkOrder(input: unknown, errors: Errors): CheckedOrder | undefined {
  const order = tryParse(newOrderShape, input, errors);
  if (!order) return undefined;
  const contents = withDefaults(order);
  contents.total = Number(totalOf(contents));
  checkAmounts(contents, errors);
  return errors.isEmpty() ? { contents, workflow: order.workflow, occurred_at: order.occurred_at } : undefined;
}

/** A rare field is left undefined while it has its default, which keeps a plain order's events and row small. */
function withDefaults(order: z.output<typeof newOrderShape>): Contents {
  const lines = order.lines.map(toLine);
  return {
    reference: order.reference ?? null,
    currency: order.currency,
    customer: order.customer ?? null,
    shipping_address: order.shipping_address ?? null,
    lines,
    shipping: order.shipping ?? 0,
    tax: order.tax ?? Number(taxInParts({ lines, shipping_tax: order.shipping_tax })),
    tax_included: order.tax_included ?? false,
    discount: order.discount ?? 0,
    adjustment: order.adjustment ?? 0,
    total: 0,
    requires_shipping: (order.requires_shipping ?? true) && lines.some(ships),
    metadata: order.metadata ?? {},
    payment_terms: order.payment_terms === 'prepaid' ? undefined : order.payment_terms,
    shipping_method: order.shipping_method?.trim() || undefined,
    note: order.note?.trim() ? order.note : undefined,
    shipping_tax: order.shipping_tax || undefined,
    paid_by_gift_card: order.paid_by_gift_card || undefined,
    shop: order.shop,
    shop_number: order.shop_number,
    billing_address: order.billing_address,
    ship_by: order.ship_by,
    priority: order.priority || undefined,
    tags: order.tags?.length ? changedTags([], { add: order.tags }) : undefined,
  };
}
