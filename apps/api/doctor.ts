import { describeServer } from '#db';
import { type Engine, missingSecrets } from '#engine';
import type { Fulfilment } from '#fulfilment';
import { checkShop, PLATFORMS, type Shops } from '#shops';
import { HOW_TO_MIGRATE } from './opening.ts';

export interface Finding {
  name: string;
  status: 'ok' | 'off' | 'failed';
  detail: string;
}

type Stored = Pick<Engine, 'database' | 'keyring'>;
type Check = (signal: AbortSignal) => Promise<string>;

export const CHECK_TIMEOUT_MS = 20_000;
const SHOPS = {
  shopify: ['Shopify', 'SHOPIFY_STORE_URL'],
  woocommerce: ['WooCommerce', 'WOOCOMMERCE_URL'],
} as const;

/** Tries every service at once, each with a call that changes nothing. */
export async function checkServices(engine: Stored, fulfilment: Fulfilment, shops: Shops): Promise<Finding[]> {
  const carriers = fulfilment.carriers.all.filter(({ name }) => name !== 'built_in');
  const findings = await Promise.all([
    run('Database', () => checkDatabase(engine)),
    fulfilment.settings.mail.smtpUrl
      ? run('Mail', () => fulfilment.mailer.probe())
      : off('Mail', 'Set SMTP_URL to send tracking mails and alerts.'),
    ...carriers.map((carrier) =>
      carrier.probe
        ? run(`Carrier ${carrier.name}`, async (signal) => (await carrier.probe?.(signal), 'It takes the credentials.'))
        : off(`Carrier ${carrier.name}`, 'It has no `probe`, so it was not tried.'),
    ),
    ...(carriers.length === 0 ? [off('Carrier', 'Labels are the built-in ones, which buy no postage.')] : []),
    checkShops(shops),
  ]);
  return findings.flat();
}

async function checkShops(shops: Shops): Promise<Finding[]> {
  // If the shops cannot be read, use the cached ones. The database's own check reports the failure.
  const all = [...(await shops.fresh().catch(() => shops.current)).values()];
  const unused = PLATFORMS.filter((platform) => !all.some((shop) => shop.platform === platform));
  return Promise.all([
    ...unused.map((platform) =>
      off(SHOPS[platform][0], `Add a shop in the console, or set ${SHOPS[platform][1]} and the credentials.`),
    ),
    ...all.map(async (shop) => {
      const [connection] = await checkShop(shops, shop, AbortSignal.timeout(CHECK_TIMEOUT_MS));
      const platform = PLATFORMS.find((one) => one === shop.name);
      return { ...connection, name: platform ? SHOPS[platform][0] : `Shop ${shop.name}` };
    }),
  ]);
}

const off = (name: string, detail: string): Promise<Finding> => Promise.resolve({ name, status: 'off', detail });

async function run(name: string, check: Check): Promise<Finding> {
  try {
    return { name, status: 'ok', detail: await check(AbortSignal.timeout(CHECK_TIMEOUT_MS)) };
  } catch (error) {
    return { name, status: 'failed', detail: (error as Error).message };
  }
}

async function checkDatabase({ database: { pool, clock, reading }, keyring }: Stored): Promise<string> {
  const missing = (await missingSecrets(pool, keyring)).map(({ key_id }) => key_id);
  if (missing.length > 0) {
    throw new Error(
      `It needs a secret that is neither WAYBILL_SECRET nor in WAYBILL_PREVIOUS_SECRETS (key id ${missing.join(', ')}).`,
    );
  }
  await clock.now();
  const { version, is_read_only } = await describeServer(pool);
  if (is_read_only) throw new Error('It is read-only. Point DATABASE_URL at the primary.');
  if (reading?.isEarlier) return `PostgreSQL ${version} answers, with an earlier release's data. ${HOW_TO_MIGRATE}`;
  if (reading?.hasStaleRows) return `PostgreSQL ${version} answers. An upgrade is unfinished: run \`waybill migrate\`.`;
  return `PostgreSQL ${version} answers.`;
}
