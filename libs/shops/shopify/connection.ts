import type { Connection, Dispatch, Polled } from '../connection/connection.ts';
import type { ShopifySettings } from '../settings.ts';
import { type Page, SCOPES, ShopifyClient } from './client.ts';
import { fetchOrder } from './polled-order.ts';
import { writeToShopify } from './write-back.ts';

// A query may cost 1,000 points, and an order with its lines takes half of that. So orders are listed, then read one by one.
const CHANGED = `query Changed($query: String!, $after: String) {
  orders(first: 100, after: $after, sortKey: UPDATED_AT, query: $query) {
    pageInfo { hasNextPage endCursor }
    nodes { id updatedAt }
  }
}`;
const ACCESS = 'query Access { currentAppInstallation { accessScopes { handle } } }';

export class Shopify implements Connection {
  readonly url: string;
  private readonly client: ShopifyClient;

  constructor(private readonly settings: ShopifySettings & { url: string }) {
    this.url = settings.url;
    this.client = new ShopifyClient(settings);
  }

  async *changedAfter(since: Date, signal: AbortSignal): AsyncGenerator<Polled[]> {
    const query = `updated_at:>='${new Date(Number(since) + 1000).toISOString().slice(0, 19)}Z'`;
    for (let after: string | null = null; ;) {
      type Changed = { orders: Page<{ id: string; updatedAt: string }> };
      const { orders }: Changed = await this.client.query(CHANGED, { query, after }, signal);
      yield orders.nodes.map(({ id, updatedAt }) => ({
        updated_at: updatedAt,
        read: () => fetchOrder(this.client, id, signal),
      }));
      if (!orders.pageInfo.hasNextPage) return;
      after = orders.pageInfo.endCursor;
    }
  }

  writeBack(dispatch: Dispatch, signal: AbortSignal): Promise<object> {
    return writeToShopify(this.client, dispatch, this.settings.trackingMail === 'shop', signal);
  }

  async check(signal: AbortSignal): Promise<string> {
    type Access = { currentAppInstallation: { accessScopes: { handle: string }[] } };
    const { accessScopes } = (await this.client.query<Access>(ACCESS, {}, signal)).currentAppInstallation;
    // A write scope includes its read scope.
    const has = (scope: string): boolean =>
      accessScopes.some(({ handle }) => handle === scope || handle === scope.replace(/^read/, 'write'));
    const missing = SCOPES.filter((scope) => !has(scope));
    if (missing.length > 0) throw new Error(`The app lacks ${missing.join(' and ')}. Add that to its access scopes.`);
    // An app may have the scopes and still be denied its customers' addresses.
    for await (const page of this.changedAfter(new Date(0), signal)) {
      await page[0]?.read();
      break;
    }
    const advice = ' Without read_payment_terms, polling cannot tell that an order is on invoice.';
    return `The app may read orders and fulfil them.${has('read_payment_terms') ? '' : advice}`;
  }
}
