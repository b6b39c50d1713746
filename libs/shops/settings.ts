import { z } from 'zod';
import { documented } from '#engine';
import { compact } from './order/shop-order.ts';
import { isAddress, isEncrypted, PLATFORMS, type Shop, withoutLastSlash } from './shop.ts';
import { FIELD_MEANINGS } from './order/plugin-fields.ts';
import { WOO_STATUSES } from './woocommerce/statuses.ts';

const text = z.string().min(1);
// A token goes into a header. An invalid header's error would quote the token, so it is checked first.
const credential = z
  .string()
  .trim()
  .regex(/^[!-~]+$/, 'must have no spaces or accents');
const url = z.string().refine(isAddress, { error: 'must look like https://shop.example.com', abort: true });
const terms = ['on_delivery', 'invoice', 'authorized'] as const;
const days = z.int('must be a whole number').min(0, 'must not be negative').max(36_500, 'must be 36500 at most');

/** The settings that Shopify and WooCommerce have in common. */
const shop = documented({
  /** What the shop signs its webhooks with. Without it there is no route. */
  secret: text.optional(),
  /** Put before each reference. Give the one that the shop's files were imported with. */
  prefix: z.string().optional(),
  /** Orders on these terms stay `placed` until they are paid. */
  holdUnpaid: z
    .array(z.enum(terms, `must list some of ${terms.join(', ')}`))
    .readonly()
    .optional(),
  /** With it and the credentials, Waybill polls the shop and writes shipments back. Without, it only listens. */
  url: url.optional(),
  /** Who tells the customer of a parcel. `waybill` by default. */
  trackingMail: z.enum(['waybill', 'shop'], 'must be waybill or shop').optional(),
  /** 30 seconds by default. 0 turns polling off. */
  pollEveryMs: z.int('must be a number').min(0).max(86_400_000, 'must be a day at most').optional(),
  /** How far the very first poll looks back. 30 by default. */
  pollBackDays: days.optional(),
  /** What fields of its plugins mean, beside the common ones, such as `{ _box_id: 'pickup_point' }`. */
  pluginFields: z
    .record(
      text,
      z.enum(FIELD_MEANINGS, `must look like _box_id=pickup_point, with one of ${FIELD_MEANINGS.join(', ')}`),
    )
    .optional(),
});

/** The address and the credentials are of no use without each other. */
function needing<Field extends string>(credentials: (settings: Partial<Record<Field, unknown>>) => NoInfer<Field>[]) {
  return (settings: Partial<Record<Field | 'url' | 'trackingMail', unknown>>, context: z.RefinementCtx): void => {
    const needed = ['url' as const, ...credentials(settings)];
    if (!needed.some((field) => settings[field]) && settings.trackingMail !== 'shop') return;
    for (const field of needed.filter((one) => !settings[one])) {
      context.addIssue({ code: 'custom', path: [field], message: 'is needed to connect to the shop' });
    }
  };
}

const shopify = documented({
  ...shop.shape,
  /** With it and the credentials, Waybill polls the shop and writes shipments back. Without, it only listens. */
  url: url.refine(isEncrypted, 'must begin with https://, since the token travels with each request').optional(),
  accessToken: credential.optional(),
  clientId: credential.optional(),
  clientSecret: credential.optional(),
}).superRefine(
  needing<'accessToken' | 'clientId' | 'clientSecret'>(({ accessToken, clientId, clientSecret }) =>
    !accessToken && (clientId || clientSecret) ? ['clientId', 'clientSecret'] : ['accessToken'],
  ),
);

const status = z.enum(WOO_STATUSES, `must look like in-production=processing, with one of ${WOO_STATUSES.join(', ')}`);
const woocommerce = documented({
  ...shop.shape,
  consumerKey: credential.optional(),
  consumerSecret: credential.optional(),
  /** What the shop's own statuses mean, such as `{ 'in-production': 'processing' }`. */
  statuses: z.record(text, status).optional(),
}).superRefine(needing<'consumerKey' | 'consumerSecret'>(() => ['consumerKey', 'consumerSecret']));

const stripe = z.strictObject({ secret: text });
export const inboundSettingsShape = z.strictObject({ shopify, woocommerce, stripe }).partial();

export interface InboundSettings extends z.infer<typeof inboundSettingsShape> {}

/** The shops that the variables and options describe. Each is called as its platform is. */
export function fixedShops(settings: InboundSettings): Shop[] {
  return PLATFORMS.flatMap((platform) => {
    const one: (z.infer<typeof shopify> & z.infer<typeof woocommerce>) | undefined = settings[platform];
    if (!one) return [];
    const credentials = compact({
      access_token: one.accessToken,
      client_id: one.clientId,
      client_secret: one.clientSecret,
      consumer_key: one.consumerKey,
      consumer_secret: one.consumerSecret,
    });
    const fields = compact({
      url: one.url && withoutLastSlash(one.url),
      credentials: credentials ?? undefined,
      webhook_secret: one.secret,
      reference_prefix: one.prefix,
      hold_unpaid: one.holdUnpaid && [...one.holdUnpaid],
      tracking_mail: one.trackingMail,
      poll_every_seconds: one.pollEveryMs && one.pollEveryMs / 1000,
      poll_back_days: one.pollBackDays,
      statuses: one.statuses,
      plugin_fields: one.pluginFields,
    });
    return { name: platform, enabled: true, platform, ...fields };
  });
}

export type NamedSetting = 'url' | 'webhook_secret' | keyof NonNullable<Shop['credentials']>;

/** The variable that sets this for a fixed shop. */
export function variableOf({ platform }: Shop, setting: NamedSetting): string {
  return `${platform}_${platform === 'shopify' && setting === 'url' ? 'store_url' : setting}`.toUpperCase();
}
