import { defineConfig, defineWorkflow, orderWorkflow, PermanentFailure } from 'waybill';
import { z } from 'zod';

const order = orderWorkflow.extend({
  hooks: ['pay_back'],
  commands: {
    refund: {
      onCommand: 'pay_back',
      validatesWith: [
        ({ data, caller }, errors) => {
          if (data.amount > 1000 && caller.role !== 'admin') errors.add('amount', 'needs an admin');
        },
      ],
    },
  },
});

const workshop = defineWorkflow({
  name: 'workshop',
  version: 1,
  initial: 'made',
  states: ['made', 'inspected', 'approved'],
  hooks: ['certify'],
  events: {
    inspect: [{ from: 'made', to: 'inspected', data: z.strictObject({ grade: z.string() }), remember: 'inspection' }],
    approve: [
      {
        from: 'inspected',
        to: 'approved',
        onTransition: 'certify',
        validatesWith: [
          ({ caller, remembered }, errors) => {
            if (caller.actor === remembered.inspection?.actor) errors.add('base', 'A second person must approve it');
          },
        ],
      },
    ],
  },
});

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
  workflows: [order, preorder, workshop],
  shippingMethods: { Bike: { carrier: 'built_in' }, '*': { carrier: 'built_in' } },
  hooks: {
    thank: ({ order }) => ({ thanked: order.reference }),
    pay_back: ({ event }) => ({ amount: event.data.amount }),
    certify: ({ remembered }) => remembered.inspection?.data,
    ...(process.env.PRINTER === 'broken' && { pick_list: brokenPrinter }),
  },
});
