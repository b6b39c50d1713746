import { orderWorkflow } from '#orders';
import { createWaybill } from '../../apps/api/waybill.ts';
import { scenario } from '../../libs/testing/index.ts';
import { anOrder, SECRET, succeeded, TWO_LINES, units, WAIT } from '../support/api.ts';
import { eventually } from '../support/eventually.ts';
import { Steering, useSteering } from '../support/steering.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const workflow = orderWorkflow.extend({
  hooks: ['capture', 'each', 'reserve', 'tell', 'pay_back', 'first_refund'],
  events: {
    advance_order: [
      { from: 'placed', to: 'paid', onTransition: 'reserve' },
      { from: 'packaged', to: 'shipped', onTransition: ['tell', 'capture', 'each'] },
    ],
  },
  commands: { refund: { onCommand: ['pay_back', 'first_refund'] } },
});
const run = () => ({ done: true });
const options = (once: boolean) => {
  const hook = { run, once, holds: false, retry: { firstDelayMs: 600_000 } };
  const perShipment = { ...hook, perShipment: true };
  const hooks = { capture: hook, each: perShipment, reserve: perShipment, first_refund: hook };
  return { workflows: [workflow], hooks: { ...hooks, tell: run, pay_back: run } };
};
const waybill = useWaybill(options(true));
const steering = useSteering(waybill);
const using = useCleanUp();

const runsOf = async (order, name: string, api = waybill.api) =>
  (await api.hooks(order)).filter(({ hook }) => hook === name);
const statuses = async (order, name: string) => (await runsOf(order, name)).map(({ status }) => status);
const ended = (order, name: string, expected: string[]) =>
  eventually(async () => expect(await statuses(order, name)).toEqual(expected));
const steer = (hook, action: string) => waybill.api.post(`/v1/hooks/${hook.id}/${action}`, undefined, WAIT);
const shipmentsOf = (order, name: string) => steering.attempts(order, name).map(({ shipment }) => shipment);

async function sendAgain(order, shipment = 1, api = waybill.api) {
  const { shipments } = await api.tell(order, `shipments/${shipment}/reship`, { reason: 'Lost' });
  return api.advanceShipment(order, shipments.length, 'shipped');
}

async function shippedWhile(goesWrong: 'fail' | 'kill', name: string) {
  const order = await waybill.api.orderIn('packaged');
  steering[goesWrong](order, name);
  await waybill.api.advanceTo(order, 'shipped');
  steering.mend(order, name);
  return order;
}

describe('after a reship', () => {
  it('is skipped with the reason in the log, while a hook without it runs again', async () => {
    const order = await sendAgain(await waybill.api.orderIn('shipped'));
    const [first, second] = await runsOf(order, 'capture');
    expect(steering.attempts(order, 'capture').map(({ id }) => id)).toEqual([first.id]);
    expect(steering.attempts(order, 'tell')).toHaveLength(2);
    expect((await waybill.api.events(order)).findLast(({ data }) => data.hook_id === second.id)).toMatchObject({
      type: 'hook.skipped',
      data: { reason: 'ran_already', ran_as: first.id },
    });
    expect(order.needs_attention).toBe(false);
    expect((await waybill.api.get(`/v1/orders/${order.id}/verify`)).body.problems).toEqual([]);

    await steer(second, 'retry');
    expect(await statuses(order, 'capture')).toEqual(['succeeded', 'skipped']);
    expect(steering.attempts(order, 'capture')).toHaveLength(1);
  });

  it('counts a run from before the option was set, even one that was pruned', async () => {
    const before = await using(startWaybill(options(false)));
    const order = await before.api.orderIn('shipped');
    await before.services.worker.stop();
    await before.sql('DELETE FROM waybill.hooks');
    const after = await using(startWaybill({ ...options(true), database: before.databaseUrl }));
    const seen = new Steering().attach(after);
    await sendAgain(order, 1, after.api);
    expect(seen.ran(order).filter((hook) => ['tell', 'capture', 'each', 'reserve'].includes(hook))).toEqual(['tell']);
  });

  it.each(['fail', 'kill'] as const)(
    'waits for a first run that is made to %s, and leaves it the work',
    async (how) => {
      const order = await sendAgain(await shippedWhile(how, 'capture'));
      const [first, second] = await runsOf(order, 'capture');
      expect(second).toMatchObject({ status: 'pending', due_at: null, attempts: 0 });
      await steer(first, 'retry');
      await ended(order, 'capture', ['succeeded', 'skipped']);
      expect(steering.attempts(order, 'capture').map(({ id }) => id)).toEqual([first.id, first.id]);
    },
  );

  it('takes the id of a run that was skipped after an attempt, which can then not be retried', async () => {
    const order = await sendAgain(await shippedWhile('kill', 'capture'));
    const [first] = await runsOf(order, 'capture');
    await steer(first, 'skip');
    await ended(order, 'capture', ['skipped', 'succeeded']);
    expect(steering.attempts(order, 'capture')).toMatchObject([1, 2].map((attempt) => ({ id: first.id, attempt })));
    expect((await steer(first, 'retry')).status).toBe(409);
  });

  it('is skipped when the order was imported as shipped', async () => {
    const file = 'reference,status,currency,name,quantity,unit_price\nOLD-1,shipped,USD,Teapot,1,14.00\n';
    await succeeded(waybill.api.post('/v1/imports', file, { 'content-type': 'text/csv' }));
    const [order] = (await succeeded(waybill.api.get('/v1/orders?q=OLD-1'))).data;
    await waybill.api.tell(order, 'shipments/1/reship', { reason: 'Lost' });
    const { shipping_address, customer } = anOrder();
    await succeeded(waybill.api.patch(`/v1/orders/${order.id}`, { shipping_address, customer }));
    await waybill.api.advanceShipment(order, 2, 'shipped');
    const skips = (await waybill.api.events(order)).filter(({ type }) => type === 'hook.skipped');
    expect(skips.map(({ data }) => [data.hook, data.reason]).sort()).toEqual(
      ['capture', 'each', 'reserve'].map((hook) => [hook, 'before_import']),
    );
  });
});

