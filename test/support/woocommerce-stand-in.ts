import { execFileSync } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { DateTime } from 'luxon';
import { wooBody } from '../../libs/intake/fixtures/shops.ts';

export const WOO_KEYS = { consumerKey: 'ck_0a1b2c', consumerSecret: 'cs_9f8e7d' };

export const wooTime = (time = Date.now()) => new Date(time).toISOString().slice(0, 19);

/** WordPress passes a filter's time through the site's zone, which moves one that does not exist there. */
const onSiteClock = (time: string) =>
  DateTime.fromISO(time, { zone: 'America/New_York' }).toISO()?.slice(0, 19) ?? time;

const ITEMS = [
  { id: 11, name: 'Teapot', sku: 'POT', quantity: 1, subtotal: '15.00', total: '15.00' },
  { id: 12, name: 'Cup &lt;b&gt;', sku: 'CUP', quantity: 2, subtotal: '10.00', total: '10.00' },
];

/** A key and a self-signed certificate for loopback, as one text. */
export function loopbackCertificate(): string {
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout - -subj /CN=shop';
  const name = ['-addext', 'subjectAltName=IP:127.0.0.1'];
  return execFileSync('openssl', [...request.split(' '), ...name], { encoding: 'utf8', stdio: 'pipe' });
}

/** WooCommerce's REST API on loopback. It takes OAuth 1.0a, and with a `certificate`, over HTTPS, the plain keys too. */
export class WooStandIn {
  readonly orders = new Map();
  readonly notes: { id: number; order: number; note: string; customer_note: boolean }[] = [];
  readonly refunds = new Map<number, object[]>();
  /** What it answers for its products and their unit of weight, by path. */
  readonly catalogue = new Map<string, object>();
  readonly asked: string[] = [];
  /** How many of the next writes are throttled, or lose their reply after the write. */
  throttles = 0;
  losses = 0;
  isDown = false;
  /** It takes requests, and answers none. */
  hangs = false;
  afterList?: () => void;
  afterNotes?: () => Promise<void>;
  /** The host drops that header before WordPress sees it. */
  stripsAuthorization = false;
  /** Every signature is too old for it. */
  hasWrongClock = false;
  /** A page cache keeps each reply under its whole URL, or under its path alone. */
  cachesBy?: 'href' | 'pathname';
  /** The orders on which a plugin fails, and with them any reply that has all their fields. */
  readonly broken = new Set<number>();
  private readonly cache = new Map<string, [object, object]>();
  private last = 7000;
  private readonly nonces = new Set<string>();
  private readonly server;

  constructor(private readonly certificate?: string) {
    const answer = (req, res) => void this.answer(req, res);
    this.server = certificate
      ? https.createServer({ key: certificate, cert: certificate }, answer)
      : createServer(answer);
  }

