import { defineConfig, type Errors, type Order, orderWorkflow } from 'waybill';
import { z } from 'zod';

// Yours would ask the warehouse.
const stock = new Map([['TEA-101', 40], ['POT-204', 2]]); // prettier-ignore
const unitsInStock = async (sku = '') => stock.get(sku) ?? Infinity;

async function inStock({ lines }: Order, errors: Errors) {
  for (const [index, { sku, quantity }] of lines.entries()) {
    const count = await unitsInStock(sku);
    if (quantity > count) errors.add(`lines[${index}].quantity`, `is more than the ${count} in stock`);
  }
}

export const workflow = orderWorkflow.extend({
  version: 2,
  states: ['in_review'],
  events: {
    advance_order: [
      // Each keeps the gates that the event already had from its state.
      { from: 'placed', to: 'in_review', if: ({ total }) => total >= 100_000 },
      { from: 'paid', to: 'assembled', validatesWith: [inStock] },
    ],
    approve: [
      { from: 'in_review', to: 'paid', data: z.object({ reviewer: z.string().min(1) }), onTransition: 'pick_list' },
    ],
    cancel: [{ from: 'in_review', to: 'cancelled' }],
  },
});

export default defineConfig({ workflows: [orderWorkflow, workflow] });
