import { describeServer, type Sql } from '#db';
import type { Fulfilment } from '#fulfilment';
import type { Shops } from '#shops';

export interface Finding {
  name: string;
  status: 'ok' | 'off' | 'failed';
  detail: string;
}

type Check = (signal: AbortSignal) => Promise<string>;

const PATIENCE_MS = 20_000;
const SHOPS = {
  shopify: ['Shopify', 'SHOPIFY_STORE_URL'],
  woocommerce: ['WooCommerce', 'WOOCOMMERCE_URL'],
} as const;

/** Tries every service at once, each with a call that changes nothing. */
export function checkServices(sql: Sql, fulfilment: Fulfilment, shops: Shops): Promise<Finding[]> {
  const carriers = fulfilment.carriers.all.filter(({ name }) => name !== 'built_in');
  return Promise.all([
    run('Database', () => checkDatabase(sql)),
    fulfilment.settings.mail.smtpUrl
      ? run('Mail', () => fulfilment.mailer.probe())
      : off('Mail', 'Set SMTP_URL to send tracking mails and alerts.'),
    ...carriers.map((carrier) =>
      carrier.probe
        ? run(`Carrier ${carrier.name}`, async (signal) => (await carrier.probe?.(signal), 'It takes the credentials.'))
        : off(`Carrier ${carrier.name}`, 'It has no `probe`, so it was not tried.'),
    ),
    ...(carriers.length === 0 ? [off('Carrier', 'Labels are the built-in ones, which buy no postage.')] : []),
    ...(['shopify', 'woocommerce'] as const).map((source) => {
      const [[name, setting], connection] = [SHOPS[source], shops.connections.get(source)];
      const listens = shops.settings[source]?.secret ? 'Waybill only listens to its webhooks. ' : '';
      return connection
        ? run(name, (signal) => connection.check(signal))
        : off(name, `${listens}Set ${setting} and the credentials to poll it and write back.`);
    }),
  ]);
}

const off = (name: string, detail: string): Promise<Finding> => Promise.resolve({ name, status: 'off', detail });

async function run(name: string, check: Check): Promise<Finding> {
  try {
    return { name, status: 'ok', detail: await check(AbortSignal.timeout(PATIENCE_MS)) };
  } catch (error) {
    return { name, status: 'failed', detail: (error as Error).message };
  }
}

async function checkDatabase(sql: Sql): Promise<string> {
  const { version, is_read_only } = await describeServer(sql);
  if (is_read_only) throw new Error('It is read-only. Point DATABASE_URL at the primary.');
  return `PostgreSQL ${version} answers.`;
}
