import { paymentFor, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { useSteering } from '../support/steering.ts';
import { replayed } from '../support/stored.ts';
import { useWaybill } from '../support/waybill.ts';

// A failed hook backs off for longer than any test runs.
const patient = { retry: { firstDelayMs: 600_000 } };
const waybill = useWaybill({ hooks: { pick_list: patient, shipping_label: patient, void_label: patient } });
const steering = useSteering(waybill);

const NO_WAIT = {};
const reason = { reason: 'A test' };
const own = { tracking_number: 'OWN-1', carrier: 'Bicycle' };
const move = (order, event: string, data?: object, headers?: object) => waybill.api.move(order, event, data, headers);
const statuses = async (order) => (await waybill.api.hooks(order)).map(({ hook, status }) => `${hook} ${status}`);
const hookOf = async (order, name: string) => (await waybill.api.hooks(order)).findLast(({ hook }) => hook === name);
const settled = async ({ id }) => (await waybill.api.get(`/v1/orders/${id}`, WAIT)).body;
const readdress = ({ id }, shipping_address: object = { line1: '2 Side Street' }, more = {}, headers: object = WAIT) =>
  waybill.api.patch(`/v1/orders/${id}`, { shipping_address, ...more }, headers);

/** The tracking numbers that were issued, and those of them that were not voided. */
async function labels(order) {
  const results = (await waybill.api.hooks(order)).filter(({ status }) => status === 'succeeded');
  const of = (name: string) => results.filter(({ hook }) => hook === name).map(({ result }) => result);
  const issued = of('shipping_label').map(({ tracking_number }) => tracking_number);
  const voided = of('void_label').flatMap(({ voided }) => voided.map(({ tracking_number }) => tracking_number));
  return { issued, live: issued.filter((number) => !voided.includes(number)) };
}

async function withRunningLabel() {
  const order = await waybill.api.orderIn('paid');
  const label = steering.hold(order, 'shipping_label');
  await move(order, 'advance_order', {}, NO_WAIT);
  await label.started;
  return { order, label };
}

async function withLabelThat(goesWrong: 'fail' | 'kill') {
  const order = await waybill.api.orderIn('paid');
  steering[goesWrong](order, 'shipping_label');
  await move(order, 'advance_order');
  steering.mend(order, 'shipping_label');
  return order;
}

async function withLabelHeldByPickList() {
  const order = await waybill.api.place();
  steering.kill(order, 'pick_list');
  return waybill.api.advanceTo(order, 'assembled');
}

describe('the sequence', () => {
  it('runs the five hooks of a whole order once each, in order', async () => {
    const order = await waybill.api.orderIn('received');
    const names = ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code', 'book_income'];
    expect(steering.ran(order)).toEqual(names);
    expect(await statuses(order)).toEqual(names.map((name) => `${name} succeeded`));
  });

  it('starts a hook only when the one before it has finished', async () => {
    const order = await waybill.api.place();
    const picking = steering.hold(order, 'pick_list');
    await waybill.api.advanceTo(order, 'assembled', NO_WAIT);
    await picking.started;
    expect(await hookOf(order, 'shipping_label')).toMatchObject({ status: 'pending', due_at: null });
    picking.release();
    expect((await settled(order)).tracking_number).toEqual(expect.any(String));
  });

  it.each([
    ['fail', 'pending'],
    ['kill', 'dead'],
  ])("holds an order's later hooks behind one that we %s, and no other order's", async (how, status) => {
    const order = await waybill.api.place();
    steering[how](order, 'pick_list');
    await waybill.api.advanceTo(order, 'assembled');
    await waybill.api.orderIn('assembled');
    expect(await statuses(order)).toEqual([`pick_list ${status}`, 'shipping_label pending']);
    expect(steering.ran(order)).toEqual(['pick_list']);
  });

  it.each(['kill', 'hold'])('books the income past a tracking mail that we %s', async (how) => {
    const order = await waybill.api.orderIn('packaged');
    const held = steering[how](order, 'send_tracking_code');
    await waybill.api.advanceTo(order, 'received', NO_WAIT);
    await eventually(async () => expect(await statuses(order)).toContain('book_income succeeded'));
    expect(await statuses(order)).not.toContain('send_tracking_code succeeded');
    held?.release();
  });

  it('holds nothing behind a dead flag', async () => {
    const order = await waybill.api.orderIn('paid');
    steering.kill(order, 'flag');
    await move(order, 'exception', reason);
    await waybill.api.advanceTo(await move(order, 'resume'), 'assembled');
    expect(await statuses(order)).toEqual(['pick_list succeeded', 'flag dead', 'shipping_label succeeded']);
  });
});

describe('exception and resume', () => {
  it('raises the flag, with its reason, past a dead hook', async () => {
    const order = await withLabelHeldByPickList();
    await move(order, 'exception', { reason: 'Out of stock' });
    expect(await statuses(order)).toEqual(['pick_list dead', 'shipping_label pending', 'flag succeeded']);
    expect((await hookOf(order, 'flag')).result).toMatchObject({ reason: 'Out of stock' });
  });

  it('raises the flag past a running hook, and keeps the next one waiting until resume', async () => {
    const order = await waybill.api.place();
    const picking = steering.hold(order, 'pick_list');
    await waybill.api.advanceTo(order, 'assembled', NO_WAIT);
    await picking.started;
    await move(order, 'exception', reason, NO_WAIT);
    await eventually(async () => expect(await statuses(order)).toContain('flag succeeded'));
    picking.release();
    await settled(order);
    expect(await statuses(order)).toEqual(['pick_list succeeded', 'shipping_label pending', 'flag succeeded']);
    expect(await move(order, 'resume')).toMatchObject({ state: 'assembled', tracking_number: expect.any(String) });
  });

  it('keeps a retried hook waiting until resume', async () => {
    const order = await withLabelThat('kill');
    await move(order, 'exception', reason);
    const { id } = await hookOf(order, 'shipping_label');
    expect((await waybill.api.post(`/v1/hooks/${id}/retry`, undefined, WAIT)).body.status).toBe('pending');
    await move(order, 'resume');
    expect(await hookOf(order, 'shipping_label')).toMatchObject({ status: 'succeeded', attempts: 2 });
  });

  it('repeats no hook and no ledger entry when an order is interrupted in every state', async () => {
    let order = await waybill.api.place({ currency: 'NOK' });
    for (const state of ['paid', 'assembled', 'packaged', 'shipped']) {
      await move(await waybill.api.advanceTo(order, state), 'exception', reason);
      order = await move(order, 'resume', { note: 'Sorted out' });
      expect(order).toMatchObject({ state, needs_attention: false });
    }
    await move(order, 'advance_order');
    expect(steering.ran(order).join(' ')).toBe(
      'pick_list flag shipping_label flag ups_pickup flag send_tracking_code flag book_income',
    );
    expect((await waybill.api.events(order)).filter(({ type }) => type === 'order.paid')).toHaveLength(1);
    const { body } = await waybill.api.get('/v1/ledger/balances');
    expect(body.data).toContainEqual({ account: 'cash', currency: 'NOK', debit: order.total, credit: 0 });
  });
});

describe('cancel', () => {
  it.each(['placed', 'paid'])('voids nothing for an order that is %s', async (state) => {
    const order = await move(await waybill.api.orderIn(state), 'cancel', reason);
    expect(await hookOf(order, 'void_label')).toBeUndefined();
  });

  it.each(['assembled', 'packaged'])('voids the label of an order that is %s', async (state) => {
    const order = await waybill.api.orderIn(state);
    expect(await move(order, 'cancel', reason)).toMatchObject({ state: 'cancelled', tracking_number: null });
    expect(await labels(order)).toEqual({ issued: [order.tracking_number], live: [] });
  });

  it('voids the label from exception, unless the order had shipped', async () => {
    const [packaged, shipped] = await Promise.all(['packaged', 'shipped'].map((state) => waybill.api.orderIn(state)));
    for (const order of [packaged, shipped]) await move(await move(order, 'exception', reason), 'cancel', reason);
    expect((await labels(packaged)).live).toEqual([]);
    expect(await hookOf(shipped, 'void_label')).toBeUndefined();
  });

  it('skips dead and waiting hooks, voids no label that was never attempted, and ends the need for attention', async () => {
    const order = await withLabelHeldByPickList();
    expect(order.needs_attention).toBe(true);
    expect((await move(order, 'cancel', reason)).needs_attention).toBe(false);
    expect(await statuses(order)).toEqual(['pick_list skipped', 'shipping_label skipped']);
    expect((await waybill.api.events(order)).slice(-3).map(({ type }) => type)).toEqual([
      'order.cancelled',
      'hook.skipped',
      'hook.skipped',
    ]);
  });

  it.each(['fail', 'kill'] as const)('asks the carrier to void a label whose attempt we %s', async (how) => {
    const order = await withLabelThat(how);
    await move(order, 'cancel', reason);
    expect(await statuses(order)).toEqual(['pick_list succeeded', 'shipping_label skipped', 'void_label succeeded']);
    const [attempted] = steering.attempts(order, 'shipping_label');
    expect(steering.attempts(order, 'void_label')[0].input.references).toEqual([attempted.input.reference]);
  });

  it('voids an attempted label that an operator had skipped', async () => {
    const order = await withLabelThat('kill');
    await waybill.api.post(`/v1/hooks/${(await hookOf(order, 'shipping_label')).id}/skip`);
    await move(order, 'cancel', reason);
    expect(await statuses(order)).toContain('void_label succeeded');
  });

  it('waits for a running label, and then voids it', async () => {
    const { order, label } = await withRunningLabel();
    await move(order, 'cancel', reason, NO_WAIT);
    expect(await hookOf(order, 'shipping_label')).toMatchObject({ status: 'running' });
    expect(await hookOf(order, 'void_label')).toMatchObject({ status: 'pending', due_at: null });
    label.release();
    expect(await settled(order)).toMatchObject({ state: 'cancelled', tracking_number: null });
    expect(await labels(order)).toEqual({ issued: [expect.any(String)], live: [] });
    expect(await replayed(waybill, order)).toEqual(await waybill.api.order(order));
  });

  it('does not retry a running label that then fails, and still asks for its void', async () => {
    const { order, label } = await withRunningLabel();
    await move(order, 'cancel', reason, NO_WAIT);
    label.fail(new Error('The reply was lost.'));
    expect((await settled(order)).needs_attention).toBe(false);
    expect(await statuses(order)).toEqual(['pick_list succeeded', 'shipping_label skipped', 'void_label succeeded']);
  });
});

describe("a caller's own tracking number", () => {
  it('voids a finished label, books no pickup for another carrier, and is the number that is mailed', async () => {
    const order = await move(await waybill.api.orderIn('assembled'), 'advance_order', own);
    expect(await waybill.api.advanceTo(order, 'received')).toMatchObject({ ...own, label: null });
    expect(steering.ran(order).join(' ')).toBe('pick_list shipping_label void_label send_tracking_code book_income');
    expect((await labels(order)).live).toEqual([]);
    expect(steering.attempts(order, 'send_tracking_code')[0].order.tracking_number).toBe('OWN-1');
  });

  it("books a pickup when the parcel is for the shop's own carrier", async () => {
    const order = await waybill.api.orderIn('assembled');
    await move(order, 'advance_order', { tracking_number: 'OWN-2', carrier: order.carrier });
    expect(await statuses(order)).toContain('ups_pickup succeeded');
  });

  it('skips a dead label, which ends the need for attention', async () => {
    const order = await withLabelThat('kill');
    expect(await move(order, 'advance_order', own)).toMatchObject({ ...own, needs_attention: false });
    expect(await statuses(order)).toContain('shipping_label skipped');
  });

  it('skips a label that was never attempted, and voids nothing', async () => {
    const order = await move(await withLabelHeldByPickList(), 'advance_order', own);
    expect(await statuses(order)).toEqual(['pick_list dead', 'shipping_label skipped']);
  });

  it('wins over a running label, which is voided when it arrives', async () => {
    const { order, label } = await withRunningLabel();
    await move(order, 'advance_order', own, NO_WAIT);
    label.release();
    expect(await settled(order)).toMatchObject(own);
    expect(await labels(order)).toEqual({ issued: [expect.any(String)], live: [] });
  });

  it('is not voided by a later cancel, nor given a label by a new address', async () => {
    const order = await move(await waybill.api.orderIn('assembled'), 'advance_order', own);
    expect((await readdress(order)).body).toMatchObject(own);
    await move(order, 'cancel', reason);
    expect(steering.ran(order)).toEqual(['pick_list', 'shipping_label', 'void_label']);
  });

  it("keeps the label when the number is the label's own, as a scanner would send it", async () => {
    const order = await waybill.api.orderIn('assembled');
    await move(order, 'advance_order', { tracking_number: order.tracking_number });
    expect(steering.ran(order)).toEqual(['pick_list', 'shipping_label', 'ups_pickup']);
  });
});

describe('a new address', () => {
  it('is not judged, and queues nothing, before the order is assembled', async () => {
    const order = await waybill.api.orderIn('paid');
    expect((await readdress(order, { postal_code: 'nonsense' })).status).toBe(200);
    expect(await statuses(order)).toEqual(['pick_list succeeded']);
  });

  it.each(['assembled', 'packaged'])('voids the label of an order that is %s, and makes it anew', async (state) => {
    const order = await waybill.api.orderIn(state);
    const { body: moved } = await readdress(order);
    expect(moved).toMatchObject({ state, shipping_address: { line1: '2 Side Street', city: 'Boston' } });
    expect(await labels(order)).toEqual({
      issued: [order.tracking_number, moved.tracking_number],
      live: [moved.tracking_number],
    });
    expect(steering.ran(order).slice(-2)).toEqual(['void_label', 'shipping_label']);
  });

  it('passes the address rules again from assembled on, unless it is confirmed', async () => {
    const order = await waybill.api.orderIn('assembled');
    const refused = await readdress(order, { postal_code: 'nonsense' });
    expect(Object.keys(refused.body.errors)).toEqual(['shipping_address.postal_code']);
    expect((await readdress(order, { line1: null }, { confirm_address: true })).status).toBe(422);
    expect((await waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address: null })).status).toBe(422);
    expect(await waybill.api.order(order)).toEqual(order);
    expect((await readdress(order, { postal_code: 'nonsense' }, { confirm_address: true })).status).toBe(200);
  });

  it('keeps the label when the patch changes only the metadata, or repeats the address', async () => {
    const order = await waybill.api.orderIn('assembled');
    const { body } = await readdress(order, order.shipping_address, { metadata: { gift: true } });
    expect(body).toMatchObject({ tracking_number: order.tracking_number, metadata: { gift: true } });
    expect(await hookOf(order, 'void_label')).toBeUndefined();
  });

  it('keeps a packaged order from shipping until its new label is there', async () => {
    const order = await waybill.api.orderIn('packaged');
    const label = steering.hold(order, 'shipping_label');
    expect((await readdress(order, undefined, {}, NO_WAIT)).body.tracking_number).toBeNull();
    const { body } = await waybill.api.send(order, { event: 'advance_order' });
    expect(body.details).toEqual({ base: [{ error: 'label_not_ready' }] });
    label.release();
    await settled(order);
    expect((await move(order, 'advance_order')).state).toBe('shipped');
  });

  it('voids a label that was being made for the old one', async () => {
    const { order, label } = await withRunningLabel();
    await readdress(order, undefined, {}, NO_WAIT);
    label.release();
    const { tracking_number } = await settled(order);
    expect(await labels(order)).toEqual({ issued: [expect.any(String), tracking_number], live: [tracking_number] });
    const streets = steering.attempts(order, 'shipping_label').map(({ order }) => order.shipping_address.line1);
    expect(streets).toEqual(['1 Main Street', '2 Side Street']);
  });

  it.each(['fail', 'kill'] as const)('gets its label at once after we %s the label of the old one', async (how) => {
    const order = await withLabelThat(how);
    const { body } = await readdress(order);
    expect(body).toMatchObject({ tracking_number: expect.any(String), needs_attention: false });
    const [old] = steering.attempts(order, 'shipping_label');
    expect(steering.attempts(order, 'void_label')[0].input.references).toEqual([old.input.reference]);
  });

  it('answers a retry of the dead label with that hook, whether it is running or has succeeded by then', async () => {
    const order = await withLabelThat('kill');
    const { id } = await hookOf(order, 'shipping_label');
    const retry = (headers?: object) => waybill.api.post(`/v1/hooks/${id}/retry`, undefined, headers);
    const label = steering.hold(order, 'shipping_label');
    await readdress(order, undefined, {}, NO_WAIT);
    await label.started;
    expect(await retry()).toMatchObject({ status: 200, body: { id, status: 'running' } });
    label.release();
    const mended = await settled(order);
    expect(await retry({ 'idempotency-key': id })).toMatchObject({
      status: 200,
      body: { id, status: 'succeeded', attempts: 2 },
    });
    expect(await labels(order)).toEqual({ issued: [mended.tracking_number], live: [mended.tracking_number] });
    expect(await replayed(waybill, order)).toEqual(await waybill.api.order(order));
    expect((await waybill.api.post(`/v1/hooks/${id}/skip`)).status).toBe(409);
  });

  it('asks for the void of every address that was attempted, when the label dies again', async () => {
    const order = await waybill.api.orderIn('paid');
    steering.kill(order, 'shipping_label');
    await move(order, 'advance_order');
    expect((await readdress(order)).body.needs_attention).toBe(true);
    await move(order, 'cancel', reason);
    const attempted = steering.attempts(order, 'shipping_label').map(({ input }) => input.reference);
    expect(new Set(attempted).size).toBe(2);
    expect(steering.attempts(order, 'void_label').flatMap(({ input }) => input.references)).toEqual(attempted);
  });

  it('leaves one live label after several changes in a row, and none after a cancel among them', async () => {
    const { order, label } = await withRunningLabel();
    for (const line1 of ['2 Street', '3 Street', '4 Street']) await readdress(order, { line1 }, {}, NO_WAIT);
    label.release();
    const { tracking_number } = await settled(order);
    expect((await labels(order)).live).toEqual([tracking_number]);

    steering.fail(order, 'void_label');
    await readdress(order, { line1: '5 Street' });
    steering.mend(order, 'void_label');
    await move(order, 'cancel', reason);
    expect((await labels(order)).live).toEqual([]);
  });

  it('waits for resume to get its label when it is changed in exception', async () => {
    const order = await move(await waybill.api.orderIn('assembled'), 'exception', reason);
    expect((await readdress(order)).body.tracking_number).toBeNull();
    expect((await statuses(order)).slice(-2)).toEqual(['void_label pending', 'shipping_label pending']);
    const { tracking_number } = await move(order, 'resume');
    expect((await labels(order)).live).toEqual([tracking_number]);
  });

  it('is refused once the order has shipped, in exception too, while its metadata can still change', async () => {
    const order = await waybill.api.orderIn('shipped');
    expect((await readdress(order)).body.details).toEqual({ shipping_address: [{ error: 'already_shipped' }] });
    await move(order, 'exception', reason);
    expect((await readdress(order)).status).toBe(422);
    expect((await waybill.api.patch(`/v1/orders/${order.id}`, { metadata: { late: true } })).status).toBe(200);
  });
});

it('takes an order that needs no shipping through the same states, with no label, pickup or tracking mail', async () => {
  const placed = await waybill.api.place({ requires_shipping: false, shipping_address: null });
  await move(placed, 'advance_order', paymentFor(placed));
  for (const state of ['assembled', 'packaged', 'shipped', 'received']) {
    expect(await move(placed, 'advance_order')).toMatchObject({ state, parcels: [], tracking_number: null });
  }
  expect(await statuses(placed)).toEqual(['pick_list succeeded', 'book_income succeeded']);
});
