import { defineConfig, defineWorkflow, orderWorkflow, PermanentFailure } from 'waybill';

const preorder = defineWorkflow({
  name: 'preorder',
  version: 1,
  initial: 'reserved',
  states: ['reserved', 'confirmed', 'collected', 'expired'],
  events: {
    confirm: [{ from: 'reserved', to: 'confirmed' }],
    collect: [{ from: 'confirmed', to: 'collected', onTransition: 'thank' }],
    expire: [{ from: ['reserved', 'confirmed'], to: 'expired' }],
  },
  deadlines: {
    reserved: { after: '14 days', event: 'expire' },
    confirmed: { after: '5000 weeks', event: 'expire' },
  },
});

function brokenPrinter(): never {
  throw new PermanentFailure('The printer is out of paper.');
}

export default defineConfig({
  workflows: [orderWorkflow, preorder],
  hooks: {
    thank: ({ order }) => ({ thanked: order.reference }),
    ...(process.env.PRINTER === 'broken' && { pick_list: brokenPrinter }),
  },
});
