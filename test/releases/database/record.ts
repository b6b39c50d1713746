import assert from 'node:assert/strict';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { EVENT_FORMAT } from '../../../libs/engine/log/signature.ts';
import { openEmbedded } from '../../../db/embedded/index.ts';
import { packagedVersion } from '../../../db/embedded/packaged.ts';
import { ADMIN_KEY, Api } from '../../support/api.ts';
import { runCli, spawnServer } from '../../support/cli.ts';
import { query } from '../../support/database.ts';
import { EasyPostStandIn } from '../../support/easypost-stand-in.ts';
import { eventually } from '../../support/eventually.ts';
import { inbound } from '../../support/inbound.ts';
import { MailServer } from '../../support/mail-server.ts';
import { SHOPIFY_APP, ShopifyStandIn } from '../../support/shopify-stand-in.ts';
import { startReceiver } from '../../support/webhook-receiver.ts';
import { WooStandIn } from '../../support/woocommerce-stand-in.ts';
import { dump } from './dump.ts';
import { backToThePast } from './past.ts';
import { afterHours, brokenPrinter, ordinaryDay, repliesOf } from './story.ts';
import * as business from './story-of-business.ts';
import { chosenService, connectedShop, money, orderAtShop, shipmentsAndReturns, workshop } from './story-of-parts.ts';

const CONFIG = fileURLToPath(new URL('waybill.config.ts', import.meta.url));
const [LOST_SECRET, FIRST_SECRET, SECRET] = ['lost', 'first', 'second'].map(
  (word) => `the-${word}-secret-of-a-made-up-shop-for-tests`,
);
const WAREHOUSE = {
  WAREHOUSE_NAME: 'Dispatch',
  WAREHOUSE_LINE1: '1 Dock Road',
  WAREHOUSE_CITY: 'Brooklyn',
  WAREHOUSE_REGION: 'NY',
  WAREHOUSE_POSTAL_CODE: '11201',
  WAREHOUSE_COUNTRY: 'US',
};
const IMPORT = 'reference,state,currency,line_name,quantity,unit_price\nIMPORTED,received,EUR,Mug,2,12.50\n';

/** Runs the built Waybill through a shop's story, and returns the files from which the restore test works. */
export async function recordDatabase(): Promise<Record<string, string>> {
  const folder = await mkdtemp(path.join(tmpdir(), 'waybill-release-'));
  const embedded = await openEmbedded(folder);
  try {
    const stored = await tellStory(embedded.url, folder);
    const { sql, emptyTables } = await dump(embedded.url);
    if (emptyTables.length > 0) console.error(`The story leaves no row in ${emptyTables.join(', ')}.`);
    const credentials = JSON.parse(await readFile(path.join(folder, 'credentials.json'), 'utf8'));
    const dataFolder = { postgres: packagedVersion(), credentials };
    return {
      'database.sql': sql,
      'database.json': oneLineEach({ format: EVENT_FORMAT, dataFolder, ...stored }),
      'waybill.config.ts': await readFile(CONFIG, 'utf8'),
    };
  } finally {
    await embedded.close();
    await rm(folder, { recursive: true });
  }
}

