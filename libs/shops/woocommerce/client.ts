import { createHmac, randomBytes } from 'node:crypto';
import { PermanentFailure } from '#engine';
import type { Access } from '../connection/connection.ts';
import { type Reply, ShopHttp } from '../connection/shop-http.ts';
import { JsonFields } from '../values/json-fields.ts';

/** WooCommerce has nothing under this id. */
export class UnknownId extends PermanentFailure {}

export type Query = Record<string, string | number>;

const encoded = (text: string | number): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

const queryText = (query: Query): string =>
  Object.keys(query)
    .sort()
    .map((name) => `${encoded(name)}=${encoded(query[name] ?? '')}`)
    .join('&');

/** The headers in which page caches and proxies say that they answered. */
const CACHE_HEADER = /^(cache-status|cf-cache-status|x-(litespeed-|proxy-|fastcgi-|nginx-|kinsta-)?cache(-status)?)$/;
/** A proxy may count the seconds that the request itself took. */
const OLDEST_REPLY_SECONDS = 30;

const isCached = ({ headers }: Reply): boolean =>
  Number(headers.get('age')) > OLDEST_REPLY_SECONDS ||
  [...headers].some(([name, value]) => CACHE_HEADER.test(name) && /\b(hit|stale)\b/i.test(value));

/**
 * WooCommerce's REST API. Each request is signed in its query. That works on hosts that strip `Authorization`, and no
 * page cache sees the same URL twice. Over HTTPS the keys are also sent as Basic auth, because a signature fails if the
 * site's address or clock differs from ours.
 */
export class WooClient {
  readonly http: ShopHttp;
  private readonly key: string;
  private readonly secret: string;

  constructor(private readonly access: Access) {
    this.key = access.shop.credentials?.consumer_key ?? '';
    this.secret = access.shop.credentials?.consumer_secret ?? '';
    this.http = new ShopHttp('WooCommerce', access, () => [this.basic, this.key, this.secret]);
  }

  get(path: string, query: Query, signal: AbortSignal): Promise<Reply> {
    return this.call('GET', path, query, undefined, signal);
  }

  async list(path: string, query: Query, signal: AbortSignal): Promise<{ items: object[]; pages: number }> {
    const { json, headers } = await this.get(path, query, signal);
    if (!Array.isArray(json)) throw new Error('WooCommerce answered with something other than a list.');
    return { items: json as object[], pages: Number(headers.get('x-wp-totalpages') ?? 1) };
  }

  async call(
    method: string,
    path: string,
    query: Query,
    body: object | undefined,
    signal: AbortSignal,
  ): Promise<Reply> {
    const { shop, nameOf } = this.access;
    const url = `${shop.url}/wp-json/wc/v3/${path}`;
    const isEncrypted = /^https:/i.test(url);
    const headers = {
      accept: 'application/json',
      'cache-control': 'no-cache',
      ...(body && { 'content-type': 'application/json' }),
      ...(isEncrypted && { authorization: `Basic ${this.basic}` }),
    };
    const reply = await this.http.send(
      () => [
        `${url}?${queryText(this.signed(method, url, query))}`,
        { method, headers, body: body && JSON.stringify(body) },
      ],
      signal,
    );
    if (method === 'GET' && isCached(reply)) {
      throw new Error(
        "A cache answered in WooCommerce's place. Exclude /wp-json/wc/ from the site's page cache and CDN.",
      );
    }
    if (reply.status < 300 && reply.json !== undefined) return reply;
    const error = new JsonFields(reply.json);
    const said = `${reply.status}${error.has('message') ? `: ${error.text('message')?.replace(/\.$/, '')}` : ''}`;
    if (reply.status === 401 || reply.status === 403) {
      throw this.http.refusal(
        `refused the keys (${said}). Check ${nameOf('consumer_key')} and ${nameOf('consumer_secret')}, that they may read and write, and that ${nameOf('url')} is the site's own address`,
      );
    }
    if (reply.status === 404 && /_invalid_id$/.test(error.text('code') ?? '')) {
      throw new UnknownId(this.http.redacted(`WooCommerce refused (${said}).`));
    }
    if (error.has('code') && error.text('code') !== 'rest_no_route') throw this.http.refusal(`refused (${said})`);
    // An HTML page in place of JSON, as during maintenance, may be temporary.
    throw new Error(
      `WooCommerce's API did not answer (${reply.status}). Check ${nameOf('url')}, and that the site's permalinks are not "Plain".`,
    );
  }

  private get basic(): string {
    return Buffer.from(`${this.key}:${this.secret}`).toString('base64');
  }

  /** One-legged OAuth 1.0a. */
  private signed(method: string, url: string, query: Query): Query {
    const all = {
      ...query,
      oauth_consumer_key: this.key,
      oauth_nonce: randomBytes(16).toString('hex'),
      oauth_signature_method: 'HMAC-SHA256',
      oauth_timestamp: Math.floor(Date.now() / 1000),
    };
    const base = [method, encoded(url), encoded(queryText(all))].join('&');
    const key = `${this.secret}&`;
    return { ...all, oauth_signature: createHmac('sha256', key).update(base).digest('base64') };
  }
}
