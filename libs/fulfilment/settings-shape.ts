import type { z } from 'zod';
import { methodKey } from './carriers/method-key.ts';
import { checkSender } from './carriers/ups/ups-limits.ts';
import { serviceCode } from './carriers/ups/ups-services.ts';
import { type FulfilmentSettings, NOT_OF_UPS, optionsShape, paperIn, type ParsedOptions } from './settings.ts';
import { checkAddress, checkFields, warehouseErrors } from './warehouses/checks.ts';
import { mainWarehouse } from './warehouses/options.ts';

export const fulfilmentOptionNames = optionsShape.keyof().options;

/** Turns `FulfilmentOptions` into settings. Each message completes a sentence that starts with the option's name. */
export const fulfilmentSettingsShape: z.ZodType<FulfilmentSettings> = optionsShape
  .superRefine((options, context) => {
    for (const [path, message] of [...mistakesAcross(options), ...mistakesInMethods(options)]) {
      context.addIssue({ code: 'custom', path: path.split('.'), message });
    }
  })
  .transform(withDefaults);

const carriersIn = ({ carrier, ups, easypost }: ParsedOptions): string[] =>
  [carrier?.name, ups && 'ups', easypost && 'easypost', 'built_in'].filter((name) => name !== undefined);

function* mistakesAcross(options: ParsedOptions): Generator<[path: string, message: string]> {
  const { warehouse, ups, easypost, mail } = options;
  const main = mainWarehouse(warehouse);
  if (mail.smtpUrl && !mail.from) yield ['mail.from', 'is needed to send mail'];
  for (const { wraps } of options.carriers ?? [])
    if (!carriersIn({ ...options, carrier: undefined }).includes(wraps))
      yield ['carriers', `wraps ${wraps}, which is not set up`];

  const errors = warehouseErrors();
  checkFields(main, carriersIn(options), errors);
  // A business may ship only from warehouses that it adds in the console. The gate then refuses a parcel from `main`.
  if (warehouse.address) {
    if (ups && !main.time_zone) yield ['warehouse.timeZone', 'is needed for UPS'];
    if (easypost && !ups && !main.address.name && !main.address.company)
      yield ['warehouse.address.name', 'is needed for EasyPost'];
    checkAddress(main.address, errors);
    if (ups) checkSender(main, errors);
  }
  for (const { attribute, message } of errors) {
    const option = attribute.replace(/^\w+/, (field) =>
      field.replace(/_(.)/g, (_, first: string) => first.toUpperCase()),
    );
    yield [`warehouse.${option.replace(/\[\d+\]/, '')}`, message];
  }
}

function* mistakesInMethods(options: ParsedOptions): Generator<[path: string, message: string]> {
  const { carrier, shippingMethods = {} } = options;
  const carriers = carriersIn(options);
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

function withDefaults({ warehouse, units, paper, mail, ...rest }: ParsedOptions): FulfilmentSettings {
  const main = mainWarehouse(warehouse, units);
  return {
    ...rest,
    warehouse: main,
    paper: paper ?? paperIn(main.address.country),
    mail: { ...mail, from: mail.from ?? 'waybill@localhost' },
  };
}
