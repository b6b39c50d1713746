import { Draft } from '#orders';
import { z } from 'zod';
import { createWaybill, orderWorkflow, type Waybill } from '../../apps/api/index.ts';
import { anOrder, paymentFor, SECRET } from '../support/api.ts';
import { createMigratedDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const kept = useCleanUp();

async function open(config = {}): Promise<Waybill & { url: string }> {
  const { url } = await kept(createMigratedDatabase());
  const waybill = await createWaybill({ database: url, secret: SECRET, ...config });
  await kept({ stop: () => waybill.close() });
  return { ...waybill, url };
}

async function paid({ orders }: Waybill, changes = {}, call = {}) {
  const order = await orders.place(anOrder(changes), call);
  return orders.transition(order.id, { event: 'advance_order', data: paymentFor(order) }, call);
}

const paying = (...validatesWith) =>
  orderWorkflow.extend({ events: { advance_order: [{ from: 'placed', to: 'paid', validatesWith }] } });
const never = (_, errors) => errors.add('base', 'Never');

it('counts what a new gate would refuse by reason, with examples, judging each order as it then was', async () => {
  const waybill = await open();
  const orders = [];
  for (const shipping of [100, 200, 300, 400, 0])
    orders.push(await paid(waybill, { shipping, reference: `R-${shipping}` }));
  await waybill.orders.edit(orders[0].id, { reason: 'Goodwill', shipping: 0 });
  const free = ({ shipping }, errors) => void (shipping > 0 && errors.add('shipping', `of ${shipping} is not free`));
  const [progress, heard] = [[], []];
  const report = await waybill.rehearse({
    workflow: paying(free),
    onProgress: (done) => progress.push(done),
    onDifference: (difference) => heard.push(difference),
  });

  expect(report).toMatchObject({ ok: false, checked: 11, orders: 5, different: 4, workflows: ['order@1'] });
  expect(report.reasons).toEqual([
    {
      command: 'advance_order',
      message: expect.stringMatching(/^Shipping of \d00 is not free$/),
      count: 4,
      examples: Array(3).fill({ order_id: expect.any(String), reference: expect.stringMatching(/^R-/), seq: 2 }),
    },
  ]);
  expect(report.differences).toContainEqual({
    order_id: orders[0].id,
    reference: 'R-100',
    seq: 2,
    command: 'advance_order',
    state: 'placed',
    recorded_at: orders[0].updated_at,
    outcome: 'refused',
    full_messages: ['Shipping of 100 is not free'],
  });
  expect([heard, progress.at(-1)]).toEqual([report.differences, { orders: 5, events: 11 }]);
  expect(await waybill.rehearse()).toMatchObject({ ok: true, checked: 11, differences: [] });
});

it('tells a command that would lead elsewhere from one that is refused, and from a gate that fails', async () => {
  const waybill = await open({ gateTimeoutMs: 50 });
  const { id } = await paid(waybill);
  await waybill.orders.transition(id, { event: 'advance_order' });
  await waybill.orders.recordRefund(id, { amount: 1, currency: 'USD' });
  await waybill.orders.amend(id, { metadata: { a: 1 } });
  const workflow = orderWorkflow.extend({
    version: 2,
    states: ['in_review'],
    events: {
      advance_order: [
        { from: 'placed', to: 'in_review', if: ({ total }) => total > 1000 },
        {
          from: 'paid',
          to: 'assembled',
          validatesWith: [({ data }, errors) => void (data.parcels || errors.add('parcels', 'blank'))],
        },
      ],
    },
    commands: {
      place: { validatesWith: [z.looseObject({ metadata: z.object({ channel: z.string() }) })] },
      refund: { validatesWith: [({ metadata }) => void metadata.terms.days] },
      amend: { validatesWith: [() => new Promise(() => undefined)] },
    },
  });
  const { differences } = await waybill.rehearse({ workflow });
  expect(
    differences.map(({ seq, command, outcome, full_messages }) => [seq, command, outcome, ...full_messages]),
  ).toEqual([
    [1, 'place', 'refused', "Metadata channel can't be blank"],
    [2, 'advance_order', 'elsewhere', 'It would lead to in_review, not to paid'],
    [3, 'advance_order', 'refused', "Parcels can't be blank"],
    [4, 'refund', 'failed', expect.stringMatching(/^A gate threw: Cannot read properties/)],
    [5, 'amend', 'failed', 'A gate ran out of time'],
  ]);
});

it('judges only the commands in the time range, and refuses a range that is none', async () => {
  const waybill = await open();
  const tick = ({ updated_at }) => eventually(() => expect(Date.now()).toBeGreaterThan(Date.parse(updated_at)));
  const placed = await waybill.orders.place(anOrder());
  await tick(placed);
  const order = await waybill.orders.transition(placed.id, { event: 'advance_order', data: paymentFor(placed) });
  await tick(order);
  await paid(waybill);
  const [workflow, at] = [paying(never), order.updated_at];
  expect(await waybill.rehearse({ workflow, from: at, to: new Date(at) })).toMatchObject({ checked: 1, different: 1 });
  expect(await waybill.rehearse({ workflow, to: placed.updated_at })).toMatchObject({ checked: 1, different: 0 });
  expect(await waybill.rehearse({ workflow, from: at })).toMatchObject({ checked: 3, different: 2 });
  await expect(waybill.rehearse({ from: at, to: placed.updated_at })).rejects.toMatchObject({ status: 422 });
  await expect(waybill.rehearse({ from: 'yesterday' })).rejects.toMatchObject({ status: 422 });
  await expect(waybill.rehearse({ workflow: 'order' })).rejects.toMatchObject({ status: 422 });
});

it('leaves out imported, erased and damaged orders and says so, writes nothing, and runs no hook', async () => {
  const picks = [];
  const { api, databaseUrl, sql, stop } = await kept(
    startWaybill({ database: (await kept(createMigratedDatabase())).url, runWorker: false }),
  );
  const csv = 'reference,currency,name,quantity,unit_price,state\nOLD-1,USD,Teapot,1,14.00,received\n';
  expect((await api.post('/v1/imports', csv, { 'content-type': 'text/csv' })).status).toBe(200);
  const [erased, damaged] = [await api.place(), await api.advanceTo(await api.place(), 'paid', {})];
  await api.post(`/v1/orders/${(await api.move(erased, 'cancel', { reason: 'Twice' }, {})).id}/erase`);
  await stop();
  await sql(`UPDATE waybill.personal_data SET data = '{}' WHERE order_id = $1`, [damaged.id]);

  const waybill = await createWaybill({
    database: databaseUrl,
    secret: SECRET,
    hooks: { pick_list: () => picks.push(1) },
  });
  await kept({ stop: () => waybill.close() });
  await paid(waybill);
  const tables = await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'waybill'");
  const stored = () =>
    Promise.all(tables.map(({ tablename }) => sql(`SELECT t::text FROM waybill.${tablename} t ORDER BY 1`)));
  const before = await stored();
  expect(await waybill.rehearse()).toMatchObject({
    ok: false,
    checked: 2,
    different: 0,
    left_out: { imported: 1, erased: 1, damaged: 1, unconfigured: 0 },
  });
  expect([await stored(), picks]).toEqual([before, []]);
});

/** Writes events as the earlier releases did, with no command in them. */
async function unrecorded<Result>(write: () => Promise<Result>): Promise<Result> {
  const { accept } = Draft.prototype;
  Draft.prototype.accept = function () {
    accept.call(this, undefined);
  };
  return write().finally(() => (Draft.prototype.accept = accept));
}

it("goes by the recorded role or, in an earlier release's event, by the key's, and otherwise says that it cannot judge", async () => {
  const onlyAdmins = paying(
    ({ caller }, errors) => void (caller.role === 'admin' || errors.add('base', 'Admins only')),
  );
  const { api, databaseUrl } = await kept(startWaybill({ runWorker: false }));
  await api.advanceTo(await api.place(), 'paid', {});
  await unrecorded(async () => (await api.as('operator', 'packer')).advanceTo(await api.place(), 'paid', {}));
  await api.delete('/v1/keys/packer');
  const [plain, gated] = [
    await createWaybill({ database: databaseUrl, secret: SECRET }),
    await createWaybill({ database: databaseUrl, secret: SECRET, workflows: [onlyAdmins] }),
  ];
  await kept({ stop: () => Promise.all([plain.close(), gated.close()]) });
  const orders = [
    await unrecorded(() => paid(plain, {}, { actor: 'ada', role: 'admin' })),
    await paid(plain, {}, { actor: 'bo', role: 'admin' }),
  ];
  const events = await Promise.all(orders.map((order) => api.events(order)));
  expect(events.map(([, { command }]) => command?.role)).toEqual([undefined, 'admin']);

  expect(await gated.rehearse()).toMatchObject({ ok: false, checked: 7, different: 1, unknown_roles: { ada: 1 } });
  expect(await gated.rehearse({ roles: { ada: 'admin', bo: 'viewer' } })).toMatchObject({ checked: 8, different: 1 });
  expect(await plain.rehearse()).toMatchObject({ ok: true, checked: 8 });
});

it('lets a new gate ask about a step that was made before the workflow remembered it', async () => {
  const waybill = await open();
  for (const actor of ['ada', 'bo']) {
    const { id } = await paid(waybill, { reference: actor }, { actor: 'ada' });
    await waybill.orders.transition(id, { event: 'advance_order' }, { actor });
  }
  const another = ({ caller, remembered }, errors) =>
    void (caller.actor === remembered.paying.actor && errors.add('base', 'Twice'));
  const advance_order = [
    { from: 'placed', to: 'paid', remember: 'paying' },
    { from: 'paid', to: 'assembled', validatesWith: [another] },
  ];
  const { differences } = await waybill.rehearse({ workflow: orderWorkflow.extend({ events: { advance_order } }) });
  expect(differences).toMatchObject([{ reference: 'ada', full_messages: ['Twice'] }]);
});

it("judges a deadline's command, and each order by the version that it was on", async () => {
  const deadlines = { placed: { after: '0.01 seconds', event: 'cancel', data: { reason: 'Not paid' } } };
  const byDeadline = ({ caller }, errors) =>
    void ((caller.actor === 'deadline' && !caller.role) || errors.add('base', 'No'));
  const first = orderWorkflow.extend({
    deadlines,
    events: { cancel: [{ from: 'placed', to: 'cancelled', validatesWith: [byDeadline] }] },
  });
  const waybill = await open({ workflows: [first] });
  waybill.worker.start();
  const { id } = await waybill.orders.place(anOrder());
  await eventually(async () => expect((await waybill.orders.get(id)).state).toBe('cancelled'));
  expect(await waybill.rehearse()).toMatchObject({ ok: true, checked: 2 });

  const second = orderWorkflow.extend({
    version: 2,
    events: { cancel: [{ from: 'placed', to: 'cancelled', validatesWith: [never] }] },
  });
  for (const [workflows, expected] of [
    [[first, second], { checked: 2, workflows: ['order@1'], left_out: { unconfigured: 0 } }],
    [[second], { checked: 0, left_out: { unconfigured: 1 } }],
  ] as const) {
    const later = await createWaybill({ database: waybill.url, secret: SECRET, workflows });
    expect(await later.rehearse().finally(() => later.close())).toMatchObject({ different: 0, ...expected });
  }
});

it('reads histories that run over several pages, and lists the first 1,000 differences of any number', async () => {
  const waybill = await open();
  const metadata = { filler: 'x'.repeat(60_000) };
  const long = await waybill.orders.place(anOrder());
  const many = Array.from({ length: 1001 }, () => waybill.orders.place(anOrder()));
  for (let n = 0; n < 80; n++) await waybill.orders.amend(long.id, { metadata: { ...metadata, n } });
  await Promise.all(many);
  const workflow = orderWorkflow.extend({
    commands: { place: { validatesWith: [({ id }, errors) => errors.add('base', `x${id.replaceAll('-', '')}`)] } },
  });
  const pages = [];
  const report = await waybill.rehearse({ workflow, onProgress: ({ orders }) => pages.push(orders) });
  const [{ count }] = await query(waybill.url, 'SELECT count(*)::int FROM waybill.events');
  expect(report).toMatchObject({ checked: count, orders: 1002, different: 1002 });
  expect([report.differences.length, report.reasons.length, ...pages.slice(0, 2)]).toEqual([1000, 1001, 1, 1]);
  expect(report.reasons[0]).toMatchObject({ message: 'Other reasons', count: 2 });
});
