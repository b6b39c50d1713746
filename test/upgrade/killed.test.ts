import pg from 'pg';
import { SECRET, STATES } from '../support/api.ts';
import { runCli, settingsFor, spawnCli } from '../support/cli.ts';
import { createDatabase, query } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { useCleanUp } from '../support/waybill.ts';
import { cliOf, importOld, OLD_RELEASES, type Release } from './old-build.ts';
import { DIGESTS, leaveWaiting } from './upgraded-rows.ts';

const kept = useCleanUp();
/** An upgrade makes the rows again 100 at a time. */
const [ORDERS, FIRST_BATCH] = [150, 100];

async function writtenBy(release: Release): Promise<string> {
  const { url } = await kept(createDatabase());
  const old = await (await importOld(release, 'apps/api')).createWaybill({ database: url, secret: SECRET });
  try {
    await Promise.all(Array.from({ length: ORDERS }, (_, number) => leaveWaiting(old, number)));
    const [{ id }] = (await old.orders.list({ state: 'assembled' })).data;
    await old.orders.transition(id, { event: 'cancel', data: { reason: 'Ordered twice' } });
    await old.events.list({ after: 'latest' });
  } finally {
    await old.close();
  }
  return url;
}

async function copyOf(url: string): Promise<string> {
  const [server, copy] = [process.env.TEST_DATABASE_URL as string, await kept(createDatabase())];
  const [from, to] = [url, copy.url].map((address) => new URL(address).pathname.slice(1));
  await copy.drop();
  await query(server, `CREATE DATABASE ${to} TEMPLATE ${from}`);
  return copy.url;
}

/** A transaction whose locks stop the upgrade at a known place. */
async function begin(url: string) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  await kept({ stop: () => client.end() });
  const [{ pid }] = (await client.query('SELECT pg_backend_pid() AS pid')).rows;
  await client.query('BEGIN');
  const until = (condition: string) =>
    eventually(async () => expect(await query(url, `SELECT FROM pg_stat_activity WHERE ${condition}`)).not.toEqual([]));
  return {
    run: (sql: string) => client.query(sql),
    blocks: () => until(`${pid} = ANY (pg_blocking_pids(pid))`),
    waits: () => until(`pid = ${pid} AND wait_event_type = 'Lock'`),
  };
}

test.each(OLD_RELEASES)('an upgrade from %s that is killed twice ends as one in one go does', async (release) => {
  const url = await writtenBy(release);
  const whole = await copyOf(url);
  const env = settingsFor(url);
  const sql = (text: string) => query(url, text);
  const states = (await sql('SELECT DISTINCT state FROM waybill.orders')).map(({ state }) => state);
  expect(states.sort()).toEqual([...STATES, 'exception', 'cancelled'].sort());
  expect((await sql('SELECT FROM waybill.hooks WHERE finished_at IS NULL')).length).toBeGreaterThan(ORDERS);

  // One of the last migrations alters this table, so most of the SQL has run.
  const [table, rows] = [await begin(url), await begin(url)];
  await table.run('SELECT FROM waybill.tracking_polls');
  const first = await kept(spawnCli(['migrate'], { env }));
  await table.blocks();
  await first.stop('SIGKILL');
  await table.run('ROLLBACK');
  expect(await runCli(['verify'], { env, cli: cliOf(release) })).toMatchObject({ code: 0 });

  // The lock on the later orders queues behind the migration, and so is taken as soon as that commits.
  await table.run('BEGIN; SELECT FROM waybill.tracking_polls');
  const second = await kept(spawnCli(['migrate'], { env }));
  await table.blocks();
  const later = `SELECT id FROM waybill.orders ORDER BY id OFFSET ${FIRST_BATCH}`;
  const locking = rows.run(`SELECT FROM waybill.orders WHERE id IN (${later}) FOR UPDATE`);
  await rows.waits();
  await Promise.all([table.run('ROLLBACK'), locking]);
  await rows.blocks();
  await second.stop('SIGKILL');
  await rows.run('ROLLBACK');
  expect(await sql('SELECT FROM waybill.stale_rows WHERE after IS NOT NULL')).toHaveLength(1);

  for (const one of [url, whole])
    expect(await runCli(['migrate'], { env: settingsFor(one) })).toMatchObject({ code: 0 });
  expect(await runCli(['verify'], { env })).toMatchObject({ code: 0, stdout: expect.stringContaining('intact') });
  expect(await sql(DIGESTS)).toEqual(await query(whole, DIGESTS));
});
