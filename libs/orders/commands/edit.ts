import type { Errors } from '#validation';
import { z } from 'zod';
import { type Edit, editedContents } from '../contents/edited-contents.ts';
import { personalLines, ships, toLine, withoutOptions } from '../contents/lines.ts';
import { checkAmounts, tooLarge } from '../contents/total.ts';
import { checkUnits, unitsWithout } from '../contents/units.ts';
import type { Draft } from '../draft/draft.ts';
import { followShipments } from '../draft/follow.ts';
import { carryOut, joinPlans, planNewGoods } from '../draft/hook-plans.ts';
import { writeMoney } from '../draft/money.ts';
import { createShipment, endShipment } from '../draft/shipments.ts';
import { writeBackOfRest } from '../draft/write-back.ts';
import { checkReason } from '../gates/reason.ts';
import { Problem } from '../input/problem.ts';
import {
  bytesOf,
  commandFields,
  limits,
  list,
  moneyShape,
  optional,
  reasonShape,
  unitsShape,
} from '../input/shapes.ts';
import { giftCardShape, lineShape, paymentTermsShape } from '../model/contents.ts';
import { hasBegun } from '../model/graph.ts';
import type { Payment } from '../model/order.ts';
import type { WantedHook } from '../model/queued-hook.ts';
import type { OrderRecord, ReturnCredit } from '../model/record.ts';
import type { Setup } from '../model/setup.ts';
import { creditableUnits, type EditedShipments, editedShipments, removableUnits } from '../money/edit-shipments.ts';
import { entriesBetween } from '../money/ledger.ts';
import { checkMoney, isKnown, moneyFields, type MoneyKind, noticeOfKnown } from '../money/payments.ts';
import { tieToReturns } from '../returns/credits.ts';
import { matchesOf, warehousesAfter } from '../rules/matches.ts';
import { isLive, isOpen, isPacked, shipmentAt, unitsWhere } from '../shipments/lookup.ts';
import { surplusUnits } from '../shipments/owed.ts';
import { checkRoom, refuseUnlessSplittable } from '../shipments/room.ts';
import { checkLineWarehouses, siteNamed, warehouseOf } from '../shipments/warehouses.ts';
import { builtInCommand } from './command.ts';

const changeFields = {
  add: optional(list(lineShape, limits.lines)).describe('New lines.'),
  remove: optional(unitsShape).describe('Units that are not yet assembled.'),
  credit: optional(unitsShape).describe('Units that have shipped.'),
  shipping: optional(moneyShape).describe('The new amount.'),
  shipping_tax: optional(moneyShape).describe('The new amount. By default it keeps its rate.'),
  adjustment: optional(z.int()).describe('The new amount.'),
  paid_by_gift_card: optional(giftCardShape).describe('The new amount. Lower it with a refund onto a gift card.'),
  payment_terms: optional(paymentTermsShape),
  requires_shipping: optional(z.boolean()),
  payment: optional(z.strictObject(moneyFields)),
  refund: optional(z.strictObject({ ...moneyFields, reason: reasonShape })),
};

const shape = z.strictObject({
  reason: reasonShape,
  ...changeFields,
  without_return: optional(z.boolean()).describe(
    'The customer keeps the credited units. By default, a credit is for the open returns that hold such units.',
  ),
  ...commandFields,
});
export type EditData = z.output<typeof shape>;

/** Edits cannot grow an order's lines past what one request could have placed. */
const MOST_BYTES_OF_LINES = 4 * 1024 * 1024;

