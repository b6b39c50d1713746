import { hasOpenInbound, isWordUsed } from '#db';
import { keys, type ResourceKind, type Targets } from '#engine';
import { type Business, caseless, checkSetting } from '#orders';
import type { Errors } from '#validation';
import { isEncrypted, isPlatform, type Shop, shopType } from './shop.ts';

/** What this installation's variables and configuration mean for its shops. */
export interface ShopOptions {
  fixed: readonly Shop[];
  /** Where a shop that is set through the API may be. */
  targets: Targets;
  /** False when a team's own hook has the name `write_back`. */
  mayWriteBack: boolean;
}

const CONNECTION = ['url', 'credentials', 'tracking_mail', 'locations'] as const;

const NOT_FOR_PLATFORM: Record<Shop['platform'], (keyof Shop)[]> = {
  shopify: ['statuses'],
  woocommerce: ['locations'],
  own: [
    ...CONNECTION,
    'webhook_secret',
    'hold_unpaid',
    'poll_every_seconds',
    'poll_back_days',
    'statuses',
    'plugin_fields',
  ],
};

const CREDENTIALS = {
  shopify: ['access_token', 'client_id + client_secret'],
  woocommerce: ['consumer_key + consumer_secret'],
};

export function shopKind(
  options: ShopOptions,
  business: () => Business,
  all: () => Iterable<Shop>,
): ResourceKind<Shop> {
  return {
    ...shopType,
    fixed: options.fixed,
    async check(shop, errors, { before, sent }) {
      checkPlatform(shop, errors, before);
      if (shop.enabled !== false) checkWarehouses(shop, errors, business());
      // A shop can be turned off whatever has become of its address or its secrets.
      if (before && !CONNECTION.some((field) => field in sent)) return;
      const { url, platform } = shop;
      if (!platform || platform === 'own') return;
      const isMoved = url !== undefined && url !== before?.url;
      if (isMoved && before?.credentials && !('credentials' in sent)) errors.add('credentials', 'needed_again');
      checkConnection({ ...shop, platform }, errors);
      if (!isMoved) return;
      if (!options.mayWriteBack) errors.add('url', 'write_back_taken');
      // Two shops with one address would take each order twice.
      if ([...all()].some((other) => other.url?.toLowerCase() === url.toLowerCase() && other.name !== shop.name))
        errors.add('url', 'taken');
      if (platform === 'shopify' && !isEncrypted(url)) errors.add('url', 'needs_https');
      if (await options.targets.refuses(new URL(url))) errors.add('url', 'private_target');
    },
    isUsed: async (sql, name) => (await isWordUsed(sql, keys.shop(name))) || hasOpenInbound(sql, name),
  };
}

function checkPlatform(shop: Partial<Shop>, errors: Errors, before?: Shop): void {
  const { name, platform, reference_prefix = '', poll_every_seconds = 0 } = shop;
  if (poll_every_seconds > 0 && poll_every_seconds < 1)
    errors.add('poll_every_seconds', 'greater_than_or_equal_to', { count: 1 });
  if (!platform) return;
  if (before && platform !== before.platform) errors.add('platform', 'never_changes');
  else if (name !== platform && isPlatform(name)) errors.add('name', 'exclusion');
  if (name === 'stripe') errors.add('name', 'exclusion');
  // The prefix is part of the keys of this shop's orders, so it cannot change.
  if (before?.name === 'woocommerce' && reference_prefix !== (before.reference_prefix ?? ''))
    errors.add('reference_prefix', 'never_changes');
  for (const field of NOT_FOR_PLATFORM[platform])
    if (shop[field] !== undefined) errors.add(field, 'not_for_platform', { platform });
}

function checkWarehouses({ warehouse, locations = {} }: Partial<Shop>, errors: Errors, { warehouses }: Business): void {
  checkSetting(warehouses, 'warehouse', warehouse, errors);
  for (const name of new Set(Object.values(locations))) {
    if (!warehouses.get(name)?.enabled) errors.add('locations', 'unknown_warehouse', { name });
  }
  const names = Object.keys(locations);
  if (new Set(names.map(caseless)).size < names.length) errors.add('locations', 'location_twice');
}

function checkConnection(shop: Partial<Shop> & { platform: keyof typeof CREDENTIALS }, errors: Errors): void {
  const { url, credentials, tracking_mail, locations = {}, platform } = shop;
  const fitting = CREDENTIALS[platform];
  if (credentials && !fitting.includes(Object.keys(credentials).sort().join(' + ')))
    errors.add('credentials', 'not_one_of', { list: fitting.join(', ') });
  if (!url && !credentials && tracking_mail !== 'shop' && Object.keys(locations).length === 0) return;
  for (const field of ['url', 'credentials'] as const) {
    const hasReason = errors.attributeNames().some((name) => name.startsWith(field));
    if (!shop[field] && !hasReason) errors.add(field, 'needed_to_connect');
  }
}
