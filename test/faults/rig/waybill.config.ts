import { defineCommand, defineConfig, orderWorkflow } from 'waybill';
import { z } from 'zod';

/** The real hooks. Only their backoff is shortened, so that a run ends in minutes. */
const quickly = { retry: { attempts: 1000, firstDelayMs: 200, maxDelayMs: 2000 } };
const hooks = ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code', 'book_income', 'flag', 'void_label'];

const recordSerial = defineCommand({
  data: z.object({ serial: z.string() }),
  from: ['paid', 'assembled'],
  onCommand: 'register_warranty',
  remember: 'serial',
});

export default defineConfig({
  workflows: [orderWorkflow.extend({ hooks: ['register_warranty'], commands: { record_serial: recordSerial } })],
  hooks: {
    ...Object.fromEntries(hooks.map((hook) => [hook, quickly])),
    register_warranty: ({ event }) => ({ serial: event.data.serial }),
  },
  projections: {
    // It only adds, so an event that it gets twice, or never, stays wrong.
    tally: {
      reset: ({ sql }) =>
        sql.query(
          'DROP TABLE IF EXISTS tally; CREATE TABLE tally (order_id uuid PRIMARY KEY, seqs integer[], units_shipped integer)',
        ),
      async apply({ order_id, seq }, { sql, shipped }) {
        const units = (await shipped()).reduce((sum, { quantity }) => sum + quantity, 0);
        await sql.query(
          `INSERT INTO tally AS t VALUES ($1, $2, $3)
           ON CONFLICT (order_id) DO UPDATE SET seqs = t.seqs || $2::integer[], units_shipped = t.units_shipped + $3`,
          [order_id, [seq], units],
        );
      },
    },
  },
});
