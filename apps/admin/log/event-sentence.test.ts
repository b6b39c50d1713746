import type { OrderEvent } from '#client';
import { standardEventTypes } from '#orders';
import { eventSentence } from './event-sentence.ts';
import { eventTypes } from './event-types.ts';

const sentence = (type: string, data: object) => eventSentence({ type, data } as OrderEvent, new Map([['EUR', 2]]));
const lines = [2, 1].map((quantity, line) => ({ line, quantity }));
const move = { event: 'advance_order', from: 'packaged', to: 'shipped' };

test.each([
  ['order.placed', { lines, total: 900, currency: 'EUR' }, 'Placed with 2 lines, for €9.00'],
  ['order.shipped', move, 'Packaged → Shipped'],
  ['order.erased', { ...move, to: 'erased', paper: 'red' }, 'Packaged → Erased · Paper: red'],
  ['order.erased', {}, 'Erased its personal data'],
  ['order.amended', { fields: ['customer', 'shipping_address'] }, 'Changed the customer and shipping address'],
  [
    'order.edited',
    { credit: lines, shipping: 0, reason: 'Late' },
    'Edited: credited 3 units and changed the shipping · Late',
  ],
  [
    'order.migrated',
    { from_version: 1, workflow: { version: 2 } },
    'Moved from version 1 of its workflow to version 2',
  ],
  ['shipment.created', { shipment: 2, from: 1, lines }, 'Shipment 2 began with 3 units from shipment 1'],
  ['shipment.shipped', { ...move, shipment: 2 }, 'Shipment 2: Packaged → Shipped'],
  ['payment.received', { amount: 450, currency: 'EUR', reference: 'pi_1' }, 'Received €4.50 (pi_1)'],
  ['payment.refunded', { amount: 450, currency: 'XXX' }, 'Refunded 450 minor units of XXX'],
  ['return.requested', { return: 1, lines, reason: 'Too small' }, 'Return 1 was requested, of 3 units · Too small'],
  ['return.received', { return: 1, lines }, 'Return 1 came back, with 3 units'],
  ['hook.failed', { hook: 'pick_list', error: 'Jammed' }, 'Pick list gave up · Error: Jammed'],
  ['hook.skipped', { hook: 'ups_pickup', shipment: 2 }, 'Shipment 2: Carrier pickup skipped'],
  [
    'hook.succeeded',
    { hook: 'ups_pickup', result: { confirmation: 'P1' } },
    'Carrier pickup succeeded · Confirmation: P1',
  ],
  [
    'hook.succeeded',
    { hook: 'ups_pickup', result: { carrier: 'UPS', confirmation: null } },
    'Carrier pickup not booked · Carrier: UPS',
  ],
  [
    'deadline.refused',
    { event: 'cancel', full_messages: ['No'] },
    'The deadline passed, but “cancel” was refused · No',
  ],
  ['inbound.failed', { source: 'shopify', topic: 'orders/paid' }, 'Could not apply orders/paid from Shopify'],
  ['order.amended', { ...move, to: 'amended' }, 'Packaged → Amended'],
  ['carrier.rang', {}, 'Carrier rang'],
])('%s with %j reads "%s"', (type, data, expected) => {
  expect(sentence(type, data)).toBe(expected);
});

test('every type that the engine writes can be chosen, and says something without any data', () => {
  expect(eventTypes([])).toEqual(expect.arrayContaining(standardEventTypes));
  for (const type of standardEventTypes) expect(sentence(type, {})).toMatch(/^(?!.*undefined)\w/);
});
