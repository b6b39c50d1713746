import type { Shop } from './shop.ts';
import type { Shops } from './shops.ts';

interface ShopFinding {
  name: string;
  status: 'ok' | 'off' | 'failed';
  detail: string;
}

/** Tries a shop with calls that change nothing, and says what to mend. The first finding is of the connection. */
export async function checkShop(
  shops: Shops,
  shop: Shop,
  signal: AbortSignal,
): Promise<[ShopFinding, ...ShopFinding[]]> {
  const hooks = shop.webhook_secret
    ? { status: 'ok' as const, detail: `Send them to /v1/inbound/shops/${shop.name}, signed with its secret.` }
    : { status: 'off' as const, detail: `Set ${shops.nameOf(shop, 'webhook_secret')} to take them.` };
  return [
    { name: 'Connection', ...(await checkConnection(shops, shop, signal)) },
    ...(shop.platform === 'own' ? [] : [{ name: 'Webhooks', ...hooks }]),
  ];
}

async function checkConnection(shops: Shops, shop: Shop, signal: AbortSignal): Promise<Omit<ShopFinding, 'name'>> {
  const connection = shops.connectionOf(shop);
  if (shop.platform === 'own')
    return { status: 'off', detail: 'Its orders come by the API or by file, so there is nothing to try.' };
  if (!shop.enabled) return { status: 'off', detail: 'It is turned off. Turn it on to take its orders.' };
  if (!connection) {
    const listens = shop.webhook_secret ? 'Waybill only listens to its webhooks. ' : '';
    const detail = `${listens}Set ${shops.nameOf(shop, 'url')} and the credentials to poll it and write back.`;
    return { status: 'off', detail };
  }
  try {
    if (!shop.credentials) throw new Error('No secret that this server has opens its credentials. Enter them again.');
    if (!shops.options.mayWriteBack)
      throw new Error('A hook of your own is called write_back, so nothing is written back. Give it another name.');
    return { status: 'ok', detail: await connection.check(signal) };
  } catch (error) {
    return { status: 'failed', detail: (error as Error).message };
  }
}
