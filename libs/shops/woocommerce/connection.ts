import { PermanentFailure } from '#engine';
import {
  type Absence,
  type Access,
  type Connection,
  type Dispatch,
  type Polled,
  PRESENCE,
} from '../connection/connection.ts';
import type { Shop } from '../shop.ts';
import { JsonFields } from '../values/json-fields.ts';
import { type Query, UnknownId, WooClient } from './client.ts';
import { Weights } from './weights.ts';
import { writeToWoo } from './write-back.ts';

const PAGE = 100;
/** A webhook is waiting for the answer. */
const ASKING_MS = 10_000;

const HOUR_MS = 3_600_000;

const BRIEF = 'id,number,status,date_modified_gmt';
const TRASH = { status: 'trash', _fields: BRIEF };

const isTrashed = (order: JsonFields): boolean => order.text('status') === 'trash';
const inGmt = (time: number): string => new Date(time).toISOString().slice(0, 19);
const timeOf = (order?: Polled): number => Date.parse(order?.updated_at ?? '');

/**
 * The time to send as `modified_after`. WordPress reads even a GMT time on the site's clock. If that time falls in the
 * hour that the start of summer time skips, it moves it an hour on, and that hour's orders would be lost. Clocks change
 * in the small hours of a weekend, so at those times Waybill asks from an hour earlier.
 */
function askedFor(time: number): number {
  const [day, hour] = [new Date(time).getUTCDay(), new Date(time).getUTCHours()];
  return (hour < 4 && [5, 6, 0].includes(day)) || (hour >= 22 && day === 6) ? time - HOUR_MS : time;
}

export class WooCommerce implements Connection {
  readonly weights: Weights;
  private readonly shop: Shop;
  private readonly client: WooClient;

  constructor(access: Access) {
    this.shop = access.shop;
    this.client = new WooClient(access);
    this.weights = new Weights(this.client);
  }

  /** WooCommerce's usual list leaves out trashed orders. Those are listed first, and do not advance the poll. */
  async *changedAfter(since: Date, signal: AbortSignal): AsyncGenerator<Polled[]> {
    for await (const page of this.pagesAfter(since, TRASH, signal)) {
      const orders = await Promise.all(page.map(async (one) => new JsonFields(await one.read())));
      yield orders.filter(isTrashed).map((order) => ({
        topic: PRESENCE,
        updated_at: since.toISOString(),
        read: () => Promise.resolve({ id: order.text('id'), absence: 'trashed', at: order.text('date_modified_gmt') }),
      }));
    }
    yield* this.pagesAfter(since, {}, signal);
  }

  async read(id: string, signal: AbortSignal): Promise<object | null> {
    const order = await this.find(id, {}, signal);
    return isTrashed(new JsonFields(order)) ? null : order;
  }

  private find(id: string, query: Query, signal: AbortSignal): Promise<object | null> {
    return this.client.get(`orders/${id}`, query, signal).then(
      ({ json }) => json as object,
      (error: unknown) => {
        if (error instanceof UnknownId) return null;
        throw error;
      },
    );
  }

  /**
   * Polling misses an order that was deleted for good. Some versions also trash an order without updating its time of
   * change.
   */
  async lookFor(orders: { id: string }[], signal: AbortSignal): Promise<Map<string, Absence | null>> {
    const found = new Map<string, Absence | null>();
    if (orders.length === 0) return found;
    const query = { include: orders.map(({ id }) => id).join(), per_page: PAGE, _fields: BRIEF };
    const listed = (await this.client.list('orders', query, signal)).items.map((item) => new JsonFields(item));
    for (const { id } of orders) {
      const known = listed.find((order) => order.text('id') === id);
      const asked = known ? undefined : await this.find(id, { _fields: BRIEF }, signal);
      found.set(id, asked === null ? 'deleted' : isTrashed(known ?? new JsonFields(asked)) ? 'trashed' : null);
    }
    return found;
  }

  ping(signal: AbortSignal): Promise<unknown> {
    return this.client.list('orders', { per_page: 1, _fields: BRIEF }, signal);
  }

