import { type FulfilmentOptions, type FulfilmentSettings, fulfilmentSettingsShape } from '#fulfilment';
import { checkSettings, list, seconds, type Variables, withVariables } from './variables.ts';

const yesOrNo = (value: string): unknown => (/^(true|false)$/i.test(value) ? value.toLowerCase() === 'true' : value);
const smallLetters = (value: string): string => value.toLowerCase();

/** `Small=200x150x100+80,Large=400x300x200`: each box's sides in millimetres, and its own weight in grams. */
function boxes(value: string): object[] {
  return value.split(',').map((box) => {
    const [, name, ...numbers] = /^(.+)=\s*(\d+)x(\d+)x(\d+)(?:\+(\d+))?\s*$/.exec(box) ?? [];
    const [length_mm, width_mm, height_mm, weight_grams] = numbers.map((number) => number && Number(number));
    return { name, length_mm, width_mm, height_mm, weight_grams };
  });
}

export const variables: Variables = {
  WAREHOUSE_NAME: ['warehouse.address.name'],
  WAREHOUSE_COMPANY: ['warehouse.address.company'],
  WAREHOUSE_LINE1: ['warehouse.address.line1'],
  WAREHOUSE_LINE2: ['warehouse.address.line2'],
  WAREHOUSE_CITY: ['warehouse.address.city'],
  WAREHOUSE_REGION: ['warehouse.address.region'],
  WAREHOUSE_POSTAL_CODE: ['warehouse.address.postal_code'],
  WAREHOUSE_COUNTRY: ['warehouse.address.country'],
  WAREHOUSE_PHONE: ['warehouse.phone'],
  WAREHOUSE_TIME_ZONE: ['warehouse.timeZone'],
  WAREHOUSE_READY_AT: ['warehouse.readyAt'],
  WAREHOUSE_CUT_OFF_AT: ['warehouse.cutOffAt'],
  WAREHOUSE_CLOSE_AT: ['warehouse.closeAt'],
  WAREHOUSE_WORKING_DAYS: ['warehouse.workingDays', list],
  WAREHOUSE_HOLIDAYS: ['warehouse.holidays', list],
  WAREHOUSE_BOXES: ['warehouse.boxes', boxes],
  WAREHOUSE_DEFAULT_BOX: ['warehouse.defaultBox'],
  WAREHOUSE_CARRIER: ['warehouse.carrier'],
  WAYBILL_UNITS: ['units', smallLetters],
  WAYBILL_PAPER: ['paper', smallLetters],
  WAYBILL_LABEL_FORMAT: ['labelFormat', smallLetters],
  WAYBILL_PUBLIC_URL: ['publicUrl'],
  WAYBILL_TRACKING_URL: ['trackingUrl'],
  WAYBILL_TRACK_EVERY_SECONDS: ['trackEveryMs', seconds],
  UPS_CLIENT_ID: ['ups.clientId'],
  UPS_CLIENT_SECRET: ['ups.clientSecret'],
  UPS_ACCOUNT: ['ups.account'],
  UPS_BASE_URL: ['ups.baseUrl'],
  UPS_SERVICE: ['ups.service'],
  UPS_INTERNATIONAL_SERVICE: ['ups.internationalService'],
  UPS_TIMEOUT_SECONDS: ['ups.timeoutMs', seconds],
  UPS_DAILY_PICKUP: ['ups.dailyPickup', yesOrNo],
  UPS_FREE_PICKUP: ['ups.freePickup', yesOrNo],
  EASYPOST_API_KEY: ['easypost.apiKey'],
  EASYPOST_BASE_URL: ['easypost.baseUrl'],
  EASYPOST_SERVICE: ['easypost.service'],
  EASYPOST_INTERNATIONAL_SERVICE: ['easypost.internationalService'],
  EASYPOST_COLLECTING_CARRIERS: ['easypost.collectingCarriers', list],
  EASYPOST_TIMEOUT_SECONDS: ['easypost.timeoutMs', seconds],
  CUSTOMS_HS_CODE: ['customs.hsCode'],
  CUSTOMS_ORIGIN_COUNTRY: ['customs.originCountry'],
  CUSTOMS_VALUE_IF_FREE: ['customs.valueIfFree', Number],
  SMTP_URL: ['mail.smtpUrl'],
  MAIL_FROM: ['mail.from'],
  MAIL_ALERT_TO: ['mail.alertTo'],
  MAIL_ALERT_EVERY_SECONDS: ['mail.alertEveryMs', seconds],
};

/** The options, with whatever the environment sets in their place. An empty variable counts as unset. */
export function withEnvironment<Options extends FulfilmentOptions>(
  options: Options,
  environment: NodeJS.ProcessEnv,
): Options {
  return withVariables(options, variables, environment);
}

export function checkFulfilment(options: FulfilmentOptions): FulfilmentSettings {
  return checkSettings(fulfilmentSettingsShape, options, variables);
}
