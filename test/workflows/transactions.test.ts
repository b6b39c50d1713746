import pg from 'pg';
import { DataSource, EntitySchema } from 'typeorm';
import { z } from 'zod';
import { createWaybill, defineCommand, orderWorkflow } from '../../apps/api/index.ts';
import { anOrder, paymentFor, SECRET } from '../support/api.ts';
import { createMigratedDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { codeBlock, evaluate } from '../support/markdown.ts';

const Sale = new EntitySchema({ name: 'sale', columns: { order_id: { type: 'uuid', primary: true } } });
const Stock = new EntitySchema({
  name: 'stock',
  columns: { sku: { type: 'text', primary: true }, units: { type: 'integer' } },
});

let database, dataSource: DataSource, pool: pg.Pool, waybill;
let gate;
const anyGate = (record, errors) => gate(record, errors);
const gated = { validatesWith: [anyGate] };
const workflow = orderWorkflow.extend({
  events: { cancel: [{ from: ['placed', 'paid'], to: 'cancelled', ...gated }] },
  commands: {
    place: gated,
    comment: gated,
    note: defineCommand(gated),
    settle: defineCommand({ data: z.object({ transaction: z.string().optional() }), ...gated }),
  },
});
const open = (options = {}) => createWaybill({ database: pool, secret: SECRET, workflows: [workflow], ...options });

beforeAll(async () => {
  database = await createMigratedDatabase();
  const options = { url: database.url, poolSize: 10, entities: [Sale, Stock], synchronize: true };
  dataSource = await new DataSource({ type: 'postgres', ...options }).initialize();
  pool = dataSource.driver.master;
  waybill = await open({ gateTimeoutMs: 30_000 });
});

beforeEach(async () => {
  gate = () => undefined;
  await dataSource.manager.save(Stock, { sku: 'TEA', units: 1000 });
});

afterAll(async () => {
  await waybill.close();
  await dataSource.destroy();
  await database.drop();
});

const place = (call?, order = {}) => waybill.orders.place(anOrder(order), call);
const pay = (order, call?) =>
  waybill.orders.transition(order.id, { event: 'advance_order', data: paymentFor(order) }, call);
const cancel = { event: 'cancel', data: { reason: 'Ordered twice' } };
const units = async (manager = dataSource.manager) => (await manager.findOneBy(Stock, { sku: 'TEA' })).units;
const takeOne = (transaction) => transaction.query('UPDATE stock SET units = units - 1');

/** Each opens a transaction, hands it to `work`, and commits unless that throws. */
const kinds = {
  'an EntityManager': (work) => dataSource.transaction(work),
  'a QueryRunner': (work) => dataSource.transaction((manager) => work(manager.queryRunner)),
  'a pg client': (work) => dataSource.transaction(async (manager) => work(await manager.queryRunner.connect())),
};

describe.each(Object.entries(kinds))('%s', (_, within) => {
  it("commits and rolls back the order with the app's entity", async () => {
    const checkout = async (transaction) => {
      const order = await pay(await place({ transaction }), { transaction });
      await transaction.query('INSERT INTO sale VALUES ($1)', [order.id]);
      expect(await waybill.orders.get(order.id, { transaction })).toEqual(order);
      return order;
    };
    const done = await within(checkout);
    const undone = await within(async (transaction) => Promise.reject(await checkout(transaction))).catch((it) => it);

    expect(await waybill.orders.get(done.id)).toMatchObject({ state: 'paid' });
    await expect(waybill.orders.get(undone.id)).rejects.toMatchObject({ code: 'not_found' });
    const sales = await dataSource.manager.findBy(Sale, [{ order_id: done.id }, { order_id: undone.id }]);
    expect(sales).toEqual([{ order_id: done.id }]);
  });

  it('reaches every kind of gate as it was passed, and no copy of the record', async () => {
    const seen = [];
    gate = (record) => void seen.push([record.transaction, JSON.stringify(record), { ...record }.transaction]);
    await within(async (transaction) => {
      const { id } = await place({ transaction });
      await waybill.orders.comment(id, { text: 'Hello' }, { transaction });
      await waybill.orders.command(id, 'note', {}, { transaction });
      await waybill.orders.transition(id, cancel, { transaction, dryRun: true });
      await waybill.orders.transitionMany([{ order_id: id, ...cancel }], { transaction });
      expect(seen.map(([its]) => its === transaction)).toEqual(Array(5).fill(true));
    });
    expect(seen.filter(([, json, copied]) => json.includes('"transaction"') || copied)).toEqual([]);
  });

  it.each([
    ['lets the failure out', (query) => query],
    ['swallows the failure', (query) => query.catch(() => undefined)],
  ])('stays usable when a gate whose query fails %s', async (_, handle) => {
    gate = ({ transaction }) => handle(transaction.query('SELECT 1 / 0'));
    await within(async (transaction) => {
      await takeOne(transaction);
      await expect(place({ transaction })).rejects.toMatchObject({ code: 'unavailable' });
    });
    expect(await units()).toBe(999);
  });
});

it("runs the manual's checkout and its stock gate", async () => {
  const example = (words: string, given) => evaluate(codeBlock('docs/embedding.md', 'ts', words), given);
  const shop = await open({ workflows: [await example('inStock', { orderWorkflow, dataSource })] });
  const checkout = () => example('manager.decrement', { dataSource, Stock, waybill: shop, input: anOrder() });
  await dataSource.manager.save(Stock, { sku: 'TEA', units: 3 });
  await checkout();
  await expect(checkout()).rejects.toThrow('TEA is out of stock');
  expect(await units()).toBe(1);
  await shop.close();
});

it('serves 50 checkouts at once on a shared pool of 10, whose gate reads the stock that each has just taken', async () => {
  const left = [];
  gate = async ({ transaction }) => void left.push(await units(transaction));
  const checkout = (_, index) =>
    dataSource.transaction(async (transaction) => {
      await transaction.decrement(Stock, { sku: 'TEA' }, 'units', 1);
      const order = await place({ transaction, idempotencyKey: `checkout-${index}`, waitSeconds: 5 });
      return (await transaction.save(Sale, { order_id: order.id })).order_id;
    });
  const ids = await Promise.all(Array.from({ length: 50 }, checkout));
  expect(await Promise.all(ids.map((id) => waybill.orders.get(id)))).toHaveLength(50);
  expect(left).toEqual(Array.from({ length: 50 }, (_, index) => 999 - index));
});

it("needs no connection but the transaction's, whatever the command", async () => {
  const [unsealed, damaged] = [await place(), await place()];
  await pool.query('UPDATE waybill.orders SET seal = substr(seal, 1, length(seal) - 1) WHERE id = $1', [unsealed.id]);
  await pool.query("UPDATE waybill.orders SET seal = '\\x00', state = 'paid' WHERE id = $1", [damaged.id]);
  const single = new pg.Pool({ connectionString: database.url, max: 2, connectionTimeoutMillis: 2000 });
  const { orders, hooks, shops, close } = await open({ database: single });
  await shops.create({ name: 'outlet', platform: 'own' });
  const [transaction, other] = [await single.connect(), await single.connect()];
  try {
    await transaction.query('BEGIN');
    const call = { transaction, waitSeconds: 5 };
    const input = anOrder({ reference: undefined, shop: 'outlet', shop_number: '7' });
    const order = await orders.place(input, { ...call, idempotencyKey: 'again' });
    expect(await orders.place(input, { ...call, idempotencyKey: 'again' })).toEqual(order);
    await expect(orders.place({ reference: order.reference }, call)).rejects.toThrow('already been taken');
    await orders.transition(order.id, { event: 'advance_order', data: paymentFor(order) }, call);
    expect(await hooks.skip(`${order.id}-1`, call)).toMatchObject({ status: 'skipped' });
    expect(await hooks.retry(`${order.id}-1`, call)).toMatchObject({ status: 'pending' });
    await orders.transition(order.id, cancel, call);
    expect(await orders.erase(order.id, call)).toMatchObject({ erased: true });
    expect(await orders.get(order.id, { ...call, version: 1 })).toMatchObject({ version: 1 });
    expect(await orders.transition(unsealed.id, cancel, call)).toMatchObject({ state: 'cancelled' });
    expect(single.waitingCount).toBe(0);
    await expect(orders.transition(damaged.id, cancel, call)).rejects.toMatchObject({ code: 'order_damaged' });
    expect((await transaction.query('SHOW enable_seqscan')).rows).toEqual([{ enable_seqscan: 'on' }]);
  } finally {
    for (const client of [transaction, other]) client.release(true);
    await eventually(() => expect(single.waitingCount).toBe(0));
    await close();
    await single.end();
  }
});

it('keeps what a gate writes only when its command is written', async () => {
  gate = async ({ transaction, note }, errors) => {
    await takeOne(transaction);
    if (note) errors.add('note', 'invalid');
  };
  await dataSource.transaction(async (transaction) => {
    await transaction.query("SET LOCAL statement_timeout = '2min'");
    const calls = [
      place({ transaction }, { note: 'No' }),
      place({ transaction }),
      place({ transaction, dryRun: true }),
    ];
    const [refused, placed] = await Promise.allSettled(calls);
    expect([refused.reason.code, placed.status]).toEqual(['validation_failed', 'fulfilled']);
    expect(await waybill.orders.get(placed.value.id, { transaction })).toEqual(placed.value);
    expect(await transaction.query('SHOW statement_timeout')).toEqual([{ statement_timeout: '2min' }]);
  });
  expect(await units()).toBe(999);
});

it("cancels a gate's query at its timeout, and undoes what the gate sends after it", async () => {
  const hasty = await open({ gateTimeoutMs: 400 });
  gate = async ({ transaction }) => {
    await transaction.query('SELECT pg_sleep(0.2)');
    await transaction.query('SELECT pg_sleep(600)').catch(() => takeOne(transaction));
  };
  await dataSource.transaction(async (transaction) => {
    await takeOne(transaction);
    await expect(hasty.orders.place(anOrder(), { transaction })).rejects.toMatchObject({ code: 'unavailable' });
    expect(await transaction.query('SHOW statement_timeout')).toEqual([{ statement_timeout: '0' }]);
  });
  expect(await units()).toBe(999);
  await hasty.close();
});

it("lets the gates of an order's shipments use the transaction one after another", async () => {
  const order = await pay(await place(undefined, { lines: [{ sku: 'TEA', name: 'Tea', quantity: 3, unit_price: 5 }] }));
  for (let made = 0; made < 2; made++) await waybill.orders.split(order.id, { lines: [{ line: 0, quantity: 1 }] });
  const steps = [];
  gate = async ({ transaction, shipment }) => {
    steps.push(shipment);
    await transaction.query('SELECT 1');
    steps.push(shipment);
  };
  await dataSource.transaction((transaction) => waybill.orders.transition(order.id, cancel, { transaction }));
  expect(steps).toEqual([1, 1, 2, 2, 3, 3]);
});

it('refuses a command that a gate sends on its transaction, and a record that is used after its command', async () => {
  let kept;
  gate = (record) => place({ transaction: (kept = record).transaction });
  const refusal = await dataSource.transaction((transaction) => place({ transaction })).catch((problem) => problem);
  expect(refusal.cause.message).toContain('A gate is using this `transaction`');
  expect(() => kept.transaction).toThrow('The command has ended');
});

it("gives a gate no transaction without one or in a rehearsal, and leaves a command's own field of that name", async () => {
  const { id } = await dataSource.transaction((transaction) => place({ transaction }));
  const seen = [];
  gate = ({ transaction }) => void seen.push(transaction);
  await place();
  await waybill.rehearse();
  expect([seen.length > 1, ...new Set(seen.splice(0))]).toEqual([true, undefined]);

  await dataSource.transaction(async (transaction) => {
    for (const data of [{ transaction: 'tx_1' }, {}])
      await waybill.orders.command(id, 'settle', { data }, { transaction });
  });
  expect(seen).toEqual(['tx_1', undefined]);
});

it('refuses what is no open transaction, says why, and writes nothing', async () => {
  const [idle, released] = [dataSource.createQueryRunner(), await dataSource.transaction(async (manager) => manager)];
  const client = await pool.connect();
  const wrong = [
    [dataSource, 'is a DataSource'],
    [dataSource.manager, 'is an EntityManager that is in no transaction'],
    [idle, 'has not begun'],
    [released, 'its connection was released'],
    [released.queryRunner, 'its connection was released'],
    [pool, 'is a pool, or a client that is in no transaction'],
    [client, 'is a pool, or a client that is in no transaction'],
    ...[{}, 'BEGIN', true, Promise.resolve(client), dataSource.getRepository(Sale), { query: async () => [] }].map(
      (thing) => [thing, 'must be a pg client'],
    ),
  ];
  try {
    for (const [transaction, words] of wrong)
      await expect(place({ transaction }, { reference: 'NEVER' })).rejects.toThrow(words);
  } finally {
    client.release();
  }
  expect((await place({ transaction: null }, { reference: 'NEVER' })).reference).toBe('NEVER');
});

it('still reads and tries a command through a pool, and takes a wrapper of a pg client', async () => {
  const order = await place();
  expect(await waybill.orders.get(order.id, { transaction: pool })).toEqual(order);
  expect(await pay(order, { transaction: pool, dryRun: true })).toMatchObject({ state: 'paid' });
  await kinds['a pg client']((client) => pay(order, { transaction: { query: client.query.bind(client) } }));
  expect(await waybill.orders.get(order.id)).toMatchObject({ state: 'paid' });
});

test('a transaction under another name, or a misspelt option, is refused and writes nothing', async () => {
  gate = () => undefined;
  const order = await waybill.orders.place(anOrder());
  await waybill.orders.transition(order.id, { event: 'cancel', data: { reason: 'Twice' } });
  await expect(waybill.orders.erase(order.id, { dry_run: true })).rejects.toThrow('Write "dryRun"');
  await expect(waybill.rebuild({ dry_run: true })).rejects.toThrow('Write "dryRun"');
  await expect(waybill.orders.transitionMany([], { idempotency_key: 'k' })).rejects.toThrow('Write "idempotencyKey"');
  await dataSource.transaction(async (manager) => {
    for (const call of [{ manager }, manager])
      await expect(waybill.orders.comment(order.id, { text: 'Hello' }, call)).rejects.toThrow(
        /"transaction"|\{ transaction \}/,
      );
  });
  expect(await waybill.orders.get(order.id)).toMatchObject({ erased: false, version: 2 });
  const ignored = { transaction: null, tenant: 'north' };
  expect(await waybill.orders.comment(order.id, { text: 'Hello' }, ignored)).toMatchObject({ version: 3 });
});
