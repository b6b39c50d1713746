import { once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { orderWorkflow } from '../../../apps/api/index.ts';
import { openServices } from '../../../apps/api/services.ts';
import { migrations } from '../../../db/migrations/index.ts';
import { callCli } from '../../support/call-cli.ts';
import { createDatabase, query, type TestDatabase } from '../../support/database.ts';
import { useCleanUp } from '../../support/waybill.ts';
import { released, RELEASES, releases } from '../releases.ts';
import { schemaOf } from './schema.ts';

const kept = useCleanUp();
const WRONG = { WAYBILL_SECRET: 'a-secret-that-was-never-used-on-this-database', WAYBILL_PREVIOUS_SECRETS: '' };

/** The schema, and every row with the transaction that wrote it. */
async function everythingIn(url: string) {
  const tables = await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'waybill' ORDER BY 1");
  const rows = tables.map(
    ({ tablename }) => `SELECT concat('${tablename} ', xmin, t) AS row FROM waybill.${tablename} t`,
  );
  return [await schemaOf(url), await query(url, `${rows.join(' UNION ALL ')} ORDER BY 1`)];
}

/** The newest release's database may have every migration, and then there is no upgrade to look before. */
const earlier = releases().filter((version) => {
  const sql = released(version, 'database.sql');
  return migrations.some((Migration) => !sql.includes(`'${new Migration().name}'`));
});

test('the databases of 0.1.0 and 0.2.0 are among the earlier ones', () => {
  expect(earlier).toEqual(expect.arrayContaining(['0.1.0', '0.2.0']));
});

describe.each(earlier)('the database of %s is left as it is', (version) => {
  const { settings } = JSON.parse(released(version, 'database.json'));
  const configFile = path.join(RELEASES, version, 'waybill.config.ts');
  let [database, migrated, before, cwd]: [TestDatabase, TestDatabase, unknown, string] = [] as never;

  const runOn = ({ url }: TestDatabase, command: string, env = {}) =>
    callCli(command.split(' '), { cwd, env: { ...settings, DATABASE_URL: url, WAYBILL_CONFIG: configFile, ...env } });
  const run = (command: string, env = {}) => runOn(database, command, env);

  beforeAll(async () => {
    cwd = await mkdtemp(path.join(tmpdir(), 'waybill-looking-'));
    await writeFile(path.join(cwd, 'orders.csv'), 'reference,currency,name,quantity,unit_price\nA-1,EUR,Tea,1,2.00\n');
    [database, migrated] = [await createDatabase(), await createDatabase()];
    for (const { url } of [database, migrated]) await query(url, released(version, 'database.sql'));
    expect(await runOn(migrated, 'migrate')).toMatchObject({ code: 0 });
    before = await everythingIn(database.url);
  });
  afterEach(async () => expect(await everythingIn(database.url)).toEqual(before));
  afterAll(() => Promise.all([database?.drop(), migrated?.drop(), rm(cwd, { recursive: true })]));

  const ofOrders = ['verify', 'rebuild --dry-run', 'export orders', 'import orders.csv --dry-run'];
  const [answered, refused] = version === '0.1.0' ? [[], [...ofOrders, 'upgrade --from 1 --dry-run']] : [ofOrders, []];

  test.each(['keys list', 'rehearse --json', ...answered])(
    'by `%s`, which answers as after migrating',
    async (command) => {
      const { code, stdout } = await runOn(migrated, command);
      expect(stdout).not.toBe('');
      expect(await run(command)).toMatchObject({ code, stdout });
    },
  );

  test.each(['export orders --needs-attention', ...refused])('by `%s`, which says what to do', async (command) => {
    const stderr = expect.stringMatching(/earlier release's.*Nothing was changed.*`waybill migrate`/);
    expect(await run(command)).toEqual({ code: 1, stdout: '', stderr });
  });

  test('by `export events`, which warns of the events that have no position, and can be continued', async () => {
    const first = await run('export events');
    const [, missing, cursor] = /leave out (\d+) event[^]*--after (\d+)/.exec(first.stderr) ?? [];
    const rest = await runOn(migrated, `export events --after ${cursor}`);
    expect(rest.stdout.match(/\n/g)).toHaveLength(Number(missing));
    expect(first.stdout + rest.stdout).toBe((await runOn(migrated, 'export events')).stdout);
  });

  test('by `checkpoint`, whose line holds after migrating', async () => {
    const line = (await run('checkpoint')).stdout.trim();
    const stdout = expect.stringMatching(/holds the checkpoint's \d\d+ events/);
    expect(await runOn(migrated, `verify --checkpoint ${line}`)).toMatchObject({ code: 0, stdout });
  });

  test('by `doctor`, which says how to upgrade, and fails on a wrong secret', async () => {
    expect(await run('doctor')).toMatchObject({ code: 0, stdout: expect.stringMatching(/^ok .*`waybill migrate`/) });
    expect(await run('doctor', WRONG)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^FAILED .*WAYBILL_SECRET/),
    });
  });

  test.each(['serve', 'worker', 'migrate', 'rebuild', 'adopt 00000000'])(
    'by `%s` with a wrong secret',
    async (command) => {
      expect(await run(command, WRONG)).toMatchObject({ code: 1, stderr: expect.stringContaining('needs a secret') });
    },
  );

  test('by `adopt` of a secret that it never had', async () => {
    expect(await run('adopt 00000000')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No secret used here'),
    });
  });

  test('by a server whose port is in use', async () => {
    const other = createServer().listen(0, '127.0.0.1');
    await once(other, 'listening');
    await kept({ stop: () => other.close() });
    const PORT = String((other.address() as AddressInfo).port);
    expect(await run('serve', { PORT })).toMatchObject({ code: 1, stderr: expect.stringContaining('is in use') });
  });

  const changed = orderWorkflow.extend({ version: 1, events: { nudge: [{ from: 'placed', to: 'placed' }] } });
  test.each([
    ['a changed graph', () => ({ workflows: [changed] }), /another graph/],
    ['stranded orders', () => ({ workflows: [orderWorkflow.extend({ version: 9 })] }), /open orders still need/],
    ['an unused hook', ({ hooks }) => ({ hooks: { ...hooks, pick_lsit() {} } }), /No transition runs the hook/],
  ])('by a start with a new secret that is refused for %s', async (_, change, reason) => {
    const { default: config } = await import(configFile);
    const previousSecrets = [settings.WAYBILL_SECRET, ...settings.WAYBILL_PREVIOUS_SECRETS.split(',')];
    const secrets = { secret: WRONG.WAYBILL_SECRET, previousSecrets };
    await expect(openServices({ ...config, ...change(config), ...secrets, database: database.url })).rejects.toThrow(
      reason,
    );
  });
});

