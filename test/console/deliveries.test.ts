import { createHmac } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import { eventually } from '../support/eventually.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { button, card, dialog, fill, input, link, notesOf, row, sees, useConsole } from './operator.ts';

const STRIPE_SECRET = 'whsec_test';
const waybill = useWaybill({ webhooks: { allowPrivateTargets: true }, inbound: { stripe: { secret: STRIPE_SECRET } } });
const open = useConsole();
const kept = useCleanUp();

test('an admin adds an endpoint, sees a delivery fail, sends it again, and deletes the endpoint', async () => {
  const receiver = await kept(startReceiver(() => 500));
  const page = await open(waybill.api, 'webhooks');
  await button(page, 'New endpoint').click();
  await button(page, 'Create endpoint').click();
  await eventually(async () => expect(await notesOf(input(page, 'url'))).toMatch(/^URL /));
  await fill(page, { url: receiver.url });
  await button(page, 'Add a row to Event types').click();
  await input(page, 'event_types[0]').selectOption('order.paid');
  await button(page, 'Create endpoint').click();
  const secret = await page.getByRole('textbox', { name: 'Secret' }).inputValue();
  await button(page, 'Done').click();

  await waybill.api.orderIn('paid', { reference: 'OUT-1' });
  await link(page, 'Deliveries').click();
  await sees(row(page, 'OUT-1'), /order\.paid.*500/);
  receiver.respond = () => 204;
  await button(page, 'Send again').click();
  await sees(row(page, 'OUT-1'), 'Succeeded');
  const [{ raw, headers }] = receiver.accepted();
  expect(new Webhook(secret).verify(raw, headers as Record<string, string>)).toMatchObject({ type: 'order.paid' });

  await link(page, 'Webhooks').click();
  await button(page, 'Delete').click();
  await button(page, 'Delete it').click();
  await sees(page.getByRole('main'), 'No endpoints yet');
});

test('a payment for an unknown order needs attention, says why it still fails, and can be dismissed and restored', async () => {
  const object = {
    id: 'pi_1',
    amount: 500,
    amount_received: 500,
    currency: 'usd',
    metadata: { order_reference: 'NONE' },
  };
  const body = JSON.stringify({ id: 'evt_1', type: 'payment_intent.succeeded', livemode: true, data: { object } });
  const now = Math.floor(Date.now() / 1000);
  const signature = createHmac('sha256', STRIPE_SECRET).update(`${now}.${body}`).digest('hex');
  await waybill.api.post('/v1/inbound/stripe', body, { 'stripe-signature': `t=${now},v1=${signature}` });

  const page = await open(waybill.api);
  await card(page, 'Needs attention').getByRole('link', { name: 'Stripe' }).click();
  await button(page, 'Show the body').click();
  await sees(page.locator('pre'), body);
  await button(page, 'Apply again').click();
  await sees(page.getByRole('alert'), /still cannot be applied.*NONE/);
  await button(row(page, 'Stripe'), 'Dismiss').click();
  await sees(dialog(page), 'Dismiss Stripe’s payment_intent.succeeded for NONE?');
  expect((await waybill.api.get('/v1/inbound-deliveries')).body.data).toMatchObject([{ status: 'failed' }]);
  await button(page, 'Dismiss it').click();
  await sees(page.getByRole('main'), 'No failed deliveries');

  await page.setViewportSize({ width: 390, height: 800 });
  await button(page, 'Dismissed').click();
  await sees(row(page, 'Stripe'), /Dismissed by key:admin, \w+ \d+/);
  const { x, width } = await button(page, 'Restore').boundingBox();
  expect(x + width).toBeLessThan(390);
  await button(page, 'Restore').click();
  await sees(page.getByRole('main'), 'No dismissed deliveries');
  await button(page, 'Failed').click();
  await sees(row(page, 'Stripe'), /No order has the reference.*Restored by key:admin/);
});
