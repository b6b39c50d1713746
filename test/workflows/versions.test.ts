import { upgradeOrders } from '#engine';
import { BACK, defineWorkflow, orderWorkflow } from '../../apps/api/index.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const kept = useCleanUp();
let database: string;
beforeEach(async () => void (database = (await kept(createMigratedDatabase())).url));
const start = (workflows, options = {}) => kept(startWaybill({ database, workflows, ...options }));

/** A short workflow in which the state after `paid` has the given name. */
const calling = (picked: string, version: number, more = {}) =>
  defineWorkflow({
    name: 'order',
    version,
    initial: 'placed',
    states: ['placed', picked, 'exception', 'received'],
    events: {
      advance_order: [
        { from: 'placed', to: picked, onTransition: 'pick_list' },
        { from: picked, to: 'received', onTransition: 'book_income' },
      ],
      exception: [{ from: picked, to: 'exception' }],
      resume: [{ from: 'exception', to: BACK }],
    },
    ...more,
  });
const [v1, v2] = [calling('assembled', 1), calling('picked', 2)];

async function assembledOn(workflow, options?) {
  const old = await start([workflow], options);
  const order = await old.api.move(await old.api.place(), 'advance_order', undefined, {});
  return { old, order };
}

describe('a new version', () => {
  it('gets new orders, while those of a renamed state load, replay and finish on their own', async () => {
    const { old, order } = await assembledOn(v1);
    await old.stop();
    const { api } = await start([v1, v2]);

    expect(await api.move(await api.place(), 'advance_order')).toMatchObject({
      state: 'picked',
      workflow: { version: 2 },
    });
    expect(await api.order(order)).toMatchObject({ state: 'assembled', workflow: { version: 1 } });
    expect(await api.move(order, 'advance_order')).toMatchObject({ state: 'received', workflow: { version: 1 } });
    expect((await api.get(`/v1/orders/${order.id}?version=2`)).body.state).toBe('assembled');
    expect((await api.get(`/v1/orders/${order.id}/verify`)).body).toMatchObject({ ok: true });
    const listed = (await api.get('/v1/workflows')).body.data;
    expect(listed.map(({ version, current }) => [version, current])).toEqual([
      [1, false],
      [2, true],
    ]);
  });

  it('is demanded for a changed graph, with what changed and what to do', async () => {
    await (await start([v1])).stop();
    await expect(start([calling('picked', 1)])).rejects.toThrow(
      /version 1 has run .*added "state picked".*`version: 2`/,
    );
  });

  it('is demanded for another hook name, but not for a gate, a deadline or the code of a hook', async () => {
    await (await start([orderWorkflow])).stop();
    const extended = (more) =>
      orderWorkflow.extend({
        hooks: ['notify'],
        events: { advance_order: [{ from: 'paid', to: 'assembled', ...more }] },
      });
    const hooks = { notify: () => 1, pick_list: () => 2 };
    await expect(start([extended({ onTransition: 'notify' })], { hooks })).rejects.toThrow('shipping_label, notify');
    const gated = extended({ validatesWith: [() => undefined] }).extend({
      deadlines: { placed: { after: '1 day', event: 'cancel' } },
    });
    expect((await (await start([gated], { hooks: { pick_list: hooks.pick_list } })).api.place()).workflow.version).toBe(
      1,
    );
  });
});

describe('dropping a version', () => {
  it('is refused while open orders need it', async () => {
    await (await assembledOn(v1)).old.stop();
    await expect(start([v2])).rejects.toThrow(
      /open orders still need version 1.*waybill upgrade --workflow order --from 1/,
    );
  });

  it('leaves its finished orders readable, and their last hooks still run', async () => {
    const { old, order } = await assembledOn(v1, { runWorker: false });
    await old.api.move(order, 'advance_order', undefined, {});
    await old.stop();
    const { api } = await start([v2]);

    expect(await api.order(order)).toMatchObject({ state: 'received', workflow: { version: 1 } });
    expect((await api.get(`/v1/orders/${order.id}/transitions`)).body.data).toEqual([]);
    expect((await api.send(order, { event: 'advance_order' })).body.code).toBe('invalid_transition');
    expect((await api.get('/v1/orders?state=assembled')).status).toBe(200);
    await eventually(async () =>
      expect((await api.hooks(order)).map(({ status }) => status)).toEqual(['succeeded', 'succeeded']),
    );
  });
});

