import type { Json, JsonObject, Order, OrderEvent, Units } from '#client';
import { formatTime } from '../format/time.ts';
import { formatCount, humanize } from '../format/words.ts';
import { HOOKS } from '../hooks/names.ts';
import { builtInData, eventTitle, isTransition } from '../log/event-words.ts';
import { TERMS } from '../orders/order-fields.ts';
import { inWords, nameOf } from './goods.ts';

// An order's own page has its lines and its currency, so its events can name goods and amounts.

const ORIGINS: Record<string, string> = {
  split: 'split off',
  backorder: 'backordered',
  reship: 'begun as a replacement',
  edit: 'begun for added goods',
  moved: 'moved to another warehouse',
  joined: 'got more goods',
};

/** " for shipment 2". Empty if the order has one shipment, or `of` names none. */
export function forShipment({ shipments }: Order, of: { shipment?: Json } | undefined): string {
  return shipments.length > 1 && typeof of?.shipment === 'number' ? ` for shipment ${of.shipment}` : '';
}

/** An event's title in the timeline. `whose`, such as " for shipment 2", is put after the name of a hook or a label. */
export function titleOf(event: OrderEvent, whose = ''): string {
  const [subject = '', verb = ''] = event.type.split('.');
  const { hook, cause, [subject]: number } = builtInData(event);
  if (typeof hook === 'string') return eventTitle(event).replace(humanize(hook), (name) => name + whose);
  if (event.type === 'label.confirmed') return `New label confirmed on the box${whose}`;
  if (typeof number !== 'number') return eventTitle(event);
  const what =
    verb === 'exception'
      ? 'in exception'
      : (ORIGINS[(cause ?? (isTransition(event) ? '' : verb)) as string] ?? humanize(verb).toLowerCase());
  return `${humanize(subject)} ${number} ${what}`;
}

const GOODS = {
  lines: 'goods',
  picked: 'picked',
  remove: 'removed',
  credit: 'credited',
  credited: 'credited',
  kept: 'kept_by_the_customer',
};
const AMOUNTS = {
  amount: 'amount',
  shipping: 'shipping',
  shipping_tax: 'shipping_tax',
  adjustment: 'adjustment',
  paid_by_gift_card: 'paid_by_gift_card',
  total: 'new_total',
  amount_credited: 'off_the_total',
  amount_refunded: 'refunded',
};
/** Fields that are not shown, because the title or the neighbouring events have them. */
const HIDDEN =
  'shipment shipments cancelled_shipments return cause entries state with currency backorder superseded known sent_to hold rule pinned external moved_lines moved box_lines'.split(
    ' ',
  );

/** The event with goods by name, and amounts with their currency. */
export function inOrderWords(event: OrderEvent, order: Order, money: (amount: number) => string): OrderEvent {
  if (event.type === 'order.placed' || event.type.startsWith('command.')) return event;
  const isMoney = ['order.edited', 'return.settled'].includes(event.type) || event.type.startsWith('payment.');
  const isMove = typeof event.data.event === 'string';

  function reword(name: string, value: Json): [string, Json] {
    // A team's own event may use these names for something else.
    if (listOf(value, 'line') && name in GOODS)
      return [GOODS[name as keyof typeof GOODS], inWords(order, value as unknown as Units[])];
    if (isMoney && typeof value === 'number' && name in AMOUNTS)
      return [AMOUNTS[name as keyof typeof AMOUNTS], money(value)];
    if (isMoney && name === 'payment_terms') return [name, TERMS[value as Order['payment_terms']]];
    if (isMoney && name === 'add' && listOf(value, 'name'))
      return ['added', value.map(({ name, quantity }) => `${quantity as number} × ${name as string}`).join(', ')];
    if (isMoney && name === 'returns' && listOf(value, 'return'))
      return ['for', value.map((one) => `Return ${one.return as number}`).join(', ')];
    if (!isMove && name === 'labels_replaced' && Array.isArray(value))
      return ['label_replaced', value.map((number) => `Shipment ${number as number}`).join(', ')];
    const { collect } = Object(value) as JsonObject;
    if (name === 'result' && event.data.hook === HOOKS.label && typeof collect === 'number')
      return [name, { ...(value as JsonObject), collect: money(collect) }];
    if (name === 'parcels' && listOf(value, 'weight_grams'))
      return [name, value.map(({ weight_grams }) => `${formatCount(weight_grams as number)} g`).join(', ')];
    if (event.type === 'order.tagged' && !isMove) return [name === 'add' ? 'added' : 'removed', value];
    if (!isMove && ['until', 'ship_by'].includes(name) && typeof value === 'string') return [name, formatTime(value)];
    if (!isMove && name === 'routes' && listOf(value, 'warehouse')) return ['ships_from', routesInWords(order, value)];
    if (event.type === 'shipping.chosen' && value === null) return [name, 'As usual again'];
    if (['shipment.created', 'shipment.joined'].includes(event.type) && typeof value === 'number')
      return [name === 'from' ? 'taken_from' : name, `Shipment ${value}`];
    return [name, value];
  }

  const hidden = isMove ? ['shipment', 'backorder'] : HIDDEN;
  const visible = Object.entries(event.data).filter(([name]) => !hidden.includes(name));
  return { ...event, data: Object.fromEntries(visible.map(([name, value]) => reword(name, value))) };
}

function listOf(value: Json, key: string): value is JsonObject[] {
  return Array.isArray(value) && value.every((item) => Object.hasOwn(Object(item) as object, key));
}

/** "east: Teapot, Cup; west: Sofa" */
function routesInWords(order: Order, routes: JsonObject[]): string {
  const warehouses = [...new Set(routes.map(({ warehouse }) => warehouse as string))];
  const goodsOf = (warehouse: string): string[] =>
    routes.flatMap((one) => (one.warehouse === warehouse ? nameOf(order, one.line as number) : []));
  return (
    warehouses.map((name) => `${name}: ${goodsOf(name).slice(0, 10).join(', ')}`).join('; ') ||
    'Where they would without it'
  );
}
