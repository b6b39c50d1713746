import { defineConfig, defineWorkflow, type Errors, type GateRecord, orderWorkflow } from 'waybill';
import { z } from 'zod';

const days = Number(process.env.RETURN_DAYS ?? 14);

const refund = z.strictObject({ amount: z.int().min(1) });

function atMostTheTotal({ data, total }: GateRecord<z.output<typeof refund>>, errors: Errors) {
  if (data.amount > total) errors.add('amount', 'less_than_or_equal_to', { count: total });
}

export const returns = defineWorkflow({
  name: 'return',
  version: 1,
  initial: 'requested',
  states: ['requested', 'approved', 'received', 'refunded', 'expired'],
  hooks: ['pay_back'],
  events: {
    approve: [{ from: 'requested', to: 'approved' }],
    receive: [{ from: 'approved', to: 'received', data: z.strictObject({ condition: z.enum(['as_new', 'damaged']) }) }],
    refund: [
      { from: 'received', to: 'refunded', data: refund, validatesWith: [atMostTheTotal], onTransition: 'pay_back' },
    ],
    expire: [{ from: 'approved', to: 'expired', data: z.strictObject({ reason: z.string() }) }],
  },
  deadlines: {
    approved: { after: `${days} days`, event: 'expire', data: { reason: 'The parcel never came back' } },
  },
});

export default defineConfig({
  workflows: [orderWorkflow, returns],
  hooks: {
    pay_back: {
      // Yours would call the payment provider, with `id` as its idempotency key.
      run: ({ id, order, event }) => ({ refund_id: id, amount: event.data.amount, currency: order.currency }),
      retry: { attempts: 5 },
      timeoutMs: 10_000,
    },
  },
});
