import type { OrderEvent } from '#client';
import { arrivalsOf } from './arrivals.ts';

const placed = { type: 'order.placed', data: {} };
const paid = { type: 'order.paid', data: { event: 'advance_order', from: 'placed', to: 'paid' } };
const upgrade = (from: string, to: string) => ({ type: 'order.migrated', data: { from, to } });
const arrivals = (...events: object[]) => Object.fromEntries(arrivalsOf(events as OrderEvent[], 'placed'));

test('an upgrade of the workflow changes no time', () => {
  expect(arrivals(placed, upgrade('placed', 'placed'), paid, upgrade('paid', 'paid'))).toEqual({ placed, paid });
});

test('a state that an upgrade renames keeps its time', () => {
  expect(arrivals(placed, paid, upgrade('paid', 'settled')).settled).toBe(paid);
});
