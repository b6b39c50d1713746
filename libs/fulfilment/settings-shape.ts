import type { z } from 'zod';
import { AddressValidator, orderErrors } from '#orders';
import { methodKey } from './carriers/method-key.ts';
import { checkSender } from './carriers/ups/ups-limits.ts';
import { serviceCode } from './carriers/ups/ups-services.ts';
import { type FulfilmentSettings, NOT_OF_UPS, optionsShape, paperIn, type ParsedOptions } from './settings.ts';

export const fulfilmentOptionNames = optionsShape.keyof().options;

/** Turns `FulfilmentOptions` into settings. Each message completes a sentence that starts with the option's name. */
export const fulfilmentSettingsShape: z.ZodType<FulfilmentSettings> = optionsShape
  .superRefine((options, context) => {
    for (const [path, message] of [...mistakesAcross(options), ...mistakesInMethods(options)]) {
      context.addIssue({ code: 'custom', path: path.split('.'), message });
    }
  })
  .transform(withDefaults);

function* mistakesAcross({
  warehouse,
  ups,
  easypost,
  mail,
}: ParsedOptions): Generator<[path: string, message: string]> {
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

function* mistakesInMethods(options: ParsedOptions): Generator<[path: string, message: string]> {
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

function withDefaults({ warehouse, units, paper, ups, mail, ...rest }: ParsedOptions): FulfilmentSettings {
  const country = warehouse.address?.country ?? '';
  const inTheUs = country === 'US' || country === 'PR';
  return {
    ...rest,
    warehouse: { ...warehouse, timeZone: warehouse.timeZone ?? 'UTC' },
    units: units ?? (inTheUs ? 'imperial' : 'metric'),
    paper: paper ?? paperIn(country),
    ups: ups && { ...ups, service: ups.service ?? (inTheUs ? '03' : '11') },
    mail: { ...mail, from: mail.from ?? 'waybill@localhost' },
  };
}
