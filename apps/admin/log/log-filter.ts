import type { Client, EventFilter, Order, OrderEvent, Page, PageOptions } from '#client';

/** What a person has typed into the log's filters. */
interface TypedFilter extends Omit<EventFilter, 'order_id'> {
  order?: string;
}

/** The filter for the feed or, if the text does not name exactly one order, the orders that it could mean. */
type Resolved = { filter: EventFilter; candidates?: undefined } | { filter?: undefined; candidates: Order[] };

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
export const MOST_CANDIDATES = 8;
/** What Waybill puts before a name in an actor. */
const ACTOR_PREFIXES = ['', 'staff:', 'key:', 'carrier:'];

export async function newestEvents(
  client: Client,
  typed: TypedFilter,
  options: PageOptions,
): Promise<Page<OrderEvent> & Resolved> {
  const resolved = await resolveFilter(client, typed, options.signal);
  if (!resolved.filter) return { ...resolved, data: [], next_cursor: null };
  return { ...resolved, ...(await client.events.list({ ...resolved.filter, sort: 'newest' }).page(options)) };
}

/** Finds the order's id, which the feed needs, from what a person types, such as "20453" for `#20453`. */
async function resolveFilter(client: Client, typed: TypedFilter, signal?: AbortSignal): Promise<Resolved> {
  const { order, actor, ...rest } = typed;
  const candidates = order ? await ordersNamed(client, order, signal) : [];
  const order_id = candidates.length === 1 ? candidates[0]?.id : order && UUID.test(order) ? order : undefined;
  if (order && !order_id) return { candidates };
  return { filter: { ...rest, order_id, actor: actor && (await actorNamed(client, actor, signal)) } };
}

async function ordersNamed({ orders }: Client, text: string, signal?: AbortSignal): Promise<Order[]> {
  const searches = [{ reference: text }, { reference: `#${text}` }, ...(UUID.test(text) ? [] : [{ q: text }])];
  for (const search of searches) {
    const { data } = await orders.list(search).page({ limit: MOST_CANDIDATES + 1, signal });
    if (data.length > 0) return data;
  }
  return [];
}

/** A saved link, or the text field that replaces a very long list, may say "admin" for the actor `key:admin`. */
async function actorNamed({ events }: Client, text: string, signal?: AbortSignal): Promise<string> {
  if (text.includes(':')) return text;
  for (const actor of ACTOR_PREFIXES.map((prefix) => prefix + text)) {
    if ((await events.list({ actor, sort: 'newest' }).page({ limit: 1, signal })).data.length > 0) return actor;
  }
  return text;
}
