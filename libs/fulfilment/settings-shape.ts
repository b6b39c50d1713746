import { IANAZone } from 'luxon';
import { z } from 'zod';
import { AddressValidator, isCountry, orderErrors } from '#orders';
import type { Carrier } from './carriers/carrier.ts';
import { methodKey } from './carriers/shipping-methods.ts';
import { checkSender } from './carriers/ups/ups-limits.ts';
import { serviceCode } from './carriers/ups/ups-services.ts';
import { isMailAddress, senderAddress } from './mail/mailer.ts';
import type { TrackingMailTemplate } from './mail/tracking-mail.ts';
import { type FulfilmentSettings } from './settings.ts';
import { WEEKDAYS } from './warehouse.ts';

const text = z.string('must be text').trim();
const neededByUps = z.string('is needed for UPS').trim().min(1, 'is needed for UPS');
const clockTime = text.regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time such as 09:00');
const NOT_OF_UPS = "must be one of UPS's services, such as Ground, or its two-character code, such as 03";
const service = text.transform(serviceCode).pipe(z.string(NOT_OF_UPS));
const named = text.min(1, 'must not be empty');
const yesOrNo = z.boolean('must be true or false').default(false);
const duration = (most: number, said: string): z.ZodNumber => {
  const error = `must be a length of time, above 0 and at most ${said}`;
  return z.int(error).min(1, error).max(most, error);
};
const isFunction = (value: unknown): boolean => typeof value === 'function';

