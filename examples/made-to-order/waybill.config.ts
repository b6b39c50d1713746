import { defineConfig, defineWorkflow, type Errors, type Order, orderWorkflow } from 'waybill';
import { z } from 'zod';

// Both are paid through POST /v1/orders/{id}/payments.
function hasDeposit({ total, balance }: Order, errors: Errors) {
  if (total - balance < total * 0.3) errors.add('base', 'A deposit of 30% comes first');
}
function isPaidUp({ balance }: Order, errors: Errors) {
  if (balance > 0) errors.add('balance', 'must be paid before it ships');
}

const inspection = z.strictObject({ grade: z.enum(['a', 'b']) });

// prettier-ignore
export const madeToOrder = defineWorkflow({
  name: 'made_to_order',
  version: 1,
  initial: 'placed',
  states: ['placed', 'making', 'checking', 'inspected', 'approved', 'shipped', 'cancelled'],
  hooks: ['ask_for_balance', 'book_income'],
  events: {
    begin: [{ from: 'placed', to: 'making', validatesWith: [hasDeposit] }],
    finish: [{ from: 'making', to: 'checking' }],
    rework: [{ from: 'checking', to: 'making', data: z.strictObject({ fault: z.string().min(1) }), remember: 'rework',
      validatesWith: [({ remembered }, errors) => {
        if (remembered.rework?.times === 3) errors.add('base', 'It has been reworked three times: cancel it');
      }] }],
    pass: [{ from: 'checking', to: 'inspected', data: inspection, remember: 'inspection' }],
    approve: [{ from: 'inspected', to: 'approved', onTransition: 'ask_for_balance',
      validatesWith: [({ caller, remembered: { inspection } }, errors) => {
        if (caller.actor === inspection?.actor) errors.add('base', 'A second person must approve it');
        if (inspection?.data.grade === 'b' && caller.role !== 'admin') errors.add('base', 'Grade b needs an admin');
      }] }],
    ship: [{ from: 'approved', to: 'shipped', validatesWith: [isPaidUp], onTransition: 'book_income' }],
    cancel: [{ from: ['placed', 'making', 'checking', 'inspected', 'approved'], to: 'cancelled' }],
  },
});

export default defineConfig({
  workflows: [orderWorkflow, madeToOrder],
  hooks: {
    // Yours would send the customer an invoice.
    ask_for_balance: {
      once: true,
      run: ({ order, remembered }) => ({ due: order.balance, grade: remembered.inspection?.data.grade }),
    },
  },
});
