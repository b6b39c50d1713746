import pg from 'pg';
import { createWaybill, defineWorkflow, orderWorkflow, PermanentFailure } from '../../apps/api/index.ts';
import { anOrder, paymentFor, SECRET, succeeded, units } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { settingsFor } from '../support/cli.ts';
import { createMigratedDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, useCleanUp } from '../support/waybill.ts';

const cleanUp = useCleanUp();
const ago = (days: number) => ({ occurred_at: new Date(Date.now() - days * 86_400_000).toISOString() });
const OLD = ago(40);
const NONE_KEPT = { money: 0, returns: 0, hooks: 0, attention: 0, damaged: 0, failed: 0 };
const cancel = { event: 'cancel', data: { reason: 'Ordered twice' } };

async function open(options = {}) {
  const database = options.database ?? (await cleanUp(createMigratedDatabase())).url;
  const waybill = await createWaybill({ database, secret: SECRET, ...options });
  await cleanUp({ stop: () => waybill.close() });
  const { orders } = waybill;
  const placed = (changes = {}) => orders.place(anOrder({ ...OLD, ...changes }));
  const move = ({ id }, command = {}) =>
    orders.transition(id, { event: 'advance_order', ...OLD, ...command }, { waitSeconds: 20 });
  const paid = (changes = {}) => placed(changes).then((order) => move(order, { data: paymentFor(order) }));
  async function received(starting = paid()) {
    let order = await starting;
    while (order.state !== 'received') order = await move(order);
    return order;
  }
  const cancelled = async (when = OLD) => move(await placed(), { ...cancel, ...when });
  const erased = (all) => Promise.all(all.map(async ({ id }) => (await orders.get(id)).erased));
  return { ...waybill, database, placed, move, paid, received, cancelled, erased };
}

it('erases what has been finished that long and owes nothing, and says why the others stay', async () => {
  const unpriced = defineWorkflow({
    name: 'unpriced',
    version: 1,
    initial: 'open',
    states: ['open', 'done'],
    events: { advance_order: [{ from: 'open', to: 'done' }] },
  });
  const send_tracking_code = ({ order }) => order.note && Promise.reject(new PermanentFailure('No mailbox'));
  const shop = await open({ workflows: [orderWorkflow, unpriced], hooks: { send_tracking_code } });
  const { orders, placed, move, paid, received, cancelled } = shop;
  shop.worker.start();
  const back = { lines: units([0, 1]), reason: 'Chipped', ...OLD };
  async function returned(steps: number) {
    const { id } = await received();
    await orders.requestReturn(id, back);
    if (steps > 1) await orders.receiveReturn(id, 1, OLD);
    if (steps > 2) await orders.settleReturn(id, 1, { refund: { amount: 1400, currency: 'USD' }, ...OLD });
    return { id };
  }
  const due = await Promise.all([received(), cancelled(), returned(3), placed({ workflow: 'unpriced' }).then(move)]);
  const staying = await Promise.all([
    placed(),
    cancelled(ago(29)),
    cancelled().then(({ id }) => orders.comment(id, { text: 'The customer has written again' })),
    paid().then((order) => move(order, cancel)),
    received(placed({ payment_terms: 'invoice' }).then(move)),
    returned(1),
    returned(2),
    received(paid({ note: 'Its mail fails' })),
    cancelled(),
  ]);
  const damage = `UPDATE waybill.orders SET seal = '\\x00', workflow = 'x' WHERE id = $1`;
  await query(shop.database, damage, [staying.at(-1).id]);

  const report = { erased: 4, kept: { ...NONE_KEPT, money: 2, returns: 2, hooks: 1, damaged: 1 } };
  expect(await shop.eraseExpired({ eraseAfterDays: 30, dryRun: true })).toEqual(report);
  expect(await shop.erased([...due, ...staying])).not.toContain(true);
  expect(await shop.eraseExpired({ eraseAfterDays: 30 })).toEqual(report);
  expect([await shop.erased(due), await shop.erased(staying)]).toEqual([due.map(Boolean), staying.map(() => false)]);
  expect((await orders.events(due[0].id)).data.at(-1)).toMatchObject({ type: 'order.erased', actor: 'retention' });
  expect(await orders.verify(due[0].id)).toMatchObject({ ok: true });
  expect(await shop.eraseExpired({ eraseAfterDays: 30 })).toEqual({ ...report, erased: 0 });
});

