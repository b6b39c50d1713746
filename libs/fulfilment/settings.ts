import { z } from 'zod';
import { documented } from '#engine';
import { isCountry } from '#orders';
import { brandShape } from './brand/brand.ts';
import type { Carrier } from './carriers/carrier.ts';
import { serviceCode } from './carriers/ups/ups-services.ts';
import type { WrappedCarrier } from './carriers/wrapping.ts';
import { isMailAddress, senderAddress } from './mail/address.ts';
import type { TrackingMailTemplate } from './mail/tracking-mail.ts';
import type { WarehouseSettings } from './warehouse.ts';
import { text, warehouseOptions } from './warehouses/options.ts';

const neededByUps = z.string('is needed for UPS').trim().min(1, 'is needed for UPS');
export const NOT_OF_UPS = "must be one of UPS's services, such as Ground, or its two-character code, such as 03";
const service = text.transform(serviceCode).pipe(z.string(NOT_OF_UPS));
const named = text.min(1, 'must not be empty');
const yesOrNo = z.boolean('must be true or false').default(false);
const duration = (most: number, said: string): z.ZodNumber => {
  const error = `must be a length of time, above 0 and at most ${said}`;
  return z.int(error).min(1, error).max(most, error);
};
const isFunction = (value: unknown): boolean => typeof value === 'function';

const webAddress = (example: string): z.ZodType<string, string> =>
  z
    .url({ protocol: /^https?$/, error: `must be a URL such as ${example}` })
    .refine((url) => !/[?#@]/.test(url), 'must have no query, fragment or password')
    .transform((url) => url.replace(/\/+$/, ''));

const ups = documented({
  clientId: neededByUps,
  clientSecret: neededByUps,
  account: neededByUps.toUpperCase().pipe(text.regex(/^[0-9A-Z]{6}$/, 'must be the six characters of a UPS account')),
  baseUrl: webAddress('https://wwwcie.ups.com (tests) or https://onlinetools.ups.com (live)'),
  /** UPS's code, such as `03` for Ground. */
  service: service.optional(),
  internationalService: service.default('65'),
  /** UPS calls every day, so no pickup is booked. */
  dailyPickup: yesOrNo,
  /** Pickups cost nothing at the warehouse, and UPS wants to be told so. */
  freePickup: yesOrNo,
  /** How long to wait for one reply. */
  timeoutMs: duration(60_000, 'a minute').default(15_000),
});

const easypost = documented({
  apiKey: z.string('is needed for EasyPost').trim().min(1, 'is needed for EasyPost'),
  baseUrl: webAddress('https://api.easypost.com')
    .transform((url) => url.replace(/\/v2$/, ''))
    .default('https://api.easypost.com'),
  /** Such as `USPS/Priority`, or `USPS` for its cheapest. By default, the cheapest of all. */
  service: named.optional(),
  internationalService: named.optional(),
  /** The carriers that a label with cash on delivery is bought from. Another might drop the amount without a word. */
  collectingCarriers: z.array(named, 'must list carriers, such as UPS').default(['UPS', 'FedEx']),
  timeoutMs: duration(60_000, 'a minute').default(30_000),
});

const shippingMethod = documented({
  /** `ups`, `easypost`, `built_in`, or your own carrier's name. */
  carrier: named.toLowerCase(),
  service: named.optional(),
  /** By default, `service`. */
  internationalService: named.optional(),
});

const NO_AMOUNT = 'must be an amount above 0';
const anyGoods = {
  hsCode: text.regex(/^(\d[\s.-]?){6,15}$/, 'must be an HS code of 6 to 15 digits').optional(),
  originCountry: text.toUpperCase().refine(isCountry, 'must be a two-letter ISO 3166 code, such as CN').optional(),
  /** Of a unit without a price, in major units of the order's currency. */
  valueIfFree: z.number(NO_AMOUNT).positive(NO_AMOUNT).max(1e9).optional(),
};
const goods = documented({
  ...anyGoods,
  manufacturerId: named.optional(),
  gtin: text.regex(/^\d{8,14}$/, 'must be a barcode number of 8 to 14 digits').optional(),
});

const mail = documented({
  /** Without it, mail is composed and kept, but not sent. */
  smtpUrl: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: 'must look like smtp://user:password@host:587' })
    .optional(),
  from: text.refine((from) => senderAddress(from), 'must be one address, such as Shop <shop@example.com>').optional(),
  /** Who is told of exceptions and dead hooks. */
  alertTo: text.refine(isMailAddress, 'must be one address, such as ops@example.com').optional(),
  /** The least time between two mails about dead hooks. */
  alertEveryMs: duration(86_400_000, 'a day').default(900_000),
  trackingTemplate: z.custom<TrackingMailTemplate>(isFunction, 'must be a function').optional(),
});

