import type { Access } from '../connection/connection.ts';
import { type Reply, ShopHttp } from '../connection/shop-http.ts';
import { JsonFields } from '../values/json-fields.ts';

/** Shopify serves a version for at least a year. After that it answers with the oldest version that it still serves. */
const VERSION = '2026-07';

export const SCOPES = ['read_orders', 'write_merchant_managed_fulfillment_orders'];

export const PAGE_INFO = 'pageInfo { hasNextPage endCursor }';

export interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

type NextPage<Node> = (after: string | null) => Promise<Page<Node>>;

/** The nodes of a paged list, page by page. `first` is its first page, if that came with another reply. */
export async function* pagesOf<Node>(next: NextPage<Node>, first?: Page<Node>): AsyncGenerator<Node[]> {
  for (let page = first ?? (await next(null)); ; page = await next(page.pageInfo.endCursor)) {
    yield page.nodes;
    if (!page.pageInfo.hasNextPage) return;
  }
}

export async function allOf<Node>(next: NextPage<Node>, first?: Page<Node>): Promise<Node[]> {
  const all: Node[] = [];
  for await (const nodes of pagesOf(next, first)) all.push(...nodes);
  return all;
}

/** Shopify's Admin GraphQL API, with a static token or one that it gets for the app's credentials. */
export class ShopifyClient {
  readonly http: ShopHttp;
  private granted?: Promise<string>;
  private lastToken?: string;

  constructor(private readonly access: Access) {
    const { access_token, client_secret } = access.shop.credentials ?? {};
    this.http = new ShopHttp('Shopify', access, () => [access_token, client_secret, this.lastToken]);
  }

  async query<Data>(query: string, variables: object, signal: AbortSignal): Promise<Data> {
    const send = async (token: string): Promise<Reply> => {
      const headers = { 'content-type': 'application/json', 'x-shopify-access-token': token };
      const init = { method: 'POST', headers, body: JSON.stringify({ query, variables }) };
      return this.http.send(
        () => [`${this.access.shop.url}/admin/api/${VERSION}/graphql.json`, init],
        signal,
        throttledFor,
      );
    };
    const accessToken = this.access.shop.credentials?.access_token;
    const used = accessToken ?? this.token(signal);
    let reply = await send(await used);
    // A granted token lasts a day. It is renewed on the first 401, which also covers a token that was revoked.
    if (reply.status === 401 && !accessToken) {
      if (this.granted === used) this.granted = undefined;
      reply = await send(await this.token(signal));
    }
    return this.dataOf(reply);
  }

  private dataOf<Data>({ status, json }: Reply): Data {
    const { shop, nameOf } = this.access;
    if (status === 401 || status === 403) {
      const setting = nameOf(shop.credentials?.access_token ? 'access_token' : 'client_id');
      throw this.http.refusal(`refused the token (${status}). Check ${setting}, and that the app is installed`);
    }
    if (status !== 200)
      throw this.http.refusal(`answered ${status}. Check ${nameOf('url')}, and that the store is open`);
    const reply = new JsonFields(json);
    // An app that may not read payment terms still gets the rest of the order.
    const errors = reply.list('errors').filter((error) => error.texts('path').at(-1) !== 'paymentTerms');
    if (errors.length === 0 && reply.has('data')) return (json as { data: Data }).data;
    const said = errors.map((error) => error.text('message')).join(' ') || 'It sent no data';
    const codes = errors.map((error) => error.object('extensions').text('code'));
    if (codes.includes('ACCESS_DENIED'))
      throw this.http.refusal(`refused: ${said} The app needs ${SCOPES.join(' and ')}`);
    if (errors.length > 0 && !codes.includes('INTERNAL_SERVER_ERROR')) throw this.http.refusal(`refused: ${said}`);
    throw new Error(this.http.redacted(`Shopify failed: ${said}`));
  }

  private token(signal: AbortSignal): Promise<string> {
    return (this.granted ??= this.grant(signal).catch((error: unknown) => {
      this.granted = undefined;
      throw error;
    }));
  }

  private async grant(signal: AbortSignal): Promise<string> {
    const { shop, nameOf } = this.access;
    const { client_id = '', client_secret = '' } = shop.credentials ?? {};
    const body = new URLSearchParams({ grant_type: 'client_credentials', client_id, client_secret }).toString();
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    const { status, json, bytes } = await this.http.send(
      () => [`${shop.url}/admin/oauth/access_token`, { method: 'POST', headers, body }],
      signal,
    );
    const token = new JsonFields(json).text('access_token');
    if (token !== undefined && /^[!-~]+$/.test(token)) return (this.lastToken = token);
    // Shopify says this in JSON or in a page of HTML.
    if (bytes.includes('shop_not_permitted')) {
      throw this.http.refusal(
        `gave no token (shop_not_permitted), because the app and the store belong to different organizations. Make the app in the Dev Dashboard of the store's own organization, or set ${nameOf('access_token')} instead`,
      );
    }
    throw this.http.refusal(
      `gave no token (${status}). Check ${nameOf('client_id')} and ${nameOf('client_secret')}, and that the app is installed on ${nameOf('url')}`,
    );
  }
}

/** If the query was throttled, the milliseconds until Shopify's rate limit has enough points for it. */
function throttledFor({ json }: Reply): number | undefined {
  const reply = new JsonFields(json);
  if (!reply.list('errors').some((error) => error.object('extensions').text('code') === 'THROTTLED')) return undefined;
  const cost = reply.object('extensions').object('cost');
  const status = cost.object('throttleStatus');
  const lacking = Number(cost.text('requestedQueryCost')) - Number(status.text('currentlyAvailable'));
  const ms = Math.ceil((lacking / Number(status.text('restoreRate'))) * 1000);
  return ms > 0 && Number.isFinite(ms) ? ms : 1000;
}
