import { resourceFields, type ResourceType } from '#engine';
import { brandShape } from '#fulfilment';
import { paymentTermsShape, present, reports, settingNameShape, textShape } from '#orders';
import { z } from 'zod';
import { FIELD_MEANINGS } from './order/plugin-fields.ts';
import { WOO_STATUSES } from './woocommerce/statuses.ts';

/** The platforms whose webhooks and API Waybill knows. */
export const PLATFORMS = ['shopify', 'woocommerce'] as const;

export const isPlatform = (name: string | undefined): boolean => PLATFORMS.some((one) => one === name);

export const isAddress = (url: string): boolean => /^https?:\/\/[^@?#\s]+$/i.test(url) && URL.canParse(url);
export const isEncrypted = (url: string): boolean =>
  /^(https:|http:\/\/(127(\.\d+){3}|localhost|\[::1\])([:/]|$))/i.test(url);
export const withoutLastSlash = (url: string): string => url.replace(/\/+$/, '');

// A token goes into a header. An invalid header's error would quote the token, so it is checked first.
const credential = textShape.trim().refine((text) => /^[!-~]+$/.test(text), reports('not_a_credential'));

const mapOf = <Value extends z.ZodType>(value: Value, count: number) =>
  z.record(present(textShape), value).refine((map) => Object.keys(map).length <= count, reports('too_many', { count }));

const shopShape = z.strictObject({
  ...resourceFields,
  platform: z
    .enum([...PLATFORMS, 'own'])
    .describe("`own` is a team's checkout, or a marketplace's files. It never changes."),
  url: z
    .string()
    .trim()
    .max(2000)
    .refine(isAddress, reports('not_a_shop_url'))
    .overwrite(withoutLastSlash)
    .optional()
    .describe('With it and the credentials, Waybill polls the shop and writes back. A new one needs them again.'),
  credentials: z
    .strictObject({
      access_token: credential,
      client_id: credential,
      client_secret: credential,
      consumer_key: credential,
      consumer_secret: credential,
    })
    .partial()
    .optional()
    .describe(
      'For Shopify, `access_token`, or `client_id` and `client_secret`. For WooCommerce, `consumer_key` and `consumer_secret`.',
    ),
  webhook_secret: present(textShape)
    .optional()
    .describe('What it signs its webhooks with. Without it there is no route.'),
  reference_prefix: z.string().max(50).optional().describe("Put before the shop's number, to make the `reference`."),
  warehouse: settingNameShape
    .optional()
    .describe('Where its goods ship from, unless something else decides. By default, `main`.'),
  locations: mapOf(settingNameShape, 1000)
    .optional()
    .describe("The warehouse for each of Shopify's locations, by the location's name. Shipments then follow Shopify."),
  hold_unpaid: z
    .array(paymentTermsShape.exclude(['prepaid']))
    .max(3)
    .optional()
    .describe('Orders on these terms stay `placed` until they are paid.'),
  tracking_mail: z
    .enum(['waybill', 'shop'])
    .optional()
    .describe('Who tells the customer of a parcel. By default, `waybill`.'),
  poll_every_seconds: z.number().min(0).max(86_400).optional().describe('30 by default. 0 turns polling off.'),
  poll_back_days: z
    .int()
    .min(0)
    .max(36_500)
    .optional()
    .describe('How far the very first poll looks back. 30 by default.'),
  statuses: mapOf(z.enum(WOO_STATUSES), 200)
    .optional()
    .describe('What a WooCommerce site\'s own statuses mean, such as `{"in-production": "processing"}`.'),
  plugin_fields: mapOf(z.enum(FIELD_MEANINGS), 200)
    .optional()
    .describe('What fields of its plugins mean, beside the common ones: `{"_box_id": "pickup_point"}`.'),
  brand: brandShape.optional(),
});

export type NewShop = z.input<typeof shopShape>;
export interface Shop extends z.output<typeof shopShape> {}

export const shopType: ResourceType<Shop> = {
  noun: 'shop',
  most: 200,
  shape: shopShape,
  secrets: ['credentials', 'webhook_secret'],
};

/**
 * Whether the shop is named after its platform, as `shopify`. Earlier releases knew only such shops, so this one owns
 * their orders and keeps their form of key.
 */
export const isFirstShop = ({ name, platform }: Shop): boolean => name === platform && platform !== 'own';
