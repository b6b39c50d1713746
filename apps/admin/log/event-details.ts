import type { Json, JsonObject, Order, OrderEvent } from '#client';
import { formatMoney } from '../format/money.ts';
import { withLocalTimes } from '../format/time.ts';
import { humanize } from '../format/words.ts';
import { HOOKS } from '../hooks/names.ts';

export interface Detail {
  name: string;
  text: string;
  was?: string;
}

/** Fields that are not shown, because the title has them or only programs need them. The raw JSON still has them. */
const HIDDEN = new Set(
  'event from to final means deadline imported changes fields hooks hook_shipments hook hook_id attempts delivery_id elsewhere'.split(
    ' ',
  ),
);
const HIDDEN_IN_OWN_COMMANDS = new Set(['hooks', 'hook_shipments', 'remembered']);
/** Fields of a hook's result that are not shown, because the order's page has them or they are too long. */
const HIDDEN_IN_RESULTS = new Set(['reference', 'references', 'tracking_numbers', 'document', 'reason']);
const MOST_DETAILS = 8;

/** What an event carries, as names and texts. It expects no particular field, so a team's own events read as well. */
export function eventDetails({ type, data }: OrderEvent, decimals: ReadonlyMap<string, number>): Detail[] {
  const { hook, result = null } = data;
  if (hook === HOOKS.flag && isObject(result) && result.not_sent_because === 'no_address') {
    return [{ name: 'Not mailed', text: 'No alert address is set' }];
  }
  // Of a shop delivery's event, only the problem is shown. Its other fields are for judging later deliveries.
  const shown =
    type === 'order.placed' ? gistOf(data) : type.startsWith('inbound.') ? { problem: data.problem ?? null } : data;
  const hidden = type.startsWith('command.') ? HIDDEN_IN_OWN_COMMANDS : HIDDEN;
  const visible = Object.entries(shown).filter(([name]) => !hidden.has(name));
  return visible
    .flatMap(([name, value]) => Object.entries(isObject(value) ? withMoney(value, decimals) : { [name]: value }))
    .filter(([name, value]) => !isObject(value) && !(type === 'hook.succeeded' && HIDDEN_IN_RESULTS.has(name)))
    .map(([name, value]) => ({
      name: humanize(name),
      text: textOf(type === 'hook.succeeded' && isCode(value) ? humanize(value) : value),
    }))
    .filter(({ text }) => text)
    .slice(0, MOST_DETAILS);
}

export function inOneLine(details: Detail[]): string {
  return details.map(({ name, text }) => `${name}: ${text}`).join(' · ');
}

/** An amendment holds the whole new address, customer or metadata. This picks out the fields that differ. */
export function amendments({ data }: OrderEvent, before: Order): Detail[] {
  const changes = (data.changes ?? {}) as Partial<Order>;
  const note =
    changes.note === undefined ? [] : [{ name: 'Note', text: changes.note ?? '(removed)', was: before.note ?? '' }];
  const parts = (['customer', 'shipping_address', 'billing_address', 'metadata'] as const).flatMap((part) => {
    if (changes[part] === undefined) return [];
    const [old, fresh] = [before[part] ?? {}, changes[part] ?? {}] as [JsonObject, JsonObject];
    return Object.keys({ ...old, ...fresh })
      .filter((name) => JSON.stringify(old[name]) !== JSON.stringify(fresh[name]))
      .map((name) => ({ name: humanize(name), text: textOf(fresh[name]) || '(removed)', was: textOf(old[name]) }));
  });
  return [...parts, ...note];
}

/** A placed order's event holds the whole order, which its page shows. */
function gistOf({ lines = null, total = null, currency = null }: JsonObject): JsonObject {
  return { lines, total: { amount: total, currency } };
}

function withMoney(object: JsonObject, decimals: ReadonlyMap<string, number>): JsonObject {
  const { amount, currency, ...rest } = object;
  if (typeof currency !== 'string' || typeof amount !== 'number' || !Number.isSafeInteger(amount)) return object;
  const places = decimals.get(currency);
  return places === undefined ? object : { amount: formatMoney(amount, currency, places), ...rest };
}

function textOf(value: Json | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value !== 'object') return withLocalTimes(String(value));
  if (!Array.isArray(value)) return JSON.stringify(value);
  return value.some(isObject) ? String(value.length) : value.map(textOf).join(', ');
}

/** Such as `no_smtp_server`, but not an id such as `pi_3Qx8`. */
function isCode(value: Json): value is string {
  return typeof value === 'string' && /^[a-z]+(_[a-z]+)+$/.test(value);
}

function isObject(value: Json): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