const webAddress = (example: string): z.ZodType<string> =>
  z
    .url({ protocol: /^https?$/, error: `must be a URL such as ${example}` })
    .refine((url) => !/[?#@]/.test(url), 'must have no query, fragment or password')
    .transform((url) => url.replace(/\/+$/, ''));

const warehouse = z.strictObject({
  address: z
    .strictObject({
      name: text,
      company: text,
      line1: text,
      line2: text,
      city: text,
      region: text,
      postal_code: text,
      country: text.toUpperCase(),
    })
    .partial()
    .optional(),
  phone: text.optional(),
  timeZone: text.refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as Europe/Berlin').optional(),
  readyAt: clockTime.default('09:00'),
  cutOffAt: clockTime.default('15:00'),
  closeAt: clockTime.default('17:00'),
  workingDays: z
    .array(z.enum(WEEKDAYS, `must list days among ${WEEKDAYS.join(', ')}`))
    .min(1, 'must list a day')
    .default(WEEKDAYS.slice(0, 5)),
  holidays: z.array(z.iso.date('must list dates such as 2027-12-25')).default([]),
});

const ups = z.strictObject({
  clientId: neededByUps,
  clientSecret: neededByUps,
  account: neededByUps.toUpperCase().pipe(text.regex(/^[0-9A-Z]{6}$/, 'must be the six characters of a UPS account')),
  baseUrl: webAddress('https://wwwcie.ups.com (tests) or https://onlinetools.ups.com (live)'),
  service: service.optional(),
  internationalService: service.default('65'),
  dailyPickup: yesOrNo,
  freePickup: yesOrNo,
  timeoutMs: duration(60_000, 'a minute').default(15_000),
});

const easypost = z.strictObject({
  apiKey: z.string('is needed for EasyPost').trim().min(1, 'is needed for EasyPost'),
  baseUrl: webAddress('https://api.easypost.com')
    .transform((url) => url.replace(/\/v2$/, ''))
    .default('https://api.easypost.com'),
  service: named.optional(),
  internationalService: named.optional(),
  collectingCarriers: z.array(named, 'must list carriers, such as UPS').default(['UPS', 'FedEx']),
  timeoutMs: duration(60_000, 'a minute').default(30_000),
});

const shippingMethod = z.strictObject({
  carrier: named.toLowerCase(),
  service: named.optional(),
  internationalService: named.optional(),
});

const anyGoods = z
  .strictObject({
    hsCode: text.regex(/^(\d[\s.-]?){6,15}$/, 'must be an HS code of 6 to 15 digits'),
    originCountry: text.toUpperCase().refine(isCountry, 'must be a two-letter ISO 3166 code, such as CN'),
    valueIfFree: z.number('must be an amount above 0').positive('must be an amount above 0').max(1e9),
  })
  .partial();
const goods = anyGoods.extend({
  manufacturerId: named.optional(),
  gtin: text.regex(/^\d{8,14}$/, 'must be a barcode number of 8 to 14 digits').optional(),
});

const mail = z.strictObject({
  smtpUrl: z
    .url({ protocol: /^smtps?$/, hostname: /./, error: 'must look like smtp://user:password@host:587' })
    .optional(),
  from: text.refine((from) => senderAddress(from), 'must be one address, such as Shop <shop@example.com>').optional(),
  alertTo: text.refine(isMailAddress, 'must be one address, such as ops@example.com').optional(),
  alertEveryMs: duration(86_400_000, 'a day').default(900_000),
  trackingTemplate: z.custom<TrackingMailTemplate>(isFunction, 'must be a function').optional(),
});

const carrier = z.custom<Carrier>((value) => {
  const { name, ship } = Object(value) as Record<string, unknown>;
  return typeof name === 'string' && /^[a-z][a-z\d_-]{0,63}$/.test(name) && isFunction(ship);
}, 'must have a name in small letters, and a ship function');

const options = z.object({
  warehouse: warehouse.prefault({}),
  units: z.enum(['metric', 'imperial'], 'must be metric or imperial').optional(),
  paper: z.enum(['a4', 'letter'], 'must be a4 or letter').optional(),
  labelFormat: z.enum(['pdf', 'zpl'], 'must be pdf or zpl').default('pdf'),
  ups: ups.optional(),
  easypost: easypost.optional(),
  carrier: carrier.optional(),
  shippingMethods: z.record(z.string(), shippingMethod).optional(),
  customs: anyGoods.extend({ goods: z.record(z.string(), goods).optional() }).prefault({}),
  trackingUrl: text.regex(/^https?:\/\/\S+\{number\}\S*$/, 'must be a URL with {number} in it').optional(),
  mail: mail.prefault({}),
  trackEveryMs: duration(86_400_000, 'a day').default(1_800_000),
  publicUrl: webAddress('https://orders.example.com').default('http://127.0.0.1:3000'),
});
type Options = z.output<typeof options>;

export const fulfilmentOptionNames = options.keyof().options;

/** Turns `FulfilmentOptions` into settings. Each message completes a sentence that starts with the option's name. */
export const fulfilmentSettingsShape: z.ZodType<FulfilmentSettings> = options
  .superRefine((options, context) => {
    for (const [path, message] of [...mistakesAcross(options), ...mistakesInMethods(options)]) {
      context.addIssue({ code: 'custom', path: path.split('.'), message });
    }
  })
  .transform(withDefaults);

function* mistakesAcross({ warehouse, ups, easypost, mail }: Options): Generator<[path: string, message: string]> {
  const { address, phone, timeZone, readyAt, cutOffAt, closeAt } = warehouse;
  if (readyAt >= closeAt) yield ['warehouse.readyAt', `must be before the closing time, ${closeAt}`];
  if (cutOffAt > closeAt) yield ['warehouse.cutOffAt', `must not be after the closing time, ${closeAt}`];
  if (mail.smtpUrl && !mail.from) yield ['mail.from', 'is needed to send mail'];
  if (ups && !timeZone) yield ['warehouse.timeZone', 'is needed for UPS'];
  if (easypost && !ups && !address?.name && !address?.company)
    yield ['warehouse.address.name', 'is needed for EasyPost'];
  if (!address && !ups && !easypost) return;

  const errors = orderErrors();
  new AddressValidator().validate({ shipping_address: address ?? {}, requires_shipping: true }, errors);
  if (ups) checkSender(address ?? {}, phone, errors);
  for (const { attribute, type, message } of errors) {
    if (type === 'confirmable_address') continue;
    const path = attribute.replace('shipping_address', 'warehouse.address').replace('customer', 'warehouse');
    yield [path, message.replace(', or send confirm_address', '').replace(' for this shipment', '')];
  }
}

function* mistakesInMethods(options: Options): Generator<[path: string, message: string]> {
  const { ups, easypost, carrier, shippingMethods = {} } = options;
  const carriers = [carrier?.name, ups && 'ups', easypost && 'easypost', 'built_in'].filter(Boolean);
  const seen = new Set<string>();
  for (const [name, row] of Object.entries(shippingMethods)) {
    const path = `shippingMethods.${name}`;
    if (seen.has(methodKey(name))) yield [path, 'is listed twice, since case and spacing do not count'];
    seen.add(methodKey(name));
    if (!carriers.includes(row.carrier))
      yield [`${path}.carrier`, `must be one that is set up: ${carriers.join(', ')}`];
    for (const field of row.carrier === 'ups' && carrier?.name !== 'ups'
      ? (['service', 'internationalService'] as const)
      : []) {
      if (row[field] && !serviceCode(row[field])) yield [`${path}.${field}`, NOT_OF_UPS];
    }
  }
}

function withDefaults({ warehouse, units, paper, ups, mail, ...rest }: Options): FulfilmentSettings {
  const country = warehouse.address?.country ?? '';
  const inTheUs = country === 'US' || country === 'PR';
  return {
    ...rest,
    warehouse: { ...warehouse, timeZone: warehouse.timeZone ?? 'UTC' },
    units: units ?? (inTheUs ? 'imperial' : 'metric'),
    paper: paper ?? (inTheUs || country === 'CA' ? 'letter' : 'a4'),
    ups: ups && { ...ups, service: ups.service ?? (inTheUs ? '03' : '11') },
    mail: { ...mail, from: mail.from ?? 'waybill@localhost' },
  };
}
