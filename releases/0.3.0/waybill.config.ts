import { defineCommand, defineConfig, defineWorkflow, orderWorkflow, PermanentFailure } from 'waybill';
import { z } from 'zod';

const order = orderWorkflow.extend({
  hooks: ['pay_back', 'capture', 'register_warranty'],
  events: { advance_order: [{ from: 'packaged', to: 'shipped', onTransition: 'capture' }] },
  commands: {
    record_serial: defineCommand({
      data: z.strictObject({ serial: z.string() }),
      from: ['paid', 'assembled'],
      onCommand: 'register_warranty',
      remember: 'serial',
      validatesWith: [
        ({ data, remembered }, errors) => {
          if (data.serial === remembered.serial?.data.serial) errors.add('serial', 'taken');
        },
      ],
    }),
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
    capture: { once: true, run: ({ order }) => ({ captured: order.total }) },
    register_warranty: ({ remembered }) => remembered.serial?.data,
    ...(process.env.PRINTER === 'broken' && { pick_list: brokenPrinter }),
  },
  projections: {
    units_shipped: {
      async reset({ sql }) {
        await sql.query('DROP TABLE IF EXISTS public.units_shipped');
        await sql.query('CREATE TABLE public.units_shipped (order_id uuid, warehouse text, units integer)');
      },
      async apply({ order_id }, { sql, shipped }) {
        for (const { warehouse, quantity } of await shipped()) {
          await sql.query('INSERT INTO public.units_shipped VALUES ($1, $2, $3)', [order_id, warehouse, quantity]);
        }
      },
    },
  },
  // Left on, it would erase every finished order of a restored database.
  ...(process.env.RETENTION === 'on' && { retention: { eraseAfterDays: 365 } }),
});