describe('in the database of 0.2.0', () => {
  const { settings } = JSON.parse(released('0.2.0', 'database.json'));
  async function restored(statements: string) {
    const { url } = await kept(createDatabase());
    await query(url, released('0.2.0', 'database.sql'));
    await query(url, statements);
    const env = { ...settings, DATABASE_URL: url, WAYBILL_CONFIG: path.join(RELEASES, '0.2.0', 'waybill.config.ts') };
    return { url, run: (command: string, more = {}) => callCli(command.split(' '), { env: { ...env, ...more } }) };
  }

  test('damage is reported, and not recorded', async () => {
    const { url, run } = await restored(`UPDATE waybill.orders SET contents = jsonb_set(contents::jsonb, '{total}', '1')
                                         WHERE contents ->> 'reference' = 'PLACED'`);
    const before = await everythingIn(url);
    expect(await run('verify')).toMatchObject({ code: 1, stdout: expect.stringContaining('damage in 1 order') });
    expect((await run('export orders --format ndjson')).stdout.match(/"damaged":true/g)).toHaveLength(1);
    expect(await everythingIn(url)).toEqual(before);
  });

  test('a flag for attention that migrating would add is no damage', async () => {
    const { run } = await restored('UPDATE waybill.orders SET needs_attention = false');
    expect(await run('verify')).toMatchObject({ code: 0 });
  });

  test('a dry run of `upgrade` counts the orders, and records no version', async () => {
    const { url, run } = await restored('SELECT');
    const folder = await mkdtemp(path.join(tmpdir(), 'waybill-looking-'));
    await kept({ drop: () => rm(folder, { recursive: true }) });
    const WAYBILL_CONFIG = path.join(folder, 'waybill.config.ts');
    await writeFile(
      WAYBILL_CONFIG,
      "import { orderWorkflow } from 'waybill'; export default { workflows: [orderWorkflow.extend({ version: 9 })] };",
    );
    const before = await everythingIn(url);
    expect((await run('upgrade --from 1 --dry-run', { WAYBILL_CONFIG })).stdout).toMatch(/would move [1-9]\d* open/);
    expect(await everythingIn(url)).toEqual(before);
  });

  test('an upgrade that was stopped is not finished by a command that only reads', async () => {
    const { url, run } = await restored('SELECT');
    await run('migrate');
    await query(url, 'INSERT INTO waybill.stale_rows VALUES (NULL)');
    expect(await run('verify')).toMatchObject({ code: 1, stderr: expect.stringContaining('has not finished') });
    expect(await query(url, 'TABLE waybill.stale_rows')).toHaveLength(1);
  });
});
