import { type Api, succeeded } from '../support/api.ts';
import { runCli, settingsFor } from '../support/cli.ts';
import { createDatabase, query, type TestDatabase } from '../support/database.ts';
import { eventually } from '../support/eventually.ts';
import { inbound } from '../support/inbound.ts';
import { MailServer } from '../support/mail-server.ts';
import { UpsStandIn } from '../support/ups-stand-in.ts';
import { startReceiver } from '../support/webhook-receiver.ts';

const STEPS = ['pick_list', 'shipping_label', 'ups_pickup', 'send_tracking_code', 'book_income'];

/** Those that every release knows. */
export const settingsWith = (database: TestDatabase, mail: MailServer) => ({
  ...settingsFor(database.url),
  WAYBILL_WEBHOOKS_ALLOW_PRIVATE: 'true',
  SHOPIFY_WEBHOOK_SECRET: inbound.shopify.secret,
  SMTP_URL: mail.url,
  MAIL_FROM: 'shop@example.com',
});

type Site = Awaited<ReturnType<typeof openSite>>;

/** What outlives an upgrade: the database, the settings, and the services that hooks and webhooks reach. */
export async function openSite() {
  const [database, ups, mail, receiver] = await Promise.all([
    createDatabase(),
    UpsStandIn.start(),
    MailServer.start(),
    startReceiver(),
  ]);
  const { clientId, clientSecret, account, baseUrl } = ups.account;
  const env = {
    ...settingsWith(database, mail),
    UPS_CLIENT_ID: clientId,
    UPS_CLIENT_SECRET: clientSecret,
    UPS_ACCOUNT: account,
    UPS_BASE_URL: baseUrl,
    WAREHOUSE_NAME: 'Dispatch',
    WAREHOUSE_PHONE: '718 555 0100',
    WAREHOUSE_LINE1: '1 Dock Road',
    WAREHOUSE_CITY: 'Brooklyn',
    WAREHOUSE_REGION: 'NY',
    WAREHOUSE_POSTAL_CODE: '11201',
    WAREHOUSE_COUNTRY: 'US',
    WAREHOUSE_TIME_ZONE: 'America/New_York',
  };
  const sql = (text: string) => query(database.url, text);
  const stop = () => Promise.all([database.drop(), ups.stop(), mail.stop(), receiver.stop()]);
  return { env, ups, mail, receiver, sql, stop };
}

export const listed = async (api: Api, route: string) => (await succeeded(api.get(`/v1/${route}`))).data;

export function hooksFinish({ sql }: Site) {
  const unfinished = 'SELECT hook, status, attempts, error FROM waybill.hooks WHERE finished_at IS NULL';
  return eventually(async () => expect(await sql(unfinished)).toEqual([]), 120_000);
}

/** Every order has ended. Each received one had each step once, in the log and outside, and nothing else had any. */
export async function expectEachStepOnce(site: Site, api: Api) {
  await hooksFinish(site);
  const orders = await listed(api, 'orders?limit=1000');
  const received = orders.filter(({ state }) => state === 'received');
  expect(orders.filter(({ finished, needs_attention }) => !finished || needs_attention)).toEqual([]);
  for (const order of received) {
    const done = (await api.events(order)).flatMap(({ type, data }) => (type === 'hook.succeeded' ? data.hook : []));
    expect(done.filter((hook) => hook !== 'flag').sort()).toEqual(STEPS.toSorted());
  }
  expect(site.ups.liveLabels().sort()).toEqual(received.map(({ tracking_number }) => tracking_number).sort());
  expect(new Set(site.mail.inbox.map(({ messageId }) => messageId)).size).toBe(received.length);
  await eventually(() =>
    expect(new Set(site.receiver.accepted().map(({ body }) => body.data.order_id))).toEqual(
      new Set(received.map(({ id }) => id)),
    ),
  );

  const cash = (await listed(api, 'ledger/balances')).find(({ account }) => account === 'cash');
  expect(cash).toMatchObject({ debit: received.reduce((sum, { total }) => sum + total, 0), credit: 0 });
  const [{ states }] = (await succeeded(api.get('/v1/overview'))).workflows;
  for (const { state, count } of states) expect(orders.filter((order) => order.state === state)).toHaveLength(count);
  expect(await site.sql("SELECT id FROM waybill.orders WHERE progress -> 'shipments' IS NULL")).toEqual([]);
  expect(await runCli(['verify'], site)).toMatchObject({ code: 0, stdout: expect.stringContaining('intact') });
}