const carrier = z.custom<Carrier>((value) => {
  const { name, ship } = Object(value) as Record<string, unknown>;
  return typeof name === 'string' && /^[a-z][a-z\d_-]{0,63}$/.test(name) && isFunction(ship);
}, 'must have a name in small letters, and a ship function');

const NOT_WRAPPED = 'must list what upsCarrier(…), easyPostCarrier(…) or builtInCarrier(…) gives for a function';
const wrappedCarrier = z.custom<WrappedCarrier>(
  (value) => isFunction((Object(value) as WrappedCarrier).wrap),
  NOT_WRAPPED,
);

export const optionsShape = documented({
  warehouse: warehouseOptions.prefault({}),
  /** Of the warehouse `main`. By default, `imperial` in the US and `metric` elsewhere. */
  units: z.enum(['metric', 'imperial'], 'must be metric or imperial').optional(),
  /** Of pick lists and packing slips. By default, `letter` for a warehouse in the US or Canada and `a4` elsewhere. */
  paper: z.enum(['a4', 'letter'], 'must be a4 or letter').optional(),
  /** Of UPS's and EasyPost's labels. By default, `pdf`. */
  labelFormat: z.enum(['pdf', 'zpl'], 'must be pdf or zpl').default('pdf'),
  ups: ups.optional(),
  easypost: easypost.optional(),
  /** A carrier of your own. The usual carrier is the first that is set up: this one, UPS, EasyPost, the built-in one. */
  carrier: carrier.optional(),
  /** Your wrappers of the carriers that come with Waybill: `[upsCarrier((ups) => ({ ship }))]`. */
  carriers: z.array(wrappedCarrier, NOT_WRAPPED).optional(),
  /**
   * The carrier and service for each `shipping_method` of an order. `*` stands for any other.
   *
   * @example { Overnight: { carrier: 'ups', service: 'Next Day Air' }, '*': { carrier: 'easypost', service: 'USPS' } }
   */
  shippingMethods: z.record(z.string(), shippingMethod).optional(),
  /** What customs are told of goods whose line does not say it. `goods` are by SKU. */
  customs: documented({ ...anyGoods, goods: z.record(z.string(), goods).optional() }).prefault({}),
  /** Your own page for the built-in carrier's parcels, with `{number}` in it. */
  trackingUrl: text.regex(/^https?:\/\/\S+\{number\}\S*$/, 'must be a URL with {number} in it').optional(),
  mail: mail.prefault({}),
  /** The brands of the shops that the variables name, which the API cannot change. */
  brands: documented({ shopify: brandShape.optional(), woocommerce: brandShape.optional() }).optional(),
  /** How often the carrier is asked about each shipped order. Every 30 minutes by default. */
  trackEveryMs: duration(86_400_000, 'a day').default(1_800_000),
  /** Where people reach this instance, for the links in alerts. */
  publicUrl: webAddress('https://orders.example.com').default('http://127.0.0.1:3000'),
}).strip();

/** An environment variable may supply what a carrier needs, so the options may lack it. */
export interface FulfilmentOptions extends Omit<z.input<typeof optionsShape>, 'warehouse' | 'ups' | 'easypost'> {
  /** Where parcels leave from, and when. Times are `HH:mm` on the warehouse's own clock. */
  warehouse?: z.input<typeof warehouseOptions>;
  /** It needs `clientId`, `clientSecret`, `account` and `baseUrl`, and a warehouse with an address. */
  ups?: Partial<z.input<typeof ups>>;
  /** It needs `apiKey`, and a warehouse with an address. */
  easypost?: Partial<z.input<typeof easypost>>;
}

export type ParsedOptions = z.output<typeof optionsShape>;
export type Paper = NonNullable<ParsedOptions['paper']>;

export const paperIn = (country = ''): Paper => (['US', 'PR', 'CA'].includes(country) ? 'letter' : 'a4');
export type UpsSettings = z.output<typeof ups>;
export type EasyPostSettings = z.output<typeof easypost>;
export type ShippingMethod = z.output<typeof shippingMethod>;
export type CustomsGoods = z.output<typeof goods>;
export type CustomsSettings = ParsedOptions['customs'];

/** Every option, checked and with its default filled in. */
export interface FulfilmentSettings extends Omit<ParsedOptions, 'warehouse' | 'units'> {
  /** The warehouse `main`. */
  warehouse: WarehouseSettings;
  paper: Paper;
  mail: ParsedOptions['mail'] & { from: string };
}
