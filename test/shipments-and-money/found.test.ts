import { TWO_LINES, units } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';

// Short stories that broke a rule of the model test. Each order has three teapots at USD 14.00.

const waybill = useWaybill();
const reason = 'A test';
const teapots = (quantity: number) => units([0, quantity]);

async function withReturnOf(quantity: number) {
  const order = await waybill.api.orderIn('shipped', TWO_LINES);
  return waybill.api.tell(order, 'returns', { reason, lines: teapots(quantity) });
}

/** Requests one more return, and settles it as is offered. */
async function creditedForNext(order, quantity: number): Promise<number> {
  const { returns } = await waybill.api.tell(order, 'returns', { reason, lines: teapots(quantity) });
  return (await waybill.api.tell(order, `returns/${returns.length}/settle`, {})).returns.at(-1).amount_credited;
}

it('does not credit a teapot again that was credited in a return which was then cancelled', async () => {
  const order = await withReturnOf(1);
  await waybill.api.tell(order, 'returns/1/settle', {});
  await waybill.api.tell(order, 'returns/1/cancel');
  expect(await creditedForNext(order, 1)).toBe(0);
  expect(await creditedForNext(order, 1)).toBe(1400);
});

it('does not credit a teapot again that was credited, was missing from the count, and comes later', async () => {
  const order = await withReturnOf(2);
  await waybill.api.tell(order, 'returns/1/settle', {});
  await waybill.api.tell(order, 'returns/1/receive', { lines: teapots(1) });
  expect(await creditedForNext(order, 1)).toBe(0);
  expect(await creditedForNext(order, 1)).toBe(1400);
});

it('credits every teapot once all have come back, when one was credited before the rest were sent again', async () => {
  const { api } = waybill;
  const order = await withReturnOf(1);
  await api.tell(order, 'returns/1/settle', {});
  await api.tell(order, 'shipments/1/reship', { reason });
  await api.advanceShipment(order, 2, 'received');
  expect(await creditedForNext(order, 2)).toBe(0);
  expect(await creditedForNext(order, 2)).toBe(2800);
});

it.each([
  ['fewer come back', 'receive', { lines: teapots(1) }, 'credited_not_returned'],
  ['it is cancelled', 'cancel', undefined, 'credited_not_returned'],
  ['more come back', 'receive', { lines: teapots(3) }, 'returned_not_settled'],
  ['just those come back', 'receive', undefined, undefined],
])('says whether the settlement of two teapots still fits when %s', async (_, action, body, code) => {
  const order = await withReturnOf(2);
  await waybill.api.tell(order, 'returns/1/settle', {});
  const { notices = [] } = await waybill.api.tell(order, `returns/1/${action}`, body);
  expect(notices.map((notice) => notice.code)).toEqual(code ? [code] : []);
});
