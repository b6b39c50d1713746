import { paymentFor, WAIT } from '../support/api.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { Steering, useSteering } from '../support/steering.ts';
import { startWaybill, useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({
  hooks: {
    pick_list: { retry: { attempts: 3, firstDelayMs: 1 } },
    shipping_label: { retry: { firstDelayMs: 100_000, maxDelayMs: 300_000 } },
    flag: { timeoutMs: 50, retry: { attempts: 1 } },
  },
});
const steering = useSteering(waybill);
const cleanUp = useCleanUp();

const pay = (order, api = waybill.api) => api.move(order, 'advance_order', paymentFor(order), {});
const hookEvents = async (order, api = waybill.api) =>
  (await api.events(order)).filter(({ type }) => type.startsWith('hook.')).map(({ type }) => type);
const hookThatIs = (status: string, order, api = waybill.api) =>
  eventually(async () => {
    const hook = (await api.hooks(order)).at(-1);
    expect(hook.status).toBe(status);
    return hook;
  });

async function withDeadPickList(error?: unknown) {
  const order = await waybill.api.place();
  steering.fail(order, 'pick_list', error);
  await pay(order);
  return { order, hook: await hookThatIs('dead', order) };
}

describe('a hook that throws', () => {
  it('leaves the transition standing, and is retried under the same id until it succeeds', async () => {
    const order = await waybill.api.place();
    steering.replace(order, 'pick_list', (run, { attempt }) => (attempt < 3 ? Promise.reject(new Error('No')) : run()));
    expect((await pay(order)).state).toBe('paid');
    const hook = await hookThatIs('succeeded', order);
    expect(hook).toMatchObject({ order_id: order.id, hook: 'pick_list', attempts: 3, error: null });
    expect(steering.attempts(order).map(({ id, attempt }) => [id, attempt])).toEqual(
      [1, 2, 3].map((n) => [hook.id, n]),
    );
    expect(await hookEvents(order)).toEqual(['hook.succeeded']);
    expect(await waybill.api.order(order)).toMatchObject({ state: 'paid', version: 2 });
  });

  it('backs off twice as long each time, up to its limit', async () => {
    const order = await waybill.api.orderIn('paid');
    steering.fail(order, 'shipping_label');
    await waybill.api.move(order, 'advance_order');
    for (const [index, longest] of [100_000, 200_000, 300_000].entries()) {
      const { due_at } = await eventually(async () => {
        const [, label] = await waybill.api.hooks(order);
        expect(label).toMatchObject({ status: 'pending', attempts: index + 1, error: 'The service is down.' });
        return label;
      });
      expect(Date.parse(due_at) - Date.now()).toBeLessThanOrEqual(longest);
      expect(Date.parse(due_at) - Date.now()).toBeGreaterThan(longest * 0.6);
      if (index < 2)
        await waybill.sql("UPDATE waybill.hooks SET due_at = now() WHERE order_id = $1 AND status = 'pending'", [
          order.id,
        ]);
    }
  });

  it('waits as long as the service asks', async () => {
    const order = await waybill.api.place();
    steering.fail(order, 'pick_list', Object.assign(new Error('Slow down.'), { retryAfterMs: 3_600_000 }));
    await waybill.api.advanceTo(order, 'paid');
    const [{ due_at }] = await waybill.api.hooks(order);
    expect(Date.parse(due_at) - Date.now()).toBeGreaterThan(3_500_000);
  });

  it('is dead after its last attempt, and the order needs attention', async () => {
    const { order, hook } = await withDeadPickList();
    expect(hook).toMatchObject({ attempts: 3, error: 'The service is down.', result: null, due_at: null });
    expect((await waybill.api.events(order)).at(-1)).toMatchObject({
      type: 'hook.failed',
      data: { hook: 'pick_list' },
      recorded_at: hook.failed_at,
    });
    expect((await waybill.api.get('/v1/hooks?status=dead')).body.data).toContainEqual(hook);
    const { body } = await waybill.api.get('/v1/orders?needs_attention=true');
    expect(body.data).toContainEqual(expect.objectContaining({ id: order.id, version: 2, needs_attention: true }));
  });

  it('is dead at once when its failure is permanent', async () => {
    const order = await waybill.api.place();
    steering.kill(order, 'pick_list');
    await pay(order);
    expect(await hookThatIs('dead', order)).toMatchObject({ attempts: 1, error: 'The service said no.' });
  });

  const circular = new Error('Its own cause');
  circular.cause = circular;
  it.each([
    ['a NUL, half a pair and an emoji', new Error('a\0b\ud83dc 📦'), 'a\uFFFDb\uFFFDc 📦'],
    ['a pair on the cut', new Error(`${'x'.repeat(1999)}📦`), `${'x'.repeat(1999)}\uFFFD`],
    ['a string', 'plain text', 'plain text'],
    ['null', null, 'null'],
    ['an object without a prototype', Object.create(null), 'The hook threw a value that has no text.'],
    ['an object with odd fields', { message: 'Odd', stack: null, code: Symbol('odd') }, 'Odd'],
    ['an error that is its own cause', circular, 'Its own cause'],
  ])('has its error recorded when that is %s', async (_, thrown, text) => {
    expect((await withDeadPickList(thrown)).hook).toMatchObject({ error: text, attempts: 3 });
  });
});

it('aborts and fails a hook that passes its time limit', async () => {
  const order = await waybill.api.orderIn('paid');
  const { started } = steering.hold(order, 'flag');
  await waybill.api.move(order, 'exception', { reason: 'A test' });
  expect((await hookThatIs('dead', order)).error).toBe('Timed out after 50 ms.');
  expect((await started).signal.aborted).toBe(true);
});

it('records a result that holds a NUL, and gives up on one that is not JSON', async () => {
  const [odd, unusable] = await Promise.all([waybill.api.place(), waybill.api.place()]);
  steering.replace(odd, 'pick_list', () => ({ 'k\0': 'a\0 \\u0000 📦' }));
  steering.replace(unusable, 'pick_list', () => 1n);
  await Promise.all([pay(odd), pay(unusable)]);
  expect((await hookThatIs('succeeded', odd)).result).toEqual({ 'k\uFFFD': 'a\uFFFD \\u0000 📦' });
  expect(await hookThatIs('dead', unusable)).toMatchObject({ attempts: 1, error: expect.stringMatching(/not JSON/) });
});

describe('an operator', () => {
  it('retries a dead hook, which gets all its attempts again', async () => {
    const { order, hook } = await withDeadPickList();
    await waybill.api.post(`/v1/hooks/${hook.id}/retry`);
    expect((await hookThatIs('dead', order)).attempts).toBe(6);

    steering.mend(order, 'pick_list');
    const { status, body } = await waybill.api.post(`/v1/hooks/${hook.id}/retry`, undefined, WAIT);
    expect([status, body]).toMatchObject([200, { id: hook.id, status: 'succeeded', error: null }]);
    expect((await hookEvents(order)).join(' ')).toBe(
      'hook.failed hook.retried hook.failed hook.retried hook.succeeded',
    );
    expect(await waybill.api.order(order)).toMatchObject({ version: 2, needs_attention: false });
  });

  it('skips a dead hook, which frees the next, under their own name', async () => {
    const { order, hook } = await withDeadPickList();
    await waybill.api.move(order, 'advance_order');
    const operator = await waybill.api.as('operator', 'night-shift');
    expect((await operator.post(`/v1/hooks/${hook.id}/skip`, undefined, WAIT)).body.status).toBe('skipped');
    expect(await waybill.api.order(order)).toMatchObject({
      tracking_number: expect.any(String),
      needs_attention: false,
    });
    const skipped = (await waybill.api.events(order)).find(({ type }) => type === 'hook.skipped');
    expect(skipped).toMatchObject({ actor: 'key:night-shift', data: { hook: 'pick_list' } });
  });

  it.each(['retry', 'skip'])('can %s neither a running hook nor a finished one', async (action) => {
    const order = await waybill.api.place();
    const picking = steering.hold(order, 'pick_list');
    await pay(order);
    const path = `/v1/hooks/${(await picking.started).id}/${action}`;
    expect((await waybill.api.post(path)).body).toMatchObject({ status: 409, hook_status: 'running' });
    picking.release();
    await hookThatIs('succeeded', order);
    expect((await waybill.api.post(path)).body).toMatchObject({ status: 409, hook_status: 'succeeded' });
    expect((await waybill.api.post(`/v1/hooks/${order.id}-9/${action}`)).status).toBe(404);
  });

  it.each(['retry', 'skip'])('repeats no %s that is sent again under its idempotency key', async (action) => {
    const { order, hook } = await withDeadPickList();
    steering.mend(order, 'pick_list');
    const send = () => waybill.api.post(`/v1/hooks/${hook.id}/${action}`, '', { ...WAIT, 'idempotency-key': hook.id });
    const first = await send();
    const events = await hookEvents(order);
    expect(await send()).toMatchObject({ status: 200, body: first.body });
    expect(await hookEvents(order)).toEqual(events);
  });
});

describe('a lease', () => {
  /** The first runs hooks from the start; the second when it is told to. */
  async function twoWorkers(worker: object) {
    const { url } = await cleanUp(createMigratedDatabase());
    const first = await cleanUp(startWaybill({ database: url, worker }));
    const second = await cleanUp(startWaybill({ database: url, runWorker: false }));
    const steering = new Steering().attach(first).attach(second);
    const order = await first.api.place();
    const picking = steering.hold(order, 'pick_list');
    await pay(order, first.api);
    return { first, second, steering, order, picking, context: await picking.started };
  }

  it('is renewed while its hook runs, so that no other worker takes the hook', async () => {
    const { first, second, steering, order, picking } = await twoWorkers({ leaseMs: 1500 });
    second.services.worker.start();
    const [{ end }] = await first.sql('SELECT due_at::text AS end FROM waybill.hooks');
    await eventually(async () => {
      expect(await first.sql("SELECT WHERE now() > $1::timestamptz + '300 ms'", [end])).toHaveLength(1);
    });
    picking.release();
    expect((await hookThatIs('succeeded', order, first.api)).attempts).toBe(1);
    expect(steering.attempts(order)).toHaveLength(1);
  });

  it('passes to another worker when it ends, and the first can no longer record', async () => {
    const { first, second, steering, order, picking, context } = await twoWorkers({ leaseMs: 600_000 });
    const stopped = first.services.worker.stop();
    const takenOver = steering.hold(order, 'pick_list');
    await first.sql('UPDATE waybill.hooks SET due_at = now()');
    second.services.worker.start();
    expect(await takenOver.started).toMatchObject({ id: context.id, attempt: 2 });

    picking.release();
    await stopped;
    expect(await hookEvents(order, second.api)).toEqual([]);
    takenOver.release();
    await hookThatIs('succeeded', order, second.api);
    expect(await hookEvents(order, second.api)).toEqual(['hook.succeeded']);
  });

  it('aborts its attempt when it is found to be lost', async () => {
    const { first, context } = await twoWorkers({ leaseMs: 500 });
    await first.sql("UPDATE waybill.hooks SET attempts = attempts + 1, due_at = now() + '1 hour'");
    await eventually(() => expect(context.signal.aborted).toBe(true));
  });

  it('is handed back at once, with no backoff, by a worker that stops before the hook ends', async () => {
    const { first, second, order, context } = await twoWorkers({ leaseMs: 600_000, drainMs: 0 });
    await first.services.worker.stop();
    expect(context.signal.aborted).toBe(true);
    second.services.worker.start();
    expect((await hookThatIs('succeeded', order, second.api)).attempts).toBe(2);
  });
});
