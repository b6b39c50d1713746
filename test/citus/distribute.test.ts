import { migrate, SHARDED_TABLES } from '#db';
import { anOrder, STATES } from '../support/api.ts';
import { runCli, settingsFor } from '../support/cli.ts';
import { query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { type ClusterDatabase, createClusterDatabase, saltTargets } from './cluster.ts';

const cleanUp = useCleanUp();
const TABLES = Object.keys(SHARDED_TABLES).length;
const run = ({ url }: { url: string }, ...args: string[]) => runCli(args, { env: settingsFor(url) });

describe('a database that holds orders in every state, and is being served', () => {
  let database: ClusterDatabase;
  let waybill: TestWaybill;
  let orders, events, keyed, distributed;
  const placeWithKey = () => waybill.api.post('/v1/orders', anOrder(), { 'idempotency-key': 'before' });

  beforeAll(async () => {
    database = await createClusterDatabase();
    waybill = await startWaybill({ database: database.url });
    const states = Array.from({ length: 30 }, (_, n) => STATES[n % STATES.length]);
    orders = await Promise.all(states.map((state, n) => waybill.api.orderIn(state, { reference: `OLD-${n}` })));
    keyed = (await placeWithKey()).body;
    events = await Promise.all(orders.map(waybill.api.events));
    await database.register();
    distributed = await run(database, 'migrate', '--citus');
  });
  afterAll(async () => {
    await waybill?.stop();
    await database?.drop();
  });

  it('is distributed once', async () => {
    expect(distributed).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Distributed ${TABLES} tables over ${database.workerUrls.length} workers`),
    });
    expect(await run(database, 'migrate', '--citus')).toMatchObject({
      code: 0,
      stdout: 'The database is up to date.\nThe tables are already distributed.\n',
    });
  });

  it('has orders on every worker, each beside its events, and no copy on the coordinator', async () => {
    const idsOn = async (url: string, table: string) => {
      const shards = await waybill.sql(
        `SELECT shard_name(logicalrelid, shardid) FROM pg_dist_shard JOIN pg_dist_shard_placement USING (shardid)
         WHERE logicalrelid = $1::regclass AND nodename = $2 AND nodeport = $3`,
        [`waybill.${table}`, new URL(url).hostname, new URL(url).port],
      );
      const reads = shards.map(({ shard_name }) => `SELECT ${SHARDED_TABLES[table]} AS id FROM ${shard_name}`);
      return (await query(url, `${reads.join(' UNION ')} ORDER BY id`)).map(({ id }) => id);
    };
    const found = [];
    for (const url of database.workerUrls) {
      const ids = await idsOn(url, 'orders');
      expect(ids).not.toEqual([]);
      expect(await idsOn(url, 'events')).toEqual(ids);
      found.push(...ids);
    }
    expect(found.sort()).toEqual([...orders, keyed].map(({ id }) => id).sort());
    for (const table of Object.keys(SHARDED_TABLES)) {
      expect(await waybill.sql(`SELECT pg_relation_size('waybill.${table}') AS bytes`)).toEqual([{ bytes: '0' }]);
    }
  });

  it('lets no worker sample the salts', async () => {
    expect(await saltTargets(database.url)).toEqual([{ result: '0' }]);
  });

  it('keeps its events, references and idempotency keys', async () => {
    expect(await Promise.all(orders.map(waybill.api.events))).toEqual(events);
    expect((await waybill.api.post('/v1/orders', anOrder({ reference: 'OLD-3' }))).status).toBe(422);
    expect((await waybill.api.get('/v1/orders?reference=OLD-3')).body.data).toMatchObject([{ id: orders[3].id }]);
    expect((await placeWithKey()).body).toEqual(keyed);
  });

  it.each(["UPDATE waybill.events SET actor = 'x'", 'DELETE FROM waybill.events', 'TRUNCATE waybill.events'])(
    'refuses %s, on the coordinator and on a worker',
    async (statement) => {
      await expect(waybill.sql(statement)).rejects.toThrow(/append-only/);
      await expect(query(database.workerUrls[0], statement)).rejects.toThrow(/append-only/);
    },
  );

  it('verifies before, while and after the same process finishes the orders', async () => {
    expect(await run(database, 'verify')).toMatchObject({ code: 0, stdout: expect.stringContaining('31 orders') });
    let finished = false;
    const finishing = Promise.all(orders.map((order) => waybill.api.advanceTo(order, 'received')));
    const verifying = (async () => {
      for (let n = 0; !finished; n++) {
        expect(await waybill.services.engine.orders.verify(orders[n % orders.length].id)).toEqual({
          ok: true,
          problems: [],
        });
      }
    })();
    await Promise.all([finishing.finally(() => (finished = true)), verifying]);
    expect(await run(database, 'verify')).toMatchObject({ code: 0, stdout: expect.stringContaining('331 events') });
  });

  it('commits a command on one worker in two phases, so that the feed cannot miss it', async () => {
    const records = async () => (await waybill.sql('SELECT gid FROM pg_dist_transaction')).map(({ gid }) => gid);
    await eventually(async () => {
      const before = await records();
      await waybill.api.patch(`/v1/orders/${keyed.id}`, { metadata: { note: crypto.randomUUID() } });
      expect((await records()).filter((gid) => !before.includes(gid))).not.toEqual([]);
    });
  });

  it('fits a function to Citus again when a later migration replaces it', async () => {
    // A replaced function has none of Citus's settings. Any migration that runs leads to the fitting.
    await waybill.sql(`SET LOCAL citus.enable_ddl_propagation = off;
                       ALTER FUNCTION waybill.write_orders RESET ALL SET jit = off`);
    await waybill.sql(
      "DROP TABLE waybill.imported_files; DELETE FROM waybill.migrations WHERE name LIKE 'ImportedFiles%'",
    );
    expect(await migrate(waybill.services.engine.database)).toEqual([expect.stringMatching(/^ImportedFiles/)]);
    const [{ proconfig }] = await waybill.sql(
      "SELECT proconfig FROM pg_proc WHERE oid = 'waybill.write_orders'::regproc",
    );
    expect(proconfig).toContain('citus.enable_deadlock_prevention=off');
    expect((await waybill.api.orderIn('paid')).state).toBe('paid');
  });
});

it('says what is missing, step by step, and then distributes an empty database', async () => {
  const database = await cleanUp(createClusterDatabase());
  const refusal = async (url: string) => {
    const { code, stderr } = await run({ url }, 'migrate', '--citus');
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringMatching(/^(\S.*\n){1,2}$/) });
    return stderr;
  };
  await query(database.url, 'DROP EXTENSION citus');
  expect(await refusal(database.url)).toContain('CREATE EXTENSION citus');
  await query(database.url, 'CREATE EXTENSION citus');
  expect(await refusal(database.url)).toContain('citus_add_node');
  await database.register();
  expect((await run(database, 'migrate', '--citus')).stdout).toContain(`Distributed ${TABLES} tables`);
  expect(await refusal(database.workerUrls[0])).toContain('coordinator');
});
