import {
  countUnits,
  creditableUnits,
  type Edit,
  editedContents,
  type Line,
  type OrderRecord,
  removableUnits,
  type Units,
} from '#orders';
import { withQuantity } from '../order/lines.ts';
import { type Group, matchLines, optionsText } from '../order/matching.ts';
import type { Snapshot } from '../order/shop-order.ts';
import { totalOf } from '../order/totals.ts';
import type { Goods } from './delivery-facts.ts';

export interface EditPlan {
  edit: Edit;
  /** The shop's goods, as the base of the next edit. */
  goods: Goods;
  /** Some of the goods that the shop changed are already packed, so the edit cannot be made. */
  isBlocked: boolean;
}

export function groupsOf({ contents }: OrderRecord, { ids }: Goods, snapshot: Snapshot): Group[] {
  const theirs = snapshot.contents.lines.map((line, index) => ({ ...line, id: snapshot.items?.[index]?.id }));
  return matchLines(contents.lines, ids, theirs);
}

/**
 * Plans the edit that repeats here what the shop has changed since `base`. A line that the shop did not change keeps an
 * operator's edits. A change that both the shop and an operator made is made only once.
 */
export function planEdit(record: OrderRecord, base: Goods, snapshot: Snapshot): EditPlan {
  const { contents, progress } = record;
  const { shipping, shipping_tax = 0, requires_shipping, lines } = snapshot.contents;
  const total = totalOf(snapshot.contents);
  const goods: Goods = { ids: [], quantities: {}, total, shipping, requires_shipping };
  const [add, remove, credit, addedIds]: [Line[], Units[], Units[], string[]] = [[], [], [], []];
  const removable = countUnits(progress.finished ? [] : removableUnits(record));
  const creditable = countUnits(creditableUnits(record, []));
  const sumIn = (count: (line: number) => number | undefined, { positions }: Group): number =>
    positions.reduce((sum, line) => sum + (count(line) ?? 0), 0);
  let [isBlocked, isInStep] = [false, true];

  function take({ positions }: Group, wanted: number): void {
    for (const [list, available] of [[remove, removable] as const, [credit, creditable] as const]) {
      for (const line of positions.toReversed()) {
        const quantity = Math.min(wanted, available.get(line) ?? 0);
        if (quantity > 0) list.push({ line, quantity });
        wanted -= quantity;
      }
    }
    if (wanted > 0) isBlocked = true;
  }
  function put(line: Line, quantity: number, id: string): void {
    add.push(withQuantity(line, quantity));
    addedIds.push(id);
  }

  const groups = groupsOf(record, base, snapshot);
  for (const group of groups) {
    const theirs = group.theirs === undefined ? undefined : lines[group.theirs];
    const id = snapshot.items?.[group.theirs ?? -1]?.id ?? group.id;
    const [was, now] = [base.quantities[group.id] ?? 0, theirs?.quantity ?? 0];
    const ours = sumIn((line) => contents.lines[line]?.quantity, group);
    const wanted = now < was ? Math.min(ours, now) : ours + Math.max(0, now - Math.max(was, ours));
    const change = theirs && ours > 0 ? changeOf(group.line, theirs, total !== base.total) : undefined;
    if (theirs && change && sumIn((line) => removable.get(line), group) === ours) {
      take(group, ours);
      put(theirs, wanted, id);
    } else if (change === 'goods' && !progress.finished) isBlocked = true;
    else if (wanted < ours) take(group, ours - wanted);
    else if (theirs && wanted > ours) put(theirs, wanted - ours, id);
    for (const position of group.positions) goods.ids[position] = id;
    goods.quantities[id] = now;
    if (wanted !== now) isInStep = false;
  }
  const paired = new Set(groups.map((group) => group.theirs));
  for (const [index, line] of lines.entries()) {
    if (paired.has(index)) continue;
    const id = snapshot.items?.[index]?.id ?? `~${contents.lines.length + add.length}`;
    put(line, line.quantity, id);
    goods.quantities[id] = line.quantity;
  }
  goods.ids.push(...addedIds);

  const edit: Edit = {};
  if (add.length > 0) edit.add = add;
  if (remove.length > 0) edit.remove = remove;
  if (credit.length > 0) edit.credit = credit;
  if (shipping !== base.shipping && shipping !== contents.shipping) Object.assign(edit, { shipping, shipping_tax });
  // Once the goods have left, `requires_shipping` stays, even if the shop later drops the address.
  const isHere = progress.shipments.some((one) => !one.shipped_at && !one.finished);
  if (isHere && requires_shipping !== base.requires_shipping && requires_shipping !== contents.requires_shipping) {
    edit.requires_shipping = requires_shipping;
  }
  if (isInStep && !isBlocked && (total !== base.total || Object.keys(edit).length > 0)) {
    const rest = total - editedContents(contents, edit).total;
    if (rest !== 0) edit.adjustment = contents.adjustment + rest;
  }
  return { edit, goods, isBlocked };
}

/**
 * How a line has changed. `goods` means that a different item would be picked. `details` means any other change, which
 * is copied only while the line can still be replaced.
 */
function changeOf(ours: Line, theirs: Line, isRepriced: boolean): 'goods' | 'details' | undefined {
  const amountOf = ({ name }: Line): string | undefined => /^[\d.,]+ × /.exec(name)?.[0];
  const otherOptions = optionsText(ours) !== optionsText(theirs);
  const otherSku = ours.sku !== undefined && theirs.sku !== undefined && ours.sku !== theirs.sku;
  if (otherSku || amountOf(ours) !== amountOf(theirs) || (otherOptions && ours.options)) return 'goods';
  const otherPrice =
    ours.unit_price !== theirs.unit_price || (ours.quantity === theirs.quantity && ours.discount !== theirs.discount);
  const ships = (line: Line): boolean => line.requires_shipping !== false;
  return otherOptions || ships(ours) !== ships(theirs) || (isRepriced && otherPrice) ? 'details' : undefined;
}
