import { Database, migrate } from '#db';
import { takeCheckpoint, verifyLog } from '#engine';
import { released } from '../releases/releases.ts';
import { anOrder } from '../support/api.ts';
import { callCli } from '../support/call-cli.ts';
import { settingsFor } from '../support/cli.ts';
import { createEmptyDatabase, createMigratedDatabase, query } from '../support/database.ts';
import { startWaybill, type TestWaybill, useCleanUp } from '../support/waybill.ts';
import { dump, restore } from './dump.ts';
import { tamper } from './tamper.ts';

const cleanUp = useCleanUp();
const start = (options = {}) => cleanUp(startWaybill({ runWorker: false, ...options }));
const take = ({ services }: TestWaybill) => takeCheckpoint(services.engine.database);
const problems = async ({ services }: TestWaybill, checkpoint?: string) =>
  (await verifyLog(services.engine, { checkpoint })).problems.map(({ message }) => message);
const WOUND_BACK = [expect.stringContaining('the log was wound back')];
const DIFFERENT = [expect.stringContaining('is not what the checkpoint covers')];

test('a checkpoint holds through later events, an erasure, and a dump and restore under a new secret', async () => {
  const waybill = await start();
  const empty = await take(waybill);
  const order = await waybill.api.place({ customer: { name: 'Ottoline' } });
  const line = await take(waybill);
  await waybill.api.move(order, 'cancel', { reason: 'No' });
  expect((await waybill.api.post(`/v1/orders/${order.id}/erase`)).status).toBe(200);
  expect([await problems(waybill, empty), await problems(waybill, line)]).toEqual([[], []]);

  const { url } = await cleanUp(createMigratedDatabase());
  await restore(url, await dump(waybill.databaseUrl));
  await query(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET timezone = 'Asia/Kolkata'`);
  const previousSecrets = [settingsFor(url).WAYBILL_SECRET];
  const restored = await start({ database: url, secret: 'x'.repeat(32), previousSecrets });
  expect(await problems(restored, line)).toEqual([]);
  expect(await take(restored)).toBe(await take(waybill));
});

test('it finds that an older dump was restored, also once the log has grown past it again', async () => {
  const waybill = await start();
  const order = await waybill.api.place();
  const backup = await dump(waybill.databaseUrl);
  await waybill.api.move(order, 'cancel', { reason: 'To be hidden' });
  const line = await take(waybill);

  const { url } = await cleanUp(createMigratedDatabase());
  await restore(url, backup);
  const restored = await start({ database: url });
  expect([await problems(restored), await problems(restored, line)]).toEqual([[], WOUND_BACK]);
  await restored.api.move(order, 'cancel', { reason: 'To be hidden' });
  await restored.api.place();
  expect([await problems(restored), await problems(restored, line)]).toEqual([[], DIFFERENT]);
});

test('it finds an order that was removed from every table, with the feed renumbered', async () => {
  const waybill = await start();
  const [, gone] = [await waybill.api.place(), await waybill.api.place({ reference: 'A' }), await waybill.api.place()];
  const line = await take(waybill);
  await waybill.api.place();
  await take(waybill);

  const tables = ['events', 'personal_data', 'order_words', 'order_names', 'feed'];
  const renumber =
    'UPDATE feed SET position = 1 - position WHERE position > 2; UPDATE feed SET position = abs(position)';
  const removals = tables.map((table) => `DELETE FROM ${table} WHERE order_id = :id;`).join('');
  await tamper(waybill, gone.id, `DELETE FROM orders WHERE id = :id; ${removals} ${renumber}`);
  expect([await problems(waybill), await problems(waybill, line)]).toEqual([[], DIFFERENT]);
});

test('it covers every column of an event, to the last of several pages, and what the feed filters by', async () => {
  const waybill = await start();
  const metadata = { text: 'x'.repeat(60_000) };
  await Promise.all(Array.from({ length: 80 }, () => waybill.services.engine.orders.place(anOrder({ metadata }))));
  const { id } = await waybill.api.place();
  const [placed] = await waybill.api.events({ id });
  const later = (time: string) => new Date(Date.parse(time) + 1).toISOString();
  const changes = [
    ...[
      `id = '${crypto.randomUUID()}'`,
      'version = 9',
      'format = 9',
      "data = '{}'",
      "personal_digest = ''",
      "signature = ''",
    ],
    ...['type', 'actor', 'request_id', 'trace', 'key_id'].map((column) => `${column} = 'x'`),
    ...['occurred_at', 'recorded_at'].map((column) => `${column} = '${later(placed[column])}'`),
  ].map((change) => `events SET ${change}`);
  const lines = [await take(waybill)];
  for (const change of [...changes, "feed SET actor = 'x'"]) {
    await tamper(waybill, id, `UPDATE ${change} WHERE order_id = :id`);
    lines.push(await take(waybill));
  }
  expect(new Set(lines).size).toBe(changes.length + 2);
});

test("the checkpoint of 0.1.0's database is always the same, so those that users keep stay good", async () => {
  const { url } = await cleanUp(createEmptyDatabase(String(process.env.TEST_DATABASE_URL)));
  await query(url, released('0.1.0', 'database.sql'));
  const database = await Database.open(url);
  await cleanUp({ stop: () => database.close() });
  await migrate(database);
  expect(await takeCheckpoint(database)).toBe(
    'waybill-checkpoint:1:82:171d5282e28d15ee1b5a73c91fcb7a9cb543a69030e8822cb38713f7ae23a8e8:49c46fd1',
  );
});

test('the commands print one line, prove it, and take no mistyped or empty one for damage or for proof', async () => {
  const waybill = await start();
  const cli = (...args: string[]) => callCli(args, { env: settingsFor(waybill.databaseUrl) });
  const { id } = await waybill.api.place();
  const { stdout: line, ...rest } = await cli('checkpoint');
  expect([line, rest]).toEqual([
    expect.stringMatching(/^waybill-checkpoint:1:1:\w{64}:\w{8}\n$/),
    { code: 0, stderr: '' },
  ]);
  expect(await cli('verify', '--checkpoint', line)).toMatchObject({
    code: 0,
    stdout: "Checked 1 event of 1 order: the log is intact, and holds the checkpoint's 1 event.\n",
  });

  for (const wrong of ['', line.slice(0, -3), line.replace(':1:1:', ':1:0:')]) {
    const refusal = { code: 1, stdout: '', stderr: expect.stringContaining('mistyped or cut short') };
    expect(await cli('verify', '--checkpoint', wrong)).toEqual(refusal);
  }
  expect(await cli('verify', id, '--checkpoint', line)).toMatchObject({ code: 1, stdout: '' });
  const other = await callCli(['verify', '--checkpoint', line], { env: settingsFor((await start()).databaseUrl) });
  expect(other).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^feed: .*another database\.\n.*found damage/),
  });
});