  /**
   * Pages by time, not by page number. An order that changes meanwhile moves to the end of the list, which would shift
   * another onto a page that was read already. Each page's last second is read again as the start of the next.
   */
  private async *pagesAfter(since: Date, filter: Query, signal: AbortSignal): AsyncGenerator<Polled[]> {
    for (let after = Math.floor(Number(since) / 1000) * 1000; ;) {
      const { page, isLast } = await this.firstAfter(after, filter, signal);
      if (isLast) {
        yield page;
        return;
      }
      const last = timeOf(page.at(-1));
      const earlier = page.filter((order) => timeOf(order) < last);
      if (earlier.length > 0) {
        yield earlier;
        after = last - 1000;
        continue;
      }
      // The whole page was changed within one second, so that second is paged by number. Its pages are read from last
      // to first, so that an order that leaves the list shifts no other onto a page that was read.
      const second = { ...filter, orderby: 'id', modified_before: inGmt(last + 1000) };
      for (let number = (await this.list(last - 1000, second, signal)).pages; number > 0; number--) {
        const { page: some } = await this.list(last - 1000, { ...second, page: number }, signal);
        yield some.filter((order) => timeOf(order) === last);
      }
      after = last;
    }
  }

  /**
   * The first page of orders changed after `after`. It skips the earlier ones that `askedFor` lets in. It advances by
   * half a page, so that an order that moves meanwhile hides no other.
   */
  private async firstAfter(
    after: number,
    filter: Query,
    signal: AbortSignal,
  ): Promise<{ page: Polled[]; isLast: boolean }> {
    for (let offset = 0; ; offset += PAGE / 2) {
      const { page: all, pages } = await this.list(after, { ...filter, orderby: 'modified', offset }, signal);
      const page = all.filter((order) => timeOf(order) > after);
      const isLast = all.length < PAGE && offset + all.length >= (pages - 1) * PAGE;
      if (isLast || page.length > all.length / 4) return { page, isLast };
      if (!(timeOf(all.at(-1)) > askedFor(after)) || offset > pages * PAGE) {
        throw new Error('WooCommerce ignores modified_after or offset. Polling needs version 5.8 or later.');
      }
    }
  }

  /**
   * If a plugin crashes on one order, the whole page fails. The page is then listed in brief, and its orders are read
   * one by one.
   */
  private async list(after: number, more: Query, signal: AbortSignal) {
    const query = { modified_after: inGmt(askedFor(after)), dates_are_gmt: 'true', order: 'asc', per_page: PAGE };
    const ask = (fields: Query) => this.client.list('orders', { ...query, ...more, ...fields }, signal);
    try {
      const { items, pages } = await ask({});
      return { page: items.map((order) => polled(order, after + 1000)), pages };
    } catch (error) {
      if (error instanceof PermanentFailure || '_fields' in more) throw error;
      const { items, pages } = await ask({ _fields: BRIEF });
      const page = items.map((item): Polled => {
        const [id = '', number] = ['id', 'number'].map((name) => new JsonFields(item).text(name));
        return { ...polled(item, after + 1000), listed: { id, number }, read: () => this.read(id, signal) };
      });
      return { page, pages };
    }
  }

  writeBack(dispatch: Dispatch, signal: AbortSignal): Promise<object> {
    return writeToWoo(this.client, this.shop, dispatch, signal);
  }

  /**
   * The order's refunds with their lines. If the shop does not return them all, the result is empty, and a person must
   * look.
   */
  async refundsOf(order: JsonFields): Promise<JsonFields[]> {
    const [id = '', wanted] = [order.text('id'), order.list('refunds').map((refund) => refund.text('id'))];
    if (wanted.length === 0 || !/^\d+$/.test(id)) return [];
    const asking = this.client.list(`orders/${id}/refunds`, { per_page: PAGE }, AbortSignal.timeout(ASKING_MS));
    const { items } = await asking.catch(() => ({ items: [] }));
    const refunds = items.map((item) => new JsonFields(item)).filter((refund) => wanted.includes(refund.text('id')));
    return refunds.length === wanted.length ? refunds : [];
  }

  async check(signal: AbortSignal): Promise<string> {
    await this.ping(signal);
    const mail = await this.client.get('settings/email_customer_completed_order/enabled', {}, signal).catch(() => null);
    const mailsToo = new JsonFields(mail?.json).text('value') === 'yes';
    const advice = ' Its "Completed order" e-mail is on, so customers get a second mail: turn that off.';
    return `It lists its orders. Whether the key may write shows with the first shipment.${mailsToo ? advice : ''}`;
  }
}

function polled(order: object, otherwise: number): Polled {
  const updated_at = new JsonFields(order).date('date_modified_gmt') ?? new Date(otherwise).toISOString();
  return { updated_at, read: () => Promise.resolve(order) };
}
