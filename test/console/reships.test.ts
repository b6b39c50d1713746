import { orderWorkflow } from '#orders';
import { TWO_LINES, units } from '../support/api.ts';
import { useWaybill } from '../support/waybill.ts';
import { button, card, dialog, fill, quantityOf, sees, useConsole } from './operator.ts';

const workflow = orderWorkflow.extend({
  version: 2,
  hooks: ['thank_customer', 'capture_payment', 'notify_erp', 'ask_for_review'],
  events: {
    advance_order: [
      { from: 'placed', to: 'paid', onTransition: 'thank_customer' },
      { from: 'packaged', to: 'shipped', onTransition: ['capture_payment', 'notify_erp'] },
      { from: 'shipped', to: 'received', onTransition: 'ask_for_review' },
    ],
  },
});
const run = () => ({});
const waybill = useWaybill({
  workflows: [workflow],
  hooks: { thank_customer: run, capture_payment: { run, once: true }, notify_erp: run, ask_for_review: run },
});
const open = useConsole();

async function sendAgain(credit) {
  const order = await waybill.api.orderIn('shipped', TWO_LINES);
  if (credit) await waybill.api.tell(order, 'edits', { credit, reason: 'Broken' });
  const page = await open(waybill.api, `orders/${order.id}`);
  await button(page, 'Send again').click();
  return { order, page };
}

test("a reship names the team's hooks that will run again, and sends only the units that are chosen", async () => {
  const { order, page } = await sendAgain(undefined);
  await sees(dialog(page), 'Will be sent: 3 × Teapot, 2 × Green tea');
  await sees(dialog(page), /will run again: Notify erp\..*run only once: Capture payment\./);
  await quantityOf(page, 'Teapot').fill('1');
  await quantityOf(page, 'Green tea').fill('0');
  await sees(dialog(page), 'Will be sent: 1 × TeapotThe customer keeps 2 × Teapot, 2 × Green tea');
  await fill(page, { reason: 'One was broken' });
  await button(page, 'Begin a new shipment').click();
  await sees(card(page, 'Shipment 2'), 'Teapot, 1 of 3');

  await waybill.api.advanceShipment(order, 2, 'shipped');
  const ran = (await waybill.api.hooks(order)).flatMap(({ hook, status }) => (status === 'succeeded' ? hook : []));
  expect(ran.filter((hook) => hook === 'notify_erp')).toHaveLength(2);
  expect(ran.filter((hook) => hook === 'thank_customer')).toHaveLength(1);
});

test('a reship of fewer units says so in a dialog, and not in a message of success', async () => {
  const { order, page } = await sendAgain(units([0, 1]));
  await sees(dialog(page), 'Will be sent: 2 × Teapot, 2 × Green tea');
  await quantityOf(page, 'Teapot').fill('3');
  await sees(dialog(page), 'is more than the 2 of Teapot');
  await quantityOf(page, 'Teapot').fill('2');
  await fill(page, { reason: 'Lost' });
  await button(page, 'Begin a new shipment').click();
  await sees(dialog(page), /^Before you go on.*that were credited are not sent again/);
  expect(await page.locator('.toasts').innerText()).toBe('');
  await button(page, 'Understood').click();
  expect((await waybill.api.order(order)).shipments[1].lines).toEqual(units([0, 2], [1, 2]));
});

test('a shipment whose goods were all credited cannot be sent again', async () => {
  const { page } = await sendAgain(units([0, 3], [1, 2]));
  await sees(dialog(page).getByRole('alert'), 'there is nothing to send again');
  expect(await button(page, 'Begin a new shipment').count()).toBe(0);
});