it('is done once by two workers, past more than a batch of orders that must stay', async () => {
  const retention = { eraseAfterDays: 30 };
  const first = await open({ retention });
  const second = await open({ retention, database: first.database });
  const cancelled = async (placed, ended) => {
    const { id } = await first.placed(placed);
    return first.orders.transition(id, { ...cancel, ...ended });
  };
  await Promise.all(Array.from({ length: 110 }, () => cancelled(ago(50), ago(1))));
  const due = await Promise.all(Array.from({ length: 20 }, () => cancelled(OLD, OLD)));
  for (const { worker } of [first, second]) worker.start();

  await eventually(async () => expect(await first.erased(due)).not.toContain(false));
  await Promise.all([first.worker.stop(), second.worker.stop()]);
  expect((await first.events.list({ type: 'order.erased' })).data).toHaveLength(20);
  expect(await first.verify()).toMatchObject({ ok: true });
});

it('spares an order that changes while it is being erased', async () => {
  const shop = await open();
  const order = await shop.cancelled();
  const transaction = new pg.Client(shop.database);
  await cleanUp(transaction.connect().then(() => ({ stop: () => transaction.end() })));
  await transaction.query('BEGIN');
  await shop.orders.comment(order.id, { text: 'Wait' }, { transaction });
  const erasing = shop.eraseExpired({ eraseAfterDays: 30 });
  const waiting = `SELECT FROM pg_stat_activity
                   WHERE datname = current_database() AND state = 'active' AND query LIKE 'SELECT waybill.write_orders%'`;
  await eventually(async () => expect(await query(shop.database, waiting)).toHaveLength(1));
  await transaction.query('COMMIT');
  expect([await erasing, await shop.erased([order])]).toEqual([{ erased: 0, kept: NONE_KEPT }, [false]]);
});

it('meets an order that an earlier release erased only once, and does not count it', async () => {
  const shop = await open();
  await shop.orders.erase((await shop.cancelled()).id);
  await query(shop.database, 'UPDATE waybill.orders SET is_erased = NULL');
  expect(await shop.eraseExpired({ eraseAfterDays: 30 })).toEqual({ erased: 0, kept: NONE_KEPT });
  expect(await query(shop.database, 'SELECT is_erased FROM waybill.orders')).toEqual([{ is_erased: true }]);
});

it('counts imported history by its own dates, from the command line', async () => {
  const { api, databaseUrl } = await cleanUp(startWaybill());
  const row = (reference: string, days: number) => `${reference},${ago(days).occurred_at},received,TEA,Tea,1,5.00,USD`;
  const file = ['reference,created_at,state,sku,name,quantity,unit_price,currency', row('A', 400), row('B', 10)];
  await succeeded(api.post('/v1/imports', file.join('\n'), { 'content-type': 'text/csv' }));
  const erase = (...args: string[]) => callCli(['erase', ...args], { env: settingsFor(databaseUrl) });

  expect(await erase('--dry-run', '--after-days', '365')).toMatchObject({ stdout: 'Dry run: would erase 1 order.\n' });
  expect(await erase('--after-days', '365')).toMatchObject({ code: 1, stderr: expect.stringContaining('--dry-run') });
  expect(await erase()).toMatchObject({ code: 1, stderr: expect.stringContaining('Set `retention.eraseAfterDays`') });
  expect(await erase('--dry-run', '--after-days', '0')).toMatchObject({ code: 1 });
});

it('refuses a senseless number of days, and a misspelt dry run', async () => {
  const { database, eraseExpired } = await open();
  for (const eraseAfterDays of [0, -1, 0.5, '30', NaN, Infinity, 36_501, null]) {
    const opening = createWaybill({ database, secret: SECRET, retention: { eraseAfterDays } });
    await expect(opening).rejects.toThrow('retention.eraseAfterDays');
    await expect(eraseExpired({ eraseAfterDays })).rejects.toMatchObject({ code: 'validation_failed' });
  }
  for (const options of [undefined, { eraseAfterDays: 30, dry_run: true }])
    await expect(eraseExpired(options)).rejects.toMatchObject({ code: 'validation_failed' });
});
