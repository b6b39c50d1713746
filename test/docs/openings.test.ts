// The example that a page opens with, run as it is written. All pages share one server.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkOptions, configShape } from '../../apps/api/config-checks.ts';
import { checkFulfilment } from '../../apps/api/fulfilment-settings.ts';
import { ADMIN_KEY } from '../support/api.ts';
import { settingsFor } from '../support/cli.ts';
import { codeBlocks, evaluate } from '../support/markdown.ts';
import { runBlock } from '../support/shell.ts';
import { SHOPIFY_APP, ShopifyStandIn } from '../support/shopify-stand-in.ts';
import { useCleanUp, useWaybill } from '../support/waybill.ts';

const waybill = useWaybill({ webhooks: { allowPrivateTargets: true } });
const cleanUp = useCleanUp();
let cwd: string;
beforeAll(() => void (cwd = mkdtempSync(join(tmpdir(), 'waybill-docs-'))));
afterAll(() => rmSync(cwd, { recursive: true }));

function runOpening(name: string, env = {}): Promise<string> {
  const page = `docs/${name}.md`;
  const given = { WAYBILL_URL: waybill.api.url, KEY: ADMIN_KEY, ...env };
  return runBlock(page, codeBlocks(page, 'sh')[0], { cwd, env: given });
}

const lastReply = (printed: string) => JSON.parse(printed.trim().split('\n').at(-1));

test.each([
  ['api', { reference: '1042', state: 'placed' }],
  ['orders', { state: 'paid', total: 12 * 1400 + 3238 }],
  ['money', { total: 1400, amount_paid: 2800, amount_refunded: 1400, balance: 0 }],
  ['desk', { held: true, tags: ['VIP'], version: 4 }],
  ['warehouses', { shipments: [{ warehouse: 'hamburg' }, { warehouse: 'main' }] }],
  ['carriers', { label: { carrier: 'built_in' }, tracking_number: expect.stringMatching(/^WB/) }],
  ['addresses', { status: 422, errors: { 'shipping_address.postal_code': [expect.any(String)] } }],
])('the first example of %s.md ends as the page says', async (name, reply) => {
  expect(lastReply(await runOpening(name))).toMatchObject(reply);
});

test('the first example of fulfilment.md saves three documents', async () => {
  await runOpening('fulfilment');
  for (const kind of ['pick_list', 'packing_slip', 'shipping_label'])
    expect(readFileSync(join(cwd, `${kind}.pdf`), 'latin1')).toMatch(/^%PDF/);
});

test.each(['operations', 'settings'])('the first example of %s.md finds the database sound', async (name) => {
  expect(await runOpening(name, settingsFor(waybill.databaseUrl))).toMatch(/ok +database/i);
});

test('the first example of upgrading.md verifies the log', async () => {
  expect(await runOpening('upgrading', settingsFor(waybill.databaseUrl))).toContain('intact');
});

test('the first example of shops.md connects a store', async () => {
  const shop = await cleanUp(new ShopifyStandIn().start());
  const env = { SHOP_URL: shop.url, CLIENT_ID: SHOPIFY_APP.clientId, CLIENT_SECRET: SHOPIFY_APP.clientSecret };
  expect(lastReply(await runOpening('shops', env))).toMatchObject({ status: 'ok' });
});

test("the first example of import.md imports the page's own file", async () => {
  writeFileSync(join(cwd, 'orders_export.csv'), codeBlocks('docs/import.md', 'csv')[0]);
  await runOpening('import', settingsFor(waybill.databaseUrl));
  expect((await waybill.api.get('/v1/orders?q=A-2')).body.data).toMatchObject([
    { reference: 'A-2', state: 'received' },
  ]);
});

test('each file of settings in first-parcel.md is enough to start with', async () => {
  const carriers = [];
  for (const file of codeBlocks('docs/first-parcel.md', 'ts')) {
    const config = await evaluate(file, {});
    checkOptions(configShape, config, 'first-parcel.md');
    const { ups, easypost } = checkFulfilment(config);
    carriers.push((ups && 'ups') ?? (easypost && 'easypost') ?? 'none');
  }
  expect(carriers).toEqual(['none', 'easypost', 'ups']);
});
