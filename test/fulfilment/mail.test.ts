import { html, PermanentFailure } from '../../apps/api/index.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound } from '../support/inbound.ts';
import { MailServer } from '../support/mail-server.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
const OPS = 'ops@example.com';
let server: MailServer;
beforeEach(async () => void (server = await cleanUp(MailServer.start())));

const start = ({ mail = {}, ...options } = {}) =>
  cleanUp(
    startWaybill({
      publicUrl: 'https://orders.example.com/',
      mail: { smtpUrl: server.url, from: 'shop@example.com', alertTo: OPS, ...mail },
      ...options,
    }),
  );
const mailHook = async (api, order) => (await api.hooks(order)).find(({ hook }) => hook === 'send_tracking_code');

it('moves the order and books its income while the server is down, and sends the mail once it is back', async () => {
  const { api } = await start({ hooks: { send_tracking_code: { retry: { firstDelayMs: 50, maxDelayMs: 50 } } } });
  await server.stop();
  const order = await api.advanceTo(await api.orderIn('packaged'), 'received', {});
  await eventually(async () => {
    expect((await api.hooks(order)).at(-1)).toMatchObject({ hook: 'book_income', status: 'succeeded' });
    expect((await mailHook(api, order)).error).toContain('The mail server at SMTP_URL did not take the message');
  });

  await server.resume();
  await eventually(async () => expect((await mailHook(api, order)).result).toMatchObject({ sent: true }));
  expect(server.inbox).toMatchObject([
    {
      recipients: ['customer@example.com'],
      messageId: `<${(await mailHook(api, order)).id}@example.com>`,
      text: expect.stringContaining(order.tracking_number),
    },
  ]);
});

it('records an order without an e-mail address as not sent, and moves on', async () => {
  const { api } = await start();
  const order = await api.orderIn('received', { customer: { name: 'No Mail' } });
  expect(await mailHook(api, order)).toMatchObject({
    status: 'succeeded',
    result: { sent: false, not_sent_because: 'no_address' },
  });
  expect(server.inbox).toEqual([]);
});

it("sends a team's own template, in which a customer's text stays text", async () => {
  const trackingTemplate = ({ order }) => ({
    subject: 'Unterwegs',
    text: 'Hallo',
    html: html`<p>${order.customer.name}</p>`,
  });
  const { api } = await start({ mail: { trackingTemplate } });
  await api.orderIn('shipped', { customer: { name: '<b>Ö</b>', email: 'o@example.com' } });
  expect(server.inbox).toMatchObject([
    { subject: 'Unterwegs', html: expect.stringContaining('<p>&lt;b&gt;Ö&lt;/b&gt;</p>') },
  ]);
});

it('tells the alert address of an exception, with the reason and a link, although another hook is dead', async () => {
  const pick_list = () => Promise.reject(new PermanentFailure('No paper'));
  const { api } = await start({ hooks: { pick_list } });
  const order = await api.orderIn('paid', { reference: 'A-7' });
  await api.move(order, 'exception', { reason: 'The teapot is cracked' });

  const [mail] = server.to(OPS).filter(({ subject }) => subject === 'Order A-7 needs attention');
  expect(mail?.text).toContain(`Reason: The teapot is cracked\n\nhttps://orders.example.com/admin/orders/${order.id}`);
});

it('tells of the first dead hook at once, and of the next thirty in one mail, with two workers', async () => {
  const options = { hooks: { pick_list: () => Promise.reject(new PermanentFailure('The carrier is down')) } };
  const { api, databaseUrl, sql } = await start(options);
  await start({ ...options, database: databaseUrl });
  const endPause = () => sql('UPDATE waybill.alert_pauses SET ends_at = now()');
  const announced = (count: number) =>
    eventually(async () => expect(await sql('SELECT FROM waybill.announced_hooks')).toHaveLength(count));

  const first = await api.orderIn('paid', { reference: 'A-1' });
  await announced(1);
  expect(server.inbox[0]?.text).toContain(
    `pick_list of order A-1\nThe carrier is down\nhttps://orders.example.com/admin/orders/${first.id}`,
  );

  await Promise.all(Array.from({ length: 30 }, () => api.orderIn('paid')));
  await endPause();
  await announced(31);
  expect(server.to(OPS).map(({ subject }) => subject)).toEqual(['The hook pick_list gave up', '30 hooks gave up']);
  expect(server.inbox[1]?.text).toContain('And 10 more');
});

it('tells of a hook that died while the mail server turned the alert away, and again if it dies anew', async () => {
  server.refusals.set(OPS, 451);
  const hooks = { pick_list: () => Promise.reject(new PermanentFailure('No paper')) };
  const { api } = await start({ hooks, mail: { alertEveryMs: 50 } });
  const order = await api.orderIn('paid');
  await eventually(() => expect(server.turnedAway).toContain(OPS));
  server.refusals.clear();
  await eventually(() => expect(server.inbox).toHaveLength(1));

  await api.post(`/v1/hooks/${(await api.hooks(order))[0].id}/retry`);
  await eventually(() => expect(new Set(server.inbox.map(({ messageId }) => messageId)).size).toBe(2));
});

it("tells once of each of a shop's orders that could not be read", async () => {
  const { api } = await start({ inbound, mail: { alertEveryMs: 50 } });
  for (const id of [1, 2]) {
    await deliver(api, 'shopify', 'orders/create', { id, name: `#${id}`, currency: 'no currency' });
    await eventually(() => expect(server.to(OPS)).toHaveLength(id));
  }
  const [first, second] = server.to(OPS);
  expect(first.subject).toBe('An order from the shop could not be read');
  expect(first.text).toContain('https://orders.example.com/admin/hooks/inbound');
  expect(second.subject).toBe(first.subject);
  expect(second.messageId).not.toBe(first.messageId);
});
