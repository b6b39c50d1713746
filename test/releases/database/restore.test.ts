// Every later release must pass this file unchanged. So it uses only the built command and the HTTP API.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Webhook } from 'standardwebhooks';
import { Api, STATES, succeeded } from '../../support/api.ts';
import { runCli, spawnServer } from '../../support/cli.ts';
import { createDatabase, query, type TestDatabase } from '../../support/database.ts';
import { eventually } from '../../support/eventually.ts';
import { useCleanUp } from '../../support/waybill.ts';
import { startReceiver } from '../../support/webhook-receiver.ts';
import { released, RELEASES, releases } from '../releases.ts';
import { schemaOf } from './schema.ts';

const cleanUp = useCleanUp();

describe.each(releases())('what %s stored', (version) => {
  const stored = JSON.parse(released(version, 'database.json'));
  let restored: TestDatabase;

  const settingsFor = ({ url }: TestDatabase) => ({
    ...stored.settings,
    DATABASE_URL: url,
    WAYBILL_CONFIG: path.join(RELEASES, version, 'waybill.config.ts'),
    WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true',
  });
  const run = (database: TestDatabase, ...args: string[]) => runCli(args, { env: settingsFor(database) });
  const list = async (api: Api, route: string) => (await succeeded(api.get(`/v1/${route}`))).data;
  const named = async (api: Api, reference: string) => (await list(api, `orders?reference=${reference}`))[0];

  async function restore(): Promise<TestDatabase> {
    const database = await createDatabase();
    await query(database.url, released(version, 'database.sql'));
    return database;
  }

  beforeAll(async () => {
    restored = await restore();
    expect(await run(restored, 'migrate')).toMatchObject({ code: 0 });
  });
  afterAll(() => restored?.drop());

  test('migrates to the schema of a new database, so no released migration was edited', async () => {
    const fresh = await cleanUp(createDatabase());
    await run(fresh, 'migrate');
    expect(await schemaOf(restored.url)).toEqual(await schemaOf(fresh.url));
  });

  test('verifies, and its log folds to the rows that were stored', async () => {
    expect(await run(restored, 'verify')).toMatchObject({ code: 0, stdout: expect.stringContaining('intact') });
    expect((await run(restored, 'rebuild', '--dry-run')).stdout).toContain(' 0 would be repaired, 0 refused');
  });

  describe('served', () => {
    let server: Awaited<ReturnType<typeof spawnServer>>;
    beforeAll(async () => void (server = await spawnServer({ env: settingsFor(restored) }, ['--no-worker'])));
    afterAll(() => server?.stop());

    test('has orders in every state, an erased one, and a pending and a dead hook', async () => {
      const states = (await list(server.api, 'orders')).map(({ state }) => state);
      expect(states).toEqual(expect.arrayContaining([...STATES, 'exception', 'cancelled']));
      expect(await named(server.api, 'ERASED')).toMatchObject({ erased: true });
      expect(await list(server.api, 'hooks?status=pending')).toMatchObject([{ hook: 'pick_list' }]);
      expect(await list(server.api, 'hooks?status=dead')).toMatchObject([{ hook: 'pick_list' }]);
    });

    test('gives every reply that it gave then', async () => {
      for (const [route, reply] of Object.entries<object>(stored.replies)) {
        if (route.startsWith('/v1/events')) continue;
        expect({ [route]: (await server.api.get(route)).body }).toMatchObject({ [route]: reply });
      }
    });

    test('continues the feed from an old cursor, into events that had no place in it yet', async () => {
      const { data, next_cursor } = stored.replies[`/v1/events?after=${stored.cursor}`];
      const later = await server.api.events(await named(server.api, 'IMPORTED'));
      expect(await list(server.api, `events?after=${stored.cursor}`)).toMatchObject([...data, ...later]);
      expect(await list(server.api, `events?after=${next_cursor}`)).toEqual(later);
    });

    test('prints its documents', async () => {
      const { id } = await named(server.api, 'RECEIVED');
      for (const name of ['pick_list', 'shipping_label']) {
        expect(String((await server.api.get(`/v1/orders/${id}/documents/${name}`)).body)).toMatch(/^%PDF/);
      }
      expect(String((await server.api.get(`/v1/orders/${id}/documents/tracking_mail`)).body)).toContain('RECEIVED');
    });

    test('knows its API keys, its idempotency keys and its references', async () => {
      const operator = new Api(server.api.url, stored.keys.operator);
      const { body, headers } = stored.request;
      const again = await operator.post('/v1/orders', body, headers);
      expect(again).toMatchObject({ status: 201, body: { id: (await named(operator, body.reference)).id } });
      expect((await operator.post('/v1/orders', body)).body.details).toMatchObject({ reference: [{ error: 'taken' }] });
      expect((await new Api(server.api.url, stored.keys.revoked).get('/v1/orders')).status).toBe(401);
    });
  });

  test('lets its hooks, deadlines, webhooks and open orders finish', async () => {
    const [database, receiver] = [await cleanUp(restore()), await cleanUp(startReceiver())];
    const { api } = await cleanUp(spawnServer({ env: settingsFor(database) }));
    await succeeded(api.patch(`/v1/webhook-endpoints/${stored.endpoint.id}`, { url: receiver.url, enabled: true }));

    await eventually(async () => expect(await named(api, 'DEADLINE-SOON')).toMatchObject({ state: 'expired' }));
    const pending = await named(api, 'PENDING-HOOK');
    await eventually(async () => expect(await api.hooks(pending)).toMatchObject([{ status: 'succeeded' }]));
    const [dead] = await list(api, 'hooks?status=dead');
    await succeeded(api.post(`/v1/hooks/${dead.id}/retry`));
    expect(await api.move(await named(api, 'DEADLINE-FAR'), 'collect')).toMatchObject({ state: 'collected' });
    expect(await api.move(await named(api, 'EXCEPTION'), 'resume')).toMatchObject({ state: 'packaged' });
    const open = (await list(api, 'orders')).filter(({ state }) => STATES.slice(0, -1).includes(state));
    await Promise.all(open.map((order) => api.advanceTo(order, 'received')));

    const unfinished = (await list(api, 'hooks?limit=1000')).filter(({ status }) => !/succeeded|skipped/.test(status));
    expect(unfinished).toEqual([]);
    const announced = () =>
      receiver.requests.map(
        ({ raw, headers }) => new Webhook(stored.endpoint.secret).verify(raw, headers).data.order_id,
      );
    const owed = [await named(api, 'ERASED'), ...open].map(({ id }) => id);
    await eventually(() => expect(announced()).toEqual(expect.arrayContaining(owed)));
    expect(announced()).not.toContain((await named(api, 'RECEIVED')).id);
    expect(await run(database, 'verify')).toMatchObject({ code: 0 });
  });

  test('in an embedded data folder is found there, and the packaged PostgreSQL keeps its major version', async () => {
    const { credentials, postgres } = stored.dataFolder;
    const folder = await mkdtemp(path.join(tmpdir(), 'waybill-folder-'));
    await cleanUp({ drop: () => rm(folder, { recursive: true }) });
    await writeFile(path.join(folder, 'credentials.json'), JSON.stringify(credentials));
    const { api } = await cleanUp(spawnServer({ env: { WAYBILL_DATA_DIR: folder, WAYBILL_POSTGRES: 'packaged' } }));
    await new Api(api.url, credentials.adminKey).place();

    const read = async (file: string) => Number(await readFile(path.join(folder, file), 'utf8'));
    expect(await read('postgres/PG_VERSION')).toBe(postgres);
    const url = `postgres://waybill:${credentials.password}@127.0.0.1:${await read('port')}/waybill`;
    const env = { DATABASE_URL: url, WAYBILL_SECRET: credentials.secret };
    expect(await runCli(['verify'], { env })).toMatchObject({ code: 0, stdout: expect.stringContaining('1 order') });
  });
});