export const edit = builtInCommand({
  name: 'edit',
  method: 'edit',
  route: { name: 'editOrder', path: '/edits' },
  summary: "Change an order's goods and amounts",
  description: 'All in one write, with a payment or a refund. A dry run shows the new total and balance.',
  shape,

  check(record, data, errors, setup) {
    const change = editOf(record, data);
    refuseByState(record, change, setup);
    checkReason(data, errors);
    checkLineWarehouses(change.add ?? [], 'add', setup, errors);
    if (!hasChanges(change) && !data.payment && !data.refund) errors.add('base', 'empty_edit');
    if (checkGoods(record, change, errors)) checkResult(record, change, errors, setup);
    for (const kind of ['payment', 'refund'] as const) {
      const money = data[kind];
      const alsoPaid =
        kind === 'refund' && data.payment && !isKnown(record, 'payment', data.payment) ? data.payment : undefined;
      if (money) checkMoney(record, kind, money, errors, { within: 'edit', alsoPaid: alsoPaid?.amount });
    }
  },

  complete: (record, data) => ({
    ...data,
    ...editOf(record, data),
    refund: data.refund && { reason: data.reason, ...data.refund },
  }),

  notices: (record, { payment, refund }) => [
    ...noticeOfKnown(record, 'payment', payment),
    ...noticeOfKnown(record, 'refund', refund),
  ],

  // A payment or a refund inside an edit passes the same gates as one that is sent alone.
  brings: (record, { payment, refund }) => ({
    payment: knownReference(record, 'payment', payment) ? undefined : payment,
    refund: knownReference(record, 'refund', refund) ? undefined : refund,
  }),

  write(draft, data, setup, queue) {
    writeEdit(draft, data, setup, queue, data.without_return ? [] : tieToReturns(draft.record, data.credit ?? []));
  },
});

/** Writes an edit that has passed its check. `returns` says which returns the credited units belong to. */
export function writeEdit(
  draft: Draft,
  data: EditData,
  setup: Setup,
  queue: WantedHook[],
  returns: ReturnCredit[],
): void {
  const { reason, payment, refund, occurred_at } = data;
  const { record } = draft;
  const change = editOf(record, data);
  const priced = pricedIn(record, change);
  const { changed, emptied, unassigned } = shipmentsAfter(record, change, setup);
  const renewed = changed.filter(({ number }) => !emptied.includes(number));
  const plan = joinPlans(renewed.map((shipment) => planNewGoods(draft, shipment, setup)));
  const queuedBy = (name: string): WantedHook[] => queue.filter(({ input }) => input?.command === name);
  const add = change.add && personalLines(change.add);
  const known = {
    payment: knownReference(record, 'payment', payment),
    refund: knownReference(record, 'refund', refund),
  };
  draft.append({
    type: 'order.edited',
    data: {
      ...priced,
      add: change.add && withoutOptions(change.add),
      total: editedContents(record.contents, priced).total,
      shipments: changed.map(({ number, lines }) => ({ number, lines })),
      returns: returns.length > 0 ? returns : undefined,
      known: known.payment || known.refund ? known : undefined,
    },
    personal: add ? { reason, add } : { reason },
    occurred_at,
    queue: [...plan.queue, ...queuedBy('edit')],
  });
  carryOut(draft, plan);
  for (const number of emptied) {
    endShipment(draft, setup, shipmentAt(draft.record.progress, number), 'edit', {
      occurred_at,
      personal: { reason },
      queue: writeBackOfRest(draft, setup, number),
    });
  }
  for (const [warehouse, lines] of unassigned)
    createShipment(draft, setup, { lines, cause: 'edit', ...siteNamed(warehouse, setup), occurred_at });
  if (payment) writeMoney(draft, 'payment', { ...payment, occurred_at, with: 'edit' }, queuedBy('payment'));
  if (refund) writeMoney(draft, 'refund', { ...refund, occurred_at, with: 'edit' }, queuedBy('refund'));
  followShipments(draft, setup, { event: 'edit', occurred_at, personal: { reason } });
}

/**
 * Where the edit leaves the goods. Until the order's shipments begin, added goods join its only shipment. Afterwards
 * they go to their own warehouse, which a rule may choose.
 */
function shipmentsAfter(record: OrderRecord, change: Edit, { workflow, business }: Setup): EditedShipments {
  const first = shipmentAt(record.progress);
  if (!change.add?.length || (!hasBegun(workflow, first) && isOpen(first)))
    return editedShipments(record, change, () => warehouseOf(first));
  const edited = { ...record, contents: editedContents(record.contents, pricedIn(record, change)) };
  return editedShipments(
    record,
    change,
    warehousesAfter(edited, business?.rules.size ? matchesOf(edited, business) : [], business),
  );
}

