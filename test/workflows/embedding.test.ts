import { spawnSync } from 'node:child_process';
import pg from 'pg';
import { createWaybill } from '../../apps/api/index.ts';
import { anOrder, paymentFor, SECRET } from '../support/api.ts';
import { createDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';

const picked: string[] = [];
let database, pool, waybill;

beforeAll(async () => {
  database = await createDatabase();
  pool = new pg.Pool({ connectionString: database.url }).on('error', () => undefined);
  await pool.query('CREATE TABLE public.orders (id uuid)');
  waybill = await createWaybill({
    database: pool,
    secret: SECRET,
    hooks: { pick_list: ({ order }) => picked.push(order.id) },
  });
  waybill.worker.start();
});

afterAll(async () => {
  await waybill.close();
  await pool.end();
  await database.drop();
});

const pay = (order, call?) =>
  waybill.orders.transition(order.id, { event: 'advance_order', data: paymentFor(order) }, call);

async function inTransaction(end: string, work) {
  const transaction = await pool.connect();
  await transaction.query('BEGIN');
  try {
    return await work(transaction);
  } finally {
    await transaction.query(end);
    transaction.release();
  }
}

async function placeAndPay(transaction) {
  const order = await waybill.orders.place(anOrder(), { transaction });
  await transaction.query('INSERT INTO public.orders VALUES ($1)', [order.id]);
  return pay(order, { transaction });
}

it("keeps its tables in a schema of its own, beside the caller's table of the same name", async () => {
  const { rows } = await pool.query("SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  expect(rows).toEqual([{ tablename: 'orders' }]);
});

it("commits and rolls back with the caller's transaction, and runs a hook only after a commit", async () => {
  const undone = await inTransaction('ROLLBACK', placeAndPay);
  const done = await inTransaction('COMMIT', placeAndPay);
  await eventually(() => expect(picked).toContain(done.id));

  expect(picked).not.toContain(undone.id);
  await expect(waybill.orders.get(undone.id)).rejects.toMatchObject({ code: 'not_found' });
  expect((await pool.query('SELECT id FROM public.orders')).rows).toEqual([{ id: done.id }]);
  expect((await waybill.orders.events(done.id)).data[1]).toMatchObject({ type: 'order.paid', actor: 'app' });
});

it("leaves the caller's transaction usable after a refusal", async () => {
  await waybill.orders.place(anOrder({ reference: 'R-1' }));
  const order = await inTransaction('COMMIT', async (transaction) => {
    await expect(waybill.orders.place(anOrder({ reference: 'R-1' }), { transaction })).rejects.toThrow(
      'Reference has already been taken',
    );
    return waybill.orders.place(anOrder({ reference: 'R-2' }), { transaction, idempotencyKey: 'two' });
  });
  expect(await waybill.orders.place(anOrder({ reference: 'R-2' }), { idempotencyKey: 'two' })).toEqual(order);
});

it('moves other orders while an open transaction holds one, and tells the loser afterwards', async () => {
  const [held, other] = [await waybill.orders.place(anOrder()), await waybill.orders.place(anOrder())];
  const { rival } = await inTransaction('COMMIT', async (transaction) => {
    await pay(held, { transaction });
    const [rival, bystander] = [pay(held).catch((problem) => problem), pay(other)];
    expect((await bystander).state).toBe('paid');
    return { rival };
  });
  expect(await rival).toMatchObject({ code: 'version_conflict', members: { state: 'paid' } });
});

it("stops and starts its worker, and leaves the caller's pool open when it closes", async () => {
  const second = await createWaybill({ database: pool, secret: SECRET });
  await second.close();
  await waybill.worker.stop();
  const order = await pay(await waybill.orders.place(anOrder()));
  expect((await waybill.hooks.list({ order_id: order.id })).data).toMatchObject([{ status: 'pending', attempts: 0 }]);
  waybill.worker.start();
  await eventually(() => expect(picked).toContain(order.id));
});

it('names a wrong option', async () => {
  await expect(createWaybill({ database: pool, secret: 'short', hook: {} })).rejects.toThrow(/secret: .*32.*"hook"/);
});

it('starts nothing when it is imported', () => {
  const script = `const listening = () => process.eventNames().map(String).join();
    const before = listening();
    await import('waybill');
    console.log(JSON.stringify([listening() === before, process.getActiveResourcesInfo().filter((kind) => /Timeout|TCP|Process/.test(kind))]));`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  expect({ stdout, stderr }).toEqual({ stdout: '[true,[]]\n', stderr: '' });
});

it('refuses a pool that parses times in its own way, and says what to do', async () => {
  const getTypeParser = (type) => (type === pg.types.builtins.TIMESTAMPTZ ? String : pg.types.getTypeParser(type));
  const other = new pg.Pool({ connectionString: database.url, types: { getTypeParser } });
  await expect(createWaybill({ database: other, secret: SECRET })).rejects.toThrow('a pool of their own');
  await other.end();
});

it("takes shops' secrets, and names one that is not in its place", async () => {
  const options = { database: pool, secret: SECRET };
  await (await createWaybill({ ...options, inbound: { shopify: { secret: 'a', prefix: 'EU' } } })).close();
  await expect(createWaybill({ ...options, inbound: { stripe: 'a' } })).rejects.toThrow('inbound.stripe');
});
