import { z } from 'zod';
import { defineWorkflow, PaymentValidator } from '#orders';
import { paymentFor, units } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

// A workflow as it could be written for 0.1.0, whose data has fields named like those that the order has gained.

let seen;
const look = (order) => void (seen = order);
const data = z.looseObject({});
const own = defineWorkflow({
  name: 'own',
  version: 1,
  initial: 'open',
  states: ['open', 'settled'],
  events: { settle: [{ from: 'open', to: 'settled', data, validatesWith: [PaymentValidator, look] }] },
});
const waybill = useWaybill({ workflows: [own] });

const settle = (order, fields: object) => waybill.api.send(order, { event: 'settle', data: fields });

it('shows its gates its own fields, and takes none of them for a short pick or for money', async () => {
  const order = await waybill.api.place({ workflow: 'own' });
  const names = ['payments', 'refunds', 'amount_paid', 'amount_refunded', 'balance', 'shipments', 'returns', 'note'];
  const fields = { ...Object.fromEntries(names.map((name) => [name, 7])), picked: units([0, 1]), backorder: true };
  const { body } = await settle(order, { ...fields, ...paymentFor(order) });
  expect(seen).toMatchObject(fields);
  expect(body).toMatchObject({ state: 'settled', amount_paid: order.total, shipments: [{ number: 1 }] });
});

it.each([{ payment_terms: 'net30' }, { amount_paid: 3300 }])('is not paid by %j', async (fields) => {
  const { body } = await settle(await waybill.api.place({ workflow: 'own' }), fields);
  expect(body.details).toEqual({ payment: [{ error: 'blank' }] });
});
