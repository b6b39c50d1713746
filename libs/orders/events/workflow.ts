import type { Data } from '#state-machine';
import { toJsonObject } from '../input/json.ts';
import { defineEvent, type Entry } from '../model/event.ts';
import { type Facts, factsIn } from '../model/facts.ts';
import { is, positionAfter, type StateFacts } from '../model/meanings.ts';
import type { Units } from '../model/order.ts';
import type { NextRecord, Progress } from '../model/record.ts';
import type { ShipmentState } from '../model/shipment-state.ts';
import { balanceOf } from '../money/balance.ts';
import { hasSeveral, shipmentAt } from '../shipments/lookup.ts';
import { addPayment } from './money.ts';
import { changeShipment } from './shipments.ts';

// The events whose types come from a workflow: its transitions, and a team's own commands.

/** Set when the workflow has `remember` for the command. The event records it, so that replay needs no workflow. */
export interface Remembering {
  remembered?: { as: string; actor: string };
}

export interface Moved extends Facts, StateFacts, Remembering {
  event: string;
  from: string;
  to: string;
  /** Left out of the order's own events. */
  shipment?: number;
  /** For a shipment that a reship ends: the units that stay with the customer, and are not sent again. */
  kept?: Units[];
}

/** `order.<state>` and `shipment.<state>`. The personal part is whatever of the command's data is no fact. */
export const transitionEvent = defineEvent<Moved, Data>({
  title: 'Moved',
  fold(record, event) {
    const { progress } = record;
    const { type, data, personal, occurred_at } = event;
    const isOrders = type.startsWith('order.');
    if (isOrders) Object.assign(progress, positionAfter(progress, data, occurred_at));
    // Once there are several shipments, the order's event only follows theirs.
    if (!(isOrders && hasSeveral(progress))) foldMove(record, event);
    if (isOrders && data.final && data.imported && !data.unsettled) {
      progress.settled = (data.settled ?? balanceOf(record)) || undefined;
    }
    if (data.remembered) remember(progress, event, { ...factsIn(data), ...personal });
  },
});

/** `command.<name>`. All of the command's data counts as personal. */
export const ownCommandEvent = defineEvent<Remembering, Data>({
  title: 'Command',
  fold: ({ progress }, event) => remember(progress, event, event.personal ?? {}),
});

function foldMove(record: NextRecord, { data, occurred_at }: Entry<Moved>): void {
  const { progress } = record;
  const { shipment: number = 1, deadline, parcels, ship_with, tracking_number, carrier = null, payment } = data;
  const shipment = shipmentAt(progress, number);
  const changes: Partial<ShipmentState> = positionAfter(shipment, data, occurred_at);
  const arrived = { state: data.to, means: data.means };
  changes.deadline = deadline;
  if (is(arrived, 'assembled')) changes.assembled = true;
  if (is(arrived, 'shipped')) changes.shipped_at = shipment.shipped_at ?? occurred_at;
  if (data.kept) changes.kept = data.kept;
  if (parcels) changes.parcels = parcels;
  if (ship_with) changes.ship_with = ship_with;
  if (tracking_number) changes.own_tracking = { tracking_number, carrier };
  changeShipment(progress, number, changes);

  if (!payment) return;
  progress.payment = payment;
  if (payment.amount > 0) addPayment(record, { ...payment, occurred_at, with: 'transition' });
}

function remember(progress: Progress, event: Entry<Remembering & Pick<Moved, 'shipment'>>, data: Data): void {
  const { remembered, shipment } = event.data;
  if (!remembered) return;
  const { as: name, actor } = remembered;
  const last = progress.memory?.findLast((one) => one.name === name && (one.shipment ?? shipment) === shipment);
  const others = progress.memory?.filter((one) => one.name !== name || one.shipment !== shipment) ?? [];
  const times = (last?.times ?? 0) + 1;
  progress.memory = [...others, { name, shipment, data: toJsonObject(data), actor, at: event.occurred_at, times }];
}