describe('for each shipment', () => {
  it('runs for both parts of a split order, and not for a replacement or a part of one', async () => {
    const order = await waybill.api.orderIn('paid', TWO_LINES);
    await waybill.api.tell(order, 'shipments', { lines: units([1, 2]) });
    for (const shipment of [1, 2]) await waybill.api.advanceShipment(order, shipment, 'shipped');
    await waybill.api.tell(order, 'shipments/1/reship', { reason: 'Lost' });
    await waybill.api.tell(order, 'shipments', { lines: units([0, 1]), from: 3 });
    for (const shipment of [3, 4]) await waybill.api.advanceShipment(order, shipment, 'shipped');
    expect(shipmentsOf(order, 'each')).toEqual([1, 2]);
    expect(shipmentsOf(order, 'reserve')).toEqual([1]);
  });

  it('runs for the replacement under the same id when the reship dropped a failing run', async () => {
    const order = await sendAgain(await shippedWhile('fail', 'each'));
    const [{ id }] = await runsOf(order, 'each');
    expect(steering.attempts(order, 'each')).toMatchObject([1, 2].map((shipment) => ({ id, shipment })));
  });

  it('waits for an attempt that was running during the reship, and is skipped when that succeeds', async () => {
    const order = await waybill.api.place();
    const reserving = steering.hold(order, 'reserve');
    await waybill.api.advanceTo(order, 'assembled', {});
    await reserving.started;
    await waybill.api.tell(order, 'shipments/1/reship', { reason: 'Dropped' }, {});
    expect((await runsOf(order, 'reserve'))[1]).toMatchObject({ status: 'pending', due_at: null });
    reserving.release();
    await ended(order, 'reserve', ['succeeded', 'skipped']);
  });
});

it("runs a command's hook for the first refund alone, and one without it for each", async () => {
  const order = await waybill.api.orderIn('paid');
  for (const amount of [100, 200]) await waybill.api.tell(order, 'refunds', { amount, currency: 'USD' });
  await ended(order, 'pay_back', ['succeeded', 'succeeded']);
  await ended(order, 'first_refund', ['succeeded', 'skipped']);
});

it('is listed with the workflow', async () => {
  const [{ hook_options }] = (await waybill.api.get('/v1/workflows')).body.data;
  expect(hook_options).toEqual(
    expect.arrayContaining([
      { hook: 'shipping_label', built_in: true, once: false, per_shipment: true },
      { hook: 'each', built_in: false, once: true, per_shipment: true },
      { hook: 'pay_back', built_in: false, once: false, per_shipment: false },
    ]),
  );
});

it('shows as queued again in a scenario, which takes a real log with its skips', async () => {
  const order = await sendAgain(await waybill.api.orderIn('shipped'));
  const { events } = await scenario(workflow, { shipmentHooks: ['each', 'reserve'] })
    .given(...(await waybill.api.events(order)))
    .when({ command: 'reship', shipment: 2, reason: 'Lost again' })
    .outcome();
  expect(events.flatMap(({ data }) => data.hooks ?? [])).toContain('reserve');
});

it('is refused at the start on a built-in hook', async () => {
  const hooks = { shipping_label: { once: true } };
  await expect(createWaybill({ database: waybill.databaseUrl, secret: SECRET, hooks })).rejects.toThrow(
    'hooks.shipping_label.once: a built-in hook cannot have it',
  );
});
