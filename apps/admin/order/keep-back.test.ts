import type { Order } from '#client';
import { removable } from './goods.ts';
import { whyKeptBack } from './keep-back.ts';

const teapots = (quantity: number) => [{ line: 0, quantity }];

// Only a reship by 0.2.0 leaves an order so: its 3 teapots were credited, and sent again.
const order = {
  lines: [{ name: 'Teapot', quantity: 0 }],
  shipments: [
    { number: 1, lines: teapots(3), cancelled: true, finished: true, shipped_at: '2026-01-01T00:00:00Z' },
    { number: 2, lines: teapots(1) },
    { number: 3, lines: teapots(2) },
  ],
  attention: [{ reason: 'more_than_owed' }, { reason: 'label_replaced', shipment: 3 }, { reason: 'dead_hook' }],
} as Order;

test('a surplus keeps back every shipment, a replaced label only its own, and a dead hook none', () => {
  const surplus = expect.stringContaining('More waits to leave than is owed, by 3 × Teapot');
  expect(whyKeptBack(order, 2)).toEqual([surplus]);
  expect(whyKeptBack(order, 3)).toEqual([expect.stringContaining('Its label was replaced'), surplus]);
});

test('the surplus is offered for removal, although nothing is charged for it', () => {
  expect(removable(order)).toEqual(teapots(3));
});
