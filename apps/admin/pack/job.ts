import type { Client, Hook, Order, OrderShipment, Warehouse, Workflow } from '#client';
import { means } from '../diagram/shape.ts';
import { formatTime } from '../format/time.ts';
import { humanize, orderName } from '../format/words.ts';
import { HOOKS } from '../hooks/names.ts';
import { type Action, fetchActions, subjectName } from '../order/action.ts';
import { whyKeptBack } from '../order/keep-back.ts';
import { voidedNumbers } from '../order/shipments/voided-labels.ts';
import { workflowOf } from '../session/session.ts';
import type { Item } from './counting.ts';

/** The shipment that is on the bench. */
export interface Job {
  order: Order;
  shipment: OrderShipment;
  /** `count`: the goods are to be counted. `label`: only the label is missing. `packed`: it waits for the carrier. */
  stage: 'count' | 'label' | 'packed';
  /** The transition that ends the stage. */
  step: Action;
  items: Item[];
  /** Why it must not be packed at all. */
  keptBack: string[];
  /** The box may carry a voided label, so the shipment cannot go on until the new label is confirmed. */
  needsNewLabel: boolean;
  /** The numbers of its earlier labels. */
  voided: string[];
  /** What the carrier said, when that is why it has no label. */
  labelFailure?: string;
}

export interface Server {
  client: Client;
  workflows: Workflow[];
}

/** The server, as the bench of one warehouse uses it. */
export interface Station extends Server {
  warehouse: Warehouse;
}

export const keyOf = ({ order, shipment }: Pick<Job, 'order' | 'shipment'>): string => `${order.id}/${shipment.number}`;

/** A sentence for each hold that keeps the order's goods here. */
export const whyHeld = ({ held, holds = [] }: Order): string[] =>
  holds
    .filter(({ released_at }) => held && !released_at)
    .map(
      ({ reason, until }) => `It is on hold${until ? ` until ${formatTime(until)}` : ''}${reason ? `: ${reason}` : ''}`,
    );

/** Throws if a waiting shipment is not for this bench: it is a supplier's, another warehouse's, or on hold. */
export function checkIsOurs({ warehouse }: Station, order: Order, shipment: OrderShipment): void {
  if (shipment.shipped_at || shipment.finished) return;
  const reasons = [
    ...(shipment.external ? [`The supplier “${shipment.warehouse}” sends it`] : []),
    ...(!shipment.external && shipment.warehouse !== warehouse.name
      ? [`It ships from “${shipment.warehouse}”, and this bench is in “${warehouse.name}”`]
      : []),
    ...whyHeld(order),
  ];
  if (reasons.length > 0)
    throw new NotForPacking(`Do not pack ${subjectName({ order, shipment })}. ${reasons.join('. ')}`);
}

/**
 * Works out what the bench can do for a shipment, from the meaning of its next state. Throws `NotForPacking` if it can
 * do nothing. The bench never takes a team's own step, such as an inspection.
 */
export async function jobFor(server: Station, order: Order, number: number): Promise<Job> {
  const shipment = order.shipments[number - 1];
  if (!shipment) throw new Error(`${orderName(order)} has no shipment ${number}.`);
  checkIsOurs(server, order, shipment);
  const workflow = workflowOf(server, order);
  const items = shipment.lines.map((units) => ({ name: '', ...order.lines[units.line], ...units, counted: 0 }));
  const isStopped = shipment.finished || shipment.shipped_at || means(workflow, shipment.state, 'exception');
  const actions = isStopped ? [] : await fetchActions(server.client, { order, shipment }, workflow);

  for (const step of actions.filter(({ isStep }) => isStep)) {
    const stage = stageBefore(step, shipment, workflow);
    if (!stage) continue;

    const asksHooks = stage === 'label' || shipment.label_replaced;
    const hooks = asksHooks ? await server.client.orders.hooks(order.id).all() : [];
    const [voided, labelFailure] = [voidedNumbers(hooks, shipment), labelFailureIn(hooks, shipment)];

    const needsNewLabel = stage !== 'count' && !!shipment.label_replaced;
    const keptBack = whyKeptBack(order, number, 'label_replaced');
    return { order, shipment, stage, step, items, keptBack, needsNewLabel, voided, labelFailure };
  }
  const state = humanize(shipment.state).toLowerCase();
  throw new NotForPacking(`${subjectName({ order, shipment })} is not for packing: its state is “${state}”.`);
}

function labelFailureIn(hooks: Hook[], { number, tracking_number }: OrderShipment): string | undefined {
  const last = hooks.findLast(({ hook, shipment }) => hook === HOOKS.label && (shipment ?? 1) === number);
  if (tracking_number || !last?.error || last.status === 'succeeded' || last.status === 'skipped') return undefined;
  const reason = last.error.replace(/\.$/, '');
  return last.status === 'dead'
    ? `The carrier made no label: ${reason}. Keep the parcel back until that is mended on the order’s page`
    : `The carrier has made no label yet: ${reason}. Waybill keeps asking, so scan its pick list again later`;
}

function stageBefore(step: Action, shipment: OrderShipment, workflow: Workflow | undefined): Job['stage'] | undefined {
  if (means(workflow, step.to, 'shipped')) return 'packed';
  if (means(workflow, step.to, 'assembled')) return 'count';
  return shipment.assembled && takes(step, 'tracking_number') ? 'label' : undefined;
}

export class NotForPacking extends Error {}

export const takes = ({ fields }: Action, field: string): boolean => fields.some(({ name }) => name === field);

/** The items that have no weight. They make the parcel's weight a guess, unless the packer weighs it. */
export const unweighed = ({ order, shipment, items }: Job): Item[] =>
  order.requires_shipping && shipment.parcels.length === 0 ? items.filter(({ weight_grams }) => !weight_grams) : [];
