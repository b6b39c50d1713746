import type { Client, Order, OrderShipment, Workflow } from '#client';
import { means } from '../diagram/shape.ts';
import { humanize, orderName } from '../format/words.ts';
import { type Action, fetchActions, subjectName } from '../order/action.ts';
import { whyKeptBack } from '../order/keep-back.ts';
import { voidedNumbers } from '../order/shipments/voided-labels.ts';
import { findScanned } from '../orders/scanned.ts';
import type { Item } from './counting.ts';

/** The shipment that is on the bench. */
export interface Job {
  order: Order;
  shipment: OrderShipment;
  /** Its goods are to be counted, or it lacks only its label, or it waits for the carrier. */
  stage: 'count' | 'label' | 'packed';
  /** The transition that ends the stage. */
  step: Action;
  items: Item[];
  /** Why it must not be packed at all. */
  keptBack: string[];
  /** Its box may carry a voided label, so it goes on only once the new one is on it. */
  needsNewLabel: boolean;
  /** The numbers of its earlier labels. */
  voided: string[];
}

export interface Server {
  client: Client;
  workflows: Workflow[];
}

export const workflowOf = ({ workflows }: Pick<Server, 'workflows'>, { workflow }: Order): Workflow | undefined =>
  workflows.find(({ name, version }) => name === workflow.name && version === workflow.version);

/** The shipment that a barcode stands for. Throws why there is none. */
export async function findShipment({ client }: Server, code: string): Promise<{ order: Order; number: number }> {
  const { order, shipment } = (await findScanned(client, code)) ?? {};
  if (!order) throw new Error(`No order has the barcode “${code}”. Scan a pick list first.`);
  if (shipment) return { order, number: shipment };

  const labelled = order.shipments.find(({ tracking_number }) => tracking_number && code.endsWith(tracking_number));
  if (labelled) return { order, number: labelled.number };
  // A sheet that was printed before a split names only the order.
  const waiting = order.shipments.filter(({ shipped_at, finished }) => !shipped_at && !finished);
  if (waiting.length > 1)
    throw new Error(
      `${orderName(order)} has several shipments. Scan the new pick list of the one that you are packing.`,
    );
  return { order, number: waiting[0]?.number ?? order.shipments.length };
}

/**
 * What the bench can do for a shipment, by what its workflow's next step means. Throws when that is nothing: a team's
 * own step, such as an inspection, is never taken for whoever packs.
 */
export async function jobFor(server: Server, order: Order, number: number): Promise<Job> {
  const shipment = order.shipments[number - 1];
  if (!shipment) throw new Error(`${orderName(order)} has no shipment ${number}.`);
  const workflow = workflowOf(server, order);
  const items = shipment.lines.map((units) => ({ name: '', ...order.lines[units.line], ...units, counted: 0 }));
  const isHeld = shipment.finished || shipment.shipped_at || means(workflow, shipment.state, 'exception');
  const actions = isHeld ? [] : await fetchActions(server.client, { order, shipment }, workflow);

  for (const step of actions.filter(({ isStep }) => isStep)) {
    const stage = stageBefore(step, shipment, workflow);
    if (!stage) continue;

    const asksHooks = stage === 'label' || shipment.label_replaced;
    const voided = asksHooks ? voidedNumbers(await server.client.orders.hooks(order.id).all(), shipment) : [];

    const needsNewLabel = stage !== 'count' && !!shipment.label_replaced;
    const keptBack = whyKeptBack(order, number, 'label_replaced');
    return { order, shipment, stage, step, items, keptBack, needsNewLabel, voided };
  }
  const state = humanize(shipment.state).toLowerCase();
  throw new NotForPacking(`${subjectName({ order, shipment })} is not for packing: its state is “${state}”.`);
}

function stageBefore(step: Action, shipment: OrderShipment, workflow: Workflow | undefined): Job['stage'] | undefined {
  if (means(workflow, step.to, 'shipped')) return 'packed';
  if (means(workflow, step.to, 'assembled')) return 'count';
  return shipment.assembled && takes(step, 'tracking_number') ? 'label' : undefined;
}

export class NotForPacking extends Error {}

export const takes = ({ fields }: Action, field: string): boolean => fields.some(({ name }) => name === field);
