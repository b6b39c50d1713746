import { PermanentFailure } from '#engine';
import { newYork, withUps } from '../../libs/fulfilment/fixtures/settings.ts';
import { succeeded, WAIT } from '../support/api.ts';
import { EasyPostStandIn } from '../support/easypost-stand-in.ts';
import { eventually } from '../support/eventually.ts';
import { MailServer } from '../support/mail-server.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';

const using = useCleanUp();
const OPS = 'ops@example.com';
const hooks = { shipping_label: { retry: { firstDelayMs: 600_000 } } };

// Each carrier leaves its next request for a label unanswered, and makes that label at `finish`.

async function lateUps() {
  const ups = await using(UpsStandIn.start());
  ups.play('ship', { status: 504 });
  const finish = () => {
    const { Package, ReferenceNumber = Package[0].ReferenceNumber } =
      ups.received('ship')[0].body.ShipmentRequest.Shipment;
    const id = '1Z999AA10123456784';
    ups.shipments.push({ id, reference: ReferenceNumber[0].Value, numbers: [id], voided: false });
  };
  return { options: withUps(ups), finish, live: () => ups.liveLabels() };
}

async function lateEasyPost() {
  const easypost = await using(EasyPostStandIn.start());
  easypost.play('buy', 'work_late');
  const options = { warehouse: newYork, easypost: { ...easypost.account, timeoutMs: 1000 } };
  return { options, finish: () => easypost.finishLateWork(), live: () => easypost.liveLabels() };
}

function lateOwn(changes = {}) {
  const labels = new Map<string, string>();
  const labelOf = (number: string) => ({
    tracking_number: number,
    tracking_numbers: [number],
    document: { format: 'zpl', file: btoa('^XA^XZ') },
  });
  let late: string | undefined;
  const carrier = {
    name: 'bikes',
    async ship(_, reference: string) {
      if (late) return labelOf(labels.set(`BIKE-${reference}`, reference) && `BIKE-${reference}`);
      late = reference;
      throw new Error('No answer.');
    },
    recover: async (reference: string) =>
      [...labels].flatMap(([number, of]) => (of === reference ? labelOf(number) : [])),
    void: async (number: string) => void labels.delete(number),
    ...changes,
  };
  return { options: { carrier }, finish: () => void labels.set('LATE-1', late), live: () => [...labels.keys()] };
}

const hookOf = async ({ api }: TestWaybill, order, name: string) =>
  (await api.hooks(order)).findLast(({ hook }) => hook === name);

async function unanswered(options: object) {
  const waybill = await using(startWaybill({ hooks, ...options }));
  const order = await waybill.api.orderIn('assembled');
  const label = await hookOf(waybill, order, 'shipping_label');
  expect(label).toMatchObject({ status: 'pending', attempts: 1 });
  return { waybill, api: waybill.api, order, label };
}

/** Brings the next look forward until `check` holds. */
const soon = ({ sql }: TestWaybill, check: () => unknown) =>
  eventually(async () => {
    await sql('UPDATE waybill.doubtful_labels SET due_at = now()');
    await check();
  });
const looks = ({ sql }: TestWaybill) => sql('SELECT checks FROM waybill.doubtful_labels');
const looked = (waybill: TestWaybill) =>
  soon(waybill, async () => expect((await looks(waybill))[0].checks).toBeGreaterThan(0));

const causes = {
  'a cancel': ({ api, order }) => api.move(order, 'cancel', { reason: 'Not wanted' }),
  'a reship': ({ api, order }) => api.tell(order, 'shipments/1/reship', { reason: 'Dropped' }),
  'a new address': ({ api, order }) =>
    succeeded(api.patch(`/v1/orders/${order.id}`, { shipping_address: { line1: '2 Side Street' } }, WAIT)),
  "a caller's own number": ({ api, order }) =>
    api.move(order, 'advance_order', { tracking_number: 'OWN-1', carrier: 'Van' }),
  'a skip': ({ api, label }) => succeeded(api.post(`/v1/hooks/${label.id}/skip`)),
};