describe('during a deploy', () => {
  it("an old process answers 503 for a newer order, and leaves that order's hooks and deadline to others", async () => {
    const old = await start([v1]);
    const hasty = calling('picked', 2, { deadlines: { picked: { after: 1, event: 'exception' } } });
    const fresh = await start([v1, hasty], { runWorker: false });
    const order = await fresh.api.move(await fresh.api.place(), 'advance_order', undefined, {});

    for (const reply of [
      await old.api.get(`/v1/orders/${order.id}`),
      await old.api.send(order, { event: 'advance_order' }),
      await old.api.patch(`/v1/orders/${order.id}`, { metadata: { a: 1 } }),
    ]) {
      expect([reply.status, reply.body.code, reply.headers.get('retry-after')]).toEqual([503, 'unavailable', '1']);
    }
    // The old worker runs a later hook of its own version, so it has passed this one over.
    const own = await old.api.move(await old.api.place(), 'advance_order');
    expect((await old.api.hooks(own))[0].status).toBe('succeeded');
    expect(await fresh.api.hooks(order)).toMatchObject([{ status: 'pending', attempts: 0 }]);
    expect((await fresh.api.move(own, 'advance_order')).state).toBe('received');
    expect((await fresh.api.order(order)).state).toBe('picked');

    fresh.services.worker.start();
    await eventually(async () => expect((await fresh.api.order(order)).state).toBe('exception'));
  });
});

describe('moving open orders', () => {
  const states = { assembled: 'picked' };

  it('changes nothing on a dry run, then moves each with an event, after which the old version can go', async () => {
    const { old, order } = await assembledOn(v1);
    const held = await old.api.move(await old.api.move(await old.api.place(), 'advance_order'), 'exception');
    const done = await old.api.move(await old.api.move(await old.api.place(), 'advance_order'), 'advance_order');
    await old.stop();
    const both = await start([v1, v2]);
    const { api, services } = both;

    const dry = await upgradeOrders(services.engine, { from: 1, states }, { dryRun: true });
    expect(dry.moved).toEqual(
      expect.arrayContaining([
        { from: 'assembled', to: 'picked', count: 1 },
        { from: 'exception', to: 'exception', count: 1 },
      ]),
    );
    expect((await api.order(order)).workflow.version).toBe(1);

    expect((await upgradeOrders(services.engine, { from: 1, states })).moved).toEqual(
      expect.arrayContaining(dry.moved),
    );
    expect((await api.events(order)).find(({ type }) => type === 'order.migrated').data).toMatchObject({
      from: 'assembled',
      to: 'picked',
      from_version: 1,
      workflow: { version: 2 },
    });
    expect((await api.order(done)).workflow.version).toBe(1);
    expect(await upgradeOrders(services.engine, { from: 1, states })).toEqual({ moved: [], refused: [] });
    await both.stop();

    const only = await start([v2]);
    expect((await only.api.move(held, 'resume')).state).toBe('picked');
    expect((await only.api.move(order, 'advance_order')).state).toBe('received');
    expect((await only.api.get(`/v1/orders/${order.id}/verify`)).body).toMatchObject({ ok: true });
  });

  it('refuses an order that would land nowhere or could not resume, and a map with an unknown state', async () => {
    const { old } = await assembledOn(v1);
    await old.api.move(await old.api.move(await old.api.place(), 'advance_order'), 'exception');
    const { engine } = (await start([v1, v2])).services;

    const { moved, refused } = await upgradeOrders(engine, { from: 1 });
    expect(moved).toEqual([]);
    expect(refused.map(({ reason }) => reason).sort()).toEqual([
      expect.stringContaining('could not go back to "assembled"'),
      expect.stringContaining('has no state "assembled"'),
    ]);
    await expect(upgradeOrders(engine, { from: 1, states: { assembled: 'packed' } })).rejects.toThrow(
      'version 2 has no state "packed"',
    );
    await expect(upgradeOrders(engine, { from: 2 })).rejects.toThrow('newer than 2');
  });
});

describe("a version's meanings", () => {
  const meaning = (meanings) => calling('picked', 1, { meanings });

  it('cannot change, since orders in one state would then obey different rules', async () => {
    await (await start([meaning({})])).stop();
    await expect(start([meaning({ shipped: 'picked' })])).rejects.toThrow(/added "picked means shipped".*`version: 2`/);
    await expect(start([meaning({ shipments_begin: 'picked' })])).rejects.toThrow('shipments begin in picked');
    // This only spells out what the name meant already.
    await start([meaning({ exception: 'exception' })]);
  });

  it('are taken from the first start, where an earlier release recorded none', async () => {
    const old = await start([meaning({})]);
    await old.sql(`UPDATE waybill.workflows SET graph = graph::jsonb - 'meanings'`);
    await (await start([meaning({ shipped: 'picked' })])).stop();
    await expect(start([meaning({})])).rejects.toThrow('removed "picked means shipped"');
  });
});
