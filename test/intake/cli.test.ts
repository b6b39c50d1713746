import { readFileSync } from 'node:fs';
import { csvOf, save, useFiles } from '../../libs/intake/fixtures/files.ts';
import { shopifyBody, shopifyRow } from '../../libs/intake/fixtures/shops.ts';
import { callCli } from '../support/call-cli.ts';
import { settingsFor, spawnCli, spawnServer } from '../support/cli.ts';
import { eventually } from '../support/eventually.ts';
import { deliver, inbound, orderNamed } from '../support/inbound.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';

useFiles();

const waybill = useWaybill({ runWorker: false });
const started = useCleanUp();
const run = (...args: string[]) => callCli(args, { env: settingsFor(waybill.databaseUrl) });
const count = async () => (await waybill.sql('SELECT count(*)::integer FROM waybill.orders'))[0].count;

test('import names what it rejects and exits 1, and export writes what went in', async () => {
  const file = save('Nr;item;qty;price\nC-1;Mug;1;5,50\nC-2;Cup;many;1');
  const refused = await run('import', file);
  expect([refused.code, refused.stderr]).toEqual([
    1,
    'The file names no currency. Set the option --currency, for example to EUR.\n',
  ]);
  expect(await run('import', file, '--currency', 'EUR', '--map', 'reference=Nr')).toEqual({
    code: 1,
    stdout:
      'The file gives these orders no date, so they are dated today: C-1.\n1 created, 0 skipped as already there, 1 rejected.\n',
    stderr: 'Row 3 (C-2):\n  qty "many" in row 3 is not a whole number\n',
  });
  const output = save('');
  expect(await run('export', 'orders', '--reference', 'C-1', '--format', 'ndjson', '-o', output)).toMatchObject({
    code: 0,
  });
  expect(JSON.parse(readFileSync(output, 'utf8'))).toMatchObject({ reference: 'C-1', total: 550 });
});

test('an import that is killed half way is finished by the same file, with nothing twice', async () => {
  const rows = Array.from({ length: 2000 }, (_, index) =>
    shopifyRow({ Name: `#${index}`, Id: String(index + 1), 'Financial Status': 'pending' }),
  );
  const [file, before] = [save(csvOf(rows)), await count()];
  // The last order's name is held, so the import cannot end before it is killed.
  await waybill.services.engine.database.transaction(async (sql) => {
    await sql.query("SAVEPOINT held; INSERT INTO waybill.order_names VALUES ('#1999', 'reference', gen_random_uuid())");
    const importing = spawnCli(['import', file], { env: settingsFor(waybill.databaseUrl) });
    await eventually(async () => expect(await count()).toBeGreaterThan(before));
    await importing.stop('SIGKILL');
    await sql.query('ROLLBACK TO held');
  });
  const { code, stdout } = await run('import', file, '--json');
  const { created, skipped } = JSON.parse(stdout);
  expect([code, created > 0, skipped > 0, created + skipped, await count()]).toEqual([
    0,
    true,
    true,
    2000,
    before + 2000,
  ]);
});

test("a shop's secret and prefix come from the environment", async () => {
  const shop = { SHOPIFY_WEBHOOK_SECRET: inbound.shopify.secret, SHOPIFY_REFERENCE_PREFIX: 'EU' };
  const { api } = await started(
    spawnServer({ env: { ...settingsFor(waybill.databaseUrl), ...shop } }, ['--no-worker']),
  );
  await deliver(api, 'shopify', 'orders/create', shopifyBody(1));
  expect(await orderNamed(api, 'EU#1')).toMatchObject({ state: 'placed' });
});
