import { defineCommand, defineConfig, orderWorkflow } from 'waybill';
import { z } from 'zod';

const recordSerial = defineCommand({
  data: z.object({ sku: z.string(), serial: z.string().min(1).max(40) }),
  from: ['paid', 'assembled'],
  validatesWith: [
    ({ data, lines, remembered }, errors) => {
      if (!lines.some(({ sku }) => sku === data.sku)) errors.add('sku', 'is not on this order');
      if (data.serial === remembered.serial?.data.serial) errors.add('serial', 'was just recorded');
    },
  ],
  onCommand: 'register_warranty',
  remember: 'serial',
});

export default defineConfig({
  workflows: [orderWorkflow.extend({ hooks: ['register_warranty'], commands: { record_serial: recordSerial } })],
  hooks: {
    // Yours would call the maker, with `id` as its idempotency key.
    register_warranty: ({ id, event }) => ({ id, serial: event.data.serial }),
  },
});
