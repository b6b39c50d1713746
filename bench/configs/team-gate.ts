import { defineConfig, type Errors, type GateRecord, orderWorkflow } from 'waybill';

/** It reads every line, as a check of stock would. */
function notRecalled({ lines }: GateRecord<unknown>, errors: Errors): void {
  if (lines.some(({ sku, quantity }) => quantity > 0 && sku === 'RECALLED')) errors.add('base', 'It was recalled');
}

const validatesWith = [notRecalled];

export default defineConfig({
  workflows: [
    orderWorkflow.extend({
      events: {
        advance_order: [{ from: 'paid', to: 'assembled', validatesWith }],
        exception: [{ from: 'paid', to: 'exception', validatesWith }],
        cancel: [{ from: 'paid', to: 'cancelled', validatesWith }],
      },
    }),
  ],
});