  async start(): Promise<this> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  get url(): string {
    return `${this.certificate ? 'https' : 'http'}://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** For `POST /v1/shops`. */
  get settings() {
    const credentials = { consumer_key: WOO_KEYS.consumerKey, consumer_secret: WOO_KEYS.consumerSecret };
    return { platform: 'woocommerce' as const, url: this.url, credentials };
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  add(fields = {}) {
    const now = wooTime();
    const dates = { date_created_gmt: now, date_modified_gmt: now, date_paid_gmt: now };
    const order = { id: ++this.last, status: '', ...wooBody(this.last, { ...dates, line_items: ITEMS, ...fields }) };
    this.orders.set(order.id, order);
    return order;
  }

  change(order, fields: object): void {
    Object.assign(order, { date_modified_gmt: wooTime() }, fields);
  }

  private isSigned(method: string, url: URL): boolean {
    const { oauth_signature, ...rest } = Object.fromEntries(url.searchParams);
    const pairs = Object.entries(rest).map((pair) => pair.map(encodeURIComponent).join('='));
    const base = [method, url.origin + url.pathname, pairs.sort().join('&')].map(encodeURIComponent).join('&');
    const isFresh = !this.nonces.has(rest.oauth_nonce) && this.nonces.add(rest.oauth_nonce);
    const signature = createHmac('sha256', `${WOO_KEYS.consumerSecret}&`).update(base).digest('base64');
    return isFresh && rest.oauth_consumer_key === WOO_KEYS.consumerKey && oauth_signature === signature;
  }

  private async answer(req, res): Promise<void> {
    const [url, body] = [new URL(req.url, this.url), JSON.parse((await text(req)) || '{}')];
    // Through a relay, the request was signed for the relay's address.
    url.host = req.headers.host;
    const isWrite = req.method !== 'GET';
    const cacheKey = !isWrite && this.cachesBy && url[this.cachesBy];
    const send = (status: number, json: object, headers = {}) =>
      isWrite && status < 300 && this.losses > 0
        ? (this.losses--, res.destroy())
        : res.writeHead(status, headers).end(JSON.stringify(json));
    const reply = (status: number, json: object, headers = {}) => {
      const fields = url.searchParams.get('_fields')?.split(',');
      if (!fields && [json].flat().some((one) => this.broken.has(one['id'])))
        return send(500, { code: 'internal_server_error', message: 'There has been a critical error.' });
      const brief = (one) =>
        fields && status === 200 ? Object.fromEntries(fields.map((key) => [key, one[key]])) : one;
      const shown = Array.isArray(json) ? json.map(brief) : brief(json);
      if (cacheKey && status === 200) this.cache.set(cacheKey, [structuredClone(shown), headers]);
      return send(status, shown, headers);
    };
    const [cached, itsHeaders] = (cacheKey && this.cache.get(cacheKey)) || [];
    if (cached) return send(200, cached, { ...itsHeaders, 'x-litespeed-cache': 'hit' });
    if (this.hangs) return;
    if (this.isDown) return reply(503, {});
    const basic = `Basic ${btoa(`${WOO_KEYS.consumerKey}:${WOO_KEYS.consumerSecret}`)}`;
    const hasKeys = this.certificate && !this.stripsAuthorization && req.headers.authorization === basic;
    if (!hasKeys && (this.hasWrongClock || !this.isSigned(req.method, url))) {
      // A careless server quotes the request.
      return reply(401, {
        code: 'woocommerce_rest_authentication_error',
        message: `Invalid: ${url.searchParams.get('oauth_consumer_key')}.`,
      });
    }
    if (isWrite && this.throttles > 0) return (this.throttles--, reply(429, {}, { 'retry-after': '1' }));
    const [resource, id, part] = url.pathname.replace('/wp-json/wc/v3/', '').split('/');
    const path = url.pathname.replace('/wp-json/wc/v3/', '');
    this.asked.push(path);
    if (this.catalogue.has(path)) return reply(200, this.catalogue.get(path));
    if (resource === 'products')
      return reply(404, { code: 'woocommerce_rest_product_invalid_id', message: 'Invalid ID.' });
    if (resource === 'settings') return reply(200, { value: 'yes' });
    if (id === undefined) return reply(200, ...this.list(Object.fromEntries(url.searchParams)));
    const order = this.orders.get(Number(id));
    if (!order) return reply(404, { code: 'woocommerce_rest_shop_order_invalid_id', message: 'Invalid ID.' });
    if (part === 'refunds') return reply(200, this.refunds.get(order.id) ?? []);
    if (part === 'notes' && !isWrite) {
      const notes = this.notes.filter((note) => note.order === order.id);
      await this.afterNotes?.();
      return reply(200, notes);
    }
    if (part === 'notes')
      return reply(201, this.notes[this.notes.push({ id: ++this.last, order: order.id, ...body }) - 1]);
    // It revives a cancelled order, and marks an unpaid one as paid.
    if (isWrite)
      this.change(order, { ...body, date_completed_gmt: wooTime(), date_paid_gmt: order.date_paid_gmt ?? wooTime() });
    reply(200, order);
  }

  private list(query: Record<string, string>) {
    const {
      modified_after = '',
      modified_before = '~',
      orderby,
      per_page,
      page = '1',
      offset,
      status,
      include,
    } = query;
    const [after, before] = [modified_after, modified_before].map(onSiteClock);
    const found = [...this.orders.values()]
      .filter(({ date_modified_gmt: at }) => at > after && at < before)
      .filter((order) => (status ? order.status === status : order.status !== 'trash'))
      .filter(({ id }) => include?.split(',').includes(String(id)) ?? true);
    if (orderby === 'modified') found.sort((a, b) => a.date_modified_gmt.localeCompare(b.date_modified_gmt));
    const size = Number(per_page);
    const start = Number(offset ?? (Number(page) - 1) * size);
    const items = structuredClone(found.slice(start, start + size));
    this.afterList?.();
    return [items, { 'x-wp-totalpages': Math.ceil(found.length / size) }] as const;
  }
}
