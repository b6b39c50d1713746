import { paymentFor } from '../support/api.ts';
import { addShop } from '../support/business.ts';
import { eventually } from '../support/eventually.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';
import { startReceiver } from '../support/webhook-receiver.ts';
import { addEndpoint } from '../webhooks/set-up.ts';
import { button, card, link, row, sees, useConsole } from './operator.ts';

const waybill = useWaybill({ webhooks: { allowPrivateTargets: true, retryDelaysMs: [10, 10, 10, 3_600_000] } });
const open = useConsole();
const kept = useCleanUp();

const PHONE = { viewport: { width: 390, height: 800 } };
const FAILING = 'Failing in the background';

async function isWithinScreen(buttons): Promise<boolean> {
  const boxes = await Promise.all((await buttons.all()).map((one) => one.boundingBox()));
  return boxes.length > 0 && boxes.every(({ x, width }) => x >= 0 && x + width <= PHONE.viewport.width);
}

test('a failing webhook is never "All clear", can be filtered for, and "Send again" says what it waits for', async () => {
  const { api } = waybill;
  const receiver = await kept(startReceiver(() => 500));
  const endpoint = await kept(addEndpoint(api, receiver, { event_types: ['order.placed', 'order.paid'] }));
  const page = await open(api, '', PHONE);
  await sees(card(page, 'Needs attention'), 'All clear');

  await api.orderIn('paid', { reference: 'OUT-1' });
  await endpoint.tried(4);
  await page.reload();
  await sees(card(page, 'Needs attention'), 'Something else needs attention');
  await link(card(page, FAILING), '1 outgoing delivery is failing').click();
  await sees(row(page, 'order.placed'), /Failing.*4 attempts: The endpoint answered 500.*It is tried again in/);
  expect(await row(page, 'order.paid').count()).toBe(0);

  await button(page, 'All').click();
  await button(row(page, 'order.paid'), 'Send again').click();
  const messages = page.getByLabel('Messages');
  await sees(messages, 'Not sent yet. It waits for this order’s earlier delivery, order.placed.');
  expect(await isWithinScreen(button(page, 'Send again'))).toBe(true);

  receiver.respond = () => 410;
  const first = button(row(page, 'attempts'), 'Send again');
  await first.click();
  await sees(messages, 'It is queued to be sent now');
  await endpoint.tried(5);
  await first.click();
  await sees(messages, 'Not sent yet. It waits for its endpoint, which is turned off.');
  await link(messages, 'Enable it under Webhooks').click();
  await button(page, 'Failing').click();
  await sees(row(page, receiver.url), /410 Gone.*Turned off.*1 failing/);
  expect(await isWithinScreen(row(page, receiver.url).getByRole('button'))).toBe(true);

  const viewer = await open(await api.as('viewer'));
  await sees(card(viewer, FAILING), /1 webhook endpoint is turned off.*Ask an admin/);
  expect(await card(viewer, FAILING).getByRole('link').count()).toBe(0);

  receiver.respond = () => 204;
  await api.patch(endpoint.path, { enabled: true });
  await endpoint.reaches('succeeded', 'succeeded');
  await viewer.reload();
  await sees(card(viewer, 'Needs attention'), 'All clear');
});

test('a projection that has stopped is named with its error, and leads to the order that it stopped at', async () => {
  const { id } = await waybill.api.orderIn('received', { reference: 'ODD' });
  await waybill.sql(`INSERT INTO waybill.projections (name, position, tried_at, failed_at, error, order_id, seq, type)
                     VALUES ('units', 0, now(), now(), 'No such table', '${id}', 1, 'order.placed')`);
  const page = await open(waybill.api);
  await sees(card(page, FAILING), /The projection units has stopped.*No such table/);
  await sees(card(page, 'Projections'), /units.*Stopped.*events and .* behind/);
  await sees(card(page, 'Needs attention'), 'Something else needs attention');
  await link(page, 'The projection units has stopped').click();
  await sees(page.getByRole('heading', { level: 1 }), 'ODD');
});

test("the times go by the viewer's days, and each of the longest waits leads to its order", async () => {
  const { api } = waybill;
  await addShop(api, 'north');
  const order = await api.place({ reference: 'SLOW', shop: 'north', occurred_at: '2026-03-01T13:00:00Z' });
  // In Tokyo this is 2 March.
  await api.send(order, { event: 'advance_order', data: paymentFor(order), occurred_at: '2026-03-01T16:00:00Z' });
  await api.tell(order, 'holds', { reason: 'Fraud?' });
  await api.place({ reference: 'SLOWER', occurred_at: '2026-02-01T00:00:00Z' });

  const page = await open(api, '?from=2026-03-01&to=2026-03-01', { timezoneId: 'Asia/Tokyo' });
  const [times, waits] = [card(page, 'Time in each state'), card(page, 'Longest waits')];
  await sees(times, 'No times to show');
  await page.getByLabel('Ended from').fill('2026-03-02');
  await sees(times, 'The last day is before the first');
  await page.getByLabel('Ended to').fill('2026-03-02');
  await sees(times, /Placed1 stay3 h/);

  await sees(waits, /SLOWER.*SLOW.*Paid.*On hold.*Mar 2/);
  await page.getByLabel('Shop', { exact: true }).selectOption('north');
  await eventually(async () => expect(await waits.getByRole('link').count()).toBe(1));
  await waits.getByRole('link').click();
  await sees(page.getByRole('heading', { level: 1 }), 'SLOW');
});
