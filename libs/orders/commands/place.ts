import type { Workflow } from '#state-machine';
import type { Errors } from '#validation';
import type { z } from 'zod';
import type { Draft } from '../draft.ts';
import { merged } from '../merged.ts';
import type { Contents } from '../order.ts';
import { tryParse } from '../parse.ts';
import { newOrderShape } from '../shapes.ts';
import { arrival } from './arrival.ts';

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
  contents.total = checkTotal(contents, errors);
  return errors.isEmpty() ? { contents, workflow: order.workflow, occurred_at: order.occurred_at } : undefined;
}

/** `marks` are further facts for the event, such as that it was imported. */
export function place(draft: Draft, workflow: Workflow, { contents, occurred_at }: CheckedOrder, marks?: object): void {
  const { customer, shipping_address, metadata, ...lasting } = contents;
  const { name, version, initial: state } = workflow;
  if (contents.reference !== null) draft.names.push({ kind: 'reference', name: contents.reference });
  draft.append({
    type: 'order.placed',
    data: merged(lasting, { workflow: { name, version }, state, ...arrival(workflow, state, draft.now), ...marks }),
    personal: { customer, shipping_address, metadata },
    occurred_at,
  });
}

function withDefaults(order: z.output<typeof newOrderShape>): Contents {
  return {
    reference: order.reference ?? null,
    currency: order.currency,
    customer: order.customer ?? null,
    shipping_address: order.shipping_address ?? null,
    lines: order.lines.map(({ sku, name, quantity, unit_price, discount = 0, weight_grams }) => {
      return { sku, name, quantity, unit_price, discount, weight_grams };
    }),
    shipping: order.shipping ?? 0,
    tax: order.tax ?? 0,
    tax_included: order.tax_included ?? false,
    discount: order.discount ?? 0,
    adjustment: order.adjustment ?? 0,
    total: 0,
    requires_shipping: order.requires_shipping ?? true,
    metadata: order.metadata ?? {},
  };
}

const MOST = BigInt(Number.MAX_SAFE_INTEGER);

/** In BigInt, since a product or a sum of safe integers need not be one. */
function checkTotal({ lines, shipping, tax, tax_included, discount, adjustment }: Contents, errors: Errors): number {
  const goods = lines.reduce(
    (sum, line) => sum + BigInt(line.quantity) * BigInt(line.unit_price) - BigInt(line.discount),
    -BigInt(discount),
  );
  const total = goods + BigInt(shipping) + BigInt(tax_included ? 0 : tax) + BigInt(adjustment);
  const sales = goods - BigInt(tax_included ? tax : 0);
  if (total < 0n) errors.add('total', 'greater_than_or_equal_to', { count: 0 });
  // The ledger books the sales too, so they must be exact as well.
  else if (total > MOST || sales > MOST || -sales > MOST)
    errors.add('total', 'less_than_or_equal_to', { count: Number(MOST) });
  return Number(total);
}