const cases = [
  ...Object.keys(causes).map((cause) => ["a team's carrier", cause, lateOwn] as const),
  ['UPS', 'a cancel', lateUps] as const,
  ['UPS', 'a new address', lateUps] as const,
  ['EasyPost', 'a cancel', lateEasyPost] as const,
  ['EasyPost', 'a skip', lateEasyPost] as const,
];

it.each(cases)('voids a label that %s makes only after %s', async (_, cause, start) => {
  const { options, finish, live } = await start();
  const started = await unanswered(options);
  const { waybill, api, order } = started;
  await causes[cause](started);
  await looked(waybill);
  const wanted = live();
  expect(wanted).toHaveLength(cause === 'a new address' ? 1 : 0);
  finish();
  expect(live()).toHaveLength(wanted.length + 1);
  await soon(waybill, async () => expect((await hookOf(waybill, order, 'void_stray_label'))?.status).toBe('succeeded'));
  expect(live()).toEqual(wanted);
  expect((await api.get(`/v1/orders/${order.id}/verify`)).body.problems).toEqual([]);
});

it('voids a late second label under the reference of the one in use, and stops looking in the end', async () => {
  const { options, finish, live } = lateOwn();
  const { waybill, api, order, label } = await unanswered(options);
  await api.post(`/v1/hooks/${label.id}/retry`, undefined, WAIT);
  finish();
  await soon(waybill, async () => expect(await looks(waybill)).toEqual([]));
  expect(live()).toEqual([(await api.order(order)).tracking_number]);
  const refusal = await api.send(order, { event: 'advance_order', data: { tracking_number: 'LATE-1' } });
  expect(refusal.body.errors).toHaveProperty('tracking_number');
});

it('keeps a late label whose number the caller brought', async () => {
  const { options, finish, live } = lateOwn();
  const { waybill, api, order } = await unanswered(options);
  finish();
  await api.move(order, 'advance_order', { tracking_number: 'late 1', carrier: 'bikes' });
  await looked(waybill);
  expect(await hookOf(waybill, order, 'void_stray_label')).toBeUndefined();
  expect(live()).toEqual(['LATE-1']);
});

it('does not adopt a label while it is being voided', async () => {
  const { options, finish } = lateOwn({ void: () => Promise.reject(new Error('Busy.')) });
  const started = await unanswered(options);
  const { waybill, api, order, label } = started;
  await causes['a skip'](started);
  finish();
  await soon(waybill, async () => expect(await hookOf(waybill, order, 'void_stray_label')).toBeDefined());
  expect((await api.post(`/v1/hooks/${label.id}/retry`)).body).toMatchObject({ status: 'pending', due_at: null });
});

const refuse = () => Promise.reject(new PermanentFailure('No.'));

it.each([
  ['refuses to void it', { void: refuse }, 'The label LATE-1 came too late'],
  ['cannot void', { void: undefined }, 'The label LATE-1 came too late'],
  ['refuses to look for it', { recover: refuse }, 'A label may be live under the reference'],
  ['stays down', { recover: () => Promise.reject(new Error('Down.')) }, 'A label may be live under the reference'],
])('needs attention and mails the alert address, once, when the carrier %s', async (_, changes, advice) => {
  const server = await using(MailServer.start());
  const { options, finish } = lateOwn(changes);
  const mail = { smtpUrl: server.url, from: 'shop@example.com', alertTo: OPS };
  const started = await unanswered({
    ...options,
    mail,
    hooks: { ...hooks, void_stray_label: { retry: { attempts: 1 } } },
  });
  const { waybill, api, order } = started;
  await causes['a skip'](started);
  finish();
  await soon(waybill, () => expect(server.to(OPS)[0]?.text).toContain(advice));
  expect((await api.order(order)).attention).toEqual([{ reason: 'dead_hook' }]);

  await causes['a cancel'](started);
  const strays = (await api.hooks(order)).filter(({ hook }) => hook === 'void_stray_label');
  expect(strays).toMatchObject([{ status: 'dead' }]);
  expect((await api.post(`/v1/hooks/${strays[0].id}/skip`)).body.status).toBe('skipped');
});