async function tellStory(url: string, folder: string) {
  const [receiver, mail] = await Promise.all([startReceiver(), MailServer.start()]);
  const [easypost, shop] = await Promise.all([EasyPostStandIn.start(), new ShopifyStandIn().start()]);
  const [site, staff] = await Promise.all([new WooStandIn().start(), business.startSignIn()]);
  const settings = { WAYBILL_SECRET: SECRET, WAYBILL_PREVIOUS_SECRETS: FIRST_SECRET, WAYBILL_ADMIN_KEY: ADMIN_KEY };
  const env = {
    ...(await backToThePast(url)),
    ...settings,
    DATABASE_URL: url,
    WAYBILL_CONFIG: CONFIG,
    WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true',
    SHOPIFY_WEBHOOK_SECRET: inbound.shopify.secret,
    SMTP_URL: mail.url,
    MAIL_FROM: 'shop@example.com',
    MAIL_ALERT_TO: 'alerts@example.com',
  };
  async function serving<Result>(changes: object, args: string[], work: (api: Api) => Promise<Result>) {
    const server = await spawnServer({ env: { ...env, ...changes } }, args);
    return work(server.api).finally(server.stop);
  }
  async function run(args: string[], changes = {}): Promise<string> {
    const { code, stdout, stderr } = await runCli(args, { env: { ...env, ...changes }, cwd: folder });
    assert.equal(code, 0, stdout + stderr);
    return stdout.trim();
  }

  try {
    const beforeRotation = { WAYBILL_SECRET: FIRST_SECRET, WAYBILL_PREVIOUS_SECRETS: '' };
    await serving({ ...beforeRotation, WAYBILL_SECRET: LOST_SECRET }, [], (api) =>
      api.orderIn('paid', { reference: 'ADOPTED' }),
    );
    const [lost] = await query(url, 'SELECT key_id FROM waybill.secrets');
    await run(['adopt', lost.key_id], beforeRotation);
    const day = await serving(beforeRotation, [], (api) => ordinaryDay(api, receiver));
    const saved = await serving(beforeRotation, [], (api) => business.settings(api, site));

    const order = orderAtShop(shop);
    const connected = {
      ...WAREHOUSE,
      EASYPOST_API_KEY: easypost.account.apiKey,
      EASYPOST_BASE_URL: easypost.account.baseUrl,
      SHOPIFY_STORE_URL: shop.url,
      SHOPIFY_CLIENT_ID: SHOPIFY_APP.clientId,
      SHOPIFY_CLIENT_SECRET: SHOPIFY_APP.clientSecret,
      // The stand-in's clock is not set back, so its echo of the fulfilment is not fetched.
      SHOPIFY_POLL_EVERY_SECONDS: '3600',
    };
    await serving(connected, [], async (api) => {
      await connectedShop(api, order.name);
      await chosenService(api);
    });
    await serving({}, [], async (api) => {
      await shipmentsAndReturns(api);
      await money(api);
      await workshop(api, new Api(api.url, day.keys.operator));
    });
    const recorded = await serving({ ...staff.env, STRIPE_WEBHOOK_SECRET: inbound.stripe.secret }, [], async (api) => {
      const orderAtSite = await business.shops(api, site, saved.webhookSecret);
      const { packer, asPerson } = await business.staff(api);
      await business.warehouses(api, packer);
      await business.desk(api, asPerson);
      await business.ownCommandAndOnce(api);
      await business.forRetention(api);
      return { ...saved, orderAtSite, packerKey: packer.key, file: await business.uploadedFile(api) };
    });
    await run(['erase'], { RETENTION: 'on' });
    await serving({ PRINTER: 'broken' }, [], async (api) => {
      await brokenPrinter(api);
      await eventually(() => assert.ok(mail.to(env.MAIL_ALERT_TO).some(({ text }) => text?.includes('pick_list'))));
    });
    // With no shop of the environment's, since the restore test has none and compares the list of shops.
    const night = await serving({ SHOPIFY_WEBHOOK_SECRET: '' }, ['--no-worker'], async (api) => {
      const { cursor, request } = await afterHours(new Api(api.url, day.keys.operator));
      return { cursor, request, replies: await repliesOf(api, cursor) };
    });
    const checkpoint = await run(['checkpoint']);
    // Last, and with no server, so that some events are still without a place in the feed.
    await writeFile(path.join(folder, 'orders.csv'), IMPORT);
    await run(['import', 'orders.csv']);
    return { settings, checkpoint, shop: { url: shop.url, order }, business: recorded, ...day, ...night };
  } finally {
    await Promise.all([receiver.stop(), mail.stop(), easypost.stop(), shop.stop(), site.stop(), staff.stop()]);
  }
}

/** Indented all the way down, the replies would be 5,000 lines. */
function oneLineEach({ replies, ...rest }: { replies: object; [name: string]: unknown }): string {
  const lines = (fields: object, indent: string) =>
    Object.entries(fields).map(([name, value]) => `${indent}${JSON.stringify(name)}: ${JSON.stringify(value)}`);
  return `{\n${lines(rest, '  ').join(',\n')},\n  "replies": {\n${lines(replies, '    ').join(',\n')}\n  }\n}\n`;
}
