import type { Json, JsonObject, OrderEvent } from '#client';
import { formatMoney } from '../format/money.ts';
import { humanize, plural } from '../format/words.ts';
import { eventDetails, inOneLine } from './event-details.ts';
import { builtInData, eventTitle, isTransition } from './event-words.ts';

type Decimals = ReadonlyMap<string, number>;

/**
 * A sentence for each type of event. Other types are shown as their title and details. `eventSentence` adds the reason.
 * Any field may be missing, since it may have been erased.
 */
const SENTENCES: Record<string, (data: JsonObject, decimals: Decimals) => string> = {
  'order.placed': ({ lines, total = null, currency = null, imported }, decimals) =>
    `${imported ? 'Imported' : 'Placed'} with ${plural(listOf(lines).length, 'line')}, for ${money({ amount: total, currency }, decimals)}`,
  'order.amended': ({ fields }) => `Changed the ${inWords(listOf(fields).map(lower)) || 'order'}`,
  'order.edited': (data) => `Edited: ${inWords(editsOf(data))}`,
  'order.migrated': ({ from_version, workflow }) =>
    `Moved from version ${text(from_version)} of its workflow to version ${text((Object(workflow) as JsonObject).version)}`,
  'order.commented': ({ text: said }) => (said ? `Comment: ${text(said)}` : 'Comment'),
  'order.tagged': ({ add, remove }) =>
    Object.entries({ Tagged: add, Untagged: remove })
      .flatMap(([verb, tags]) => (listOf(tags).length > 0 ? `${verb} ${inWords(listOf(tags).map(text))}` : []))
      .join(' · '),
  'hold.added': () => 'Held',
  'hold.released': ({ hold }) => `Hold ${text(hold)} was released`,
  'rule.failed': ({ rule, action }) => `The rule ${text(rule)} could not do “${lower(action)}”`,
  'order.routed': ({ routes }) => `Gave ${plural(listOf(routes).length, 'line')} a warehouse`,
  'shipment.moved': ({ shipment, from_warehouse, warehouse }) =>
    `Shipment ${text(shipment)} moved from ${text(from_warehouse)} to ${text(warehouse)}`,
  'shipment.joined': ({ shipment, lines, from }) =>
    `Shipment ${text(shipment)} got ${units(lines)} from shipment ${text(from)}`,
  'order.erased': () => 'Erased its personal data',
  'shipment.created': ({ shipment, lines, from, replaces, cause }) =>
    `Shipment ${text(shipment)} began with ${units(lines)}` +
    (replaces ? `, in place of shipment ${text(replaces)}` : from ? ` from shipment ${text(from)}` : '') +
    (cause === 'backorder' ? ', on back order' : ''),
  'payment.received': (data, decimals) => `Received ${money(data, decimals)}`,
  'payment.refunded': (data, decimals) => `Refunded ${money(data, decimals)}`,
  'return.requested': (data) => `Return ${text(data.return)} was requested, of ${units(data.lines)}`,
  'return.received': (data) => `Return ${text(data.return)} came back, with ${units(data.lines)}`,
  'return.settled': (data) =>
    `Return ${text(data.return)} was settled, with ${data.amount_refunded ? 'a refund' : data.amount_credited ? 'a credit' : 'nothing due'}`,
  'label.confirmed': ({ shipment }) => `The new label of shipment ${text(shipment)} is on the box`,
  'return.cancelled': (data) => `Return ${text(data.return)} was cancelled`,
  'deadline.refused': ({ event }) => `The deadline passed, but “${lower(event)}” was refused`,
  'inbound.applied': (data) => `Applied ${delivery(data)}`,
  'inbound.failed': (data) => `Could not apply ${delivery(data)}`,
  'inbound.dismissed': () => 'Dismissed a delivery that could not be applied',
};

/** What happened, in one line. It is never empty, whatever the type. */
export function eventSentence(event: OrderEvent, decimals: Decimals): string {
  const [{ type }, data] = [event, builtInData(event)];
  const { from, to, shipment } = data;
  const isMove = isTransition(event);
  const sentence = isMove ? undefined : SENTENCES[type]?.(data, decimals);
  if (sentence)
    return [sentence, ...[data.reason, data.problem, data.full_messages].flat().map(text)].filter(Boolean).join(' · ');

  const what = isMove ? `${humanize(text(from))} → ${humanize(text(to))}` : eventTitle(event);
  const details = eventDetails(event, decimals).filter(({ name }) => !shipment || name !== 'Shipment');
  return [shipment ? `Shipment ${text(shipment)}: ${what}` : what, inOneLine(details)].filter(Boolean).join(' · ');
}

function editsOf({ add, remove, credit, ...rest }: JsonObject): string[] {
  const goods = Object.entries({ added: add, removed: remove, credited: credit })
    .filter(([, lines]) => listOf(lines).length > 0)
    .map(([verb, lines]) => `${verb} ${units(lines)}`);
  const terms = ['shipping', 'shipping_tax', 'adjustment', 'paid_by_gift_card', 'payment_terms']
    .filter((name) => name in rest)
    .map((name) => `changed the ${lower(name)}`);
  if ('requires_shipping' in rest) terms.push(rest.requires_shipping ? 'turned shipping on' : 'turned shipping off');
  return goods.length + terms.length > 0 ? [...goods, ...terms] : ['only what was paid'];
}

function money({ amount, currency, reference }: JsonObject, decimals: Decimals): string {
  const places = decimals.get(text(currency));
  const sum =
    places === undefined || !Number.isSafeInteger(amount)
      ? `${text(amount)} minor units of ${text(currency)}`
      : formatMoney(Number(amount), text(currency), places);
  return reference ? `${sum} (${text(reference)})` : sum;
}

function units(lines: Json | undefined): string {
  const quantities = listOf(lines).map((line) => Number((Object(line) as JsonObject).quantity) || 0);
  return plural(
    quantities.reduce((sum, quantity) => sum + quantity, 0),
    'unit',
  );
}

const delivery = ({ source, topic }: JsonObject): string => `${text(topic)} from ${humanize(text(source))}`;
const listOf = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
const text = (value: Json | undefined): string => (typeof value === 'object' ? '' : String(value ?? ''));
const lower = (name: Json | undefined): string => humanize(text(name)).toLowerCase();
const inWords = (items: string[]): string => new Intl.ListFormat('en-GB').format(items);