const knownReference = (record: OrderRecord, kind: MoneyKind, money?: Payment): string | undefined =>
  money && isKnown(record, kind, money) ? money.reference : undefined;

/** The edit as it counts for the price. Removing units that were credited already does not lower the price again. */
function pricedIn(record: OrderRecord, change: Edit): Edit {
  const surplus = surplusUnits(record);
  return change.remove && surplus.length > 0 ? { ...change, remove: unitsWithout(change.remove, surplus) } : change;
}

const hasChanges = (change: Edit): boolean =>
  Object.values(change)
    .flat()
    .some((value) => value !== undefined);

function editOf({ contents }: OrderRecord, data: EditData): Edit {
  const { remove, credit, shipping, shipping_tax, adjustment, paid_by_gift_card, payment_terms } = data;
  const add = data.add?.map(toLine);
  // The first goods of an order that had nothing to ship must not go without a label.
  const beginsShipping = add?.some(ships) && !contents.lines.some(ships) ? true : undefined;
  const requires_shipping = data.requires_shipping ?? beginsShipping;
  return {
    add,
    remove,
    credit,
    shipping,
    shipping_tax,
    adjustment,
    paid_by_gift_card,
    payment_terms,
    requires_shipping,
  };
}

function refuseByState(record: OrderRecord, change: Edit, setup: Setup): void {
  const { progress } = record;
  if (progress.finished && (change.add?.length || change.remove?.length)) {
    const detail = `The order is ${progress.state}, so its goods cannot change. Credit what has shipped, or place a new order.`;
    throw Problem.forbiddenBy(progress, detail);
  }
  if (shipmentsAfter(record, { add: change.add }, setup).unassigned.size > 0) refuseUnlessSplittable(progress, setup);
}

/** Checks the edit's goods. Returns whether the units to remove and credit exist, since `checkResult` needs them to. */
function checkGoods(record: OrderRecord, change: Edit, errors: Errors): boolean {
  const { add = [], remove = [], credit = [], requires_shipping } = change;
  const { lines } = record.contents;
  const before = errors.size;
  checkUnits(remove, { attribute: 'remove', lines, available: removableUnits(record), excess: 'not_here' }, errors);
  const available = creditableUnits(record, remove);
  checkUnits(credit, { attribute: 'credit', lines, available, excess: 'not_creditable' }, errors);
  const areThere = errors.size === before;

  if (lines.length + add.length > limits.lines) errors.add('add', 'too_many', { count: limits.lines - lines.length });
  else if (add.length > 0 && bytesOf([lines, add]) > MOST_BYTES_OF_LINES) {
    errors.add('lines', 'too_large', { count: MOST_BYTES_OF_LINES });
  }
  const packed = unitsWhere(record, (one) => isLive(one) && (isPacked(one) || one.finished));
  if (requires_shipping === !record.contents.requires_shipping && packed.length > 0) {
    errors.add('requires_shipping', 'already_assembled');
  }
  return areThere;
}

function checkResult(record: OrderRecord, change: Edit, errors: Errors, setup: Setup): void {
  const { remove = [] } = change;
  const contents = editedContents(record.contents, pricedIn(record, change));
  const keepsGoods = unitsWithout(unitsWhere(record, isLive), remove).length > 0;
  if (remove.length > 0 && !keepsGoods && contents.lines.every(({ quantity }) => quantity === 0)) {
    errors.add('remove', 'removes_everything');
  }
  const before = errors.size;
  checkAmounts(contents, errors);
  const entries =
    errors.size === before && record.progress.booked ? entriesBetween(record, { ...record, contents }) : [];
  if (entries.some(({ debit, credit }) => !Number.isSafeInteger(debit + credit)))
    tooLarge('total', contents.currency, errors);
  const { unassigned } = shipmentsAfter(record, change, setup);
  if (unassigned.size > 0) checkRoom(record, [...unassigned.values()].flat(), errors, unassigned.size);
}
