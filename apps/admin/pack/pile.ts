import type { ListedShipment, Order, OrderShipment, Transition, Workflow } from '#client';
import { mainStates, means } from '../diagram/shape.ts';
import { orderName } from '../format/words.ts';
import { subjectName } from '../order/action.ts';
import { fetchOrders, whyKeptBack } from '../order/keep-back.ts';
import { workflowOf } from '../session/session.ts';
import { keyOf, type Server, type Station, whyHeld } from './job.ts';
import { storedPacked, updatePacked } from './stored.ts';

/** A shipment that is packed, and waits for its carrier. */
export interface Packed extends Pick<ListedShipment, 'order_id' | 'number' | 'workflow' | 'state' | 'carrier'> {
  key: string;
  name: string;
  cancelled?: boolean;
  label_replaced?: boolean;
  /** Why it must not leave. */
  reasons: string[];
}

export const listedName = ({ order_id: id, reference, number, shipment_count }: ListedShipment): string =>
  orderName({ id, reference }) + (shipment_count > 1 ? `, shipment ${number}` : '');

/** The transition that ships it, if that comes next. */
export function stepOut(server: Server, packed: Pick<Packed, 'workflow' | 'state'>): Transition | undefined {
  const workflow = workflowOf(server, packed);
  return workflow?.transitions.find(
    ({ from, to, back }) => from === packed.state && !back && means(workflow, to, 'shipped'),
  );
}

export function packedOf(order: Order, shipment: OrderShipment): Packed {
  const { number, state, carrier, cancelled, label_replaced } = shipment;
  const [key, name] = [keyOf({ order, shipment }), subjectName({ order, shipment })];
  const reasons = cancelled ? [] : [...whyHeld(order), ...whyKeptBack(order, number)];
  return {
    key,
    name,
    order_id: order.id,
    number,
    workflow: order.workflow,
    state,
    carrier,
    cancelled,
    label_replaced,
    reasons,
  };
}

/**
 * Every packed shipment that waits in the warehouse. The server cannot know whether a cancelled parcel is still on the
 * pile. So a parcel that this browser has seen there stays listed until someone marks it as unpacked.
 */
export async function fetchPile(station: Station): Promise<Packed[]> {
  const { client, workflows } = station;
  const warehouse = station.warehouse.name;
  const seen = storedPacked(warehouse);
  const states = [...new Set(workflows.flatMap(packedStates))];
  const lists = await Promise.all(states.map((state) => client.shipments.list({ warehouse, state }).all()));
  const listed = new Map(
    lists.flat().flatMap((one) => (one.assembled && !one.shipped_at ? [[`${one.order_id}/${one.number}`, one]] : [])),
  );
  const keys = [...new Set([...seen, ...listed.keys()])];
  // Only orders that may have to be kept back are read in full.
  const isPlain = (one?: ListedShipment): one is ListedShipment =>
    !!one && !one.needs_attention && !one.held && !one.label_replaced;
  const orders = await fetchOrders(
    client,
    keys.flatMap((key) => (isPlain(listed.get(key)) ? [] : key.replace(/\/.*/, ''))),
  );

  const pile = keys.flatMap((key): Packed[] => {
    const one = listed.get(key);
    if (isPlain(one)) return [{ ...one, key, name: listedName(one), reasons: [] }];
    const [id = '', number] = key.split('/');
    const order = orders.get(id);
    const shipment = order?.shipments[Number(number) - 1];
    if (!order || !shipment || shipment.shipped_at || shipment.warehouse !== warehouse) return [];
    const packed = packedOf(order, shipment);
    return shipment.cancelled || (!shipment.finished && (shipment.assembled || stepOut(station, packed)))
      ? [packed]
      : [];
  });
  const here = new Set(pile.map(({ key }) => key));
  updatePacked(warehouse, { add: [...listed.keys()], remove: keys.filter((key) => !here.has(key)) });
  return pile;
}

/** The states in which a shipment may be packed and yet not have left. */
function packedStates(workflow: Workflow): string[] {
  const states = new Set(mainStates(workflow).filter((state) => means(workflow, state, 'assembled')));
  for (const state of states) {
    for (const { from, to, back } of workflow.transitions)
      if (from === state && !back && !workflow.final.includes(to) && !means(workflow, to, 'shipped')) states.add(to);
  }
  return [...states];
}
