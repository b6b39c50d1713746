import { PermanentFailure, resolveHooks, type RetryPolicy } from '#engine';
import type { Order } from '#orders';
import { MailServer } from '../../../test/support/mail-server.ts';
import { anOrder } from '../fixtures/order.ts';
import { html, markupOf } from './html.ts';
import { Mailer } from './mailer.ts';
import { defaultTrackingMail, trackingMailFacts } from './tracking-mail.ts';

const from = 'Example Tea <shop@tea.example>';
let server: MailServer;
let mailer: Mailer;

beforeEach(async () => {
  server = await MailServer.start();
  mailer = new Mailer({ smtpUrl: server.url, from });
});
afterEach(async () => {
  mailer.close();
  await server.stop();
});

function tell(changes: Partial<Order> = {}) {
  const order = anOrder({ carrier: 'ups', tracking_number: '1Z999AA10123456784', ...changes });
  const mail = defaultTrackingMail(trackingMailFacts(order));
  return mailer.send({ ...mail, id: 'hook-1', to: order.customer?.email, html: markupOf(mail.html) });
}

it('sends text and HTML with the tracking link, under the same Message-ID each time', async () => {
  await tell();
  expect(await tell()).toMatchObject({ sent: true });
  const link = 'https://www.ups.com/track?tracknum=1Z999AA10123456784';
  expect(server.inbox.map(({ messageId }) => messageId)).toEqual(['<hook-1@tea.example>', '<hook-1@tea.example>']);
  expect(server.inbox[0]).toMatchObject({
    recipients: ['ada@example.com'],
    subject: 'Your order A-1001 is on its way',
    text: expect.stringContaining(`Tracking number (UPS):\n1Z999AA10123456784\n${link}`),
    html: expect.stringContaining(`<a href="${link}">`),
  });
});

it("keeps a customer's text from becoming a header or markup", async () => {
  const customer = { name: '<img src=x> Ада', email: 'ada@example.com' };
  await tell({ customer, reference: '1\r\nBcc: eve@example.com', carrier: null, tracking_number: '"><b>' });
  const [mail] = server.inbox;
  expect(mail?.recipients).toEqual(['ada@example.com']);
  expect(mail?.headers.map(({ key }) => key)).not.toContain('bcc');
  expect(mail?.html).not.toMatch(/<img|<b>/);
  expect(mail?.text).toContain('Hello <img src=x> Ада,');
});

it("escapes whatever an order's metadata holds, and only that", () => {
  const parts = [html`<i></i>`, '<', 1, null, { markup: '<b>' } as never];
  expect(markupOf(html`${parts}`)).toBe('<i></i>&lt;1{&quot;markup&quot;:&quot;&lt;b&gt;&quot;}');
});

it.each([
  [undefined, 'no_address'],
  ['ada@example.com, eve@example.com', 'invalid_address'],
  ['ada@example.com\r\nBcc: eve@example.com', 'invalid_address'],
])('records mail to %j as not sent', async (email, not_sent_because) => {
  expect(await tell({ customer: { email } })).toMatchObject({ sent: false, not_sent_because });
  expect(server.inbox).toEqual([]);
});

it('keeps the message when no server is set', async () => {
  mailer = new Mailer({ from });
  expect(await tell()).toMatchObject({ not_sent_because: 'no_smtp_server', message: { to: 'ada@example.com' } });
});

it.each([
  ['RCPT', '550 Mailbox unavailable', true],
  ['RCPT', '550 No such user: relay@example.com', true],
  ['RCPT', '550 5.1.1 Recipient address rejected: User unknown in relay recipient table', true],
  ['RCPT', '552 5.2.2 The mailbox is over quota', true],
  ['DATA', '552 5.3.4 Message size exceeds fixed limit', true],
  ['RCPT', '451 Mailbox unavailable', false],
  ['RCPT', '530 Sign in first', false],
  ['RCPT', '554 5.7.1 <ada@example.com>: Relay access denied', false],
  ['RCPT', '550 relay not permitted', false],
  ['RCPT', '553 5.1.8 Sender address rejected: Domain not found', false],
  ['RCPT', '550 Daily message quota exceeded', false],
  ['DATA', '550 5.4.5 Daily user sending limit exceeded', false],
  ['DATA', '554 5.2.0 SubmissionQuotaExceededException', false],
  ['DATA', '554 Message rejected: Email address is not verified', false],
])('takes the reply to %s, "%s", as final: %s', async (command, reply, final) => {
  if (command === 'DATA') server.dataRefusal = reply;
  else server.refusals.set('ada@example.com', reply);
  const error = await tell().catch((error: unknown) => error);
  expect(String(error)).toContain(reply);
  expect(error instanceof PermanentFailure).toBe(final);
});

it('retries for longer than a daily quota lasts, even at the shortest delays', () => {
  const { retry } = resolveHooks({ mail: { ...mailer.hookOptions, run() {} } }).get('mail') as { retry: RetryPolicy };
  const shortest = (failures: number) => 0.75 * Math.min(retry.maxDelayMs, retry.firstDelayMs * 2 ** failures);
  const delays = Array.from({ length: retry.attempts - 1 }, (_, failures) => shortest(failures));
  expect(delays.reduce((sum, ms) => sum + ms)).toBeGreaterThan(24 * 3_600_000);
});
