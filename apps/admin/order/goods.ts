import type { Line, Order, OrderReturn, OrderShipment, Units } from '#client';
import { formatCount } from '../format/words.ts';
import type { GoodsField, GroupDraft } from '../forms/field.ts';

// Which of an order's units each form offers. The server has the last word.

/** `units` less `taken`, with one entry for each line, in order. Lines with nothing left are dropped. */
export function without(units: Units[], taken: Units[] = []): Units[] {
  const count = new Map<number, number>();
  for (const { line, quantity } of units) count.set(line, (count.get(line) ?? 0) + quantity);
  for (const { line, quantity } of taken) count.set(line, (count.get(line) ?? 0) - quantity);
  return [...count]
    .flatMap(([line, quantity]) => (quantity > 0 ? { line, quantity } : []))
    .sort((a, b) => a.line - b.line);
}

/** The units that are in both lists. */
export const within = (units: Units[], bound: Units[]): Units[] => without(units, without(units, bound));

export const countOf = (units: Units[]): number => units.reduce((sum, { quantity }) => sum + quantity, 0);

const unitsOf = ({ shipments }: Order, test: (shipment: OrderShipment) => unknown): Units[] =>
  shipments.filter(test).flatMap(({ lines }) => lines);

const charged = ({ lines }: Order): Units[] => lines.map(({ quantity }, line) => ({ line, quantity }));

const neverShipped = (order: Order): Units[] =>
  charged(order).filter(({ line }) => order.lines[line]?.requires_shipping === false);

/** The units that the customer kept when only part of a parcel was sent again. */
const kept = ({ shipments }: Order): Units[] => shipments.flatMap((one) => one.kept ?? []);

const waiting = (order: Order): Units[] => unitsOf(order, (one) => !one.cancelled && isStillHere(one));

const inShipments = (order: Order): Units[] => [...unitsOf(order, ({ cancelled }) => !cancelled), ...kept(order)];

/** The units that wait to leave although they have been credited. */
export const surplus = (order: Order): Units[] => without(waiting(order), charged(order));

/** The units that left in parcels which have since been sent again or cancelled. */
export const givenUp = (order: Order): Units[] =>
  without(
    unitsOf(order, ({ cancelled, shipped_at }) => cancelled && shipped_at),
    kept(order),
  );

/** The credited units. A credit lowers a line's quantity, but leaves the units in their shipments. */
const credited = (order: Order): Units[] => without(inShipments(order), charged(order));

/** The units that the customer gets, including those that have been credited. */
export const supplied = (order: Order): Units[] => without([...charged(order), ...credited(order)]);

export function removable(order: Order): Units[] {
  const open = unitsOf(order, ({ assembled, finished, cancelled }) => !assembled && !finished && !cancelled);
  return order.finished ? [] : without([...open, ...neverShipped(order)]);
}

export function creditable(order: Order): Units[] {
  if (order.shipments.every(({ cancelled }) => cancelled)) return [];
  const gone = without(inShipments(order), waiting(order));
  // In an open order, goods that do not ship are offered for removal, so they are not offered for credit too.
  return within([...gone, ...(order.finished ? neverShipped(order) : [])], without(charged(order), waiting(order)));
}

export function returnable(order: Order, besides?: number): Units[] {
  const others = order.returns.filter(({ state, number }) => state !== 'cancelled' && number !== besides);
  return without(
    unitsOf(order, ({ shipped_at }) => shipped_at),
    others.flatMap(({ lines }) => lines),
  );
}

export const uncredited = ({ lines, credited }: OrderReturn): Units[] => without(lines, credited);

/** What is coming back or has come, in returns that are yet to be settled. */
export const inOpenReturns = ({ returns }: Order): Units[] =>
  without(returns.filter(({ state, settled }) => state !== 'cancelled' && !settled).flatMap(uncredited));

/** "POT-204 · Size: M" */
export function detailOf({ sku, options = {} }: Pick<Line, 'sku' | 'options'> = {}): string {
  return [sku, ...Object.entries(options).map(([name, value]) => `${name}: ${value}`)].filter(Boolean).join(' · ');
}

export const nameOf = ({ lines }: Order, line: number): string => lines[line]?.name ?? 'An item that was added since';

const MOST_NAMED = 10;

/** "2 × Teapot, 1 × Cup" */
export function inWords(order: Order, units: Units[]): string {
  const named = units
    .slice(0, MOST_NAMED)
    .map(({ line, quantity }) => `${formatCount(quantity)} × ${nameOf(order, line)}`);
  return named.join(', ') + (units.length > MOST_NAMED ? ` and ${formatCount(units.length - MOST_NAMED)} more` : '');
}

/** The field in which to choose among these units. */
export function goodsField(order: Order, units: Units[], field: Omit<GoodsField, 'kind' | 'goods'>): GoodsField {
  const goods = units.map(({ line, quantity: most }) => ({
    line,
    most,
    name: nameOf(order, line),
    detail: detailOf(order.lines[line]),
  }));
  return { ...field, kind: 'goods', goods };
}

/** The draft of such a field, with these units chosen. */
export const chosen = (units: Units[]): GroupDraft =>
  Object.fromEntries(units.map(({ line, quantity }) => [line, String(quantity)]));

/** Whether a shipment has neither left nor finished. */
export const isStillHere = ({ shipped_at, finished }: OrderShipment): boolean => !shipped_at && !finished;
