import { type InboundSettings, inboundSettingsShape } from '#shops';
import { checkSettings, list, seconds, type Variables, withVariables } from './variables.ts';

const pairs = (value: string): object =>
  Object.fromEntries(
    list(value.replace(/\s*=\s*/g, '=')).map((pair) => [pair.split('=')[0] ?? '', pair.split('=')[1]]),
  );

const ofShop = (name: string, shop: string): Variables => ({
  [`${name}_WEBHOOK_SECRET`]: [`${shop}.secret`],
  [`${name}_REFERENCE_PREFIX`]: [`${shop}.prefix`],
  [`${name}_HOLD_UNPAID`]: [`${shop}.holdUnpaid`, list],
  [`${name}_PLUGIN_FIELDS`]: [`${shop}.pluginFields`, pairs],
  [`${name}_TRACKING_MAIL`]: [`${shop}.trackingMail`, (value) => value.toLowerCase()],
  [`${name}_POLL_EVERY_SECONDS`]: [`${shop}.pollEveryMs`, seconds],
  [`${name}_POLL_BACK_DAYS`]: [`${shop}.pollBackDays`, Number],
});

export const shopVariables: Variables = {
  ...ofShop('SHOPIFY', 'shopify'),
  SHOPIFY_STORE_URL: ['shopify.url'],
  SHOPIFY_ACCESS_TOKEN: ['shopify.accessToken'],
  SHOPIFY_CLIENT_ID: ['shopify.clientId'],
  SHOPIFY_CLIENT_SECRET: ['shopify.clientSecret'],
  ...ofShop('WOOCOMMERCE', 'woocommerce'),
  WOOCOMMERCE_URL: ['woocommerce.url'],
  WOOCOMMERCE_CONSUMER_KEY: ['woocommerce.consumerKey'],
  WOOCOMMERCE_CONSUMER_SECRET: ['woocommerce.consumerSecret'],
  WOOCOMMERCE_STATUSES: ['woocommerce.statuses', pairs],
  STRIPE_WEBHOOK_SECRET: ['stripe.secret'],
};

export function checkShops(options: InboundSettings = {}): InboundSettings {
  return checkSettings(inboundSettingsShape, options, shopVariables);
}

export const shopsIn = (environment: NodeJS.ProcessEnv): InboundSettings =>
  checkShops(withVariables({}, shopVariables, environment));
