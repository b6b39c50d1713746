import { writeFile } from 'node:fs/promises';
import { Command } from 'commander';
import { SetupError } from '../setup-error.ts';
import { CONFIG_FILE } from './config-file.ts';
import { readSettings } from './settings.ts';

const starter = `import { defineConfig, orderWorkflow } from 'waybill';

// As it stands, this is the default workflow. Restart Waybill after an edit.
const order = orderWorkflow.extend({
  // A new state, transition or hook name needs a new version. A gate or a deadline does not.
  // version: 2,

  events: {
    advance_order: [
      // A gate, added to the ones that this transition has:
      // {
      //   from: 'placed',
      //   to: 'paid',
      //   validatesWith: [
      //     ({ customer }, errors) => {
      //       if (!customer?.phone) errors.add('customer.phone', 'is needed, so that the driver can call');
      //     },
      //   ],
      // },
    ],
  },

  deadlines: {
    // placed: { after: '3 days', event: 'cancel', data: { reason: 'Not paid in time' } },
  },
});

export default defineConfig({
  // After raising the version, list the old one too while it has open orders: [orderWorkflow, order]
  workflows: [order],

  hooks: {
    // A hook, replaced. It runs after the commit, at least once, and every attempt has the same id:
    // pick_list: async ({ id, order, signal }) => {
    //   const body = JSON.stringify(order.lines);
    //   const reply = await fetch('https://warehouse.example/picks/' + id, { method: 'PUT', body, signal });
    //   if (!reply.ok) throw new Error('The warehouse answered ' + reply.status);
    // },
  },
});
`;

export const init = new Command('init')
  .description(`Write a starter ${CONFIG_FILE}`)
  .addHelpText('after', '\nExample:\n  waybill init')
  .action(async () => {
    const file = readSettings().WAYBILL_CONFIG ?? CONFIG_FILE;
    await writeFile(file, starter, { flag: 'wx' }).catch(({ code }: NodeJS.ErrnoException) => {
      throw new SetupError(
        code === 'EEXIST'
          ? `${file} exists already. Edit it, or move it away first.`
          : `Cannot write ${file} (${code}).`,
      );
    });
    console.log(`Wrote ${file}. It keeps the default workflow until you edit it.`);
  });
